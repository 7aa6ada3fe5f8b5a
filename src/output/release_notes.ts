import type { FactsCoverage } from "../history/diff/facts_coverage.ts";
import type { SchemaChange } from "../history/diff/schema_change.ts";

/** What changed for a provider's users since a revision. */
export interface ReleaseNotes {
  ref: string;
  /** Undefined before the first commit. */
  commit: string | undefined;
  changes: readonly SchemaChange[];
  facts: FactsCoverage;
}

/** The headings of HashiCorp's changelog convention, in its order. A schema shows no `BUG FIXES`. */
export const HEADINGS = ["BREAKING CHANGES", "NOTES", "FEATURES", "ENHANCEMENTS"] as const;

export type Heading = typeof HEADINGS[number];

/** What breaks nothing and is no gain either. */
const NOTED = /^(?:renamed|nesting-changed|became-deprecated|no-longer-deprecated|.*-(?:sensitive|computed))$/;

/** The heading that a change stands under. */
export function headingOf({ isBreaking, code, path }: SchemaChange): Heading {
  if (isBreaking) return "BREAKING CHANGES";
  if (NOTED.test(code)) return "NOTES";
  return code === "added" && path === "" ? "FEATURES" : "ENHANCEMENTS";
}
