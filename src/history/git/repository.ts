import { attempt } from "../../support/attempt.ts";
import { UserError } from "../../support/errors.ts";
import { absolutePath } from "../../support/paths.ts";
import { askGit, FailedGit, type GitOptions, runGit } from "./run_git.ts";

/** A working tree of git's. As options, it runs git at the top. */
export interface Repository extends GitOptions {
  /** The top of the working tree, with links resolved. */
  cwd: string;
  gitDirectory: string;
}

/** The repository that a folder is in. */
export async function findRepository(folder: string, timeoutSeconds: number): Promise<Repository> {
  const options = { cwd: absolutePath(folder), timeoutSeconds };
  if (!attempt(() => Deno.statSync(options.cwd).isDirectory)) {
    throw new UserError(`${folder} is not a directory; check --provider-dir or \`provider_dir\``);
  }
  try {
    const top = (await runGit(["rev-parse", "--show-toplevel"], options)).replace(/\n$/, "");
    const gitDirectory = await askGit(["rev-parse", "--absolute-git-dir"], options) ?? "";
    return { cwd: Deno.realPathSync(top), gitDirectory, timeoutSeconds };
  } catch (error) {
    if (!(error instanceof FailedGit && /not a git repository|must be run in a work tree/.test(error.stderr))) {
      throw error;
    }
    throw new UserError(
      `${options.cwd} is not in a git repository, so it has no earlier revision; run in a clone of the provider`,
    );
  }
}
