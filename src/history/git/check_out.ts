import { join } from "node:path";
import { UserError } from "../../support/errors.ts";
import { exists } from "../../support/read_file.ts";
import { findRepository, type Repository } from "./repository.ts";
import { FailedGit, runGit } from "./run_git.ts";
import { listTree, SUBMODULE_MODE, type Tree } from "./tree.ts";

const WHOLE_CHECKOUT = ["core.sparseCheckout=false", "index.sparse=false"];

/** Writes files from git's objects to a folder as a checkout would, through an index of its own in `scratch`. */
export async function checkOut(repository: Repository, files: Tree, folder: string, scratch: string): Promise<void> {
  Deno.mkdirSync(folder, { recursive: true });
  if (files.size === 0) return;
  const index = join(scratch, `index-${crypto.randomUUID()}`);
  const env = { GIT_DIR: repository.gitDirectory, GIT_WORK_TREE: folder, GIT_INDEX_FILE: index };
  const options = { ...repository, cwd: folder, env };
  const records = Array.from(files, ([path, { mode, id }]) => `${mode} ${id}\t${path}`);
  await runGit(["update-index", "-z", "--index-info"], { ...options, records }, WHOLE_CHECKOUT);
  await runGit(["checkout-index", "--all", "--force"], options, WHOLE_CHECKOUT);

  for (const [path, { mode, id }] of files) {
    // A submodule that is not set up is empty in the working tree too.
    if (mode !== SUBMODULE_MODE || !exists(join(repository.cwd, path, ".git"))) continue;
    const submodule = await findRepository(join(repository.cwd, path), repository.timeoutSeconds);
    const tree = await listTree(submodule, id).catch((error) => {
      throw error instanceof FailedGit
        ? new UserError(`the submodule ${path} lacks its earlier commit ${id}; run \`git fetch\` in it`)
        : error;
    });
    await checkOut(submodule, tree, join(folder, path), scratch);
  }
}
