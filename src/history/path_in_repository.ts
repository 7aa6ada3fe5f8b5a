import { basename, dirname, join } from "node:path";
import { attempt } from "../support/attempt.ts";
import { absolutePath, wayTo } from "../support/paths.ts";
import { isWithin, joinPath, pathInFolder } from "./git/tree_paths.ts";
import type { Revision } from "./revision.ts";

/** Where a file of today's would be in the old commit, from the top of the repository. It moves with the provider. */
export function pathInRepository({ repository, folder }: Revision, file: string): string {
  const path = wayTo(repository.cwd, withRealFolder(absolutePath(file)));
  return isWithin(folder.after, path) ? joinPath(folder.before, pathInFolder(folder.after, path)) : path;
}

/** The file itself may be a link that led elsewhere then, and neither it nor its folder need exist now. */
function withRealFolder(path: string): string {
  const folder = dirname(path);
  if (folder === path) return path;
  return join(attempt(() => Deno.realPathSync(folder)) ?? withRealFolder(folder), basename(path));
}
