import type { Run } from "../lint/run_check.ts";
import { causeOf } from "../support/errors.ts";
import { counted } from "../support/wording.ts";
import { fixFile } from "./fix_file.ts";
import { type Change, LeftAlone, PendingFiles } from "./pending_files.ts";

/** What fixing did, or with `write` off, would do. */
export interface Fixes {
  /** Their paths are as a patch gives them. */
  changes: Change[];
  /** The pages and example files that were fixed, from the provider's directory. */
  fixedPaths: string[];
  /** How many findings they clear. */
  cleared: number;
  notes: string[];
  /** Why pages could not be written. */
  failures: string[];
}

/** Fixes the run's files. When it writes, it also brings the run's findings up to date. */
export async function fixRun(run: Run, options: { write: boolean; withSourceLines: boolean }): Promise<Fixes> {
  const { shownPath, patchPath } = run.workspace;
  const files = new PendingFiles(run.lister, options.write);
  const fixes: Omit<Fixes, "changes"> = { fixedPaths: [], cleared: 0, notes: [], failures: [] };
  for (const checked of run.checked.filter(({ findings }) => findings.some(({ fixable }) => fixable))) {
    try {
      const fixed = await fixFile(checked.job, run, files, options.withSourceLines);
      files.apply(fixed?.changes ?? []);
      if (fixed) fixes.fixedPaths.push(checked.job.path);
      fixes.cleared += fixed?.cleared ?? 0;
      // What is left after this could not be fixed without harm, whatever it seemed.
      if (options.write) {
        checked.findings = (fixed ?? checked).findings.map((finding) => ({ ...finding, fixable: false }));
      }
    } catch (error) {
      if (error instanceof LeftAlone) fixes.notes.push(`${shownPath(error.path)} ${error.reason}, and was left alone`);
      else fixes.failures.push(`${shownPath(checked.job.path)} was not fixed: ${causeOf(error)}`);
    }
  }
  const generated = run.checked.filter(({ isOverwritten, findings }) =>
    isOverwritten && findings.some(({ fixable, isOld }) => !fixable && !isOld)
  );
  if (generated.length > 0) {
    const pages = counted(generated.length, "generated page");
    fixes.notes.push(
      `not edited: ${pages} with findings, such as ${generated[0].findings[0].path}; mend the source and regenerate`,
    );
  }
  return { ...fixes, changes: files.changes().map((change) => ({ ...change, path: patchPath(change.path) })) };
}
