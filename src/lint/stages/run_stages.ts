import type { Code, Diagnostic } from "../../rules/rule.ts";
import type { ActiveRule } from "../active_rules.ts";
import type { DetailedFinding } from "../finding.ts";
import type { Extras } from "../types.ts";
import { classify } from "./classify.ts";
import { confidence } from "./confidence.ts";
import { fixSafety } from "./fix_safety.ts";
import { provenance } from "./provenance.ts";
import { select } from "./select.ts";
import { severity } from "./severity.ts";
import type { Stage, StageContext } from "./stage.ts";
import { suppress } from "./suppress.ts";

const STAGES: readonly Stage[] = [select, suppress, classify, confidence, severity, fixSafety, provenance];

/** Makes findings of what one rule has reported, of a page or of the whole provider. */
export function runStages(
  diagnostics: readonly Diagnostic[],
  rule: ActiveRule,
  context: StageContext,
  { withSourceLines, fixOf }: Extras = {},
): DetailedFinding[] {
  const findings: DetailedFinding[] = [];
  for (const diagnostic of diagnostics) {
    const declared = rule.rule.codes[diagnostic.code];
    const finding = toFinding(diagnostic, rule, declared, context);
    const candidate = { diagnostic, rule, declared, finding };
    if (!STAGES.every((stage) => stage(candidate, context))) continue;
    if (withSourceLines && finding.line) finding.sourceLine = context.page?.page.lines.textOf(finding.line);
    if (finding.fixable && diagnostic.fix) fixOf?.set(finding, diagnostic.fix);
    findings.push(finding);
  }
  return findings;
}

function toFinding(
  diagnostic: Diagnostic,
  { rule }: ActiveRule,
  declared: Code,
  { workspace }: StageContext,
): DetailedFinding {
  const { code, place, message, target, block, field, subject, variant, list, merges, acceptedBy, omission } =
    diagnostic;
  return {
    rule: rule.name,
    code,
    class: declared.class,
    level: declared.level,
    confidence: "high",
    type: place.type,
    resource: target ?? place.name,
    path: workspace.shownPath(place.path),
    line: place.line,
    column: place.column,
    text: message,
    block: block || undefined,
    field,
    fixable: false,
    ownPath: place.path,
    subject,
    variant,
    list,
    merges,
    acceptedBy,
    omission,
  };
}
