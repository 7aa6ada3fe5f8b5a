import { editsInTemplate } from "../generated/edits_in_template.ts";
import type { DetailedFinding } from "../lint/finding.ts";
import type { Verdict } from "../lint/types.ts";
import type { Page } from "../page/page.ts";
import type { Edit, Fix } from "../rules/rule.ts";
import { normalizeLineEnds } from "../support/decode_text.ts";
import { applyEdits, compatibleEdits } from "./apply_edits.ts";

/** A page's text, and its template's where it has one, each with its own line ends. */
export interface Texts {
  text: string;
  template: string | undefined;
}

/** Those texts with their findings, and the fixes of those that have some. */
export interface Draft extends Texts, Verdict {
  page: Page;
  fixes: Set<Fix>;
  fixOf: Map<DetailedFinding, Fix>;
  waivers: number;
}

/** Checks a page's text. Undefined where it could not be stored or read again. */
export type CheckText = (texts: Texts) => Promise<Draft | undefined>;

/** A fix's edits, and what tells it from others however the text moves. */
interface Step {
  key: string;
  edits: Edit[];
}

/** Bounds the search for the harmful fixes on one page. */
const MAX_CHECKS = 2000;

/**
 * Applies fixes and checks again, until none is left that helps. A step is kept only if it leaves fewer findings
 * and no new one, so this ends, adds no finding, and has nothing to do when run again.
 */
export async function fixText(first: Draft, check: CheckText): Promise<Draft> {
  let checks = 0;
  /** What did harm is tried last, so that the search for it is not made anew after each step. */
  const refused = new Set<string>();
  const improve = async (draft: Draft, fixes: Step[], looksAhead: boolean): Promise<Draft | undefined> => {
    if (fixes.length === 0 || ++checks > MAX_CHECKS) return undefined;
    const edited = withEdits(draft, compatibleEdits(fixes.map(({ edits }) => edits)));
    let next = edited && await check(edited);
    // One fix may call for another, as a corrected name does for a new place in its list.
    if (next && looksAhead && fixes.length === 1 && !isBetter(next, draft)) {
      next = await settle({ ...next, fixes: calledFor(next, draft) }, false);
    }
    if (next && isBetter(next, draft)) return next;
    const half = fixes.length >> 1;
    if (half === 0) return void refused.add(fixes[0].key);
    return await improve(draft, fixes.slice(0, half), looksAhead) ??
      await improve(draft, fixes.slice(half), looksAhead);
  };
  const settle = async (draft: Draft, looksAhead: boolean): Promise<Draft> => {
    const { fresh = [], tried = [] } = Object.groupBy(
      stepsOf(draft),
      ({ key }) => refused.has(key) ? "tried" : "fresh",
    );
    const next = await improve(draft, fresh, looksAhead) ?? await improve(draft, tried, looksAhead);
    return next ? await settle(next, looksAhead) : draft;
  };
  return await settle(first, true);
}

/** Applies one fix, and those that it calls for, under the same guard. Undefined where it would do harm. */
export async function fixOne(first: Draft, fix: Fix, check: CheckText): Promise<Draft | undefined> {
  const start = { ...first, fixes: new Set([fix]) };
  const last = await fixText(start, async (texts) => {
    const draft = await check(texts);
    return draft && { ...draft, fixes: calledFor(draft, first) };
  });
  return last === start ? undefined : last;
}

function stepsOf({ fixes, fixOf }: Draft): Step[] {
  const keys = new Map(fixOf.entries().map(([finding, fix]) => [fix, keyOf(finding)]));
  return Array.from(fixes, (fix) => ({ key: keys.get(fix) ?? "", edits: fix() })).filter(({ edits }) =>
    edits.length > 0
  );
}

/** The fixes of the findings that an edit brought about. */
function calledFor(after: Draft, before: Draft): Set<Fix> {
  const known = new Set(before.findings.map(keyOf));
  return new Set(after.fixOf.entries().filter(([finding]) => !known.has(keyOf(finding))).map(([, fix]) => fix));
}

/** Makes the edits in both texts, or in neither. */
export function withEdits({ text, template }: Texts, edits: Edit[]): Texts | undefined {
  if (template === undefined) return { text: applyEdits(text, edits), template };
  const same = editsInTemplate(normalizeLineEnds(text), edits, normalizeLineEnds(template));
  return same && { text: applyEdits(text, edits), template: applyEdits(template, same) };
}

/** Whether each finding of a draft was there before. */
export function addsNoFinding(after: Draft, before: Draft): boolean {
  const allowed = Map.groupBy(before.findings, keyOf);
  // What was wrong with an entry is not new once its name is corrected.
  const formerNames = new Map(
    before.findings.map(({ code, field, merges }) => [code === "phantom-field" && merges?.[0].field, field]),
  );
  const asFormer = (finding: DetailedFinding): string =>
    keyOf({ ...finding, field: (finding.field && formerNames.get(finding.field)) ?? finding.field });
  return after.findings.every((finding) => allowed.get(keyOf(finding))?.pop() ?? allowed.get(asFormer(finding))?.pop());
}

/** What stays the same of a finding when the text around it moves. */
export function keyOf({ code, block, field, subject }: DetailedFinding): string {
  return `${code} ${block} ${field ?? subject}`;
}

function isBetter(after: Draft, before: Draft): boolean {
  return after.waivers === before.waivers && after.findings.length < before.findings.length &&
    addsNoFinding(after, before);
}
