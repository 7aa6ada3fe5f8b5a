import { sieveOf } from "../../baseline/apply_baseline.ts";
import type { Baseline } from "../../baseline/baseline_file.ts";
import { choosePreset } from "../../lint/choose_preset.ts";
import { compareFindings, type DetailedFinding } from "../../lint/finding.ts";
import { withStatedFacts } from "../../lint/habits/stated_facts.ts";
import { lintProject } from "../../lint/lint_project.ts";
import { Linter } from "../../lint/linter.ts";
import type { Run } from "../../lint/run_check.ts";
import type { Workspace } from "../../lint/workspace/workspace.ts";
import type { Discovery, Job } from "../../project/discovery.ts";
import { FileLister } from "../../project/list_files.ts";
import { planRun } from "../../project/plan.ts";
import { withFactStyle } from "../../schema/fact_style.ts";
import { normalizeLineEnds } from "../../support/decode_text.ts";
import type { Buffers } from "./buffers.ts";

/** All that the check of an open file rests on, as it was at one time. */
export interface Snapshot {
  /** A run that is planned, and has checked no file. */
  run: Run;
  /** By path. */
  jobs: ReadonlyMap<string, Job>;
  buffers: Buffers;
  /** What the command would report of a file with these findings, in its order. */
  reported(path: string, findings: DetailedFinding[]): DetailedFinding[];
}

/** What a snapshot is taken of. */
export interface Sources {
  workspace: Workspace;
  discovery: Discovery;
  baseline: Baseline | undefined;
  buffers: Buffers;
  choosesPreset: boolean;
  isSchemaStale: boolean;
}

/** Plans a run over the whole provider, as the command does. */
export async function takeSnapshot(sources: Sources): Promise<Snapshot> {
  const { buffers } = sources;
  let { workspace, discovery } = sources;
  const choice = sources.choosesPreset ? await choosePreset(workspace, discovery) : undefined;
  if (choice) workspace = { ...workspace, config: { ...workspace.config, preset: choice.preset } };
  workspace = { ...workspace, config: await withStatedFacts(workspace.config, discovery) };
  discovery = { ...discovery, provider: withFactStyle(discovery.provider, workspace.config.factStyle) };
  const planned = await planRun(discovery);
  const textOf = (path: string): string => normalizeLineEnds(buffers.read(path)?.text ?? planned.project.textOf(path));
  const plan = { ...planned, project: { ...planned.project, textOf } };
  const linter = new Linter(workspace, discovery, plan.project, sources.isSchemaStale);
  const projectFindings = lintProject(plan.pageless, false, linter);
  const unchecked = { checked: [], reused: 0, timings: new Map(), staleness: undefined };
  const run: Run = { ...discovery, ...unchecked, workspace, plan, linter, choice, projectFindings };
  const sieve = sources.baseline && sieveOf(sources.baseline, run);
  return {
    run,
    jobs: new Map(plan.jobs.map((job) => [job.path, job])),
    buffers,
    reported(path, findings) {
      const all = findings.concat(projectFindings.filter(({ ownPath }) => ownPath === path)).sort(compareFindings);
      return sieve?.(all) ?? all;
    },
  };
}

/** Lists the files that have never been saved among the others. */
export class ListerWithNewFiles extends FileLister {
  readonly #added: readonly string[];

  constructor(root: string, added: readonly string[]) {
    super(root);
    this.#added = added;
  }

  override below(folder: string, depth = Infinity, ancestors: readonly string[] = []): string[] {
    const listed = super.below(folder, depth, ancestors);
    if (ancestors.length > 0) return listed;
    const prefix = folder && `${folder}/`;
    return listed.concat(
      this.#added.filter((path) => path.startsWith(prefix) && path.slice(prefix.length).split("/").length <= depth + 1),
    );
  }
}
