import { speaksOfConflict } from "../../page/phrases/facts/conflict.ts";
import { type OwedFact, owedFacts } from "../../page/phrases/facts/owed_facts.ts";
import { toProse } from "../../page/phrases/facts/prose.ts";
import { statesFact } from "../../page/phrases/facts/states_fact.ts";
import { speaksOfReplacement } from "../../page/phrases/facts/replacement.ts";
import { mentions } from "../../page/phrases/facts/stated_value.ts";
import { introOf } from "../../resolve/field_lists.ts";
import type { ResolvedPage } from "../../resolve/resolved_page.ts";
import type { FactKind } from "../../schema/fact_style.ts";
import type { Field } from "../../schema/schema.ts";
import { argumentEntriesOf, type ArgumentEntry } from "./argument_entries.ts";

/** An entry that only sends the reader to another. */
const DEFERS = /^\W*(?:see|same as|as (?:above|below)|refer to)\b/i;
const POINTS_ON = /\b(?:see|below|above|table)\b|\]\(#/i;
const OF_ALL = /\b(?:all|any|every|each|these|following)\b/i;

/** A fact that an entry should state, and whether the page does. */
export interface EntryFactState {
  fact: OwedFact;
  isStated: boolean;
}

/** The entries of a page that have facts of these kinds to state. Of several for one field, the first answers for all. */
export function entryFactsOf(resolved: ResolvedPage, kinds: readonly FactKind[]): Map<ArgumentEntry, EntryFactState[]> {
  const states = new Map<ArgumentEntry, EntryFactState[]>();
  const describing = argumentEntriesOf(resolved).filter(({ entry: { description, labelText }, list, isShared }) =>
    !isShared && (description.text !== "" || labelText || list.section.kind === "schema") &&
    !DEFERS.test(description.text)
  );
  for (const same of Map.groupBy(describing, ({ fields }) => fields[0]).values()) {
    const [item] = same;
    const own = sharedFacts(item.fields, item.path?.dotted ?? "", kinds).map((fact) => ({
      fact,
      isStated: same.some((other) => isStatedAt(other, fact)) || isStatedApart(item, fact, resolved),
    }));
    if (own.length > 0) states.set(item, own);
  }
  return states;
}

/** An entry that serves several fields owes only what holds for all. */
export function sharedFacts(fields: readonly Field[], block: string, kinds: readonly FactKind[]): OwedFact[] {
  const [own, ...others] = fields.map((field) => owedFacts(field, block, kinds));
  return own.filter((fact) =>
    others.every((facts) => facts.some((other) => JSON.stringify(other) === JSON.stringify(fact)))
  );
}

function isStatedAt({ entry, surroundings, prose }: ArgumentEntry, fact: OwedFact): boolean {
  if (statesFact(surroundings, fact, entry.name)) return true;
  // A table has a column for it.
  return fact.kind === "default" && entry.form === "row" && mentions(prose.text, fact.items[0]);
}

/** Whether the page states it outside the entry: for a whole list or block, or in a paragraph on the field. */
function isStatedApart(
  { entry: { name, description }, list, path }: ArgumentEntry,
  fact: OwedFact,
  { page }: ResolvedPage,
): boolean {
  if (fact.kind === "replacement") {
    const isOfList = introOf(list).some(({ text }) => OF_ALL.test(text) && speaksOfReplacement(toProse(text).text));
    if (isOfList || path?.entries.some(({ description }) => speaksOfReplacement(toProse(description.text).text))) {
      return true;
    }
  }
  if (fact.kind === "values" && POINTS_ON.test(description.text)) {
    const { length } = fact.items.filter((value) =>
      page.prose().some(({ start, end }) => mentions(page.text.slice(start, end), value))
    );
    if (length * 2 > fact.items.length) return true;
  }
  return page.sections.some(({ paragraphs }) =>
    paragraphs.some(({ text }) => {
      if (!text.includes(`\`${name}\``)) return false;
      const prose = toProse(text).text;
      if (fact.kind === "conflicts") return speaksOfConflict(prose);
      return statesFact(prose, fact, name) && fact.items.every((item) => mentions(prose, item));
    })
  );
}
