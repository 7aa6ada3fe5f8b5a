import { maxBy } from "../support/collections.ts";
import type { FileChange } from "./git/diff_working_tree.ts";
import { isWithin, pathInFolder } from "./git/tree_paths.ts";

/** What differs in the repository, by paths from the provider's directory. Those outside it start with `../`. */
export interface ChangedFiles {
  /** Added, edited and deleted files, and both ends of each move. */
  paths: ReadonlySet<string>;
  /** From the old path to the new. */
  moves: ReadonlyMap<string, string>;
}

/** Writes each path from where the provider's directory was at the time. */
export function changedFiles(changes: readonly FileChange[], folder: { before: string; after: string }): ChangedFiles {
  const paths = new Set<string>();
  const moves = new Map<string, string>();
  for (const change of changes) {
    const before = change.before && pathInFolder(folder.before, change.before);
    const after = change.after && pathInFolder(folder.after, change.after);
    if (before) paths.add(before);
    if (after) paths.add(after);
    if (before && after && before !== after) moves.set(before, after);
  }
  return { paths, moves };
}

/** Where a folder that is new was moved from: the place that most of its files came from, under the same names. */
export function formerFolder(changes: readonly FileChange[], folder: string): string | undefined {
  const sources: (string | undefined)[] = [];
  for (const { before, after } of changes) {
    if (after === undefined || !isWithin(folder, after)) continue;
    const own = pathInFolder(folder, after);
    const source = before === own ? "." : before?.endsWith(`/${own}`) ? before.slice(0, -own.length - 1) : undefined;
    sources.push(source === folder ? undefined : source);
  }
  const [source, files = []] = maxBy(Map.groupBy(sources, (source) => source), ([, { length }]) => length) ?? [];
  return files.length * 2 > sources.length ? source : undefined;
}
