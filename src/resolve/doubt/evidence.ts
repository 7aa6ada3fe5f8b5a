import type { Section } from "../../page/page.ts";
import type { Gap } from "../compare/gaps.ts";
import type { Phantom } from "../compare/mismatches.ts";
import type { Listed, ResolvedPage } from "../resolved_page.ts";

/** What a finding rests on, so that it can be asked whether another fair reading would make it go away. */
export type Evidence =
  | GapEvidence
  | PhantomEvidence
  | EntryEvidence
  | OpenerEvidence
  | SilenceEvidence
  | MissingTimeoutsEvidence
  | PhantomTimeoutsEvidence;

/** A field has no entry, or a block no list. */
export interface GapEvidence {
  kind: "gap";
  gap: Gap;
  /** All of the page's gaps. */
  others: readonly Gap[];
}

/** An entry has no field. */
export interface PhantomEvidence {
  kind: "phantom";
  phantom: Phantom;
  /** All of the page's phantoms. */
  others: readonly Phantom[];
}

/** An entry says something of its field that the schema contradicts, or leaves out its deprecation. */
export interface EntryEvidence {
  kind: "label" | "type" | "deprecation";
  listed: Listed;
  /** Whether the generator still writes the page's lists. */
  isGenerated?: boolean;
}

/** A list's heading or lead-in names no block. */
export interface OpenerEvidence {
  kind: "opener";
}

/** The page says nothing of these fields of a target. */
export interface SilenceEvidence {
  kind: "silence";
  target: string;
  names: readonly string[];
}

/** The page has no section for a target's timeouts. */
export interface MissingTimeoutsEvidence extends Omit<SilenceEvidence, "kind"> {
  kind: "missing-timeouts";
  actions: readonly string[];
  /** The provider's index, which may give them for all types. */
  indexes: readonly { path: string; text: string }[];
}

/** A section is for timeouts that the schema lacks. */
export interface PhantomTimeoutsEvidence {
  kind: "phantom-timeouts";
  section: Section;
}

/** One test of whether a page was misread. It gives its reason in words where it holds. */
export type Heuristic<C> = (evidence: C, resolved: ResolvedPage) => string | undefined;

/** A place on the page, as a reason gives it. */
export function lineAt({ page }: ResolvedPage, offset: number): string {
  return `line ${page.lines.locate(offset).line}`;
}
