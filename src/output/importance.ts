import type { Finding } from "../lint/finding.ts";
import { numberRepeats } from "./number_repeats.ts";

type Ranked = Pick<Finding, "confidence" | "class" | "level" | "path"> & { count?: number };

/** Sure before doubtful, then accuracy before style, then errors first. */
export function compareImportance(a: Ranked, b: Ranked): number {
  return tierOf(a) - tierOf(b);
}

/**
 * The order for a service that shows only the first few. Among equals the files take turns, so that one bad page does
 * not fill every place, and an item that stands for more findings goes first.
 */
export function byImportance<T extends Ranked>(items: readonly T[]): T[] {
  const turnOf = numberRepeats();
  return items.toSorted((a, b) => (b.count ?? 1) - (a.count ?? 1))
    .map((item) => ({ item, turn: turnOf(`${tierOf(item)} ${item.path}`) }))
    .sort((a, b) => compareImportance(a.item, b.item) || a.turn - b.turn).map(({ item }) => item);
}

/** The most important of the items, in the order that they came in. */
export function mostImportant<T extends Ranked>(items: readonly T[], most: number): T[] {
  const kept = new Set(byImportance(items).slice(0, most));
  return items.filter((item) => kept.has(item));
}

function tierOf(item: Ranked): number {
  return (item.confidence === "low" ? 4 : 0) + (item.class === "style" ? 2 : 0) + (item.level === "warning" ? 1 : 0);
}
