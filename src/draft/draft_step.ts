import type { DetailedFinding } from "../lint/finding.ts";
import { type CheckText, type Draft, keyOf, withEdits } from "../fix/fix_text.ts";
import { hasEntry, type SchemaPath } from "../resolve/field_lists.ts";
import type { Layout } from "../write/block_opener.ts";
import type { WriteContext } from "../write/write_context.ts";
import type { Item } from "../write/list_writer.ts";
import type { Library } from "./library.ts";
import type { Need } from "./needs.ts";
import { type Proposal, propose } from "./proposal.ts";
import { addTo, type Tally } from "./tally.ts";

/** A page's text, checked and ready to be written in. */
export interface DraftState {
  draft: Draft;
  context: WriteContext;
}

/** What a step works with. */
export interface Bench {
  library: Library;
  check: CheckText;
  writeContextOf(draft: Draft): WriteContext | undefined;
}

/** The page after a step. */
export interface Step extends DraftState {
  tally: Tally;
  /** What the step leaves for the next. */
  later: Need[];
}

/** The provider's way first. The others name a block more and more plainly. */
const LAYOUTS: readonly Layout[] = [
  {},
  { isQualified: true },
  { isQualified: true, kind: "heading" },
  { isQualified: true, kind: "lead-in" },
  { kind: "indent" },
];

/**
 * Writes what some needs ask for, and reads the page again. A way is kept only if the new entries document their fields,
 * the old ones still do, and nothing has become wrong. Of those, the first with the fewest new faults of style wins.
 */
export async function meet(needs: readonly Need[], state: DraftState, bench: Bench): Promise<Step | undefined> {
  /** Words that brought a finding on their own line, as a broken link does. */
  const refused = new Set<string>();
  const tried = new Set<string>();
  let best: { step: Step; faults: number } | undefined;
  // One block that would be misread is no reason to depart from the provider's way with the others.
  const layouts = needs.length > 1 ? LAYOUTS.slice(0, 1) : [...LAYOUTS];
  while (layouts.length > 0 && best?.faults !== 0) {
    const proposal = await propose(needs, state.context, layouts[0], refused, bench.library);
    const key = JSON.stringify(proposal.edits);
    const next = tried.has(key) ? undefined : await apply(proposal, state, bench);
    tried.add(key);
    const faults = next ? newFaults(next.draft, state.draft) : [];
    const blamed = proposal.choices.flatMap(({ words }) => words?.text ?? []).filter((text) =>
      next ? faults.some((fault) => isOnLineOf(fault, text, next.context)) : text.includes("{{")
    );
    for (const text of blamed) refused.add(text);
    if (blamed.length === 0) layouts.shift();
    if (!next || faults.some((fault) => fault.class === "accuracy") || !isSound(proposal, state, next)) continue;
    if (!needs.every((need) => isMet(need, next.draft)) || (best && best.faults <= faults.length)) continue;
    const tally = tallyOf(proposal, needs[0], state, next);
    if (needs.length > 1 && faults.length > 0 && tally.lists) continue;
    best = { faults: faults.length, step: { ...next, later: proposal.later, tally } };
  }
  return best?.step;
}

/** The sure findings that an edit brought about or made sure, but for its marks and what it uncovered as left out. */
export function newFaults(after: Draft, before: Draft | undefined): DetailedFinding[] {
  const known = Map.groupBy(before?.findings.filter(isSure) ?? [], keyOf);
  return after.findings.filter((finding) =>
    !known.get(keyOf(finding))?.pop() && isSure(finding) && !finding.draftable &&
    finding.code !== "unfinished-draft" && finding.code !== "unstated-fact"
  );
}

function isSure({ confidence }: DetailedFinding): boolean {
  return confidence === "high";
}

async function apply(
  { edits }: Proposal,
  state: DraftState,
  { check, writeContextOf }: Bench,
): Promise<DraftState | undefined> {
  const texts = edits.length > 0 ? withEdits(state.draft, edits) : undefined;
  const draft = texts && await check(texts);
  const context = draft && writeContextOf(draft);
  return context && draft.waivers === state.draft.waivers ? { draft, context } : undefined;
}

/** A section that left its finding standing would be written again by each run. */
function isMet({ place, names }: Need, { findings }: Draft): boolean {
  if (place === "import") return findings.every(({ code }) => code !== "missing-import");
  if (place !== "timeouts") {
    return names.length > 0 || !findings.some(({ code, subject }) => code === "missing-section" && subject === place);
  }
  return findings.every(({ code, field = "" }) =>
    code !== "missing-timeouts" && (code !== "undocumented-timeout" || !names.includes(field))
  );
}

/** Whether each field that had an entry, or was to get one, has one. */
function isSound({ items }: Proposal, before: DraftState, after: DraftState): boolean {
  const now = new Map(before.context.paths.map((path, index) => [path, after.context.paths[index]]));
  const has = (path: SchemaPath, name: string): boolean => hasEntry(now.get(path) ?? path, name);
  const isWritten = ({ path, field, inner }: Item): boolean => has(path, field.name) && inner.every(isWritten);
  const isKept = (path: SchemaPath): boolean =>
    path.lists.length === 0 || path.body.fields.keys().every((name) => !hasEntry(path, name) || has(path, name));
  return items.every(isWritten) && before.context.paths.every(isKept);
}

function isOnLineOf({ line = 0 }: DetailedFinding, words: string, context: WriteContext): boolean {
  return line > 0 && context.page.lines.textOf(line).includes(context.reword(words) ?? words);
}

function tallyOf(
  { choices }: Proposal,
  need: Need,
  { context: before }: DraftState,
  { context: after }: DraftState,
): Tally {
  const listsOf = ({ lists }: WriteContext): number => lists.filter(({ opener }) => opener !== "section").length;
  const tally: Tally = { sections: after.page.sections.length - before.page.sections.length };
  if (need.place === "timeouts") return { ...tally, timeouts: need.names.length };
  addTo(tally, { lists: listsOf(after) - listsOf(before), entries: after.listed.length - before.listed.length });
  for (const { words, dropped } of choices) {
    addTo(tally, { ...words && { [words.source]: 1 }, dropped: dropped ? [dropped] : [] });
  }
  return tally;
}
