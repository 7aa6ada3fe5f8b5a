import type { ResolvedPage } from "../../resolve/resolved_page.ts";
import { describeType, type Field } from "../../schema/schema.ts";
import { memoizeFor } from "../../support/memoize.ts";
import { modelEntriesOf } from "./entry_form.ts";
import { commonest } from "./vote.ts";

/** The words in which some pages state a field's type, if they have a field of that type. */
export function typeWordsFor(samples: readonly ResolvedPage[], field: Field): string | undefined {
  const known = wordsByType(samples);
  const ofSort = known.get(sortOf(field));
  // "List" is true of any list, and "List of String" is not.
  return known.get(typeOf(field)) ?? (ofSort && /^(?:configuration )?[a-z]+$/i.test(ofSort) ? ofSort : undefined);
}

const wordsByType = memoizeFor((samples: readonly ResolvedPage[]) => {
  const typed = modelEntriesOf(samples).filter(({ typeWords }) => typeWords);
  const groups = [typeOf, sortOf].flatMap((keyOf) => [...Map.groupBy(typed, ({ fields }) => keyOf(fields[0]))]);
  return new Map(groups.map(([key, models]) => [key, commonest(models.map(({ typeWords }) => typeWords))]));
});

function typeOf({ form, type, maxItems }: Field): string {
  return form === "block" ? `${maxItems === 1 ? "one" : "many"} ${type.kind}` : `of type ${describeType(type)}`;
}

function sortOf({ form, type }: Field): string {
  return form === "block" ? `block ${type.kind}` : type.kind;
}
