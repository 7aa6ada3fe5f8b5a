import { doubtOf } from "../../resolve/doubt/doubt_of.ts";
import type { DetailedFinding } from "../finding.ts";
import type { Candidate, StageContext } from "./stage.ts";

/**
 * Puts a finding in doubt where its rule gives a reason, or a heuristic finds one against its evidence. One that a change
 * to the schema has brought is sure: however oddly the page is written, it agreed with the schema before.
 */
export function confidence(
  { diagnostic: { doubt, evidence }, finding }: Candidate,
  { page, changeBehind }: StageContext,
): boolean {
  finding.change = changeBehind?.(finding);
  if (finding.change) return true;
  const reason = doubt ?? (evidence && page && doubtOf(evidence, page.resolved()));
  if (reason) addDoubt(finding, reason);
  return true;
}

/** Gives a finding one more reason for doubt. */
export function addDoubt(finding: DetailedFinding, reason: string): void {
  finding.confidence = "low";
  finding.doubt = finding.doubt ? `${reason}, and ${finding.doubt}` : reason;
}
