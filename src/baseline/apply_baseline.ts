import type { DetailedFinding } from "../lint/finding.ts";
import type { Run } from "../lint/run_check.ts";
import type { Body } from "../schema/schema.ts";
import { once } from "../support/memoize.ts";
import { type Baseline, MISNAMED, partsOf } from "./baseline_file.ts";
import { isFromEarlierRelease, mayBeNewlyRead } from "./ease_upgrade.ts";
import { followPages } from "./follow_pages.ts";
import { type Entry, matchElsewhere, matchEntries } from "./match_entries.ts";

/** A run's findings against a baseline. */
export interface Comparison {
  run: Run;
  findings: DetailedFinding[];
  /** The findings that the baseline does not accept. */
  fresh: DetailedFinding[];
  hidden: number;
  /** How many of the fresh are warnings only because an earlier release wrote the baseline. */
  eased: number;
  /** In the order of the baseline's lines. */
  entries: Entry[];
}

/** Compares findings with a baseline. */
export function applyBaseline(findings: DetailedFinding[], baseline: Baseline, run: Run): Comparison {
  const entries = placeEntries(baseline.lines, run);
  const byPath = Map.groupBy(entries, ({ path }) => path);
  const unaccepted = new Set<DetailedFinding>();
  for (const [path, own] of Map.groupBy(findings, ({ ownPath }) => ownPath)) {
    const left = matchEntries(
      own,
      byPath.get(path) ?? [],
      once(() => bodiesOf(path, run)),
      isFromEarlierRelease(baseline),
    );
    for (const finding of left) unaccepted.add(finding);
  }
  for (const finding of findings) {
    if (matchElsewhere(finding, byPath, unaccepted.has(finding))) unaccepted.delete(finding);
  }
  const left = findings.filter((finding) => unaccepted.has(finding));
  const eased = new Set(
    isFromEarlierRelease(baseline) ? left.filter((own) => mayBeNewlyRead(own, byPath.get(own.ownPath) ?? [])) : [],
  );
  const fresh = left.map((finding): DetailedFinding => eased.has(finding) ? { ...finding, level: "warning" } : finding);
  return { run, findings, fresh, hidden: findings.length - fresh.length, eased: eased.size, entries };
}

/** For a caller that checks one file at a time: what gives the fresh ones of a file's findings. */
export function sieveOf(baseline: Baseline, run: Run): (findings: DetailedFinding[]) => DetailedFinding[] {
  const byPath = Map.groupBy(placeEntries(baseline.lines, run), ({ path }) => path);
  return (findings) => {
    // A gap of a common page may be known under the pages that link to it.
    const paths = findings.flatMap((
      { ownPath, merges = [] },
    ) => [ownPath, ...merges.flatMap((of) => of.ownPath ?? [])]);
    const lines = [...new Set(paths)].flatMap((path) => byPath.get(path) ?? []).map(({ line }) => line);
    return lines.length > 0 ? applyBaseline(findings, { ...baseline, lines }, run).fresh : findings;
  };
}

function placeEntries(lines: readonly string[], run: Run): Entry[] {
  const entries = lines.map((line): Entry => ({ ...partsOf(line), line, covered: [] }));
  const follow = followPages(run);
  for (const [path, own] of Map.groupBy(entries, ({ path }) => path)) {
    const today = follow(path, own.find(({ code }) => MISNAMED.includes(code))?.subject || undefined);
    for (const entry of own) entry.path = today;
  }
  return entries;
}

function bodiesOf(path: string, { plan, provider }: Run): Body[] {
  const { type, targets = [] } = plan.jobs.find((job) => job.path === path) ?? {};
  return targets.flatMap((name) => (type?.kind && provider.body(type.kind, name)) ?? []);
}
