import type { Checked } from "./check_jobs.ts";

const TITLE_CODES = ["title-format", "missing-title"];
/** A page in the style that the rules describe has none of these, whatever else it gets wrong. */
const OUTLINE_CODES = [...TITLE_CODES, "missing-section", "unknown-section"];
/** From this many pages on, what they share is a style and no slip. */
const HABIT_PAGES = 5;

/** Whether the pages, or many of them, have another form of title; or most another outline, and mostly style findings. */
export function isOtherHouseStyle(checked: readonly Checked[]): boolean {
  const pages = checked.filter(({ job }) => job.targets.length > 0 && job.standing !== "example");
  const countWith = (codes: string[]): number =>
    pages.filter(({ findings, isGenerated }) => isGenerated || findings.some(({ code }) => codes.includes(code)))
      .length;
  const titled = countWith(TITLE_CODES);
  if (titled * 2 > pages.length || (titled >= HABIT_PAGES && titled * 4 > pages.length)) return true;
  if (countWith(OUTLINE_CODES) * 2 <= pages.length) return false;
  const findings = checked.flatMap(({ findings }) => findings);
  return findings.filter((finding) => finding.class === "style").length * 2 > findings.length;
}
