import type { Literal } from "../../../schema/facts.ts";
import { escapeRegExp } from "../../../support/wording.ts";
import type { Span } from "../../page.ts";
import { closingOf, escaped } from "./write_value.ts";

/** What may stand before a value, the longest first. The same stands after it, in reverse. */
const QUOTES = ["**`", '`"', "`'", '"`', `'"`, "``", "**", "`", '"', "'", "*", "_"];
const BARE = /-?\d{1,3}(?:,\d{3})+\b|-?\w(?:[\w+/:.-]*\w)?/y;
const MAX_LENGTH = 200;

/** A value in prose. Its span takes in its quotes. */
export interface StatedValue extends Span {
  text: string;
  /** Empty for a bare word. */
  quote: string;
}

/** The value that starts at an index. */
export function valueAt(text: string, start: number): StatedValue | undefined {
  for (const quote of QUOTES.filter((quote) => text.startsWith(quote, start))) {
    const close = text.indexOf(closingOf(quote), start + quote.length);
    const inside = text.slice(start + quote.length, close);
    if (close < 0 || inside.length > MAX_LENGTH || /[`\n]/.test(inside)) continue;
    return { text: quote === '`"' ? inside : inside.trim(), quote, start, end: close + quote.length };
  }
  BARE.lastIndex = start;
  const word = BARE.exec(text)?.[0];
  return word ? { text: word, quote: "", start, end: start + word.length } : undefined;
}

/** The number that a text is, so that `3.0` is `3`. */
export function numberIn(text: string): number | undefined {
  return /^-?(?:\d+|\d{1,3}(?:,\d{3})+)(?:\.\d+)?$/.test(text) ? Number(text.replaceAll(",", "")) : undefined;
}

/** Whether a text spells a value. */
export function spells(text: string, value: Literal, ignoresCase = false): boolean {
  if (typeof value === "number") return numberIn(text) === value;
  if (text === escaped(String(value))) return true;
  return ignoresCase || typeof value === "boolean"
    ? text.toLowerCase() === String(value).toLowerCase()
    : text === value;
}

/** Whether a value stands anywhere in a text as a word of its own, in any case. */
export function mentions(text: string, value: Literal): boolean {
  const fraction = typeof value === "number" ? "(?:\\.0+)?" : "";
  const written = escaped(String(value));
  if (written !== String(value) && text.includes(written)) return true;
  return new RegExp(`(?<![a-z\\d]|[a-z\\d][_-])${escapeRegExp(String(value))}${fraction}(?![a-z\\d]|[_-][a-z\\d])`, "i")
    .test(text);
}

/** Whether a text has a word as code or as a string, which tells a value where the field's own are not known. */
export function isQuotedIn(text: string, word: string): boolean {
  return text.includes(`\`${word}\``) || text.includes(`"${word}"`);
}
