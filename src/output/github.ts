import { foldFindings } from "./fold.ts";
import { printable } from "./printable.ts";
import type { Report } from "./report.ts";

/** Workflow commands, which GitHub Actions shows as annotations. */
export function formatGithub(report: Report): string {
  const { repositoryPath } = report;
  return foldFindings(report).map(({ level, path, line, column, code, rule, resource, message }) => {
    const place = line ? `,line=${line},col=${column ?? 1}` : "";
    const properties = `file=${escapeProperty(repositoryPath(path))}${place},title=${
      escapeProperty(`${code} (${rule})`)
    }`;
    return `::${level} ${properties}::${escapeData(`${resource}: ${message}`)}\n`;
  }).join("");
}

/** Log text with no command in it. The runner obeys the old `##[...]` form anywhere in a line. */
export function withoutCommands(log: string): string {
  return log.replaceAll("##[", "##\\[");
}

function escapeData(text: string): string {
  return printable(text.replaceAll("%", "%25").replaceAll("\r", "%0D").replaceAll("\n", "%0A"));
}

function escapeProperty(text: string): string {
  return escapeData(text).replaceAll(":", "%3A").replaceAll(",", "%2C");
}
