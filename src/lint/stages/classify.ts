import { isInPreset } from "../strictness.ts";
import type { Candidate, StageContext } from "./stage.ts";

/** Settles whether a finding misleads or is only style, which the preset `accuracy` drops. */
export function classify(
  { diagnostic, declared, finding }: Candidate,
  { workspace: { config } }: StageContext,
): boolean {
  const misleads = diagnostic.misleads ?? declared.class === "accuracy";
  finding.class = misleads ? "accuracy" : "style";
  return misleads || (declared.class === "style" ? isInPreset(declared, config) : config.preset === "all");
}
