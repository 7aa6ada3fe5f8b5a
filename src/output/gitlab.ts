import type { Finding } from "../lint/finding.ts";
import { fingerprintsOf } from "./fingerprints.ts";
import { escapeControls } from "./json.ts";
import { printable } from "./printable.ts";
import type { Report } from "./report.ts";

/** GitLab's Code Quality report, with one finding a line. */
export function formatGitlab(report: Report): string {
  const rows = Array.from(fingerprintsOf(report), ([finding, fingerprint]) =>
    JSON.stringify({
      description: printable(`${finding.resource}: ${finding.message}`),
      check_name: finding.code,
      fingerprint,
      severity: severityOf(finding),
      location: { path: report.repositoryPath(finding.path).toWellFormed(), lines: { begin: finding.line ?? 1 } },
    }));
  return rows.length === 0 ? "[]\n" : escapeControls(`[\n  ${rows.join(",\n  ")}\n]\n`);
}

function severityOf({ level, confidence }: Finding): string {
  return level === "error" ? "major" : confidence === "low" ? "info" : "minor";
}
