import { addFacts } from "../../page/phrases/facts/add_facts.ts";
import { findStatement } from "../../page/phrases/facts/find_statement.ts";
import { type OwedFact, owedFacts } from "../../page/phrases/facts/owed_facts.ts";
import { toProse } from "../../page/phrases/facts/prose.ts";
import { isQuotedIn } from "../../page/phrases/facts/stated_value.ts";
import { statesFact } from "../../page/phrases/facts/states_fact.ts";
import { hasPlainWording, type WordedFact, wordFact } from "../../page/phrases/facts/word_fact.ts";
import { ENTRY_FACTS, type EntryFact, FACT_KINDS, type FactKind } from "../../schema/fact_style.ts";
import type { Field } from "../../schema/schema.ts";
import { formsForExport, type TargetSchema } from "./export_forms.ts";

/** The facts of these kinds that a field's description does not state. `block` is the dotted path that has the field. */
export function factsToAdd(field: Field, block: string, kinds: readonly FactKind[]): OwedFact[] {
  const owed = owedFacts(field, block, kinds);
  const text = owed.length > 0 ? toProse(field.description).text : "";
  return owed.filter((fact) => !statesFact(text, fact, field.name));
}

/** A description as the export has it. */
export function completeDescription({ description }: Field, facts: readonly OwedFact[], target: TargetSchema): string {
  if (facts.length === 0) return description;
  const forms = formsForExport(target);
  return addFacts(description.trim(), facts.map((fact) => wordFact(fact, forms)), forms).trim();
}

export function wordForExport(fact: OwedFact, target: TargetSchema): WordedFact {
  return wordFact(fact, formsForExport(target));
}

/** What the export can make of a description, under any `state_facts`, with the facts that some words on a page tell of. */
export function completionsOf(
  field: Field,
  block: string,
  words: string,
  target: TargetSchema,
): { facts: OwedFact[]; description: string }[] {
  let choices: OwedFact[][] = [[]];
  for (const fact of factsToAdd(field, block, FACT_KINDS)) {
    if (statesFact(toProse(words).text, fact, field.name)) {
      choices = choices.flatMap((facts) => [facts, [...facts, fact]]);
    }
  }
  return choices.slice(1).map((facts) => ({ facts, description: completeDescription(field, facts, target) }));
}

/** Whether words have a statement that their description lacks, right or wrong, such as the export adds. */
export function mayBeCompleted(words: string, description: string): boolean {
  const has = (text: string, kind: EntryFact): boolean => {
    const statement = findStatement(text, kind, (word) => isQuotedIn(text, word));
    // With no description, the export's words are all that there is.
    return statement !== undefined && (description !== "" || /^\(?$/.test(text.slice(0, statement.start)));
  };
  const [own, inGo] = [toProse(words).text, toProse(description).text];
  return hasPlainWording(words) || ENTRY_FACTS.some((kind) => has(own, kind) && !has(inGo, kind));
}
