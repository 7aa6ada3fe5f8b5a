/** What a stretch of a generated page is taken from. */
export type Source =
  /** `start` is where the text, or the directive that gives it, stands in the template. */
  | { kind: "template"; start: number; isOwnText: boolean }
  /** `line` is that of the file which the first line of the text has. */
  | { kind: "file"; path: string; line: number }
  | { kind: "description" }
  /** A signature or an identity, which the schema gives in full. */
  | { kind: "schema" }
  /** A list of fields, or what the generator writes around it. */
  | { kind: "generator" };

/** Text that a page must have. */
export interface Known {
  text: string;
  source: Source;
}

/** Text that a template computes, of which only the most lines are known. */
export interface Computed {
  lines: number;
  source?: Source;
}

export type Piece = Known | Computed;

export const ANY_TEXT: Computed = { lines: Infinity };
export const ANY_LINE: Computed = { lines: 1 };
