import type { Comparison } from "../baseline/apply_baseline.ts";
import type { UserCache } from "../build/user_cache.ts";
import type { Drafted } from "../draft/draft_run.ts";
import type { Fixes } from "../fix/fix_run.ts";
import type { Change } from "../fix/pending_files.ts";
import { activeRules } from "../lint/active_rules.ts";
import type { DetailedFinding } from "../lint/finding.ts";
import { blocksToAccept } from "../lint/habits/accept_habits.ts";
import { formatBlock } from "../lint/habits/habit_blocks.ts";
import { isOtherHouseStyle } from "../lint/habits/preset.ts";
import { identityNotes } from "../lint/identity_note.ts";
import { findingsOf, type Run, runCheck } from "../lint/run_check.ts";
import { passedFaults } from "../lint/strictness.ts";
import type { RunOptions } from "../lint/types.ts";
import { openWorkspace } from "../lint/workspace/workspace.ts";
import { summarize } from "../output/summary.ts";
import { evenSample } from "../support/collections.ts";
import { counted } from "../support/wording.ts";
import { compareWith, openBaseline, settleBaseline, withBaselineArgument } from "./baseline_steps.ts";
import { chooseFormat, deliver, emit, showsTextLines } from "./deliver.ts";
import type { Flags } from "./flags.ts";
import { progressFor } from "./progress.ts";
import { ClosedPipe, tell } from "./streams.ts";
import { describeRun } from "./verbose.ts";

/** Writes what a run finds missing. `fresh` are the findings that the baseline does not hide, where there is one. */
export type DraftStep = (run: Run, fresh: DetailedFinding[] | undefined) => Promise<Drafted>;

/** Enough files to tell whether to suggest another preset. */
const STYLE_SAMPLE = 200;

const HOW_TO_GET_CODES = "Each line names its rule. For the code, which a waiver needs, pass --format pretty.";

/** The `check` command, and with a step that drafts, the `draft` command. Returns the exit status. */
export async function checkCommand(given: Flags, draft?: DraftStep): Promise<number> {
  const flags = withBaselineArgument(given);
  const workspace = openWorkspace(flags, progressFor(flags));
  const { config } = workspace;
  tell(...config.warnings.map((warning) => `warning: ${warning}`));
  const baseline = openBaseline(flags, workspace);
  await using since = flags.since
    ? await (await import("../since/open_since.ts")).openSince(workspace, flags.since, flags.sinceSchema)
    : undefined;
  const check = since?.check ?? ((options: RunOptions) => runCheck(workspace, options));
  const withSourceLines = chooseFormat(flags) === "pretty";
  const openStore = flags.noCache || flags.fix || flags.diff ? undefined : openResultStore;
  const first = await check({ mayHaveNoPages: draft !== undefined, ...flags, withSourceLines, openStore });
  if (!first) {
    const summary = ["None of the files is a page or an example, so there was nothing to check."];
    if (!flags.diff) await deliver(flags, { findings: [], paths: [], summary, checks: config.checks });
    tell(...summary);
    return 0;
  }

  const before = baseline && (flags.fix || flags.diff || draft) ? compareWith(baseline, first) : undefined;
  const drafted = await draft?.(first, before?.fresh);
  // A new page changes the plan, so the run is made anew.
  const isOutdated = drafted?.changes.length && !flags.diff;
  const run = isOutdated && await check({ ...flags, withSourceLines, provider: first.provider }) || first;
  const fixes = flags.fix || (flags.diff && !draft)
    ? await (await import("../fix/fix_run.ts")).fixRun(run, { write: !flags.diff, withSourceLines })
    : undefined;
  const outputStart = performance.now();
  const settled = baseline && await settleBaseline(baseline, run, flags, flags.diff ? undefined : before);
  const fresh = (settled?.fresh ?? findingsOf(run)).filter(({ isOld }) => !isOld);
  const findings = flags.writeBaseline ? [] : fresh;
  const exampleFiles = run.plan.jobs.filter(({ standing }) => standing === "example").length;
  const summary = summarize({
    findings: fresh,
    pages: run.plan.jobs.length - exampleFiles,
    exampleFiles,
    unchecked: run.plan.unchecked.map((some) => ({ ...some, paths: some.paths.map(workspace.shownPath) })),
    choice: run.choice,
    passedFaults: flags.failOn === "error" ? passedFaults(findings, config).length : 0,
    waived: run.checked.reduce((sum, { waived }) => sum + waived, 0),
    baseline: settled?.summary,
    since: since &&
      {
        ref: flags.since ?? "",
        old: findingsOf(run).filter(({ isOld }) => isOld).length,
        addedToBaseline: baseline && await since.countAdded(baseline),
      },
    allFixable: run.checked.reduce((sum, { findings }) => sum + findings.filter(({ fixable }) => fixable).length, 0),
    suggestsAccuracy: !since && !run.choice && config.preset === "all" && !baseline?.lines.length &&
      isOtherHouseStyle(evenSample(run.checked, STYLE_SAMPLE)),
  });
  if (findings.length > 0 && !flags.diff && showsTextLines(flags)) summary.push(HOW_TO_GET_CODES);
  if (fixes) summary.push(describeFixes(fixes, flags.diff), ...before && !since ? describeOldDebt(fixes, before) : []);
  summary.push(...drafted?.summary ?? []);
  const edits = [drafted, fixes].filter((some) => some !== undefined);
  const changes = edits.flatMap(({ changes }) => changes);
  if (flags.diff && changes.length > 0 && workspace.patchPath("docs") !== workspace.shownPath("docs")) {
    summary.push(`Apply the patch in the provider's directory (${workspace.shownPath("")}), which its paths are from.`);
  }
  if (run.staleness) summary.push(run.staleness, ...fixes ? ["The fixes that rest on the schema were held back."] : []);

  const fails = findings.some(({ level }) => flags.failOn === "warning" || level === flags.failOn);
  try {
    if (flags.diff) {
      await emitDiff(flags, changes);
    } else {
      const paths = run.plan.jobs.map(({ path }) => workspace.shownPath(path));
      const findOmitBlocks = async (): Promise<string[]> => (await blocksToAccept(run, findings)).map(formatBlock);
      const { factStyle } = run.workspace.config;
      const inferred = {
        chosenPreset: run.choice?.preset,
        inferredFacts: factStyle?.isInferred ? factStyle.kinds : [],
      };
      await deliver(flags, { findings, summary, paths, checks: config.checks, ...inferred }, findOmitBlocks);
    }
  } catch (error) {
    if (error instanceof ClosedPipe) return Number(fails);
    throw error;
  }
  run.timings.set("output", performance.now() - outputStart);
  tellEnd(flags, run, edits, summary);
  return edits.some(({ failures }) => failures.length > 0) ? 2 : Number(fails);
}

function describeFixes({ changes, cleared }: Fixes, isDryRun: boolean): string {
  return `${isDryRun ? "The diff would fix" : "Fixed"} ${counted(cleared, "finding")} in ${
    counted(changes.length, changes.every(({ path }) => /\.(?:md|markdown)$/.test(path)) ? "page" : "file")
  }.`;
}

/** A pull request should not come to hold pages that its author never meant to touch. */
function describeOldDebt({ fixedPaths }: Fixes, { fresh }: Comparison): string[] {
  const withNewFix = new Set(fresh.filter(({ fixable }) => fixable).map(({ ownPath }) => ownPath));
  const { length } = fixedPaths.filter((path) => !withNewFix.has(path));
  return length === 0 ? [] : [
    `In ${counted(length, "file")} that is only for findings in the baseline. To fix just what your change brought, ` +
    "run `swissshepherd --fix --since HEAD`, or name the files.",
  ];
}

async function emitDiff(flags: Flags, changes: Change[]): Promise<void> {
  const { unifiedDiff } = await import("../fix/unified_diff.ts");
  const patches = changes.map((change) => new Uint8Array(unifiedDiff(change)));
  await emit(flags, await new Blob(patches).bytes());
}

function tellEnd(flags: Flags, run: Run, edits: (Drafted | Fixes)[], summary: string[]): void {
  const notes = [
    ...run.plan.notes,
    ...identityNotes(run.checked, run.provider),
    ...factsNotes(run),
    ...edits.flatMap(({ notes }) => notes),
  ]
    .map((note) => `note: ${note}`);
  const failures = edits.flatMap(({ failures }) => failures.map((failure) => `swissshepherd: ${failure}`));
  tell(...flags.verbose ? describeRun(run) : [], ...notes, ...failures, ...summary);
}

async function openResultStore(): Promise<UserCache | undefined> {
  return (await import("../build/user_cache.ts")).openUserCache();
}

function factsNotes({ provider: { whyNoFacts }, config }: Run): string[] {
  const isAsked = activeRules(config).some(({ rule }) => rule.needsFacts);
  return isAsked && whyNoFacts
    ? [`defaults, allowed values, replacement and import were not checked, since ${whyNoFacts}`]
    : [];
}
