import assert from "node:assert/strict";
import { join } from "node:path";
import { runCheck } from "../../src/lint/run_check.ts";
import { openWorkspace } from "../../src/lint/workspace/workspace.ts";
import { draftRun } from "../../src/draft/draft_run.ts";
import { fixRun } from "../../src/fix/fix_run.ts";
import { PendingFiles } from "../../src/fix/pending_files.ts";
import { brief, checkIn, inDirectory, provider } from "./provider.ts";
import { attribute } from "./schemas.ts";

export const MARK = "TODO(docs)";
export const ACCURACY = 'preset = "accuracy"';
export const said = (words, description, extra = {}) => attribute(words, { description, ...extra });

function runIn(directory) {
  const options = { providerDir: directory, config: join(directory, ".swissshepherd.hcl") };
  return runCheck(openWorkspace(options, () => () => {}), {});
}

/** Makes every fix in a directory, in this process. */
export async function fixIn(directory) {
  return await fixRun(await runIn(directory), { write: true, withSourceLines: false });
}

/** Drafts every gap in a directory, in this process. */
export async function draftIn(directory) {
  const run = await runIn(directory);
  const scope = { jobs: run.plan.jobs, withNewPages: true, reported: (_, findings) => findings };
  return await draftRun(run, new PendingFiles(run.lister, true), scope);
}

/** The text of each file that a draft changes, once it is seen to keep every line, add only marks, and be done. */
export function drafted(setup) {
  return inDirectory(provider({ config: ACCURACY, ...setup }), async (directory) => {
    const before = brief(await checkIn(directory));
    const { changes, failures } = await draftIn(directory);
    assert.deepEqual(failures, []);
    const after = (await checkIn(directory)).filter(({ code }) => code !== "unfinished-draft");
    assert.deepEqual(brief(after).filter((finding) => !before.includes(finding)), []);
    assert.deepEqual((await draftIn(directory)).changes, []);
    return Object.fromEntries(changes.map(({ path, before, after }) => {
      const [old, text] = [before, after].map((bytes) => new TextDecoder().decode(bytes));
      const lines = text.split("\n");
      for (const line of old.split("\n")) assert.ok(lines.splice(0, lines.indexOf(line) + 1).length, `lost: ${line}`);
      return [path, text];
    }));
  });
}
