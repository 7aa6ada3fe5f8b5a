import { entryOf } from "../baseline/baseline_file.ts";
import { RULES } from "../rules/registry.ts";
import { VERSION } from "../support/version.ts";
import { counted } from "../support/wording.ts";
import { fingerprintsOf } from "./fingerprints.ts";
import { mostImportant } from "./importance.ts";
import { escapeControls } from "./json.ts";
import { numberRepeats } from "./number_repeats.ts";
import { printable } from "./printable.ts";
import type { Report } from "./report.ts";

/** GitHub refuses a run of more than 25,000 results. Of more than this it keeps its own choice, by level alone. */
const MAX_RESULTS = 5000;

/** SARIF 2.1.0, with one reporting descriptor for each code. */
export function formatSarif(report: Report): string {
  const { findings, repositoryPath } = report;
  const rules = describeCodes();
  const indexes = new Map(rules.map(({ id }, index) => [id, index]));
  const fingerprints = fingerprintsOf(report);
  const repeatOf = numberRepeats();
  const results = mostImportant(findings, MAX_RESULTS).map((finding) => {
    // GitHub asks for a whole region, even in a page that is missing.
    const { code, level, message, path, line = 1, column = 1, resource, confidence, doubt } = finding;
    const entry = entryOf({ ...finding, variant: undefined });
    return {
      ruleId: code,
      ruleIndex: indexes.get(code),
      level,
      // In a SARIF message, square brackets would make a link and braces a placeholder.
      message: { text: printable(`${resource}: ${message}`).replace(/[[\]]/g, "\\$&").replace(/[{}]/g, "$&$&") },
      locations: [{
        physicalLocation: {
          artifactLocation: { uri: repositoryPath(path).toWellFormed().split("/").map(encodeURIComponent).join("/") },
          region: { startLine: line, startColumn: column, endLine: line, endColumn: column + 1 },
        },
      }],
      partialFingerprints: {
        // The only one that GitHub reads. A hash of the line would merge all that one list lacks into one alert.
        primaryLocationLineHash: fingerprints.get(finding),
        "swissshepherd/v1": `${entry} ${repeatOf(entry)}`,
      },
      properties: { confidence, doubt },
    };
  });
  const omitted = findings.length - results.length;
  const omission = `the SARIF has the ${counted(MAX_RESULTS, "most important finding")}, as many as GitHub shows, ` +
    `and leaves out ${counted(omitted, "other")}; --format json has them all`;
  if (omitted > 0) report.note(omission);
  const run = {
    tool: { driver: { name: "swissshepherd", version: VERSION, rules } },
    columnKind: "utf16CodeUnits",
    ...omitted > 0 && {
      invocations: [{
        executionSuccessful: true,
        toolExecutionNotifications: [{ level: "warning", message: { text: omission } }],
      }],
      properties: { omittedResults: omitted },
    },
    results,
  };
  const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
  return escapeControls(`${JSON.stringify(log, null, 2)}\n`);
}

function describeCodes(): { id: string }[] {
  return RULES.flatMap((rule) =>
    Object.entries(rule.codes).map(([id, code]) => ({
      id,
      shortDescription: { text: code.why.split(/(?<=\.) /)[0] },
      fullDescription: { text: code.why },
      help: { text: `Wrong:\n${code.wrong}\n\nRight:\n${code.right}` },
      defaultConfiguration: { level: code.level },
      properties: { tags: [code.class, rule.name] },
    }))
  );
}
