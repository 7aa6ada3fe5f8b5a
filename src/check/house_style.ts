import type { Checked } from "./check_jobs.ts";

/** A page in the style that the rules describe has none of these, whatever else it gets wrong. */
const OUTLINE_CODES = new Set(["title-format", "missing-title", "missing-section", "unknown-section"]);

/** Whether most pages follow another house style, and most findings are only about that. */
export function isOtherHouseStyle(checked: readonly Checked[]): boolean {
  const pages = checked.filter(({ job }) => job.targets.length > 0 && job.standing !== "example");
  const foreign = pages.filter(({ findings }) => findings.some(({ code }) => OUTLINE_CODES.has(code)));
  if (foreign.length * 2 <= pages.length) return false;
  const findings = checked.flatMap(({ findings }) => findings);
  return findings.filter((finding) => finding.class === "style").length * 2 > findings.length;
}
