import type { DetailedFinding } from "../lint/finding.ts";
import type { Body } from "../schema/schema.ts";
import { type Fault, faultOf, MISNAMED } from "./baseline_file.ts";
import { covers, isGap, isPartOf } from "./wider_faults.ts";

/** A line of a baseline, and what a run made of it. */
export interface Entry extends Fault {
  line: string;
  /** Where its page is today. */
  path: string;
  /** The finding that it is, or that now stands for it. */
  finding?: DetailedFinding;
  /** Findings that it accepts without being them: its parts, and what it kept from sight. */
  covered: DetailedFinding[];
}

/**
 * Gives one file's findings to its entries, the closest matches first, and returns those that none accepts.
 * `bodies` are the schemas of its targets. `mayHaveMoved` is for entries that an earlier release wrote.
 */
export function matchEntries(
  findings: DetailedFinding[],
  entries: Entry[],
  bodies: () => Body[],
  mayHaveMoved: boolean,
): DetailedFinding[] {
  const byKey = Map.groupBy(entries, keyOf);
  const free = (fault: Fault): Entry | undefined => {
    const open = byKey.get(keyOf(fault))?.filter(isFree);
    return open?.find(({ variant }) => variant === fault.variant) ??
      open?.find(({ variant }) => !variant || !fault.variant);
  };
  const covering = (fault: Fault): Entry | undefined =>
    entries.find((entry) => covers(entry, isFree(entry), fault, bodies));

  // Each entry is one finding, so that a second fault of the same kind is new.
  const unmatched = new Set(findings.filter((finding) => !give(finding, free(faultOf(finding)))));
  for (const finding of findings) {
    const merged = finding.merges?.filter(({ ownPath }) => !ownPath).map(faultOf);
    if (!merged) continue;
    // One accepted gap does not accept a page that has lost all its entries.
    const isWider = finding.code === "undocumented-schema" && unmatched.has(finding) &&
      merged.some((fault) => isGap(fault) && !free(fault) && !covering(fault));
    // It takes all the entries that it stands for, since none of them is fixed.
    if (!isWider && merged.filter((fault) => give(finding, free(fault))).length > 0) unmatched.delete(finding);
  }
  return [...unmatched]
    .filter((finding) =>
      !mayHaveMoved || !give(finding, entries.find((entry) => isFree(entry) && hasMoved(faultOf(finding), entry)))
    )
    .filter((finding) => !covering(faultOf(finding))?.covered.push(finding));
}

/** Gives a finding the entries of the other pages whose gaps it stands for. Returns whether one of them accepts it. */
export function matchElsewhere(finding: DetailedFinding, byPath: Map<string, Entry[]>, isUnmatched: boolean): boolean {
  let isAccepted = !isUnmatched;
  let whole: Entry | undefined;
  for (const merged of finding.merges ?? []) {
    const entries = merged.ownPath && byPath.get(merged.ownPath) || [];
    const fault = faultOf(merged);
    if (give(finding, entries.find((entry) => isFree(entry) && keyOf(entry) === keyOf(fault)))) isAccepted = true;
    whole ??= entries.find((entry) => isPartOf(fault, entry));
  }
  if (!isAccepted) whole?.covered.push(finding);
  return isAccepted || whole !== undefined;
}

function isFree({ finding }: Entry): boolean {
  return finding === undefined;
}

function give(finding: DetailedFinding, entry: Entry | undefined): boolean {
  if (entry) entry.finding = finding;
  return entry !== undefined;
}

function keyOf({ code, block, subject }: Fault): string {
  return MISNAMED.includes(code) ? code : `${code} ${block}\n${subject}`;
}

/** An earlier release may have read an entry of the page as being some levels higher or deeper. */
function hasMoved(fault: Fault, entry: Fault): boolean {
  const { code, subject } = fault;
  if (entry.variant && entry.variant !== fault.variant) return false;
  if (code !== entry.code || subject !== entry.subject || isGap(fault) || code.startsWith("example-")) return false;
  const [inner, outer] = [fault.block, entry.block].sort((a, b) => b.length - a.length).map((path) => path.split("."));
  return outer.every((name) => name === "" || inner.includes(name));
}
