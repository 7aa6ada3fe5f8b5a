import type { Entry } from "../../page/page.ts";
import { addFacts } from "../../page/phrases/facts/add_facts.ts";
import type { OwedFact } from "../../page/phrases/facts/owed_facts.ts";
import { type WordedFact, wordFact } from "../../page/phrases/facts/word_fact.ts";
import type { FactForms } from "../../schema/fact_style.ts";
import type { Edit } from "../../support/edit.ts";

/** Words facts for an entry. One that has no label in brackets takes no trait, and gets the plain sentence. */
export function wordFacts(facts: readonly OwedFact[], forms: FactForms, takesTraits: boolean): WordedFact[] {
  return facts.map((fact) => {
    const worded = wordFact(fact, forms);
    const isMisplaced = worded.place === "trait" && (!takesTraits || /[(),;]/.test(fact.items.join("")));
    return isMisplaced ? wordFact(fact, { ...forms, phrases: {} }) : worded;
  });
}

/** The edits that make an entry state some facts. None where it has no words to add them to. */
export function stateFacts(entry: Entry, facts: readonly OwedFact[], forms: FactForms): Edit[] {
  const { description, span, form, markup, hasOddTraits } = entry;
  const worded = wordFacts(facts, forms, span !== undefined && markup.brackets?.close === ")" && !hasOddTraits);
  if (description.text === "" || (form === "row" && worded.some(({ text }) => text.includes("|")))) return [];
  const traits = worded.filter(({ place }) => place === "trait").map(({ text }) => `, ${text}`).join("");
  const edits = span && traits ? [{ start: span.end - 1, end: span.end - 1, text: traits }] : [];
  const changed = addFacts(description.text, worded, forms);
  return changed === description.text ? edits : [...edits, smallestEdit(description.text, changed, description.start)];
}

/** It leaves the rest to other fixes, and to a waiver that stands there. */
function smallestEdit(old: string, changed: string, offset: number): Edit {
  let [head, tail] = [0, 0];
  while (head < old.length && old[head] === changed[head]) head++;
  while (head + tail < old.length && old.at(-tail - 1) === changed.at(-tail - 1)) tail++;
  return { start: offset + head, end: offset + old.length - tail, text: changed.slice(head, changed.length - tail) };
}
