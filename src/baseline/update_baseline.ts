import type { DetailedFinding } from "../lint/finding.ts";
import type { Run } from "../lint/run_check.ts";
import type { Merged } from "../rules/rule.ts";
import { nearest } from "../support/nearest.ts";
import type { Comparison } from "./apply_baseline.ts";
import { entryOf, faultOf, lineOf, MISNAMED, type Revision } from "./baseline_file.ts";
import type { Entry } from "./match_entries.ts";
import { searchOf } from "./search_of.ts";
import { covers, isGap } from "./wider_faults.ts";

/** What pruning does to a baseline. */
export interface Pruning extends Revision {
  /** How many entries are dropped, since nothing is left of their faults. */
  fixed: number;
  /** How many give way to what is left of them. */
  narrowed: number;
  /** How many are written anew, since their page has moved. */
  moved: number;
}

/** The lines that accept these findings. */
export function linesFor(findings: readonly DetailedFinding[], run: Run): string[] {
  return findings.flatMap((finding) => [ownLine(finding, run), ...gapsBehind(finding)]);
}

/** The lines that a run neither found nor could have, which a baseline written from that run must keep. */
export function linesOutside({ entries, run }: Comparison): string[] {
  const search = searchOf(run);
  return entries.filter((entry) => !entry.finding && search(entry) === "outside").map(({ line }) => line);
}

/** What brings a baseline down to the faults that are left. It accepts nothing that the baseline does not hide. */
export function pruningOf({ entries, fresh, run }: Comparison): Pruning {
  const search = searchOf(run);
  const freshByPath = Map.groupBy(fresh, ({ ownPath }) => ownPath);
  // A new fault may keep an old one from sight, as a deleted page does its gaps. The old one is then not fixed.
  const isOutOfSight = (entry: Entry): boolean =>
    freshByPath.get(entry.path)?.some((finding) => covers(faultOf(finding), true, entry, () => [])) ?? false;
  const pruning: Pruning = { dropped: [], added: [], fixed: 0, narrowed: 0, moved: 0 };
  for (const entry of entries) {
    const { finding, covered, line, code } = entry;
    if (finding) {
      const today = MISNAMED.includes(code) && finding.code === code
        ? ownLine(finding, run)
        : lineOf(entry.path, entry);
      if (today === line) continue;
      pruning.added.push(today);
      pruning.moved++;
    } else if (search(entry) !== "searched" || isOutOfSight(entry)) continue;
    else if (covered.length === 0) pruning.fixed++;
    else {
      for (const left of linesFor(covered, run)) pruning.added.push(left);
      pruning.narrowed++;
    }
    pruning.dropped.push(line);
  }
  return pruning;
}

/** The same for the entries alone that an edit has fixed, in whole or in part. Both comparisons are of one baseline. */
export function pruningAfterEdits(before: Comparison, after: Comparison): Pruning {
  const wasFixed = ({ finding, covered }: Entry, index: number): boolean => {
    const was = before.entries[index];
    return !finding && (was.finding !== undefined || covered.length < was.covered.length);
  };
  return pruningOf({ ...after, entries: after.entries.filter(wasFixed) });
}

/** A misnamed page's entry gives its target, so that the page's entries can follow it to its right name. */
function ownLine(finding: DetailedFinding, { plan }: Run): string {
  if (!MISNAMED.includes(finding.code)) return entryOf(finding);
  const { targets = [], suggestion } = plan.jobs.find(({ path }) => path === finding.ownPath) ?? {};
  return entryOf({ ...finding, subject: suggestion && !suggestion.hasPage ? suggestion.name : targets[0] });
}

/**
 * The gaps that outlast a finding which stands for them: those of other pages, and the one that a stale entry was
 * taken to be meant for, where its name does not tell.
 */
function gapsBehind(finding: DetailedFinding): string[] {
  const { code, field = "", merges = [], ownPath } = finding;
  const isRenamed = (gap: Merged): boolean => code.startsWith("phantom-") && !nearest(field, [gap.field ?? ""]);
  return merges.filter((gap) => isGap(gap) && (gap.ownPath || isRenamed(gap))).map((gap) =>
    entryOf({ ownPath, ...gap })
  );
}
