import { counted } from "../../support/wording.ts";
import type { ResolvedPage } from "../resolved_page.ts";
import { hasAnothersList, isOnlyOnSharedPath, isShownByExample } from "./block_heuristics.ts";
import {
  agreesWithSameNameBlock,
  impliesDeprecation,
  isDeprecatedElsewhere,
  isOptionalAmongBlocks,
  isRequiredWithBlock,
  mayBeEncoded,
  mayBeRequiredInCode,
  mayTypeTheId,
} from "./entry_heuristics.ts";
import type { Evidence, Heuristic } from "./evidence.ts";
import {
  hasFieldsInLinkedTarget,
  hasFieldsNamedElsewhere,
  hasSameShapeWithList,
  isBehindOpenFence,
  isCommonToSiblings,
  isDescribedInOwnEntry,
  isInEntriesThatNameBlock,
  isInListThatNamesBlock,
  isMadeOfListedPart,
  namesThemAnyway,
  pointsElsewhere,
} from "./gap_heuristics.ts";
import { isFieldElsewhere, isFieldOfLinkedTarget, mayOnlyGroup } from "./list_heuristics.ts";
import { OMISSION_HEURISTICS } from "./omission_heuristics.ts";
import {
  isBlockAmongAttributes,
  isInputOfOutput,
  isLabelOfOutput,
  isOptionOfSameNameResource,
} from "./output_heuristics.ts";
import { isInSharedList, isOnSharedPage } from "./sharing_heuristics.ts";
import { areDescribedElsewhere, areDescribedForAllTypes, mayDescribeOtherWaits } from "./timeout_heuristics.ts";

/** Several heuristics read the whole page for each finding, so only this many of one kind are examined. */
const MOST_EXAMINED = 1000;

/** Every heuristic, by the kind of evidence that it examines. The first that holds gives the reason. */
const HEURISTICS = {
  gap: [
    isBehindOpenFence,
    ...OMISSION_HEURISTICS,
    isInListThatNamesBlock,
    isMadeOfListedPart,
    hasFieldsNamedElsewhere,
    hasFieldsInLinkedTarget,
    isDescribedInOwnEntry,
    isOnSharedPage,
    isInSharedList,
    isInEntriesThatNameBlock,
    isCommonToSiblings,
    hasSameShapeWithList,
    isBlockAmongAttributes,
    isInputOfOutput,
    isOptionOfSameNameResource,
    hasAnothersList,
    isOnlyOnSharedPath,
    isShownByExample,
  ],
  phantom: [isFieldElsewhere, isFieldOfLinkedTarget],
  label: [
    agreesWithSameNameBlock,
    isOptionalAmongBlocks,
    mayBeRequiredInCode,
    isRequiredWithBlock,
    isLabelOfOutput,
  ],
  type: [mayBeEncoded, mayTypeTheId],
  deprecation: [impliesDeprecation, isDeprecatedElsewhere],
  opener: [mayOnlyGroup],
  silence: [isBehindOpenFence, namesThemAnyway, pointsElsewhere],
  "missing-timeouts": [areDescribedElsewhere, areDescribedForAllTypes],
  "phantom-timeouts": [mayDescribeOtherWaits],
};

/** Why another fair reading of the page would make a finding go away; undefined where no heuristic holds. */
export function doubtOf(evidence: Evidence, resolved: ResolvedPage): string | undefined {
  const firstOf = <C>(heuristics: Heuristic<C>[], own: C): string | undefined => {
    for (const heuristic of heuristics) {
      const reason = heuristic(own, resolved);
      if (reason) return reason;
    }
  };
  if (isPastExamining(evidence)) {
    return `only the first ${counted(MOST_EXAMINED, "finding")} of its kind on a page are examined`;
  }
  switch (evidence.kind) {
    case "gap":
      return firstOf(HEURISTICS.gap, evidence);
    case "phantom":
      return firstOf(HEURISTICS.phantom, evidence);
    case "opener":
      return firstOf(HEURISTICS.opener, evidence);
    case "silence":
      return firstOf(HEURISTICS.silence, evidence);
    case "missing-timeouts":
      return firstOf(HEURISTICS[evidence.kind], evidence) ??
        firstOf(HEURISTICS.silence, { ...evidence, kind: "silence" });
    case "phantom-timeouts":
      return firstOf(HEURISTICS[evidence.kind], evidence);
    default:
      return firstOf(HEURISTICS[evidence.kind], evidence);
  }
}

function isPastExamining(evidence: Evidence): boolean {
  if (!("others" in evidence) || evidence.others.length <= MOST_EXAMINED) return false;
  const examined: unknown[] = evidence.others.slice(0, MOST_EXAMINED);
  return !examined.includes(evidence.kind === "gap" ? evidence.gap : evidence.phantom);
}
