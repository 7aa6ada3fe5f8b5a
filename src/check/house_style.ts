import type { Checked } from "./check_jobs.ts";

const TITLE_CODES = ["title-format", "missing-title"];
/** A page in the style that the rules describe has none of these, whatever else it gets wrong. */
const OUTLINE_CODES = [...TITLE_CODES, "missing-section", "unknown-section"];

/** Whether most pages have another form of title, or another outline with most findings only about style. */
export function isOtherHouseStyle(checked: readonly Checked[]): boolean {
  const pages = checked.filter(({ job }) => job.targets.length > 0 && job.standing !== "example");
  const mostHave = (codes: string[]): boolean =>
    pages.filter(({ findings }) => findings.some(({ code }) => codes.includes(code))).length * 2 > pages.length;
  if (!mostHave(OUTLINE_CODES)) return false;
  const findings = checked.flatMap(({ findings }) => findings);
  return mostHave(TITLE_CODES) || findings.filter((finding) => finding.class === "style").length * 2 > findings.length;
}
