import { mayOmit } from "../../config/omit.ts";
import type { Candidate, StageContext } from "./stage.ts";

/** Drops what a comment waives, and what an `omit` block accepts. */
export function suppress({ diagnostic }: Candidate, { page, workspace: { config } }: StageContext): boolean {
  if (!page) return true;
  const { omission } = diagnostic;
  return !page.waivers.waives(diagnostic) &&
    !(omission && mayOmit(config.omits, omission, page.job.type.name, page.job.targets));
}
