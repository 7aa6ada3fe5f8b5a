import type { Verdict } from "../check/checker.ts";
import type { DetailedFinding } from "../check/finding.ts";
import { editsInTemplate } from "../check/follow_template.ts";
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
  fixes: Set<Fix>;
  fixOf: Map<DetailedFinding, Fix>;
  waivers: number;
}

/** Checks a page's text. Undefined where it could not be stored or read again. */
export type CheckText = (texts: Texts) => Promise<Draft | undefined>;

/** Bounds the search for the harmful fixes on one page. */
const MAX_CHECKS = 2000;

/**
 * Applies fixes and checks again, until none is left that helps. A step is kept only if it leaves fewer findings
 * and no new one, so this ends, adds no finding, and has nothing to do when run again.
 */
export async function fixText(first: Draft, check: CheckText): Promise<Draft> {
  let checks = 0;
  const improve = async (draft: Draft, fixes: Edit[][], looksAhead: boolean): Promise<Draft | undefined> => {
    if (fixes.length === 0 || ++checks > MAX_CHECKS) return undefined;
    const edited = withEdits(draft, compatibleEdits(fixes));
    let next = edited && await check(edited);
    // One fix may call for another, as a corrected name does for a new place in its list.
    if (next && looksAhead && fixes.length === 1 && !isBetter(next, draft)) next = await settle(next, false);
    if (next && isBetter(next, draft)) return next;
    const half = fixes.length >> 1;
    return half === 0
      ? undefined
      : await improve(draft, fixes.slice(0, half), looksAhead) ?? await improve(draft, fixes.slice(half), looksAhead);
  };
  const settle = async (draft: Draft, looksAhead: boolean): Promise<Draft> => {
    const fixes = Array.from(draft.fixes, (fix) => fix()).filter((edits) => edits.length > 0);
    const next = await improve(draft, fixes, looksAhead);
    return next ? await settle(next, looksAhead) : draft;
  };
  return await settle(first, true);
}

/** Applies one fix, and those that it calls for, under the same guard. Undefined where it would do harm. */
export async function fixOne(first: Draft, fix: Fix, check: CheckText): Promise<Draft | undefined> {
  const known = new Set(first.findings.map(keyOf));
  const start = { ...first, fixes: new Set([fix]) };
  const last = await fixText(start, async (texts) => {
    const draft = await check(texts);
    if (!draft) return undefined;
    const calledFor = [...draft.fixOf].filter(([finding]) => !known.has(keyOf(finding)));
    return { ...draft, fixes: new Set(calledFor.map(([, next]) => next)) };
  });
  return last === start ? undefined : last;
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
  return after.findings.every((finding) => allowed.get(keyOf(finding))?.pop());
}

/** What stays the same of a finding when the text around it moves. */
export function keyOf({ code, block, field, subject }: DetailedFinding): string {
  return `${code} ${block} ${field ?? subject}`;
}

function isBetter(after: Draft, before: Draft): boolean {
  return after.waivers === before.waivers && after.findings.length < before.findings.length &&
    addsNoFinding(after, before);
}
