import { matchesOf } from "../../../support/matches.ts";
import type { Span } from "../../page.ts";

/** Code, which stays; white space, the marks of a link, a footnote, and the backslash of an escape. */
const MARKUP =
  /`[^`\n]*`|\s{2,}|[\t\n]|\[(?=[^[\]]{1,200}\][([])|\]\([^()\s]{0,500}\)|\]\[[^[\]]{0,200}\]|<sup>.{0,300}?<\/sup>|\\(?=[_*|])/g;
const BREAK = /[ \t]*\n(?:[ \t]*\n|[ \t]*(?:[-*+]|\d+\.) )/y;
const SENTENCE_END = /`[^`\n]*`|(?<!\b(?:e\.g|i\.e|eg|vs|\.))([.!?])(?=[*_]* )|(\n)/gi;

/** Markdown as it reads: with single spaces, and a line end only before a paragraph or a list item. */
export interface Prose {
  text: string;
  /** Where an index of `text` is in the source. */
  offsetOf(index: number): number;
}

/** `start` is the offset of the source in its page. */
export function toProse(source: string, start = 0): Prose {
  const shown = (found: string, at: number): string => {
    if (found[0] === "`") return found;
    BREAK.lastIndex = at;
    return /\S/.test(found) ? "" : BREAK.test(source) ? "\n" : " ";
  };
  return {
    text: source.replace(MARKUP, shown),
    offsetOf(index) {
      let offset = index;
      for (const { 0: found, index: at } of matchesOf(source, MARKUP)) {
        if (at >= offset) break;
        offset += found.length - shown(found, at).length;
      }
      return start + offset;
    },
  };
}

/** The sentence that has an index, with its full stop. */
export function sentenceAt(text: string, index: number): Span {
  let start = 0;
  for (const { 1: stop, 2: lineEnd, index: at } of matchesOf(text, SENTENCE_END)) {
    if (!stop && !lineEnd) continue;
    if (at >= index) return { start, end: stop ? at + 1 : at };
    start = text[at + 1] === " " ? at + 2 : at + 1;
  }
  return { start, end: text.length };
}

const UNSET =
  /\b(?:if|when|unless) (?:\w+ ){0,3}?(?:not (?:\w+ )?(?:set|specified|provided|given|defined|present)|omitted|unset|unspecified|changed|modified|updated|specified|provided|set(?! to))\b/gi;
const CONDITION = /\b(?:if|when|unless|otherwise|except|depend\w*|only (?:for|on|in|with)|in (?:the )?case)\b/i;

/** Whether the sentence at an index holds only in some case. "If not set" is no such case. */
export function isConditionalAt(text: string, index: number): boolean {
  const { start, end } = sentenceAt(text, index);
  // What stands in parentheses is a statement of its own.
  const open = text.lastIndexOf("(", index);
  const close = text.indexOf(")", open);
  const clause = open >= start && close > index
    ? text.slice(open, close)
    : text.slice(start, end).replace(/\([^()]*\)/g, "");
  return CONDITION.test(clause.replace(/`[^`]*`/g, "").replace(UNSET, ""));
}
