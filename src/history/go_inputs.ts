import { join, posix } from "node:path";
import { isGoFile } from "../build/main_package.ts";
import { attempt } from "../support/attempt.ts";
import { memoize } from "../support/memoize.ts";
import { exists, listIfThere, readIfThere } from "../support/read_file.ts";
import { escapeRegExp } from "../support/wording.ts";
import { LINK_MODE } from "./git/tree.ts";
import { isOutside, isWithin, pathInFolder, selfAndAncestors } from "./git/tree_paths.ts";
import { goModulePaths } from "./go_modules.ts";
import type { Revision } from "./revision.ts";

const BUILD_FILE = /^(?:go\.(?:mod|sum|work|work\.sum)|modules\.txt)$|\.(?:[chms]|cc|[ch]pp|[ch]xx|hh|S|syso)$/;
const EMBED = /^[ \t]*\/\/go:embed[ \t](.*)/gm;
const PATTERN = /"([^"]*)"|`([^`]*)`|(\S+)/g;

/** A file that differs from the revision before and may bear on the Go build. With none, the schema is today's. */
export async function changedGoInput(revision: Revision): Promise<string | undefined> {
  const top = revision.repository.cwd;
  const read = (path: string): Promise<string | undefined> =>
    Promise.resolve(exists(join(top, path)) ? readIfThere(join(top, path)) : undefined);
  // Today's modules will do: where the old ones were others, a `go.mod` or a `go.work` has changed.
  const modules = (await goModulePaths(top, revision.folder.after, read)).filter((path) => !isOutside(path));
  const embedsIn = memoize((folder) => embedPatterns(join(top, folder)));
  const isInput = (path: string): boolean => {
    const name = posix.basename(path);
    // A link or a submodule that has changed may hold a whole module.
    if (modules.some((module) => isWithin(path, module))) return true;
    if (/^go\.(?:mod|work)$/.test(name) && isWithin(posix.dirname(path), revision.folder.after)) return true;
    if (!modules.some((module) => isWithin(module, path))) return false;
    if (isGoFile(name) || BUILD_FILE.test(name) || attempt(() => Deno.statSync(join(top, path)).isDirectory)) {
      return true;
    }
    // Go embeds only what is at or below the package's own folder.
    return selfAndAncestors(path).slice(1)
      .some((folder) => embedsIn(folder).some((pattern) => pattern.test(pathInFolder(folder, path))));
  };
  const changed = (await revision.fileChanges()).flatMap(({ before, after }) => [before, after])
    .filter((path) => path !== undefined);
  const input = changed.find(isInput);
  const elsewhere = changed.find((path) => isGoFile(posix.basename(path)));
  if (input !== undefined || elsewhere === undefined) return input;
  // A link inside a module can bring in code from anywhere.
  const hasLink = (await revision.tree()).entries()
    .some(([path, { mode }]) => mode === LINK_MODE && modules.some((module) => isWithin(module, path)));
  return hasLink ? elsewhere : undefined;
}

function embedPatterns(folder: string): RegExp[] {
  const patterns: RegExp[] = [];
  for (const { name } of listIfThere(folder)) {
    if (!isGoFile(name)) continue;
    for (const [, line] of readIfThere(join(folder, name)).matchAll(EMBED)) {
      for (const [word, quoted, raw] of line.matchAll(PATTERN)) patterns.push(globPattern(quoted ?? raw ?? word));
    }
  }
  return patterns;
}

/** It takes in a folder's files, and reads each wildcard as `*`. */
function globPattern(glob: string): RegExp {
  const pieces = glob.replace(/^all:/, "").split(/(?:[*?]|\[[^\]]*\]|\\.)+/);
  return new RegExp(`^${pieces.map(escapeRegExp).join("[^/]*")}(?:/|$)`);
}
