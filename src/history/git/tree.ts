import { type GitOptions, recordsOf, runGit } from "./run_git.ts";

/** A file, a symbolic link or a submodule in a commit. */
export interface TreeEntry {
  mode: string;
  id: string;
}

/** All that a commit holds, by path from the top of the repository. */
export type Tree = ReadonlyMap<string, TreeEntry>;

export const LINK_MODE = "120000";
export const SUBMODULE_MODE = "160000";

/** Lists a commit. Unlike an archive, this heeds no `export-ignore`. */
export async function listTree(git: GitOptions, commit: string): Promise<Tree> {
  const tree = new Map<string, TreeEntry>();
  for (const record of recordsOf(await runGit(["ls-tree", "-r", "-z", "--full-tree", commit], git))) {
    const tab = record.indexOf("\t");
    const [mode, , id] = record.slice(0, tab).split(" ");
    tree.set(record.slice(tab + 1), { mode, id });
  }
  return tree;
}

/** The text of a file, or where a link leads. */
export function readBlob(git: GitOptions, { id }: TreeEntry): Promise<string> {
  return runGit(["cat-file", "blob", id], git);
}
