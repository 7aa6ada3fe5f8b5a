import type { EntryFact } from "../../../schema/fact_style.ts";
import type { Span } from "../../page.ts";
import { listsIn, valuesFrom } from "./closed_list.ts";
import { conflictOpenerIn } from "./conflict.ts";
import { defaultsIn } from "./default.ts";
import { replacementIn } from "./replacement.ts";
import type { StatedValue } from "./stated_value.ts";

/** Where prose states a fact in so many words. */
export interface Statement extends Span {
  /** None for replacement. */
  values: StatedValue[];
}

/** The first statement of a kind. `isValue` tells the field's own values. */
export function findStatement(
  text: string,
  kind: EntryFact,
  isValue: (word: string) => boolean,
): Statement | undefined {
  if (kind === "default") {
    const stated = defaultsIn(text).find(({ start, value }) => start < value.start);
    return stated && { start: stated.start, end: stated.end, values: [stated.value] };
  }
  if (kind === "values") {
    const list = listsIn(text, isValue).find(({ form, values, isOpen, opener }) =>
      form === "inline" && values.length > 1 && (opener || !isOpen)
    );
    return list && { start: list.start - list.opener.length, end: list.end, values: list.values };
  }
  if (kind === "conflicts") {
    const opener = conflictOpenerIn(text);
    const values = opener ? valuesFrom(text, opener.index + opener[0].length, () => false) : [];
    return opener && values.length > 0
      ? { start: opener.index, end: values[values.length - 1].end, values }
      : undefined;
  }
  const stated = replacementIn(text);
  return stated?.replaces ? { start: stated.start, end: stated.end, values: [] } : undefined;
}
