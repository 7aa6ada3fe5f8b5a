import { hasAnothersList, isOnlyOnSharedPath, isShownByExample, mayBeMisnamed } from "./block_heuristics.ts";
import type { Claim, Reading, Sign } from "./evidence.ts";
import {
  agreesWithNamesake,
  hasVariableElsewhere,
  impliesDeprecation,
  isDeprecatedElsewhere,
  isOptionalAmongBlocks,
  isRequiredWithBlock,
  mayBeEncoded,
  mayBeRequiredInCode,
  mayTypeTheId,
} from "./entry_heuristics.ts";
import {
  hasFieldsInLinkedTarget,
  hasFieldsNamedElsewhere,
  hasTwinWithList,
  isBehindOpenFence,
  isCommonToSiblings,
  isDisowned,
  isInEntriesThatNameBlock,
  isInListThatNamesBlock,
  isMadeOfListedPart,
  isNamedElsewhere,
  isOneOfManyMissing,
  isToldInOwnEntry,
  namesThemAnyway,
  pointsElsewhere,
} from "./gap_heuristics.ts";
import {
  followsAnnouncement,
  isFieldElsewhere,
  isFieldOfLinkedTarget,
  isOneOfManyPhantoms,
  looksLikeValue,
  mayListKeys,
  mayOnlyGroup,
} from "./list_heuristics.ts";
import { isBlockAmongAttributes, isInputOfOutput, isLabelOfOutput, isOptionOfNamesake } from "./output_heuristics.ts";
import { isInSharedList, isOnSharedPage } from "./sharing_heuristics.ts";
import { hasSuccessor } from "./pointers.ts";
import { areToldForAllTypes, areToldInAnotherPlace, mayTellOfOtherWaits } from "./timeout_heuristics.ts";

/** Several signs hold a finding against each of its like, which is not done for more than this. */
const FLOOD = 1000;

/** Every sign, by the kind of claim that it speaks against. The first that holds gives the reason. */
const SIGNS = {
  gap: [
    isBehindOpenFence,
    isDisowned,
    isNamedElsewhere,
    isInListThatNamesBlock,
    isMadeOfListedPart,
    hasFieldsNamedElsewhere,
    hasFieldsInLinkedTarget,
    hasSuccessor,
    isToldInOwnEntry,
    isOnSharedPage,
    isInSharedList,
    isInEntriesThatNameBlock,
    isCommonToSiblings,
    hasTwinWithList,
    isBlockAmongAttributes,
    isInputOfOutput,
    isOptionOfNamesake,
    hasAnothersList,
    isOnlyOnSharedPath,
    isShownByExample,
    mayBeMisnamed,
    isOneOfManyMissing,
  ],
  phantom: [
    isFieldElsewhere,
    isFieldOfLinkedTarget,
    isOneOfManyPhantoms,
    looksLikeValue,
    followsAnnouncement,
    mayListKeys,
  ],
  label: [
    agreesWithNamesake,
    isOptionalAmongBlocks,
    mayBeRequiredInCode,
    isRequiredWithBlock,
    hasVariableElsewhere,
    isLabelOfOutput,
    mayListKeys,
  ],
  type: [mayBeEncoded, mayTypeTheId, mayListKeys],
  deprecation: [impliesDeprecation, isDeprecatedElsewhere],
  opener: [mayOnlyGroup],
  silence: [isBehindOpenFence, namesThemAnyway, pointsElsewhere],
  "missing-timeouts": [areToldInAnotherPlace, areToldForAllTypes],
  "phantom-timeouts": [mayTellOfOtherWaits],
};

/** Why another fair reading of the page would make a finding go away; undefined where no sign of that holds. */
export function doubtOf(claim: Claim, reading: Reading): string | undefined {
  const firstOf = <C>(signs: Sign<C>[], own: C): string | undefined => {
    for (const sign of signs) {
      const reason = sign(own, reading);
      if (reason) return reason;
    }
  };
  if ("others" in claim && claim.others.length > FLOOD) {
    return `the page has ${claim.others.length} findings like it, so it may be in a form that was not understood`;
  }
  switch (claim.kind) {
    case "gap":
      return firstOf(SIGNS.gap, claim);
    case "phantom":
      return firstOf(SIGNS.phantom, claim);
    case "opener":
      return firstOf(SIGNS.opener, claim);
    case "silence":
      return firstOf(SIGNS.silence, claim);
    case "missing-timeouts":
      return firstOf(SIGNS[claim.kind], claim) ?? firstOf(SIGNS.silence, { ...claim, kind: "silence" });
    case "phantom-timeouts":
      return firstOf(SIGNS[claim.kind], claim);
    default:
      return firstOf(SIGNS[claim.kind], claim);
  }
}
