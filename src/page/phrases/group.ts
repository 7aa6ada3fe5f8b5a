import type { Label } from "../page.ts";
import { labelOf } from "../read_traits.ts";

const GROUP_BYLINE =
  /\bfollowing (?:\w+ ){0,3}(?:are|is) (required|optional)\b|^(?:the )?following (required|optional) /i;
const GROUP_TITLE = /^[*_]*(required|optional|read-only)(?: (?:argument|attribute|field|parameter)s?)?[:*_]*$/i;

/** The group that a paragraph or heading opens, and whether its entries take that as their label. */
export function groupOf(text: string): { label: Label; givesLabel: boolean } | undefined {
  if (!/required|optional|read-only/i.test(text)) return undefined;
  const title = GROUP_TITLE.exec(text);
  if (title) return { label: labelOf(title[1]), givesLabel: true };
  const byline = GROUP_BYLINE.exec(text);
  return byline ? { label: labelOf(byline[1] ?? byline[2]), givesLabel: false } : undefined;
}

/** Whether a line opens a group of another kind, in words that give it no label. */
export function opensOtherGroup(text: string): boolean {
  return text.length < 100 && /^\W*(?:required|optional|read-only|computed|exported)\b(?:[^`.]*:)?\W*$/i.test(text);
}
