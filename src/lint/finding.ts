import type { Acceptance, Merged } from "../rules/rule.ts";
import { compareText } from "../support/collections.ts";

/** One thing that is wrong with a provider's docs. */
export interface Finding {
  /** The rule's name, as in a `check` block. */
  rule: string;
  /** What kind of fault it is, such as `undocumented-field`. */
  code: string;
  /** `accuracy`: the page is wrong or misleads. `style`: it is true, but not in house style. */
  class: "accuracy" | "style";
  /** By default only an error fails the run. */
  level: "error" | "warning";
  /** `low` where another fair reading of the page would make the finding go away. Such a finding is never fixed. */
  confidence: "high" | "low";
  /** Why the confidence is low. The message ends with the same words. */
  doubt?: string;
  /** The page's type, such as `data_source`. */
  type: string;
  /** The target, such as `acme_queue`. */
  resource: string;
  /** The file, with `/` on every system. For a missing page, where it belongs. */
  path: string;
  /** Counts from 1. Absent where the finding is about no page that exists. */
  line?: number;
  /** Counts from 1, in UTF-16 code units. */
  column?: number;
  /** What is wrong, and what to write instead. */
  message: string;
  /** The dotted schema path; absent at the root. */
  block?: string;
  /** The bare name of the field, block, timeout, parameter or frontmatter key. */
  field?: string;
  /** The file in `templates/` that has the text, which is where to fix it. */
  template?: string;
  /** The line of that file. */
  templateLine?: number;
  /** The Go file or the example file that a generated page has the text from, which is where to fix it. */
  origin?: string;
  /** The line of that file. */
  originLine?: number;
  /** Under `--since`, the change to the schema that brought it, such as "`zone` became optional". */
  change?: string;
  /** Whether `--fix` has an edit for it. */
  fixable: boolean;
}

/** A finding before its message is put together, with what the baseline, fixes and `pretty` need besides. */
export interface DetailedFinding extends Omit<Finding, "message"> {
  /** The rule's own words. `output/message.ts` adds the hint, the origin and the doubt. */
  text: string;
  /** Relative to the provider's directory, where `path` is relative to the working directory. */
  ownPath: string;
  subject?: string;
  variant?: string;
  sourceLine?: string;
  /** The same for findings of one file that are about one list. */
  list?: number;
  merges?: Merged[];
  /** Set for a sure gap that `draft` writes. */
  draftable?: boolean;
  acceptedBy?: Acceptance;
  omission?: string;
  /** Whether it is in doubt because most pages leave its field out. */
  isHabit?: boolean;
  /** Under `--since`, whether the revision before had it too. */
  isOld?: boolean;
}

/** By path, line, code and text. */
export function compareFindings(a: DetailedFinding, b: DetailedFinding): number {
  return (a.path === b.path ? 0 : compareText(a.path, b.path)) || (a.line ?? 0) - (b.line ?? 0) ||
    compareText(a.code, b.code) ||
    compareText(a.text, b.text) || (a.column ?? 0) - (b.column ?? 0);
}
