import type { DetailedFinding } from "../lint/finding.ts";
import { type CheckText, type Draft, keyOf, withEdits } from "../fix/fix_text.ts";
import { hasEntry, type SchemaPath, type Side } from "../resolve/field_lists.ts";
import type { Field } from "../schema/schema.ts";
import type { Edit } from "../support/edit.ts";
import { addFields } from "../write/add_fields.ts";
import { addTimeouts } from "../write/add_timeouts.ts";
import type { Layout } from "../write/block_opener.ts";
import type { Desk } from "../write/write_context.ts";
import type { Item } from "../write/list_writer.ts";
import type { Library } from "./library.ts";
import { joined, type Need, needOf, pathAt } from "./needs.ts";
import { addTo, type Tally } from "./tally.ts";
import { type Words, wordsFor } from "./words.ts";

/** A page's text, checked and ready to be written in. */
export interface Stage {
  draft: Draft;
  desk: Desk;
}

/** What a step works with. */
export interface Bench {
  library: Library;
  check: CheckText;
  deskOf(draft: Draft): Desk | undefined;
}

/** The page after a step. */
export interface Step extends Stage {
  tally: Tally;
  /** What the step leaves for the next. */
  later: Need[];
}

/** One way to meet a need, before it is tried. */
interface Proposal {
  edits: Edit[];
  items: Item[];
  words: Words[];
  later: Need[];
}

/** The house's way first. The others name a block more and more plainly. */
const LAYOUTS: readonly Layout[] = [
  {},
  { isQualified: true },
  { isQualified: true, kind: "heading" },
  { isQualified: true, kind: "lead-in" },
  { kind: "indent" },
];

/**
 * Writes what one need asks for, and reads the page again. A way is kept only if the new entries document their fields,
 * the old ones still do, and nothing has become wrong. Of those, the first with the fewest new faults of style wins.
 */
export async function meet(need: Need, stage: Stage, bench: Bench): Promise<Step | undefined> {
  const path = pathAt(stage.desk, need);
  if (!path) return undefined;
  const fields = need.names.flatMap((name) => path.body.fields.get(name) ?? []);
  await bench.library.readAbout(need.target, new Set(fields.flatMap(namesIn)));
  /** Words that brought a finding on their own line, as a broken link does. */
  const refused = new Set<string>();
  const tried = new Set<string>();
  let best: { step: Step; faults: number } | undefined;
  for (const layouts = [...LAYOUTS]; layouts.length > 0 && best?.faults !== 0;) {
    const proposal = need.place === "timeouts"
      ? { edits: addTimeouts(stage.desk, need.names), items: [], words: [], later: [] }
      : propose(stage.desk, path, fields, need.place, layouts[0], (words) => !refused.has(words.text), bench.library);
    const key = JSON.stringify(proposal.edits);
    const next = tried.has(key) ? undefined : await apply(proposal, stage, bench);
    tried.add(key);
    const faults = next ? newFaults(next.draft, stage.draft) : [];
    const blamed = proposal.words.filter(({ text }) =>
      next ? faults.some((fault) => isOnLineOf(fault, text, next.desk)) : text.includes("{{")
    );
    for (const { text } of blamed) refused.add(text);
    if (blamed.length === 0) layouts.shift();
    if (!next || faults.some((fault) => fault.class === "accuracy") || !isSound(proposal, need, stage, next)) continue;
    if (best && best.faults <= faults.length) continue;
    best = {
      faults: faults.length,
      step: { ...next, later: proposal.later, tally: tallyOf(proposal, need, stage, next) },
    };
  }
  return best?.step;
}

/** The sure findings that an edit brought about or made sure, but for its marks and the gaps that it uncovered. */
export function newFaults(after: Draft, before: Draft | undefined): DetailedFinding[] {
  const known = Map.groupBy(before?.findings.filter(isSure) ?? [], keyOf);
  return after.findings.filter((finding) =>
    !known.get(keyOf(finding))?.pop() && isSure(finding) && !finding.draftable &&
    finding.code !== "unfinished-draft"
  );
}

function isSure({ confidence }: DetailedFinding): boolean {
  return confidence === "high";
}

function propose(
  desk: Desk,
  path: SchemaPath,
  fields: Field[],
  place: Side,
  layout: Layout,
  isAllowed: (words: Words) => boolean,
  library: Library,
): Proposal {
  const words: Words[] = [];
  const describe = (path: SchemaPath, field: Field, side: Side): string | undefined => {
    const found = Iterator.from(wordsFor({ desk, path, field, side }, library)).find(isAllowed);
    if (found) words.push(found);
    return found?.text;
  };
  const { edits, items, deferred } = addFields(desk, path, fields, place, { ...layout, describe });
  return { edits, items, words, later: joined(deferred.map(({ path, field }) => needOf(path, [field], "attributes"))) };
}

async function apply({ edits }: Proposal, stage: Stage, { check, deskOf }: Bench): Promise<Stage | undefined> {
  const texts = edits.length > 0 ? withEdits(stage.draft, edits) : undefined;
  const draft = texts && await check(texts);
  const desk = draft && deskOf(draft);
  return desk && draft.waivers === stage.draft.waivers ? { draft, desk } : undefined;
}

/** Whether each field that had an entry, or was to get one, has one. */
function isSound({ items }: Proposal, need: Need, before: Stage, after: Stage): boolean {
  if (need.place === "timeouts") {
    return after.draft.findings.every(({ code, field = "" }) =>
      code !== "missing-timeouts" && (code !== "undocumented-timeout" || !need.names.includes(field))
    );
  }
  const now = new Map(before.desk.paths.map((path, index) => [path, after.desk.paths[index]]));
  const has = (path: SchemaPath, name: string): boolean => hasEntry(now.get(path) ?? path, name);
  const isWritten = ({ path, field, inner }: Item): boolean => has(path, field.name) && inner.every(isWritten);
  const isKept = (path: SchemaPath): boolean =>
    path.lists.length === 0 || path.body.fields.keys().every((name) => !hasEntry(path, name) || has(path, name));
  return items.every(isWritten) && before.desk.paths.every(isKept);
}

function isOnLineOf({ line = 0 }: DetailedFinding, words: string, desk: Desk): boolean {
  return line > 0 && desk.page.lines.textOf(line).includes(desk.reword(words) ?? words);
}

function tallyOf({ words }: Proposal, need: Need, { desk: before }: Stage, { desk: after }: Stage): Tally {
  const listsOf = ({ lists }: Desk): number => lists.filter(({ opener }) => opener !== "section").length;
  const tally: Tally = { sections: after.page.sections.length - before.page.sections.length };
  if (need.place === "timeouts") return { ...tally, timeouts: need.names.length };
  addTo(tally, { lists: listsOf(after) - listsOf(before), entries: after.listed.length - before.listed.length });
  for (const { source } of words) addTo(tally, { [source]: 1 });
  return tally;
}

function namesIn({ name, body }: Field): string[] {
  return [name, ...[...body?.fields.values() ?? []].flatMap(namesIn)];
}
