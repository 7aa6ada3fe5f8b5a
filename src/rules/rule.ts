import type { RuleDeclaration } from "../config/check_settings.ts";
import type { DocType } from "../config/doc_type.ts";
import type { Options, ValuesOf } from "../config/options.ts";
import type { Origin } from "../generated/origin.ts";
import type { Provenance } from "../generated/provenance.ts";
import type { Page } from "../page/page.ts";
import type { Snippet } from "../page/read_snippets.ts";
import type { Waiver } from "../page/waivers.ts";
import type { CommonTies } from "../project/common_page.ts";
import type { Pageless, Standing, Suggestion } from "../project/discovery.ts";
import type { Project } from "../project/project.ts";
import type { Evidence } from "../resolve/doubt/evidence.ts";
import type { ResolvedPage } from "../resolve/resolved_page.ts";
import type { Target } from "../schema/schema.ts";
import type { Encoding } from "../support/decode_text.ts";
import type { Edit } from "../support/edit.ts";

export type { Edit };
export type Level = "error" | "warning";
export type FindingClass = "accuracy" | "style";

/** One kind of finding. `explain`, SARIF and the rule reference are made from this. */
export interface Code {
  class: FindingClass;
  level: Level;
  /** For a code of style: whether some of its findings mislead, and so are reported under `accuracy` too. */
  mayMislead?: boolean;
  /** The release that brought it, if after 0.2. A `strict` that names an earlier one leaves it a warning. */
  since?: string;
  /** For a code of style: whether `strict` reports it under any preset, and fails on it. */
  isStrict?: boolean;
  /** When it is reported, and why that matters. */
  why: string;
  /** What the schema has, where that is what makes `wrong` wrong. */
  schema?: string;
  wrong: string;
  right: string;
  /** Whether findings of this code can carry an edit. */
  fixable?: boolean;
  /** Whether that edit is right whatever the schema says, and so is made even where the schema may be stale. */
  isFixTextual?: boolean;
}

/** Works out the edits that fix a finding. */
export type Fix = () => Edit[];

/** A finding that is reported as part of another. It is of the same page, unless it gives a path. */
export type Merged = { code: string; ownPath?: string } & Pick<Details, "block" | "field" | "subject" | "variant">;

/** A value for a list key of the config. */
export interface Acceptance {
  key: string;
  value: string;
}

/** What a finding may say beyond its code, place and message. */
export interface Details {
  /** The bare name of the field, block, timeout, parameter or frontmatter key. */
  field?: string;
  /** The dotted schema path; empty at the root. */
  block?: string;
  /** What the finding is about where that is no field, so that a baseline can tell it from its like. */
  subject?: string;
  /** What the page and the schema each say, where the same field can be wrong in another way. A baseline keeps it. */
  variant?: string;
  level?: Level;
  /** Set where releases before `strict` passed it. Without that key it is then excused as one in doubt is. */
  needsStrict?: boolean;
  /**
   * Under a code that may mislead, that this finding does. It is of class `accuracy`, and under that preset a warning.
   * Under a code of that class, `false` makes this finding style.
   */
  misleads?: boolean;
  /** On a shared page, the one target that the finding is about. */
  target?: string;
  /** What it rests on, where that is how the page's lists were read. */
  evidence?: Evidence;
  /** Why it may be wrong, where the rule itself can tell. */
  doubt?: string;
  /** Where the list starts that it is about. Findings of one code in one list are shown as one. */
  list?: number;
  /** The list in the rule's `check` block, and the value to add to it, that accept this on every page. */
  acceptedBy?: Acceptance;
  /** The dotted path of a field that the page leaves out, where it may do so on purpose. */
  omission?: string;
  /** The findings that it stands for. A baseline that has one of them hides it. */
  merges?: Merged[];
  /** On a generated page, what must be edited, where that is not what the text at its place is taken from. */
  origin?: Origin;
  /** Set for a gap that new text alone can fill. */
  isDraftable?: boolean;
  /** Set only where a safe fix exists. It is called only when fixing. */
  fix?: Fix;
}

/** Where a diagnostic stands. Only one about a page that was read has an offset. */
export interface DiagnosticPlace {
  /** The name of the page's type. */
  type: string;
  /** The target that it is reported under. */
  name: string;
  /** Relative to the provider's directory. */
  path: string;
  offset?: number;
  line?: number;
  column?: number;
}

/** What a rule reports. The stages in `lint/stages/` make a finding of it, or drop it. */
export interface Diagnostic extends Details {
  code: string;
  place: DiagnosticPlace;
  /** What is wrong, and what to write instead. */
  message: string;
}

/** One code, as a waiver names it, that has waived nothing. */
export interface IdleWaiver {
  waiver: Waiver;
  code: string;
  field: string | undefined;
}

/** What a rule is given for one page. */
export interface PageContext<O = Readonly<Record<string, unknown>>, C extends string = string> {
  page: Page;
  file: { path: string; size: number; encoding: Encoding };
  type: DocType;
  standing: Standing;
  /** For an orphan, the target that it was written for, if that can be told. */
  suggestion: Suggestion | undefined;
  /** The target that findings are reported under. */
  name: string;
  targets: readonly Target[];
  /** Every name that stands for the page's subject: its targets and their aliases. */
  names: readonly string[];
  project: Project;
  /** Whether the page is really generated, and from what. */
  provenance: Provenance;
  common: CommonTies;
  /** The Terraform code of the page. It is read only where a rule of reach `code` runs. */
  snippets: readonly Snippet[];
  options: O;
  /** `at` is an offset in the page's text. */
  report(code: C, at: number, message: string, details?: Details): void;
  /** Whether a code would be reported, so that work for it can be left out. */
  wants(code: C): boolean;
  /** Whether another rule reports a code on this page. */
  reports(rule: string, code: string): boolean;
  resolved(): ResolvedPage;
  /** What the page's waivers name in vain, of what the rules so far looked for. A code that no rule has counts too. */
  idleWaivers(): IdleWaiver[];
}

/** What a rule is given once for the whole provider. */
export interface ProjectContext<O = Readonly<Record<string, unknown>>, C extends string = string> {
  project: Project;
  /** The targets in this run that have no page. */
  pageless: readonly Pageless[];
  /** Whether the run is confined to some targets. */
  isRestricted: boolean;
  options: O;
  report(code: C, place: DiagnosticPlace, message: string, details?: Details): void;
  wants(code: C): boolean;
}

/**
 * The files that a rule runs on: `any` every page and example file;
 * `file` every page, even under `ignore_contents_check`; `code` the other pages, and example files;
 * `page` those pages alone; `reference` pages that document a target or whose type has a title or sections;
 * `lists` those, and pages of common arguments.
 */
export type Reach = "any" | "file" | "code" | "page" | "reference" | "lists";

/** A rule is one value: what it declares, and its functions. */
export interface Rule<O extends Options = Options, C extends string = string> extends RuleDeclaration {
  about: string;
  reach: Reach;
  /** Whether it runs only where the schema has the facts of the Go code. */
  needsFacts?: boolean;
  options: O;
  codes: Record<C, Code>;
  /** Checks a small batch of pages, each on its own. */
  checkPages(contexts: PageContext<ValuesOf<O>, C>[]): void;
  checkProject?(context: ProjectContext<ValuesOf<O>, C>): void;
}

/** A rule as most are written: for one page. */
interface PageRule<O extends Options, C extends string> extends Omit<Rule<O, C>, "checkPages"> {
  checkPage(context: PageContext<ValuesOf<O>, C>): void;
}

/** Gives a rule's functions the types of its own options and codes. */
export function defineRule<O extends Options, C extends string>(rule: Rule<O, C> | PageRule<O, C>): Rule<O, C> {
  if ("checkPages" in rule) return rule;
  const { checkPage, ...rest } = rule;
  return { ...rest, checkPages: (contexts) => contexts.forEach(checkPage) };
}
