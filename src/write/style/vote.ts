import { isBoilerplate, mayBeCommon } from "../../page/phrases/boilerplate.ts";
import { maxBy } from "../../support/collections.ts";

/** Fewer pages may agree only because one was copied from another. */
const MIN_AGREEING = 3;

/** The value that is there most often, compared as JSON. Of equals, the first. */
export function commonest<T>(values: readonly (T | undefined)[]): T | undefined {
  const alike = Map.groupBy(values.filter((value) => value !== undefined), (value) => JSON.stringify(value));
  return maxBy(alike.values(), (group) => group.length)?.[0];
}

/** Whether a test holds for more than half of the items. */
export function holdsForMost<T>(items: readonly T[], test: (item: T) => unknown): boolean {
  return items.filter(test).length * 2 > items.length;
}

/** The commonest of the sentences that any page could have: those in stock words, and one that most pages share. */
export function commonSentence(sentences: readonly (string | undefined)[]): string | undefined {
  const first = commonest(sentences);
  const count = sentences.filter((sentence) => sentence === first).length;
  if (first !== undefined && count >= MIN_AGREEING && count * 2 > sentences.length && mayBeCommon(first)) return first;
  return commonest(sentences.filter((sentence) => sentence !== undefined && isBoilerplate(sentence)));
}
