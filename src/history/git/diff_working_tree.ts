import { join } from "node:path";
import { attempt } from "../../support/attempt.ts";
import { exists } from "../../support/read_file.ts";
import type { Repository } from "./repository.ts";
import { askGit, recordsOf, runGit } from "./run_git.ts";

/** One file that differs. An added one has no `before`, a deleted one no `after`, and a moved one has two paths. */
export interface FileChange {
  before?: string;
  after?: string;
}

/** Git compares each deleted file with each new one, up to this many of each. */
const RENAME_LIMIT = 10_000;
const DIFF = ["diff", "--name-status", "-z", "--no-ext-diff", "--find-renames", `-l${RENAME_LIMIT}`];
/** The tags of `ls-files -v` for files whose edits git would miss: untracked, skip-worktree and assume-unchanged. */
const UNWATCHED = /^[?Sa-z]/;

/** How the working tree differs from a commit, staged or not. Untracked files count, and ignored ones do not. */
export async function diffWorkingTree(
  repository: Repository,
  commit: string | undefined,
  scratch: string,
): Promise<FileChange[]> {
  const index = join(scratch, `index-${crypto.randomUUID()}`);
  copyIndex(join(repository.gitDirectory, "index"), index);
  const git = { ...repository, env: { GIT_INDEX_FILE: index } };
  const emptyObject = async (type: string): Promise<string> =>
    await askGit(["hash-object", "-t", type, "--stdin"], git) ?? "";

  const listed = recordsOf(await runGit(["ls-files", "-z", "-v", "--cached", "--others", "--exclude-standard"], git));
  // What a sparse checkout leaves out is not deleted, and a repository within this one is listed as a folder.
  const unwatched = listed.filter((record) => UNWATCHED.test(record)).flatMap((record) => {
    const path = record.slice(2);
    const info = attempt(() => Deno.lstatSync(join(repository.cwd, path)));
    return (info ? !info.isDirectory : record[0] === "h") ? [path] : [];
  });
  if (unwatched.length > 0) {
    // An entry with no file times makes git read the file itself, and stores nothing in the repository.
    const blob = await emptyObject("blob");
    const records = unwatched.map((path) => `100644 ${blob}\t${path}`);
    await runGit(["update-index", "--replace", "-z", "--index-info"], { ...git, records });
  }
  const args = [...DIFF, "--ignore-submodules=untracked", commit ?? await emptyObject("tree"), "--"];
  return readChanges(recordsOf(await runGit(args, git, ["diff.autoRefreshIndex=true"])));
}

/** The copy keeps the file times that spare git from reading each file, and its own, by which git distrusts them. */
function copyIndex(from: string, to: string): void {
  if (!exists(from)) return;
  const written = Deno.statSync(from).mtime ?? 1;
  Deno.copyFileSync(from, to);
  Deno.utimeSync(to, written, written);
}

function readChanges(records: string[]): FileChange[] {
  const changes: FileChange[] = [];
  for (let at = 0; at < records.length;) {
    const [status, path] = [records[at++][0], records[at++]];
    if (status === "A") changes.push({ after: path });
    else if (status === "D") changes.push({ before: path });
    else changes.push({ before: path, after: status === "R" ? records[at++] : path });
  }
  return changes;
}
