import { addFacts } from "../../page/phrases/facts/add_facts.ts";
import { learnForms, type Model } from "../../page/phrases/facts/learn_forms.ts";
import { type OwedFact, owedFacts } from "../../page/phrases/facts/owed_facts.ts";
import { toProse } from "../../page/phrases/facts/prose.ts";
import { statesFact } from "../../page/phrases/facts/states_fact.ts";
import { type WordedFact, wordFact } from "../../page/phrases/facts/word_fact.ts";
import { FACT_KINDS, type FactKind } from "../../schema/fact_style.ts";
import type { Body, Field } from "../../schema/schema.ts";
import { memoizeFor } from "../../support/memoize.ts";

/** The facts of these kinds that a field's description does not state. `block` is the dotted path that has the field. */
export function factsToAdd(field: Field, block: string, kinds: readonly FactKind[]): OwedFact[] {
  const owed = owedFacts(field, block, kinds);
  const text = owed.length > 0 ? toProse(field.description).text : "";
  return owed.filter((fact) => !statesFact(text, fact, field.name));
}

/** A description as the export has it. `root` is the field's target. */
export function completeDescription({ description }: Field, facts: readonly OwedFact[], root: Body): string {
  if (facts.length === 0) return description;
  return addFacts(description.trim(), facts.map((fact) => wordForExport(fact, root)), formsOf(root));
}

/** It follows the target's own descriptions alone, so that no page, and no edit to another target, changes it. */
export function wordForExport(fact: OwedFact, root: Body): WordedFact {
  return wordFact(fact, formsOf(root));
}

/** What the export can make of a description, under any `state_facts`. */
export function completionsOf(field: Field, block: string, root: Body): { facts: OwedFact[]; description: string }[] {
  let choices: OwedFact[][] = [[]];
  for (const fact of factsToAdd(field, block, FACT_KINDS)) {
    choices = choices.flatMap((facts) => [facts, [...facts, fact]]);
  }
  return choices.slice(1).map((facts) => ({ facts, description: completeDescription(field, facts, root) }));
}

const formsOf = memoizeFor((root: Body) => learnForms(modelsIn(root), true));

function modelsIn({ fields }: Body): Model[] {
  return [...fields.values()].flatMap((field) => [
    { field, text: toProse(field.description.trim()).text, head: 0 },
    ...field.body ? modelsIn(field.body) : [],
  ]);
}
