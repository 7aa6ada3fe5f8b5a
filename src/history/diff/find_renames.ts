import { differsByOneWord, nearest } from "../../support/nearest.ts";
import type { RenameEvidence } from "./schema_change.ts";

/** A field or a target that only one of two schemas has. */
export interface Candidate {
  name: string;
  shape: string;
  description: string;
}

export interface Rename {
  before: string;
  after: string;
  evidence: RenameEvidence;
}

const TESTS: [RenameEvidence, (before: Candidate, after: Candidate) => boolean][] = [
  ["description", (before, after) => before.description !== "" && before.description === after.description],
  ["name", ({ name: a }, { name: b }) => differsByOneWord(a, b) || nearest(a, [b]) !== undefined],
];

/** Pairs what left a place with what came to it, where the shape is the same and neither has another match. */
export function findRenames(removed: readonly Candidate[], added: readonly Candidate[]): Rename[] {
  const renames: Rename[] = [];
  const addedByShape = Map.groupBy(added, ({ shape }) => shape);
  for (const [shape, group] of Map.groupBy(removed, ({ shape }) => shape)) {
    const [olds, news] = [new Set(group), new Set(addedByShape.get(shape))];
    const isOnlyPair = olds.size === 1 && news.size === 1;
    for (const [evidence, isMatch] of [...TESTS, ["only-pair", () => isOnlyPair] as const]) {
      for (const [before, after] of solePairs([...olds], [...news], isMatch)) {
        renames.push({ before: before.name, after: after.name, evidence });
        olds.delete(before);
        news.delete(after);
      }
    }
  }
  return renames;
}

function solePairs<T>(olds: T[], news: T[], isMatch: (before: T, after: T) => boolean): [T, T][] {
  const pairs: [T, T][] = [];
  for (const before of olds) {
    const matches = news.filter((after) => isMatch(before, after));
    if (matches.length !== 1 || olds.some((other) => other !== before && isMatch(other, matches[0]))) continue;
    pairs.push([before, matches[0]]);
  }
  return pairs;
}
