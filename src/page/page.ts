import type { Link, Span } from "../markdown/syntax.ts";
import type { LineIndex } from "../support/line_index.ts";
import type { Waiver } from "./waivers.ts";

export type { Link, Span };

/** Everything that rules know of a page. Offsets refer to `text`. */
export interface Page {
  /** With `\n` for every line end, and spaces in place of the waivers. */
  text: string;
  /** The same with the waivers, for an edit that moves text. */
  source: string;
  waivers: Waiver[];
  lines: LineIndex;
  style: "reference" | "tfplugindocs";
  /** Whether the page looks as if a tool wrote it. `provenanceOf` tells whether one still does. */
  isGenerated: boolean;
  /** Whether a comment at its top asks that it not be edited. */
  forbidsEdits: boolean;
  frontmatter: Frontmatter;
  title: Heading | undefined;
  headings: Heading[];
  /** The first is what stands before any H2. */
  sections: Section[];
  fences: Fence[];
  links: Link[];
  /** The `id` and `name` of HTML elements. */
  anchors: Anchor[];
  /** `[label]: url` lines. */
  definitions: Span[];
  /** Raw HTML: each block of it, and each tag within a paragraph. */
  html: Span[];
  /** What Markdown takes for code by its indent alone. */
  indentedCode: Span[];
  /** Every paragraph, heading and table row. */
  prose(): Span[];
  /** Whether the line reader handed the page over. */
  usedMdast: boolean;
}

export interface Frontmatter extends Span {
  /** Empty where there is no frontmatter, or none that can be read. */
  fields: Map<string, { value: unknown; start: number }>;
  problem?: { message: string; start: number };
}

export interface Heading extends Span {
  depth: number;
  /** As rendered. */
  text: string;
  /** As written, without the `#` markers. */
  content: Passage;
}

/** A stretch of the page with its text as written. */
export interface Passage extends Span {
  text: string;
}

export interface Fence extends Span {
  language: string;
  code: string;
}

export interface Anchor {
  name: string;
  start: number;
}

export type SectionKind =
  | "title"
  | "example"
  | "arguments"
  | "attributes"
  | "schema"
  | "timeouts"
  | "import"
  | "signature"
  | "other";

/** An H2, or a further H1, and what follows it. Close forms of a standard heading give its kind too. */
export interface Section extends Span {
  kind: SectionKind;
  heading: Heading | undefined;
  /** The paragraph that stands first. */
  byline: Passage | undefined;
  /** Those outside lists. */
  paragraphs: Passage[];
  fences: Fence[];
  runs: Run[];
}

/** Entries that follow one another, with what leads up to them. A heading with no list makes a run with none. */
export interface Run {
  /** The heading between the last run and this one, if there is one. */
  heading: Heading | undefined;
  /** The paragraphs between that heading, or the last run, and this one. */
  intro: Passage[];
  /** Whether a thematic break stands between the last run and this one. */
  afterBreak: boolean;
  /** Where what leads up to this run starts. */
  start: number;
  entries: Entry[];
}

export type Label = "Required" | "Optional" | "Read-Only";

/** What an entry says in parentheses after its name. */
export interface Traits {
  /** Undefined where there is none, and where it is conditional. */
  label: Label | undefined;
  /** The label as written, conditional or not. */
  labelText: Passage | undefined;
  /** Whether a type follows the label with no comma, as in `(Optional String)`. */
  isLabelTyped: boolean;
  isLabelMisspelt: boolean;
  /** Whether they are in an odd form: set as code, after two separators, or with a mistake. A finding on them is a warning. */
  hasOddTraits: boolean;
  /** Everything else, one trait each. */
  others: string[];
  /** The first pair of parentheses. */
  span: Span | undefined;
}

/** How an entry is written around its name and traits, so that another can be written like it. */
export interface EntryMarkup {
  /** What stands before the name. The same stands after it, in reverse. */
  quote: string;
  /** From the name to the traits, or else to the description. */
  separator: string;
  /** Undefined where it has no traits, or none in a form to follow. */
  brackets: Brackets | undefined;
  /** From the last traits to the description. */
  tail: string;
}

/** The first traits of an entry as written, with what opens and closes them. */
export interface Brackets {
  open: string;
  inside: string;
  close: string;
}

/** Text that may document a field. Only the schema tells it from a listed value: see `isCertain`. */
export interface Entry extends Traits {
  name: string;
  /** For `a.0.b`, the names before the last. */
  parents: readonly string[];
  /** For `a/b`, all of its names. Only the schema tells a path from a choice. */
  slashed: readonly string[] | undefined;
  /** Where the name starts, with its markup. */
  start: number;
  /** Where the name, or the last of several, ends. */
  nameEnd: number;
  /** The list item with all below it, the table row, or the bare line. */
  item: Passage;
  form: "item" | "row" | "line";
  markup: EntryMarkup;
  /** The rest of the first paragraph, after the traits. */
  description: Passage;
  /** Whether it reads as an entry even where the schema has no such field. */
  isCertain: boolean;
  /** Whether, though not certain, it has a form that entries take too. Among entries for fields it counts as one. */
  isPlausible: boolean;
  /** Whether it is a list item with ` - ` after a name in backticks. */
  isWellFormed: boolean;
  /** Whether its type is set as code, as in "`cpu` `(int: 0)`". */
  isTypeAsCode: boolean;
  /** Whether it shares its item with the entry before it, or only names a count such as `a.#`. */
  isExtra: boolean;
  isIndented: boolean;
  /** Whether that indent is too small to make a sub-list, and so may be a mistake. */
  isBarelyIndented: boolean;
  /** Callouts between this entry and whatever comes next. */
  notes: Passage[];
  children: Entry[];
}
