import type { DetailedFinding } from "../lint/finding.ts";
import { findingsOf, type Run } from "../lint/run_check.ts";
import { type Drafted, draftRun } from "../draft/draft_run.ts";
import { generatorNotes } from "../draft/generator_notes.ts";
import { PendingFiles } from "../fix/pending_files.ts";
import { UserError } from "../support/errors.ts";
import { checkCommand } from "./check_command.ts";
import type { Flags } from "./flags.ts";

/** The `draft` command: a check that first writes what is missing. Returns the exit status. */
export function draftCommand(flags: Flags): Promise<number> {
  if (flags.fix && flags.diff) {
    throw new UserError("`draft --diff` prints the draft alone; leave out --fix, or run `check --diff` for the fixes");
  }
  return checkCommand(flags, (run, fresh) => draftGaps(run, fresh, flags));
}

/** `fresh` are the findings that the baseline does not hide, where there is one. */
async function draftGaps(run: Run, fresh: DetailedFinding[] | undefined, flags: Flags): Promise<Drafted> {
  // Whoever names a target has come to work on it, known gaps and all.
  const isNamed = flags.target !== undefined || flags.files.length > 0;
  const findings = (fresh && !isNamed ? fresh : findingsOf(run)).filter(({ isOld }) => !isOld);
  const gaps = Map.groupBy(findings.filter(({ draftable }) => draftable), ({ ownPath }) => ownPath);
  const drafted = await draftRun(run, new PendingFiles(run.lister, !flags.diff), {
    jobs: run.plan.jobs.filter(({ path }) => gaps.has(path)),
    withNewPages: true,
    reported: (path) => gaps.get(path) ?? [],
  });
  return {
    ...drafted,
    changes: drafted.changes.map((change) => ({ ...change, path: run.workspace.patchPath(change.path) })),
    notes: [...drafted.notes, ...generatorNotes(run, findings)],
  };
}
