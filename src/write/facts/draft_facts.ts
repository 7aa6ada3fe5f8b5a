import { addFacts } from "../../page/phrases/facts/add_facts.ts";
import { toProse } from "../../page/phrases/facts/prose.ts";
import { statesFact } from "../../page/phrases/facts/states_fact.ts";
import type { SchemaPath } from "../../resolve/field_lists.ts";
import { factStyleOf } from "../../schema/fact_style.ts";
import type { Field } from "../../schema/schema.ts";
import { nearest } from "../style/sample_pages.ts";
import { commonest } from "../style/vote.ts";
import type { WriteContext } from "../write_context.ts";
import { sharedFacts } from "./entry_facts.ts";
import { formsFor } from "./page_forms.ts";
import { wordFacts } from "./state_facts.ts";

const MARKS = { sensitive: /^\W*sensitive\W*$/i, writeOnly: /^\W*write[- ]?only\b/i };

/** A new entry's words with the facts that the pages state, and the traits that hold the others. */
export function draftFacts(
  context: WriteContext,
  { path, field, words }: { path: SchemaPath; field: Field; words: string },
  takesTraits: boolean,
): { words: string; traits: string[] } {
  const style = factStyleOf(context.project.provider);
  if (!style || !field.facts) return { words, traits: [] };
  // The entry may come to serve these too.
  const alike = context.paths.filter((other) =>
    other.name === path.name || other.lists.some((list) => path.lists.includes(list))
  );
  const fields = [field, ...alike.flatMap(({ body }) => body.fields.get(field.name) ?? [])];
  const facts = sharedFacts(fields, path.dotted, style.kinds).filter((fact) =>
    !statesFact(toProse(words).text, fact, field.name)
  );
  if (facts.length === 0) return { words, traits: [] };
  const forms = formsFor(context, style.forms);
  const worded = wordFacts(facts, forms, takesTraits);
  return {
    words: addFacts(words, worded, forms),
    traits: worded.filter(({ place }) => place === "trait").map(({ text }) => text),
  };
}

/** The traits that mark a field as sensitive or write-only, where most entries of such fields have one. */
export function marksFor({ models }: WriteContext, field: Field): string[] {
  return (["sensitive", "writeOnly"] as const).filter((flag) => field[flag]).flatMap((flag) =>
    nearest(models, (samples) =>
      commonest(
        samples.flatMap(({ listed }) => listed).filter(({ fields }) => fields[0]?.[flag]).map(({ entry }) =>
          entry.markup.brackets?.inside.split(/[,;] */).find((trait) => MARKS[flag].test(trait)) ?? ""
        ),
      )) || []
  );
}
