import type { Literal } from "../../schema/facts.ts";
import type { SchemaKind } from "../../schema/schema.ts";

/** What happened to a target or a field. These are public, in the JSON of `changes`. */
export type ChangeCode =
  | "added"
  | "removed"
  | "renamed"
  | "became-required"
  | "became-optional"
  | "became-read-only"
  | `${"became" | "no-longer"}-${"computed" | "deprecated" | "sensitive" | "write-only"}`
  | "type-changed"
  | "nesting-changed"
  | "bounds-changed"
  | "position-changed"
  | "identity-changed"
  | `default-${"added" | "changed" | "removed"}`
  | `replacement-${"added" | "removed"}`
  | `values-${"added" | "removed"}`
  | `range-${"narrowed" | "widened"}`
  | `import-${"added" | "removed"}`;

/** Why a removed name and an added one are taken for the same thing, from the surest down. */
export type RenameEvidence = "position" | "description" | "name" | "only-pair";

/** A change, without its place. */
export interface Difference {
  code: ChangeCode;
  /** Whether a configuration that worked may now fail, or plan something else. */
  isBreaking: boolean;
  /** Such as "`zone` became optional". All text from a schema is in code spans, which it cannot close. */
  phrase: string;
  /** The name, type, default or the like that was, and that is. For `values-*`, those that went or came. */
  before?: Literal | Literal[];
  after?: Literal | Literal[];
  evidence?: RenameEvidence;
}

/** Where a field is, with dots, and where it was. They differ at or below a rename, and are empty for a target. */
export interface Paths {
  path: string;
  oldPath: string;
}

export type FieldChange = Difference & Paths;

/** One change to a schema, as plain data. What is inside an added or a removed thing has none of its own. */
export interface SchemaChange extends FieldChange {
  kind: SchemaKind;
  target: string;
  oldTarget: string;
}
