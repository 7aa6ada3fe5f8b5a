import { diffArrays } from "diff";
import { firstIndexWhere } from "./first_index_where.ts";

/** One line of a diff, with its mark. */
export type DiffLine = [mark: " " | "-" | "+", text: string];

/** The search for a shortest diff takes time in the square of the changed lines, and is given up after so many. */
const MAX_CHANGES = 400;

/** The lines of two texts, each marked as kept, removed or added. */
export function diffLines(before: string[], after: string[]): DiffLine[] {
  const shortest = shortestDiff(before, after);
  if (shortest) return shortest;
  const parts: DiffLine[][] = [];
  let [oldFrom, newFrom] = [0, 0];
  for (const [oldAt, newAt] of [...keptLines(before, after), [before.length, after.length]]) {
    const [removed, added] = [before.slice(oldFrom, oldAt), after.slice(newFrom, newAt)];
    parts.push(shortestDiff(removed, added) ?? [...marked("-", removed), ...marked("+", added)]);
    parts.push(marked(" ", before.slice(oldAt, oldAt + 1)));
    [oldFrom, newFrom] = [oldAt + 1, newAt + 1];
  }
  return parts.flat();
}

function shortestDiff(before: string[], after: string[]): DiffLine[] | undefined {
  return diffArrays(before, after, { maxEditLength: MAX_CHANGES })
    ?.flatMap(({ added, removed, value }) => marked(added ? "+" : removed ? "-" : " ", value));
}

function marked(mark: DiffLine[0], lines: string[]): DiffLine[] {
  return lines.map((line) => [mark, line]);
}

/** The places, in both texts, of the longest chain of lines that each has equally often. This is patience diff. */
function keptLines(before: string[], after: string[]): [number, number][] {
  const [oldPlaces, newPlaces] = [before, after].map((lines) => Map.groupBy(lines.keys(), (index) => lines[index]));
  const partners = new Map<number, number>();
  for (const [line, places] of oldPlaces) {
    const others = newPlaces.get(line);
    if (others?.length === places.length) places.forEach((place, index) => partners.set(place, others[index]));
  }
  type Chain = { oldAt: number; newAt: number; rest: Chain | undefined };
  /** For each length, the chain that ends earliest. */
  const chains: Chain[] = [];
  for (const oldAt of before.keys()) {
    const newAt = partners.get(oldAt);
    if (newAt === undefined) continue;
    const length = firstIndexWhere(chains, (chain) => chain.newAt > newAt);
    chains[length] = { oldAt, newAt, rest: chains[length - 1] };
  }
  const kept: [number, number][] = [];
  for (let chain = chains.at(-1); chain; chain = chain.rest) kept.push([chain.oldAt, chain.newAt]);
  return kept.reverse();
}
