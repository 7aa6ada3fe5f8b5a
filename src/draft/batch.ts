import type { SchemaPath } from "../resolve/field_lists.ts";
import { namesFor } from "../write/block_opener.ts";
import type { WriteContext } from "../write/write_context.ts";
import { type Need, pathAt } from "./needs.ts";

/** With fewer needs, each step may as well learn from the one before. */
const MANY_NEEDS = 16;

/**
 * Splits needs into those that the next step meets, and the rest. The page is read again after each step, so with one
 * need a step, the time would grow with the square of the blocks. A step takes the needs that share no list.
 */
export function nextBatch(needs: readonly Need[], context: WriteContext): { batch: Need[]; rest: Need[] } {
  if (needs.length < MANY_NEEDS || needs[0].block === "") return { batch: needs.slice(0, 1), rest: needs.slice(1) };
  const taken = new Set<unknown>();
  const { batch = [], rest = [] } = Object.groupBy(needs, (need) => {
    const lists = listsOf(need, context);
    const isFree = need.block !== "" && !lists.some((list) => taken.has(list));
    for (const list of lists) taken.add(list);
    return isFree ? "batch" : "rest";
  });
  return { batch, rest };
}

/** The lists that a need may write in; for one that is not there yet, the name that it would go by. */
function listsOf(need: Need, context: WriteContext): unknown[] {
  const own = (path: SchemaPath): unknown[] =>
    path.lists.length > 0 ? path.lists : [namesFor(context, path, {}).join(".")];
  const below = (path: SchemaPath | undefined): unknown[] =>
    path && path.lists.length === 0 ? [...own(path), ...path.children.values().flatMap(below)] : [];
  const path = pathAt(context, need);
  return path ? [...own(path), ...need.names.flatMap((name) => below(path.children.get(name)))] : [];
}
