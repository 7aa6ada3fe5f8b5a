import { matchesOf } from "../../../support/matches.ts";
import type { Span } from "../../page.ts";
import { sentenceAt } from "./prose.ts";
import { type StatedValue, valueAt } from "./stated_value.ts";

const ADJECTIVE = "(?:valid|possible|allowed|allowable|supported|accepted|acceptable|available|permitted)";
/** What announces all of the values. It ends where the first one starts. */
const CLOSING = new RegExp(
  `\\b(?:(?:the )?(?:only |currently )?${ADJECTIVE}(?: \\w+){1,3}?(?: (?:for|of) [^.:,]{1,40}?)?(?: (?:are|is|include)(?: either| one of)?:?|:| -)|` +
    "(?:the )?(?:values|options|choices)(?: are:?|:)|choice is between|" +
    "(?:(?:the )?value )?(?:(?:must|can|may|should|could) (?:only )?be )?(?:either |exactly )?(?:one|any|one or more) of(?: the following(?: \\w+)?| these(?: \\w+)?)?:?|" +
    "(?:(?:the )?value )?(?:must|can|may|should) (?:only |either )?be(?: set to)?(?: either)?:?|either:?)[*_]{0,2} ?[[(]?$",
  "i",
);
const OPEN =
  /\b(?:such as|e\.?g\b|for (?:example|instance)|examples?\b|etc\b|includ(?:e|es|ing)\b|and so on|among|like\b|others?\b|common(?:ly)?\b|typical|some\b|(?:and|or) more\b(?! of)|(?:full|complete) list)|\.\.\.|…/i;
/** As in "`monday` through `sunday`", or "`a`, or a number". */
const GOES_ON = /^ ?(?:-|–|~|\.\.)[ `"]*\w+[`"]|^-\d|^,? (?:through|thru|to [`"\d]|(?:or|and) (?:an?|any|the)\b)/;
const SEPARATOR = /(?: ?\([^()]{0,200}\))?(,? (?:or|and|and\/or) | ?[,|/] ?)/y;
const START = /(?<=^|[ ([])[`"'*\w-]/g;
const ITEM = /\n(?:[-*+]|\d+\.) /g;
const AFTER_BARE = /^(?:$|[.,;)\]\n]| \(| or | and | \| )/;

/** Values that follow one another, in a sentence or as the items of a list. */
export interface StatedList extends Span {
  values: StatedValue[];
  form: "inline" | "items";
  /** The words that announce it as complete; empty where there are none. */
  opener: string;
  /** Whether it is put as the field's values: by an opener, as a sub-list, or alone in brackets. */
  isAnnounced: boolean;
  /** Whether it is said to be a sample, or a range. */
  isOpen: boolean;
}

/** The lists of a text that have a value which `isKnown`. A bare word alone is none. */
export function listsIn(text: string, isKnown: (value: string) => boolean): StatedList[] {
  const lists: StatedList[] = [];
  let end = 0;
  for (const { index } of matchesOf(text, START)) {
    if (index < end) continue;
    const values = valuesFrom(text, index, isKnown);
    if (values[0]?.quote) end = values[values.length - 1].end;
    if (!values.some(({ text }) => isKnown(text))) continue;
    const list = toList(text, values, "inline");
    // Without an opener, a bare word that is no value is the end of the clause before the list.
    if (!values[0].quote && !list.opener && !isKnown(values[0].text)) continue;
    end = list.end;
    if (values.length > 1 || (list.opener && values[0].quote)) lists.push(list);
  }
  const items = matchesOf(text, ITEM).flatMap(({ 0: bullet, index }) => valueAt(text, index + bullet.length) ?? []);
  const alike = items.filter(({ quote }) => quote === items.find(({ text }) => isKnown(text))?.quote);
  if (alike.length > 1) lists.push(toList(text, alike, "items"));
  return lists;
}

/** The values that follow one another from an index. */
export function valuesFrom(text: string, start: number, isKnown: (value: string) => boolean): StatedValue[] {
  const values: StatedValue[] = [];
  for (let value = valueAt(text, start); value;) {
    const isProse = !value.quote && !isKnown(value.text) &&
      (values[0]?.quote || !AFTER_BARE.test(text.slice(value.end, value.end + 5)));
    if (isProse) break;
    values.push(value);
    SEPARATOR.lastIndex = value.end;
    value = SEPARATOR.test(text) ? valueAt(text, SEPARATOR.lastIndex) : undefined;
  }
  return values;
}

function toList(text: string, values: StatedValue[], form: StatedList["form"]): StatedList {
  const [start, end] = [values[0].start, values[values.length - 1].end];
  const leadEnd = form === "items" ? text.lastIndexOf("\n", start) : start;
  const lead = text.slice(sentenceAt(text, Math.max(leadEnd - 1, 0)).start, leadEnd);
  const rest = text.slice(end, sentenceAt(text, end).end);
  const opener = CLOSING.exec(lead.slice(-120))?.[0] ?? "";
  // What stands before an opener is about the field, and not about its list.
  const around = form === "items" ? lead : (opener ? lead.slice(-opener.length - 15) : lead) + rest;
  const isOpen = OPEN.test(around.replace(/`[^`]*`/g, "")) || (form === "inline" && GOES_ON.test(rest)) ||
    values.some(({ text }) => /[<*…]|\.\.|^etc$/.test(text));
  const isAnnounced = opener !== "" || form === "items" || (text[start - 1] === "(" && text[end] === ")");
  return { start, end, values, form, opener, isAnnounced, isOpen };
}
