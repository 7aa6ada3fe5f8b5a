import { addFacts } from "../../page/phrases/facts/add_facts.ts";
import { type OwedFact, owedFacts } from "../../page/phrases/facts/owed_facts.ts";
import { toProse } from "../../page/phrases/facts/prose.ts";
import { statesFact } from "../../page/phrases/facts/states_fact.ts";
import { NO_FORMS, wordFact } from "../../page/phrases/facts/word_fact.ts";
import { FACT_KINDS, type FactKind } from "../../schema/fact_style.ts";
import type { Field } from "../../schema/schema.ts";

/** The facts of these kinds that a field's description does not state. `block` is the dotted path that has the field. */
export function factsToAdd(field: Field, block: string, kinds: readonly FactKind[]): OwedFact[] {
  const owed = owedFacts(field, block, kinds);
  const text = owed.length > 0 ? toProse(field.description).text : "";
  return owed.filter((fact) => !statesFact(text, fact, field.name));
}

/** A description as the export has it. The wording is always the plain one, so that it never depends on the pages. */
export function completeDescription({ description }: Field, facts: readonly OwedFact[]): string {
  if (facts.length === 0) return description;
  return addFacts(description.trim(), facts.map((fact) => wordFact(fact, NO_FORMS)), NO_FORMS);
}

/** What the export can make of a description, under any `state_facts`. */
export function completionsOf(field: Field, block: string): { facts: OwedFact[]; description: string }[] {
  let choices: OwedFact[][] = [[]];
  for (const fact of factsToAdd(field, block, FACT_KINDS)) {
    choices = choices.flatMap((facts) => [facts, [...facts, fact]]);
  }
  return choices.slice(1).map((facts) => ({ facts, description: completeDescription(field, facts) }));
}
