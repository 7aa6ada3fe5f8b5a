import { UserError } from "../../support/errors.ts";
import type { Repository } from "./repository.ts";
import { askGit, FailedGit } from "./run_git.ts";

/** Which commit a REF stands for: the one where HEAD parted from it, or the one that it names. */
export type Base = "merge-base" | "exact";

const DEEPEN = "run `git fetch --unshallow --tags`, or check out with `fetch-depth: 0` on GitHub or `GIT_DEPTH: 0` " +
  "on GitLab";

/** The commit to compare with. Undefined for `HEAD` before the first commit. */
export async function findBase(repository: Repository, ref: string, base: Base): Promise<string | undefined> {
  if (ref === "" || ref.startsWith("-") || ref.includes("\0")) {
    throw new UserError(`${JSON.stringify(ref)} is not a revision; name a branch, a tag or a commit`);
  }
  const isShallow = async (): Promise<boolean> =>
    await askGit(["rev-parse", "--is-shallow-repository"], repository) === "true";
  const commit = await commitOf(repository, ref);
  if (commit === undefined) {
    if (ref === "HEAD" && await isUnborn(repository)) return undefined;
    const remedy = await isShallow()
      ? `this clone is shallow, so fetch that branch or tag, and ${DEEPEN}`
      : "name one branch, tag or commit, such as `origin/main`, and `git fetch` it if this clone lacks it";
    throw new UserError(`git knows no commit \`${ref}\`; ${remedy}`);
  }
  if (base === "exact" || ref === "HEAD") return commit;

  // While a merge is under way, the working tree holds the work of both sides.
  const heads = (await Promise.all(["HEAD", "MERGE_HEAD"].map((head) => commitOf(repository, head))))
    .filter((head) => head !== undefined);
  const shared = heads.length > 0 && await askGit(["merge-base", commit, ...heads], repository);
  if (shared) return shared;
  throw new UserError(
    await isShallow()
      ? `this shallow clone lacks the merge base of \`${ref}\` and HEAD; ${DEEPEN}`
      : `\`${ref}\` and HEAD have no commit in common; name the branch that this work started from`,
  );
}

async function commitOf(repository: Repository, ref: string): Promise<string | undefined> {
  try {
    const id = await askGit(["rev-parse", "--verify", "--quiet", `${ref}^{commit}`], repository);
    // `^main` passes, and comes back with its caret.
    return id && /^[\da-f]+$/.test(id) ? id : undefined;
  } catch (error) {
    // Some names, such as `@{upstream}` where there is none, are fatal in spite of `--quiet`.
    if (error instanceof FailedGit) return undefined;
    throw error;
  }
}

/** A branch that leads to a lost commit is damage, and no empty past. */
async function isUnborn(repository: Repository): Promise<boolean> {
  return await askGit(["rev-parse", "--verify", "--quiet", "HEAD"], repository) === undefined &&
    await askGit(["symbolic-ref", "--quiet", "HEAD"], repository) !== undefined;
}
