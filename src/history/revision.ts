import { join } from "node:path";
import { openScratch, type Scratch } from "../build/scratch.ts";
import { cacheDirectory } from "../build/user_cache.ts";
import { attempt } from "../support/attempt.ts";
import { causeOf, UserError } from "../support/errors.ts";
import { once } from "../support/memoize.ts";
import { wayTo } from "../support/paths.ts";
import { type ChangedFiles, changedFiles, formerFolder } from "./changed_files.ts";
import { FolderCache } from "./folder_cache.ts";
import { diffWorkingTree, type FileChange } from "./git/diff_working_tree.ts";
import { type Base, findBase } from "./git/find_base.ts";
import { findRepository, type Repository } from "./git/repository.ts";
import { askGit, recordsOf, runGit } from "./git/run_git.ts";
import { listTree, type Tree } from "./git/tree.ts";
import { layOut, type Selection, topInLayout } from "./lay_out.ts";

/** Which revision of which provider. A `SchemaOrigin` has all but `ref` and `base`. */
export interface RevisionOptions {
  directory: string;
  ref: string;
  base: Base;
  timeoutSeconds: number;
  noCache?: boolean;
}

/** A provider as it was in an earlier commit. Open it with `await using`, which removes its temporary files. */
export interface Revision extends AsyncDisposable {
  ref: string;
  /** Undefined before the first commit. */
  commit: string | undefined;
  repository: Repository;
  /** The provider's directory from the top of the repository, then and now. They differ where it was moved. */
  folder: { before: string; after: string };
  /** Whether the commit has nothing of the provider. */
  isEmpty: boolean;
  tree(): Promise<Tree>;
  /** From the top of the repository. */
  fileChanges(): Promise<FileChange[]>;
  /** The same from the provider's directory. */
  changedFiles(): Promise<ChangedFiles>;
  /**
   * Lays out some old files, and gives the provider's directory among them, which is only to be read. `key` must hold
   * all that decides the selection, besides the commit: `select` is called only where the cache lacks it.
   */
  layOut(key: unknown[], select: (tree: Tree) => Selection | Promise<Selection>): Promise<string>;
}

/** What a repository is often started with. */
const BOILERPLATE = /^(?:\.|README|LICEN[CS]E|COPYING|NOTICE|CHANGELOG|CODE_?O|CONTRIBUTING|SECURITY)/i;

/** Finds the revision before. Nothing is laid out or compared until it is asked for. */
export async function openRevision(options: RevisionOptions): Promise<Revision> {
  const { directory, ref, base, timeoutSeconds, noCache } = options;
  const repository = await findRepository(directory, timeoutSeconds);
  const commit = await findBase(repository, ref, base);
  const treeId = commit && await askGit(["rev-parse", `${commit}^{tree}`], repository);
  let opened: Scratch | undefined;
  const scratch = (): string => (opened ??= openIgnoredScratch()).path;
  const close = async (): Promise<void> => await opened?.remove();
  const tree = once((): Promise<Tree> => commit ? listTree(repository, commit) : Promise.resolve(new Map()));
  const fileChanges = once(() => explained(() => diffWorkingTree(repository, commit, scratch())));
  const cache = once(() => (noCache ? undefined : openFolderCache()) ?? new FolderCache(join(scratch(), "revisions")));
  const hasProviderIn = async (folder: string): Promise<boolean> => {
    if (!commit) return false;
    const args = ["ls-tree", "-z", "--name-only", commit, "--", `${folder}/`];
    const paths = recordsOf(await runGit(args, { ...repository, env: { GIT_LITERAL_PATHSPECS: "1" } }));
    return paths.some((path) => !BOILERPLATE.test(path.slice(path.lastIndexOf("/") + 1)));
  };

  try {
    const after = wayTo(repository.cwd, Deno.realPathSync(directory));
    const former = await hasProviderIn(after) ? after : commit && formerFolder(await fileChanges(), after);
    if (former === undefined && after !== "." && await isIgnored(repository, after)) {
      throw new UserError(`git ignores ${directory}, so it has no earlier revision; run in a clone of the provider`);
    }
    const folder = { before: former ?? after, after };
    return {
      ref,
      commit,
      repository,
      folder,
      isEmpty: former === undefined,
      tree,
      fileChanges,
      changedFiles: once(async () => changedFiles(await fileChanges(), folder)),
      layOut: (key, select) =>
        explained(async () => {
          const fill = async (into: string): Promise<string[]> =>
            layOut(repository, await tree(), await select(await tree()), { folder: into, scratch: scratch() });
          const layout = await cache().get([repository.cwd, treeId, folder.before, key], fill);
          const root = join(layout, topInLayout(repository), folder.before);
          Deno.mkdirSync(root, { recursive: true });
          return root;
        }),
      [Symbol.asyncDispose]: close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}

async function isIgnored(repository: Repository, folder: string): Promise<boolean> {
  return await askGit(["check-ignore", "--quiet", "--", `./${folder}`], repository) !== undefined;
}

function openFolderCache(): FolderCache | undefined {
  const directory = cacheDirectory(Deno.build.os, (name) => Deno.env.get(name));
  return directory === undefined ? undefined : attempt(() => new FolderCache(join(directory, "revisions")));
}

/** The temporary directory may be inside the checkout. */
function openIgnoredScratch(): Scratch {
  const scratch = openScratch();
  Deno.writeTextFileSync(join(scratch.path, ".gitignore"), "*\n");
  return scratch;
}

async function explained<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError(
      `cannot write the earlier revision's files: ${causeOf(error)}; check the cache and the temporary directory`,
    );
  }
}
