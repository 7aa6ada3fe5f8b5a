import type { Config } from "../config/config.ts";
import { compareText } from "../support/collections.ts";
import type { ShownFinding } from "./message.ts";
import type { Paint } from "./paint.ts";

/** Few enough that a piece of output dies young and stays in the cache, enough that writes are few. */
const BATCH_SIZE = 128;

/** What every format is given. */
export interface Report {
  /** Sorted. */
  findings: ShownFinding[];
  /** Every file that was checked, with or without findings. */
  paths: string[];
  /** The summary's lines. */
  summary: string[];
  /** Whether floods are shown finding by finding. */
  isVerbose: boolean;
  /** The config, for the line that would accept a finding. */
  checks: Config["checks"];
  /** The `omit` blocks that would accept the habits among the findings. */
  omitBlocks: string[];
  /** Set where there is no config, and the pages spoke for this preset. */
  chosenPreset?: Config["preset"];
  /** The kinds of fact that, with no config, the pages were found to state. */
  inferredFacts?: readonly string[];
  paint: Paint;
  /** The terminal's width. */
  columns: number;
  /** What turns a finding's path into one from the repository's root. */
  repositoryPath: (path: string) => string;
  /** Tells the user what a service will not get or not show. */
  note: (text: string) => void;
}

/** How often one code was found. */
export interface CodeCount {
  code: string;
  class: string;
  count: number;
  fixable: number;
}

/** The counts by code, the most frequent first. */
export function countByCode(findings: readonly ShownFinding[]): CodeCount[] {
  return Array.from(Map.groupBy(findings, ({ code }) => code), ([code, group]) => ({
    code,
    class: group[0].class,
    count: group.length,
    fixable: group.filter(({ fixable }) => fixable).length,
  })).sort((a, b) => b.count - a.count || compareText(a.code, b.code));
}

/** The findings a batch at a time, for a format that is written as it is made. */
export function* inBatches(findings: readonly ShownFinding[]): Iterable<ShownFinding[]> {
  for (let start = 0; start < findings.length; start += BATCH_SIZE) yield findings.slice(start, start + BATCH_SIZE);
}
