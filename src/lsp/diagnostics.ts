import { type Diagnostic, DiagnosticSeverity } from "vscode-languageserver";
import type { Finding } from "../check/finding.ts";
import type { Span } from "../page/page.ts";
import { RULES } from "../rules/registry.ts";
import type { Code } from "../rules/rule.ts";
import type { OpenPage } from "./open_page.ts";

/** A code span, a string or a name. */
const WORD = /^(?:`[^`]+`|"[^"]*"|[\p{L}\p{N}_]+)/u;

/** A finding for the editor. It carries the reason for its code, since there is no page on the web to link to. */
export function toDiagnostic(finding: Finding, page: OpenPage): Diagnostic {
  const { code, message, level, confidence } = finding;
  const range = page.rangeOf(spanOf(finding, page));
  const severity = level === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
  const location = { uri: page.snapshot.buffers.uriOf(page.job.path), range };
  return {
    range,
    severity: confidence === "low" ? DiagnosticSeverity.Hint : severity,
    source: "swissshepherd",
    code,
    message,
    relatedInformation: [{ location, message: declarationOf(finding).why }],
  };
}

/** A finding has only a start. It takes in the word there, or else the rest of the line. */
export function spanOf({ line = 1, column = 1 }: Finding, { lines }: OpenPage): Span {
  const rest = lines.textOf(line).slice(column - 1);
  const start = lines.startOf(line) + column - 1;
  return { start, end: start + (WORD.exec(rest)?.[0] ?? rest).length };
}

/** What a finding's rule says of its code. */
export function declarationOf({ rule, code }: Finding): Code {
  return RULES.filter(({ name }) => name === rule)[0].codes[code];
}
