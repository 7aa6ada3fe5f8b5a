import type { DetailedFinding } from "../lint/finding.ts";
import { RULES } from "../rules/registry.ts";
import { compareReleases, RELEASE } from "../support/release.ts";
import type { Baseline, Fault } from "./baseline_file.ts";

/** The codes that `--preset accuracy` leaves out. */
export const STYLE_CODES: ReadonlySet<string> = new Set(
  RULES.flatMap(({ codes }) => Object.keys(codes).filter((code) => codes[code].class === "style")),
);

/** Whether the release that wrote a baseline may have read less of a page than this one. A patch release reads no more. */
export function isFromEarlierRelease({ release = "0.1" }: Baseline): boolean {
  return compareReleases(release, RELEASE) < 0;
}

/**
 * Whether an error may be one that an earlier release did not see. Each entry that is newly read is held to house style
 * too, and on a page that is known to be out of that style, it is likely to be at fault.
 */
export function mayBeNewlyRead({ level, class: kind }: DetailedFinding, ofItsPage: readonly Fault[]): boolean {
  return level === "error" && kind === "style" && ofItsPage.some(({ code }) => STYLE_CODES.has(code));
}
