import leven from "leven";
import { maxBy } from "./collections.ts";

const LONG_NAME = 8;
const MAX_STEM_DIFFERENCE = 4;

/**
 * The candidate that `word` is likely meant for: the same words in another case, number or spacing, or one that is a
 * mistake away, or two in a long name.
 */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const wanted = word.toLowerCase();
  const stem = stemmed(wanted);
  let best: string | undefined;
  let bound = word.length < 3 ? 1 : word.length < LONG_NAME ? 2 : 3;
  for (const candidate of candidates) {
    if (candidate === "" || Math.abs(candidate.length - word.length) > MAX_STEM_DIFFERENCE) continue;
    const lower = candidate.toLowerCase();
    const isSameWords = lower[0] === wanted[0] && stemmed(lower) === stem;
    const distance = lower === wanted ? 0 : isSameWords ? 0.5 : distanceOf(wanted, lower, Math.ceil(bound));
    if (distance < bound && (distance < 2 || !differsInShortWord(wanted, lower))) [best, bound] = [candidate, distance];
  }
  return best;
}

/** Whether two words differ by no more than their case and one typo. */
export function isOneTypo(a: string, b: string): boolean {
  return distanceOf(a.toLowerCase(), b.toLowerCase(), 2) <= 1;
}

/** Whether one name is the other with a word more, as a renamed field mostly is. */
export function differsByOneWord(a: string, b: string): boolean {
  const [short, long] = [a.split("_"), b.split("_")].sort((one, other) => one.length - other.length);
  return long.length === short.length + 1 && long.some((_, index) => long.toSpliced(index, 1).join() === short.join());
}

/** The one candidate that a word is a single typo from; undefined where there is none, or a choice. */
export function soleTypo(word: string, candidates: Iterable<string>): string | undefined {
  const near = [...candidates].filter((candidate) => isOneTypo(word, candidate));
  return near.length === 1 ? near[0] : undefined;
}

/** The end of a finding that offers what a name is likely meant for; empty where there is none. */
export function suggestionFor(word: string, candidates: Iterable<string>): string {
  return asQuestion(nearest(word, candidates));
}

/** The same for what the user typed. There a rough guess costs nothing, and helps. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const bound = Math.min(4, Math.max(1, Math.floor(word.length / 3))) + 1;
  const distanceTo = (candidate: string): number => distanceOf(word.toLowerCase(), candidate.toLowerCase(), bound);
  const best = maxBy(candidates, (candidate) => -distanceTo(candidate));
  return asQuestion(best && distanceTo(best) < bound ? best : undefined);
}

function asQuestion(near: string | undefined): string {
  return near ? `; did you mean \`${near}\`?` : "";
}

/** A name with each word in the singular, and nothing between the words. */
function stemmed(name: string): string {
  return name.replace(/ies(?![a-z])/g, "y").replace(/(?:e?s|e)(?![a-z])|[^a-z\d]/g, "");
}

/** Two edits turn one short word into another, as `min` into `max`, and are then no mistake. */
function differsInShortWord(a: string, b: string): boolean {
  const [ours, theirs] = [a.split(/[_-]/), b.split(/[_-]/)];
  const differing = ours.filter((word, index) => word !== theirs[index]);
  return ours.length === theirs.length && differing.length === 1 && differing[0].length < 6;
}

function distanceOf(a: string, b: string, maxDistance: number): number {
  if (Math.abs(a.length - b.length) >= maxDistance) return maxDistance;
  return isSwap(a, b) ? 1 : leven(a, b, { maxDistance });
}

/** Two neighbours swapped are one typo, though two edits. */
function isSwap(a: string, b: string): boolean {
  if (a.length !== b.length) return false;
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return at < a.length && a[at] === b[at + 1] && a[at + 1] === b[at] && a.endsWith(b.slice(at + 2));
}
