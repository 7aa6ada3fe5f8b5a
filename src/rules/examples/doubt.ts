import { enclosing } from "../../hcl/find.ts";
import type { Block, Body as Written } from "../../hcl/syntax.ts";
import type { Fence, Heading, Page } from "../../page/page.ts";
import { namesOtherEdition } from "../../page/phrases/edition.ts";
import { isPlaceholderWord } from "../../page/phrases/placeholder.ts";
import { speaksOfOtherVersions } from "../../page/phrases/versions.ts";
import { memoizeFor } from "../../support/memoize.ts";
import type { Example } from "./example.ts";

// Heuristics for whether another fair reading of an example would make a finding go away. Each gives its reason in words.

/** The doubts that a check can tell by itself. */
export const DOUBT = {
  fragment: "the fence may also show part of a block, or of another file",
  laterLanguage: "a later Terraform, or OpenTofu, may know it",
  otherProvider: "it may be a type of another provider",
  undeclared: "an example may refer to what it does not declare",
  undeclaredText: "the example does not declare that, so it may be meant as text",
} as const;

/** Under a heading on migration, or folded away under such a summary, an example may show what used to be right. */
export function otherVersion({ headings, lines, text }: Page, fence: Fence): string | undefined {
  const heading = [
    ...summaryOver(text, fence.start),
    ...headingsOver(headings, fence.start).filter(({ depth }) => depth > 1),
  ]
    .find(({ text }) => speaksOfOtherVersions(text));
  return heading && `line ${lines.locate(heading.start).line} says that it may show another version`;
}

/** What `terraform show` prints reads as a configuration too. */
export function unmarkedFence({ sections }: Page, fence: Fence): string | undefined {
  if (fence.language !== "" || sections.findLast(({ start }) => start < fence.start)?.kind === "example") return;
  return "the fence names no language, and may show output";
}

/** Comments between blocks of one address tend to say "or", "after", or in which file each stands. */
export function alternatives({ fence }: Example, first: Block): string | undefined {
  return lastComment(fence) < first.end ? undefined : "comments part the example, so it may show alternatives";
}

const lastComment = memoizeFor(({ code }: Fence) =>
  Math.max(...["\n#", "\n//", "\n/*"].map((opening) => code.lastIndexOf(opening)))
);

/** Of a block that was read only in part, the rest may say whose it is. */
export function handedOver(salvaged: Written, { code }: Fence, at: number): string | undefined {
  const [block] = enclosing(salvaged, at).blocks;
  return block?.body.elided && /^[ \t]*provider *=/m.test(code.slice(block.end))
    ? "what could not be read may hand the block to another provider"
    : undefined;
}

/** A type that the schema lacks may be in an edition such as `NAME-beta`. */
export function otherEdition({ context, provider }: Example): string | undefined {
  return namesOtherEdition(context.page, provider) ? "the page speaks of another edition of the provider" : undefined;
}

export function placeholder(word: string): string | undefined {
  return isPlaceholderWord(word) ? "it may be for the reader to fill in" : undefined;
}

/** The headings that enclose a place, the nearest first. */
function headingsOver(headings: readonly Heading[], offset: number): Heading[] {
  const over: Heading[] = [];
  for (const heading of headings.toReversed()) {
    if (heading.start < offset && heading.depth < (over.at(-1)?.depth ?? Infinity)) over.push(heading);
  }
  return over;
}

/** The summary of the `<details>` that a place is in, if any. */
function summaryOver(text: string, offset: number): Pick<Heading, "text" | "start">[] {
  const [start, end] = [text.lastIndexOf("<summary", offset), text.lastIndexOf("</summary>", offset)];
  return start >= 0 && text.lastIndexOf("</details>", offset) < start ? [{ text: text.slice(start, end), start }] : [];
}
