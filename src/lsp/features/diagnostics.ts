import { type Diagnostic, DiagnosticSeverity } from "vscode-languageserver";
import type { DetailedFinding } from "../../lint/finding.ts";
import { messageOf } from "../../output/message.ts";
import type { Span } from "../../page/page.ts";
import type { OpenPage } from "../workspace/open_page.ts";

/** A code span, a string or a name. */
const WORD = /^(?:`[^`]+`|"[^"]*"|[\p{L}\p{N}_]+)/u;

/** A finding for the editor. The reason for its code is left to the hover, since here it would take a second row. */
export function toDiagnostic(finding: DetailedFinding, page: OpenPage): Diagnostic {
  const { code, level, confidence } = finding;
  const message = messageOf(finding);
  const range = page.rangeOf(spanOf(finding, page));
  const severity = level === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
  return {
    range,
    severity: confidence === "low" ? DiagnosticSeverity.Hint : severity,
    source: "swissshepherd",
    code,
    message,
  };
}

/** A finding has only a start. It takes in the word there, or else the rest of the line. */
export function spanOf({ line = 1, column = 1 }: DetailedFinding, { lines }: OpenPage): Span {
  const rest = lines.textOf(line).slice(column - 1);
  const start = lines.startOf(line) + column - 1;
  return { start, end: start + (WORD.exec(rest)?.[0] ?? rest).length };
}
