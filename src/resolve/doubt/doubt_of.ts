import type { Claim, Reading, Sign } from "./claim.ts";
import { ENTRY_SIGNS, GAP_SIGNS, LABEL_SIGNS, NOTHING_SIGNS, OPENER_SIGNS, PHANTOM_SIGNS } from "./signs.ts";

/** Why a finding may come of a misreading; undefined where no sign holds. */
export function doubtOf(claim: Claim, reading: Reading): string | undefined {
  switch (claim.kind) {
    case "gap":
      return firstOf(GAP_SIGNS, claim, reading);
    case "phantom":
      return firstOf(PHANTOM_SIGNS, claim, reading);
    case "label":
      return firstOf(LABEL_SIGNS, claim, reading);
    case "entry":
      return firstOf(ENTRY_SIGNS, claim, reading);
    case "nothing":
      return firstOf(NOTHING_SIGNS, claim, reading);
    case "opener":
      return firstOf(OPENER_SIGNS, claim, reading);
  }
}

function firstOf<K extends Claim["kind"]>(
  signs: readonly Sign<K>[],
  claim: Claim & { kind: K },
  reading: Reading,
): string | undefined {
  for (const sign of signs) {
    const reason = sign(claim, reading);
    if (reason) return reason;
  }
  return undefined;
}
