import type { Fence, Page } from "../../page/page.ts";
import { discouragesUse, mentionsDeprecation } from "../../page/phrases/deprecation.ts";
import type { Declaration } from "../../terraform/declarations.ts";
import type { Example } from "./example.ts";

/** Whether an example is of a guide or the index, from which readers take all that it shows. */
export function teaches({ context: { type, standing, file } }: Example): boolean {
  if (standing === "example") return /(?:^|\/)examples\/(?:provider|guides)\//.test(file.path);
  return !type.kind || type.kind === "provider";
}

/** Whether the text above a fence, back to its heading, already warns that something is deprecated. */
export function warnsOf(name: string, { text, headings }: Page, fence: Fence): boolean {
  const above = text.slice(headings.findLast(({ start }) => start < fence.start)?.start ?? 0, fence.start);
  return mentionsDeprecation(above) && above.includes(name);
}

/** A guide may describe the old way in one place, and show it in another. */
export function shownOnPurpose(name: string, { context: { page }, fence }: Example): string | undefined {
  const isDescribed = (text: string): boolean =>
    text.includes(name) && (mentionsDeprecation(text) || discouragesUse(text));
  const isKnown = mentionsDeprecation(fence.code) ||
    page.prose().some(({ start, end }) => isDescribed(page.text.slice(start, end)));
  return isKnown ? "the page speaks of that, and may show the old way on purpose" : undefined;
}

/** Reports a deprecated type that a guide or the index builds on. */
export function reportDeprecatedType(example: Example, { type, block }: Declaration): void {
  if (warnsOf(type, example.context.page, example.fence)) return;
  example.reportOnce("example-deprecated", block.labels[0].start, `\`${type}\` is deprecated; show what replaces it`, {
    field: type,
    doubt: shownOnPurpose(type, example),
  });
}
