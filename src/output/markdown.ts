import { counted } from "../support/wording.ts";
import { foldFindings } from "./fold.ts";
import { printable } from "./printable.ts";
import { countByCode, type Report } from "./report.ts";

/** GitHub drops a job summary of more than 1 MiB. */
const MAX_ROWS = 500;
const MAX_CELL_LENGTH = 600;

/** A job summary: the totals, the counts by code, and the first findings, accuracy before style. */
export function formatMarkdown(report: Report): string {
  const { findings, summary } = report;
  const parts = ["## swissshepherd", ...summary.map(escapeText)];
  if (findings.length === 0) return `${parts.join("\n\n")}\n`;
  const counts = countByCode(findings).map((row) => [`\`${row.code}\``, row.class, row.count, row.fixable]);
  const items = foldFindings(report);
  const shown = items.toSorted((a, b) => Number(a.class === "style") - Number(b.class === "style")).slice(
    0,
    MAX_ROWS,
  );
  const rows = shown.map((
    { path, line, level, code, message },
  ) => [escapeText(line ? `${path}:${line}` : path), level, `\`${code}\``, escapeText(message)]);
  parts.push(table(["Code", "Class", "Count", "Fixable"], counts), table(["Where", "Level", "Code", "Message"], rows));
  const left = findings.length - shown.reduce((sum, { count }) => sum + count, 0);
  if (left > 0) parts.push(`And ${counted(left, "more finding")}.`);
  return `${parts.join("\n\n")}\n`;
}

function table(header: string[], rows: (string | number)[][]): string {
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** Plain names keep their backticks. In all else, nothing can open markup, a tag, a mention or a bare link. */
function escapeText(text: string): string {
  const line = printable(text.length > MAX_CELL_LENGTH ? `${text.slice(0, MAX_CELL_LENGTH)}…` : text);
  return line.replace(/`[\w .#/-]+`|[<>&@]|[\\`*_[\]|~#!$]|:(?=\/\/)|(?<=www)\./g, (match) => {
    if (match.length > 1) return match;
    return { "<": "&lt;", ">": "&gt;", "&": "&amp;", "@": "@&#8203;" }[match] ?? `\\${match}`;
  });
}
