import { isAbsolute, join, posix } from "node:path";
import { wayTo } from "../support/paths.ts";
import { exists } from "../support/read_file.ts";
import { isOutside, joinPath, selfAndAncestors } from "./git/tree_paths.ts";

/** The text of a file, by its path from the top of the repository. Undefined where there is none. */
export type ReadFile = (path: string) => Promise<string | undefined>;

const COMMENT_OR_WORD = /\/\/.*|"([^"\n]*)"|`([^`]*)`|([^\s()"`]+)/g;

/**
 * All that a Go build in a folder may read, from the top of the repository: its module, its workspace, and the modules
 * that either takes from the disk. Each word of `go.mod` and `go.work` is tried as a path, so neither is parsed.
 */
export async function goModulePaths(top: string, folder: string, read: ReadFile): Promise<string[]> {
  const paths = new Set([folder]);
  const isModule = async (path: string): Promise<boolean> =>
    isOutside(path) ? exists(join(top, path, "go.mod")) : await read(joinPath(path, "go.mod")) !== undefined;
  const nearest = async (name: string): Promise<string[]> => {
    for (const around of selfAndAncestors(folder)) {
      if (await read(joinPath(around, name)) !== undefined) return [joinPath(around, name)];
    }
    return [];
  };
  const manifests = new Set([...await nearest("go.mod"), ...await nearest("go.work")]);
  for (const manifest of manifests) {
    const home = posix.dirname(manifest);
    const isWorkspace = manifest.endsWith("go.work");
    for (const name of isWorkspace ? ["go.work", "go.work.sum", "vendor"] : ["."]) paths.add(joinPath(home, name));
    for (const [, ...groups] of (await read(manifest) ?? "").matchAll(COMMENT_OR_WORD)) {
      const word = groups.find((group) => group);
      // Only a workspace may name a folder with no `./` before it.
      if (!word || !(isWorkspace || word.startsWith(".") || isAbsolute(word))) continue;
      const path = isAbsolute(word) ? wayTo(top, word) : joinPath(home, word);
      if (await isModule(path)) manifests.add(joinPath(path, "go.mod"));
      // It may be in a submodule or behind a link, where `read` does not reach.
      else if (word.startsWith(".")) paths.add(path);
    }
  }
  return [...paths];
}
