import { entryOf } from "../baseline/baseline_file.ts";
import type { ChangedFiles } from "../history/changed_files.ts";
import type { SchemaDiff } from "../history/diff/schema_diff.ts";
import type { DetailedFinding } from "../lint/finding.ts";
import { lintProject } from "../lint/lint_project.ts";
import { findingsOf } from "../lint/run_check.ts";
import type { Extras } from "../lint/types.ts";
import type { Run } from "../lint/run_check.ts";
import { loadPage } from "../project/load_page.ts";
import { loadTemplate } from "../project/templates.ts";
import { changesAt } from "./changes_behind.ts";
import { explainFindings, type OldText } from "./explain_findings.ts";
import { followEntries } from "./follow_entries.ts";
import type { OldEntry } from "./old_findings.ts";
import { SinceLinter } from "./since_linter.ts";

/** What a run is compared with. */
export interface Past {
  entries: OldEntry[];
  diff: SchemaDiff;
  files: ChangedFiles;
  /** By the file's path of today. */
  textOf(path: string): Promise<OldText>;
}

/** The same run with its old findings marked, and those that the schema's change has brought made sure. */
export async function reviewRun(run: Run, { entries, diff, files, textOf }: Past, extras: Extras): Promise<Run> {
  const linter = new SinceLinter(run, followEntries(entries, diff, files, run));
  linter.markOld(findingsOf(run));
  if (diff.before === diff.after) return { ...run, linter };

  const freshOf = (findings: DetailedFinding[]): DetailedFinding[] => findings.filter(({ isOld }) => !isOld);
  for (const checked of run.checked.filter(({ findings }) => freshOf(findings).length > 0)) {
    const { job } = checked;
    const loaded = await loadPage(run.lister.absolute(job.path), job.type, run.config);
    const file = { job, loaded, template: loadTemplate(job.path, run.lister) };
    const explained = await explainFindings(freshOf(checked.findings), file, await textOf(job.path), diff, run.linter);
    if (explained.size === 0) continue;
    for (const [key, changes] of explained) linter.explained.set(key, changes);
    // The stages give each of them its level and its fix.
    [{ findings: checked.findings }] = await linter.lintFiles([file], extras);
  }

  const orphans = new Set(
    run.checked.flatMap(({ findings }) => findings.filter(({ code }) => code === "orphan-page")).map(({ resource }) =>
      resource
    ),
  );
  const isFoldedInOrphan = (finding: DetailedFinding): boolean =>
    linter.explained.get(entryOf(finding))?.some(({ code, oldTarget }) =>
      code === "renamed" && orphans.has(oldTarget)
    ) === true;
  for (const finding of freshOf(run.projectFindings).filter(({ code }) => code === "missing-page")) {
    const kind = run.config.types.find(({ name }) => name === finding.type)?.kind;
    const changes = changesAt(finding, kind, [finding.resource], "", diff);
    if (changes.length > 0) linter.explained.set(entryOf(finding), changes);
  }
  const projectFindings = lintProject(run.plan.pageless, run.selection.isRestricted, linter).filter((finding) =>
    !isFoldedInOrphan(finding)
  );
  linter.markOld(projectFindings);
  return { ...run, linter, projectFindings };
}
