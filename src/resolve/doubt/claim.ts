import type { Page } from "../../page/page.ts";
import type { FindTargets } from "../deferrals.ts";
import type { Gap } from "../gaps.ts";
import type { Listed } from "../listing.ts";
import type { Phantom } from "../mismatches.ts";
import type { FieldList, Resolution } from "../resolution.ts";

/** What a finding rests on, so that it can be asked whether another fair reading would make it go away. */
export type Claim =
  /** `others` are all of the page's gaps. */
  | { kind: "gap"; gap: Gap; others: readonly Gap[] }
  /** `others` are all of the page's phantoms. */
  | { kind: "phantom"; phantom: Phantom; others: readonly Phantom[] }
  | { kind: "label"; listed: Listed }
  | { kind: "entry"; listed: Listed }
  | { kind: "opener"; list: FieldList }
  | { kind: "nothing"; gaps: readonly Gap[] };

/** What the signs look at. */
export interface Reading {
  page: Page;
  resolution: Resolution;
  findTargets: FindTargets;
}

/** One sign that a page was misread. It gives its reason in words where it holds. */
export type Sign<K extends Claim["kind"]> = (claim: Claim & { kind: K }, reading: Reading) => string | undefined;
