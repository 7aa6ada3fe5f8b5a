import { differsByOneWord } from "../../support/nearest.ts";
import { hasEntry, type SchemaPath } from "../field_lists.ts";
import type { Gap } from "./gaps.ts";

const SHORTEST_ABBREVIATION = 3;
const STEM_LENGTH = 5;

/** The one gap of an entry's list that has its name with a word more or less, cut short, in another form, or out of order. */
export function renamedAs(name: string, gaps: Gap[], paths: readonly SchemaPath[]): Gap | undefined {
  const near = gaps.filter(({ field }) =>
    differsByOneWord(name, field.name) || hasSameStems(name, field.name) || differsByAbbreviation(name, field.name) ||
    differsInOrder(name, field.name)
  );
  if (near.length !== 1) return undefined;
  // Where another block has the name and no entry for it, the entry may be that block's.
  return paths.every((path) => !path.body.fields.has(name) || hasEntry(path, name)) ? near[0] : undefined;
}

/** As `expires_on` and `expiry` have, but for a little word. */
function hasSameStems(a: string, b: string): boolean {
  const stemsOf = (name: string): string =>
    name.split("_").filter((word) => !/^(?:on|at|in|of|is)$/.test(word))
      .map((word) => /\d/.test(word) ? word : word.slice(0, STEM_LENGTH)).join();
  return stemsOf(a) === stemsOf(b);
}

function differsInOrder(a: string, b: string): boolean {
  return a.length === b.length && a.split("_").sort().join() === b.split("_").sort().join();
}

function differsByAbbreviation(a: string, b: string): boolean {
  const [short, long] = (a.length < b.length ? [a, b] : [b, a]).map((name) => name.split("_"));
  if (short.length !== long.length || short.join() === long.join()) return false;
  return short.every((word, index) => word === long[index] || abbreviates(word, long[index], short.length > 1));
}

/** `attr` for `attribute`; and where other words agree, `cfg` for `config` and `stamp` for `timestamp`. */
function abbreviates(short: string, long: string, hasOtherWords: boolean): boolean {
  if (short.length < SHORTEST_ABBREVIATION || !/^[a-z]+$/.test(short)) return false;
  if (long.startsWith(short)) return true;
  const isEnding = long.endsWith(short) && long.length - short.length > SHORTEST_ABBREVIATION;
  const lacksVowels = /^.[^aeiou]+$/.test(short) && new RegExp(`^${[...short].join(".*")}`).test(long);
  return hasOtherWords && (isEnding || lacksVowels);
}
