import type { Finding } from "../lint/finding.ts";
import type { ShownFinding } from "./message.ts";

/** A finding as the JSON gives it, and but for `severity`, the library. Its first seven keys are the original's. */
export function publicFinding(finding: ShownFinding): Finding & { severity: number } {
  return {
    rule: finding.rule,
    resource: finding.resource,
    path: finding.path,
    line: finding.line,
    severity: finding.level === "error" ? 0 : 1,
    message: finding.message,
    block: finding.block,
    level: finding.level,
    code: finding.code,
    class: finding.class,
    type: finding.type,
    field: finding.field,
    column: finding.column,
    fixable: finding.fixable,
    confidence: finding.confidence,
    doubt: finding.doubt,
    template: finding.template,
    templateLine: finding.templateLine,
    origin: finding.origin,
    originLine: finding.originLine,
    change: finding.change,
  };
}
