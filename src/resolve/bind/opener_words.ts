import { isCallout } from "../../page/phrases/callout.ts";
import { memoize } from "../../support/memoize.ts";
import { type FieldList, introOf } from "../field_lists.ts";
import { looseKey } from "../schema_index.ts";

/** Words that any block's heading may have, which tell nothing of which block it is. */
const FILLER =
  /^(?:the|an?|of|for|and|nested|supported|schema|block|object|configuration|config|argument|attribute|reference|field|parameter)$/;

/** The words by which a list's heading or lead-in calls it. */
export function openerWords(list: FieldList): readonly string[] {
  const text = list.isNameExact
    ? list.names.flat().join(" ")
    : list.heading?.text ?? introOf(list).findLast((paragraph) => !isCallout(paragraph))?.text.slice(-200) ?? "";
  return significantWords(text);
}

/** The words of a heading or a name, in one form, without those that any heading may have. */
export const significantWords: (text: string) => readonly string[] = memoize((text) =>
  text.replace(/(?<=[a-z])(?=[A-Z])/g, " ").split(/[^a-zA-Z\d]+/).map(looseKey).filter((word) =>
    word && !FILLER.test(word)
  )
);

/** The share of a name's words that are among these. */
export function sharedWords(words: readonly string[], name: string): number {
  const own = significantWords(name);
  return own.length === 0 ? 0 : own.filter((word) => words.includes(word)).length / own.length;
}
