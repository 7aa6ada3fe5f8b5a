import { dirname, join, relative } from "node:path";
import { attempt } from "../support/attempt.ts";
import { absolutePath } from "../support/paths.ts";

/** Where GitHub and GitLab put the job's files. A checkout that was made without git has no other mark. */
const WORKSPACE_VARIABLES = ["GITHUB_WORKSPACE", "CI_PROJECT_DIR"];

/**
 * What turns a path from the working directory into one from the root of its repository, by which the services place a
 * finding. That root may be below the job's workspace. A path in no repository stays as it is.
 */
export function repositoryPaths(): (path: string) => string {
  const roots = new Map<string, string | undefined>();
  for (const name of WORKSPACE_VARIABLES) {
    const workspace = Deno.env.get(name);
    if (workspace) roots.set(absolutePath(workspace), absolutePath(workspace));
  }
  const rootOf = (folder: string): string | undefined => {
    if (!roots.has(folder)) {
      const parent = dirname(folder);
      roots.set(folder, isCheckout(folder) ? folder : parent === folder ? undefined : rootOf(parent));
    }
    return roots.get(folder);
  };
  return (path) => {
    const root = rootOf(dirname(absolutePath(path)));
    return root === undefined ? path : relative(root, path).replaceAll("\\", "/");
  };
}

/** `.git` is a file in a worktree. */
function isCheckout(folder: string): boolean {
  return attempt(() => Deno.statSync(join(folder, ".git"))) !== undefined;
}
