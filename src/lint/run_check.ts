import { loadProvider, staleSchemaNote, storedSchemaOf } from "../build/load_provider.ts";
import type { Discovery, Plan } from "../project/discovery.ts";
import { locateFiles } from "../project/file_arguments.ts";
import { findPages } from "../project/find_pages.ts";
import { FileLister } from "../project/list_files.ts";
import { planRun } from "../project/plan.ts";
import { pageExtension } from "../project/project.ts";
import { Selection } from "../project/selection.ts";
import { withFactStyle } from "../schema/fact_style.ts";
import { UserError } from "../support/errors.ts";
import { exists } from "../support/read_file.ts";
import { choosePreset } from "./choose_preset.ts";
import { compareFindings, type DetailedFinding } from "./finding.ts";
import { doubtHabits } from "./habits/doubt_habits.ts";
import type { PresetChoice } from "./habits/preset.ts";
import { lintJobs } from "./lint_jobs.ts";
import { lintProject } from "./lint_project.ts";
import { Linter } from "./linter.ts";
import type { Checked, Conventions, RunOptions } from "./types.ts";
import type { Workspace } from "./workspace/workspace.ts";

/** A finished check. */
export interface Run extends Discovery {
  workspace: Workspace;
  plan: Plan;
  linter: Linter;
  /** Set where neither a config nor a flag gave the preset. */
  choice: PresetChoice | undefined;
  /** Says so where the schema file is plainly older than the Go source. */
  staleness: string | undefined;
  checked: Checked[];
  /** How many of those are from the cache. */
  reused: number;
  /** The findings that are about no one page. */
  projectFindings: DetailedFinding[];
  /** Milliseconds, by phase. */
  timings: Map<string, number>;
}

/** A run on fewer, such as a hook's, ends sooner than the cache opens. */
const MANY_FILES = 50;

/** Checks a provider's docs. Undefined where FILE arguments were given and none is a page or an example. */
export async function runCheck(workspace: Workspace, options: RunOptions): Promise<Run | undefined> {
  const timings = new Map([["start", performance.now()]]);
  let lapStart = performance.now();
  const lap = (phase: string): void => {
    const now = performance.now();
    timings.set(phase, now - lapStart);
    lapStart = now;
  };
  const { config, root } = workspace;
  const selection = new Selection(options, config.types, locateFiles(options.files ?? [], root));
  // A schema file is read while the pages are listed. What is wrong with it is told once it is needed.
  const reading = !options.provider && storedSchemaOf(workspace.origin) ? loadProvider(workspace.origin) : undefined;
  reading?.catch(() => {});
  const lister = new FileLister(root);
  const found = findPages(config.types, lister);
  if (found.files.length === 0 && !options.mayHaveNoPages) {
    throw new UserError(
      `there are no pages under ${lister.absolute("docs")} or ${
        lister.absolute("website/docs")
      }; run in the provider's directory, or pass --provider-dir`,
    );
  }
  // A hook passes any file, and must not wait for a build to learn that none matters.
  const isRelevant = (path: string): boolean =>
    /^examples\b/.test(path) || (pageExtension(path) !== "" && !exists(lister.absolute(path)));
  if (
    selection.paths && !found.files.some(({ path }) => selection.hasPath(path)) &&
    ![...selection.paths].some(isRelevant)
  ) return undefined;
  lap("find pages");
  const provider = options.provider ?? await (reading ?? loadProvider(workspace.origin));
  lap("schema");
  const plain = { config, lister, found, selection, provider };
  const { choice, habits, ...conventions } = await options.conventionsFor?.(provider) ??
    await inferConventions(workspace, plain, options);
  workspace = { ...workspace, config: conventions.config };
  const discovery = { ...plain, provider: withFactStyle(provider, conventions.config.factStyle) };
  const plan = await planRun(discovery);
  const staleness = await staleSchemaNote(workspace.origin);
  const linter = new Linter(workspace, discovery, plan.project, staleness !== undefined, habits);
  const projectFindings = lintProject(plan.pageless, selection.isRestricted, linter);
  const isIdle = plan.jobs.length === 0 && projectFindings.length === 0 &&
    plan.unchecked.every(({ paths }) => paths.length === 0);
  if (isIdle) return explainEmptyRun(discovery);
  lap("match");
  const store = !selection.isRestricted || plan.jobs.length >= MANY_FILES ? await options.openStore?.() : undefined;
  const cache = store && new (await import("./cache/result_cache.ts")).ResultCache(store, linter, options);
  const checked = await lintJobs(plan.jobs, linter, lister, options, cache);
  cache?.save();
  if (!selection.isRestricted) linter.pageIndex.learn(checked);
  await doubtHabits(linter.knownHabits, workspace.config, checked, {}, !selection.isRestricted && !habits);
  lap("check");
  return {
    ...discovery,
    workspace,
    plan,
    linter,
    choice,
    staleness,
    checked,
    reused: cache?.reused ?? 0,
    projectFindings,
    timings,
  };
}

/** All of a run's findings, in the order of the output. */
export function findingsOf({ checked, projectFindings }: Run): DetailedFinding[] {
  return checked.flatMap(({ findings }) => findings).concat(projectFindings).sort(compareFindings);
}

async function inferConventions(
  workspace: Workspace,
  discovery: Discovery,
  { preset }: RunOptions,
): Promise<Conventions> {
  const { config } = workspace;
  const choice = config.isWritten || preset ? undefined : await choosePreset(workspace, discovery);
  const chosen = choice ? { ...config, preset: choice.preset } : config;
  if (!discovery.provider.hasFacts && config.state_facts.length === 0) return { choice, config: chosen };
  return { choice, config: await (await import("./habits/stated_facts.ts")).withStatedFacts(chosen, discovery) };
}

function explainEmptyRun({ selection, lister }: Discovery): undefined {
  const { target, type, prefix } = selection.restriction;
  const absent = [...selection.paths ?? []].find((path) => pageExtension(path) && !exists(lister.absolute(path)));
  if (absent) throw new UserError(`${lister.absolute(absent)} does not exist, and no page was checked`);
  if (selection.paths && !target && !type && !prefix) return undefined;
  throw new UserError("no page was checked, since none matches; loosen --target, --type or --prefix");
}
