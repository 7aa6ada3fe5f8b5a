import { cpSync } from "node:fs";
import { join } from "node:path";
import { git, ROOT } from "./process.ts";
import { inDirectory } from "./provider.ts";

const SHIPPED =
  "src scripts tests/fixtures/demo main.ts deno.json deno.lock README.md LICENSE action.yml .pre-commit-hooks.yaml";

/** Makes a directory a git repository, with all that is in it committed. */
export async function commitAll(directory) {
  for (const args of [["init", "-q"], ["add", "-A"], ["commit", "-qm", "Start"]]) await git(directory, ...args);
}

/** Runs `work` with a git repository of the project as it stands, committed or not. */
export function withRepository(work) {
  return inDirectory({}, async (repository) => {
    for (const name of SHIPPED.split(" ")) cpSync(join(ROOT, name), join(repository, name), { recursive: true });
    await commitAll(repository);
    return await work(repository);
  });
}
