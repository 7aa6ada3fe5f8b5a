import type { Candidate, StageContext } from "./stage.ts";

/** Keeps the codes that are on, for the targets that the run asks about. */
export function select({ diagnostic: { code, target }, rule }: Candidate, { page }: StageContext): boolean {
  return rule.codes.has(code) && (!target || !page || page.job.selected.includes(target));
}
