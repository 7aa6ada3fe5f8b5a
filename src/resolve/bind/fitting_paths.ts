import { maxBy } from "../../support/collections.ts";
import { similarity } from "./choose_lists.ts";
import { openerWords, sharedWords } from "./opener_words.ts";
import { type FieldList, hasEntry, hasListOn, type SchemaPath } from "../field_lists.ts";
import { type SchemaIndex, shapeOf, specificity } from "../schema_index.ts";

/** What speaks for a path, on a scale where the fit of the list's fields runs from 0 to 1. */
const WEIGHT = { named: 0.3, follows: 0.25, words: 0.2, context: 0.15, similar: 0.1, root: 0.05, child: 0.05 };

/** The paths that a list's fields fit, the best first; none where they fit nowhere well enough. */
export function fittingPaths(list: FieldList, schema: SchemaIndex): SchemaPath[] {
  const overlaps = new Map<SchemaPath, number>();
  for (const name of list.byName.keys()) {
    for (const path of schema.withField(name)) overlaps.set(path, (overlaps.get(path) ?? 0) + 1);
  }
  const words = openerWords(list);
  const candidates = scoreCandidates(list, overlaps, words);
  const best = maxBy(candidates, ({ score }) => score)?.path;
  if (!best) return [];
  if (!best.parent) return schema.roots;
  if (list.context?.paths.includes(best)) return [...list.context.paths];
  // One common field, such as `enabled`, is no reason to overrule a name.
  const isSlight = overlaps.get(best) === 1 && sharedWords(words, best.name) === 0 && candidates.length > 1;
  if (isSlight && list.isNameExact && !isNamed(list, best)) return [];
  const plausible = [...overlaps].filter(([path, shared]) =>
    shared * 2 >= Math.min(path.body.fields.size, list.byName.size)
  );
  return [best, ...sameShapePaths(best, plausible.map(([path]) => path), list, words)];
}

/** Whether a list's opener gives a path's name. */
export function isNamed(list: FieldList, path: SchemaPath): boolean {
  return list.names.some((names) => names[names.length - 1] === path.name);
}

function scoreCandidates(
  list: FieldList,
  overlaps: Map<SchemaPath, number>,
  words: readonly string[],
): { path: SchemaPath; score: number }[] {
  const names = [...list.byName.keys()];
  const certain = [...list.byName.values()].filter(({ isCertain }) => isCertain).length;
  const contextPaths = new Set(list.context?.paths);
  const precedingEntry = list.context?.groups.at(-1)?.entries.findLast(({ start }) => start < list.start);
  return [...overlaps].flatMap(([path, shared]) => {
    // A list that has a block's own entry is that of its parent.
    if (list.byName.has(path.name) && !path.body.fields.has(path.name) && !isNamed(list, path)) return [];
    const size = Math.max(shared, certain);
    /** The fields that the path would gain an entry for. */
    const fresh = names.filter((name) => path.body.fields.has(name) && !hasEntry(path, name)).length;
    const named = isNamed(list, path);
    const inContext = contextPaths.has(path);
    const continues = inContext && fresh > 0 && !list.isNameExact;
    const isMost = shared * 2 > size || (shared * 2 === size && shared * 2 >= path.body.fields.size);
    if (!named && !continues && !(isMost && (fresh > 0 || inContext || !path.parent))) return [];
    const score = (shared + fresh) / (2 * size) + WEIGHT.similar * similarity(list, path) +
      (named ? WEIGHT.named + Math.min(...list.names.map((names) => specificity(names, path)), 2) / 100 : 0) +
      (inContext ? WEIGHT.context : path.parent ? 0 : WEIGHT.root) +
      (path.parent && contextPaths.has(path.parent) ? WEIGHT.child : 0) +
      (list.opener === "prose" && precedingEntry && path.entries.includes(precedingEntry) ? WEIGHT.follows : 0) +
      WEIGHT.words * sharedWords(words, path.name);
    return [{ path, score }];
  });
}

/** Whether a list that names no block holds just what a path's own list leaves out. */
function isCommonTo(path: SchemaPath, { byName, names }: FieldList): boolean {
  return names.length === 0 && byName.keys().every((name) => path.body.fields.has(name) && !hasEntry(path, name));
}

/** The same block may recur under this name or another, with this list as its only one. */
function sameShapePaths(
  best: SchemaPath,
  others: SchemaPath[],
  list: FieldList,
  words: readonly string[],
): SchemaPath[] {
  const shape = shapeOf(best.body);
  return others.filter((path) => {
    if (path === best || !path.parent) return false;
    const isSibling = path.parent === best.parent;
    if (hasListOn(path, list.side)) return isSibling && isCommonTo(path, list);
    if (isSibling && list.opener === "prose" && path.lists.length === 0) return true;
    const isAsLikely = path.name === best.name || (isSibling && !list.isNameExact) ||
      sharedWords(words, path.name) >= sharedWords(words, best.name);
    return isAsLikely && shapeOf(path.body) === shape;
  });
}
