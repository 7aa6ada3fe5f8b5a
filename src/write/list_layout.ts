import type { Entry } from "../page/page.ts";
import { ownNotesOfLast } from "../resolve/compare/order_matters.ts";
import type { Edit } from "../support/edit.ts";
import { lineStart } from "../support/text_spans.ts";

/** A line that belongs to what follows it: blank, an anchor, a comment, or a break below a blank line. */
const LEADS_ON = /^\s*(?:<a\s[^<>]*>\s*<\/a>|<!--.*-->)?\s*$/;
const BREAK = /^ {0,3}(?:[-*_] *){3,}$/;

/** Where an entry ends, with the callouts that are about it. For the last of a list, pass the list. */
export function endWithNotes(entry: Entry, endedList?: readonly Entry[]): number {
  const notes = endedList ? ownNotesOfLast(entry, endedList) : entry.notes;
  // Children that are indented too little, or stand below a callout, are outside the item.
  return Math.max(entry.item.end, notes.at(-1)?.end ?? 0, entry.children.at(-1)?.item.end ?? 0);
}

/** The end of the last line above a place that does not lead on to that place. */
export function endAbove(text: string, at: number): number {
  let end = at >= text.length ? text.length : Math.max(0, lineStart(text, at) - 1);
  while (end > 0) {
    const start = lineStart(text, end);
    const line = text.slice(start, end);
    if (!LEADS_ON.test(line) && !(BREAK.test(line) && text.endsWith("\n\n", start))) break;
    end = Math.max(0, start - 1);
  }
  return end;
}

/** Puts paragraphs below the line that ends at a place, with a blank line on each side. */
export function insertBelow(text: string, at: number, paragraphs: readonly string[]): Edit {
  const isClose = /^\n[ \t]*\S/.test(text.slice(at, at + 80));
  const added = paragraphs.filter((paragraph) => paragraph !== "").join("\n\n");
  return { start: at, end: at, text: `${at > 0 ? "\n\n" : ""}${added}${isClose || text === "" ? "\n" : ""}` };
}
