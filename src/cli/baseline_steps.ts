import { applyBaseline, type Comparison } from "../baseline/apply_baseline.ts";
import {
  type Baseline,
  formatBaseline,
  isBaseline,
  partsOf,
  readBaseline,
  reviseBaseline,
} from "../baseline/baseline_file.ts";
import { STYLE_CODES } from "../baseline/ease_upgrade.ts";
import { linesFor, linesOutside, type Pruning, pruningAfterEdits, pruningOf } from "../baseline/update_baseline.ts";
import type { DetailedFinding } from "../lint/finding.ts";
import { findingsOf, type Run } from "../lint/run_check.ts";
import type { Workspace } from "../lint/workspace/workspace.ts";
import { UserError } from "../support/errors.ts";
import { exists } from "../support/read_file.ts";
import { counted } from "../support/wording.ts";
import type { Flags } from "./flags.ts";

/** What is left of a run's findings, and what the summary says of the baseline. */
export interface Settled {
  fresh: DetailedFinding[];
  summary: string[];
}

/** `--prune-baseline FILE` is written as `--write-baseline FILE` is, and must not be taken for a page to check. */
export function withBaselineArgument(flags: Flags): Flags {
  const [first, ...files] = flags.files;
  return flags.pruneBaseline && first && isBaseline(first) ? { ...flags, baseline: first, files } : flags;
}

/** Reads the baseline that a run works with. Call it first, so that a bad one is refused before a long build. */
export function openBaseline({ writeBaseline, pruneBaseline }: Flags, { config }: Workspace): Baseline | undefined {
  const path = writeBaseline ?? config.baseline;
  if (!path && pruneBaseline) {
    throw new UserError("there is no baseline to prune; name one with --baseline, or `baseline` in the config");
  }
  if (writeBaseline && !exists(path)) return { path, lines: [], release: undefined };
  return path ? readBaseline(path) : undefined;
}

/** Compares a run's findings, as they are now, with the baseline. */
export function compareWith(baseline: Baseline, run: Run): Comparison {
  return applyBaseline(findingsOf(run), baseline, run);
}

/** Hides the known findings, and writes or prunes the baseline as the flags say. `before` is from before any edit. */
export async function settleBaseline(
  baseline: Baseline,
  run: Run,
  flags: Flags,
  before?: Comparison,
): Promise<Settled> {
  const comparison = compareWith(baseline, run);
  const { fresh, hidden, eased } = comparison;
  if (flags.writeBaseline) return { fresh, summary: [await acceptAll(baseline, comparison)] };
  const due = pruningOf(comparison);
  const done = flags.pruneBaseline ? due : before && pruningAfterEdits(before, comparison);
  const left = { fixed: due.fixed, narrowed: due.narrowed, moved: due.moved };
  for (const key of ["fixed", "narrowed", "moved"] as const) left[key] -= done?.[key] ?? 0;
  const summary = [`Baseline: ${counted(hidden, "finding")} hidden${adviceOn(left)}.`];
  if (eased > 0) {
    summary.push(
      `An earlier release wrote the baseline, and may have read less of its pages. Until it is written anew, their ` +
        `other style errors are warnings: ${eased} here.`,
    );
  }
  if (done?.dropped.length) summary.push(await prune(baseline, done));
  else if (flags.pruneBaseline) summary.push(`Nothing to prune in ${baseline.path}.`);
  return { fresh, summary };
}

async function acceptAll(baseline: Baseline, comparison: Comparison): Promise<string> {
  const { path } = baseline;
  const kept = linesOutside(comparison);
  const lines = [...linesFor(comparison.findings, comparison.run), ...kept];
  // A confined run has not seen the style of the other pages as this release does.
  const isPartial = kept.some((line) => STYLE_CODES.has(partsOf(line).code));
  await write(path, isPartial ? formatBaseline(lines, baseline) : formatBaseline(lines));
  const accepted = counted(comparison.fresh.length, "new finding");
  return `Wrote ${counted(lines.length, "entry", "entries")} to ${path}, and accepted ${accepted}.`;
}

async function prune({ path }: Baseline, pruning: Pruning): Promise<string> {
  await write(path, reviseBaseline(path, pruning));
  const { fixed, narrowed, moved } = pruning;
  const parts = [
    fixed > 0 && `dropped ${counted(fixed, "mended entry", "mended entries")}`,
    narrowed > 0 && `turned ${counted(narrowed, "entry", "entries")} into the faults that are left`,
    moved > 0 && `brought ${counted(moved, "entry", "entries")} up to date`,
  ];
  return `Pruned ${path}: ${parts.filter((part) => part).join(", ")}.`;
}

function adviceOn({ fixed, narrowed, moved }: Omit<Pruning, "dropped" | "added">): string {
  const outdated = narrowed + moved;
  const parts = [
    fixed > 0 && `${counted(fixed, "finding")} since mended`,
    outdated > 0 && `${counted(outdated, "entry", "entries")} partly mended or moved`,
  ].filter((part) => part);
  return parts.length === 0
    ? ""
    : `; ${parts.join(", ")} (--prune-baseline ${outdated > 0 ? "updates" : "drops"} those)`;
}

async function write(path: string, text: string): Promise<void> {
  (await import("../support/write_atomic.ts")).writeAtomic(path, text);
}
