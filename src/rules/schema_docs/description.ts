import { append } from "../../support/collections.ts";
import { memoizeFor } from "../../support/memoize.ts";
import { escapeRegExp } from "../../support/wording.ts";
import type { Edit } from "../rule.ts";
import { about, type Reference } from "./reference.ts";

const VERBS = "Specifies|Indicates|Describes|Defines|Determines|Identifies|Represents|Denotes|Contains|Holds";
const STANDS_ALONE = "whether|how|which|when|where|what|one or more|information|details|settings|configuration";
/** After an article, these need it. */
const NEEDS_ARTICLE =
  "(?:or|and|few|lot|little|following|same|record|only|more|less|higher|lower|larger|smaller|longer|other)\\b";
/** Openings that leave a whole phrase behind when they go. */
const DROPPABLE = new RegExp(
  `(?:(?:(?:${VERBS})\\s+(?:the|an?)|The|An?)\\s+(?!${NEEDS_ARTICLE})|(?:${VERBS})\\s+(?=(?:${STANDS_ALONE}) ))(?=[\\w\`["*])`,
  "y",
);
/** `gRPC` and `node_count` are none, and keep their case. */
const PLAIN_WORD = /[a-z]+(?:[ ,'/)\]\n-]|\.(?!\w)|\(s\)|$)/y;
const NONE: readonly string[] = [];

const patternOf = memoizeFor((prefixes: readonly string[]) => {
  const choices = prefixes.filter((prefix) => prefix).map((prefix) => escapeRegExp(prefix).replace(/ $/, "\\s"));
  return new RegExp(choices.join("|") || "(?!)", "y");
});

/** What follows the first letter of each prefix, by that letter. */
const restsOf = memoizeFor((prefixes: readonly string[]) => {
  const rests = new Map<string, string[]>();
  for (const prefix of prefixes) if (prefix) append(rests, prefix[0], prefix.slice(1));
  return rests;
});

/** Finds descriptions that open with words that say nothing. */
export function checkDescriptions(reference: Reference): void {
  const prefixes = reference.options.bad_prefixes;
  const weak = patternOf(prefixes);
  for (const listed of reference.listed) {
    const { description: { text, start }, name, isExtra } = listed.entry;
    weak.lastIndex = 0;
    if (isExtra || !weak.test(text)) continue;
    const prefix = text.slice(0, weak.lastIndex);
    const opening = strongOpening(text, prefixes);
    const fix = opening && (() => [{ start, end: start + opening.end, text: opening.text }]);
    const message = `the description of \`${name}\` opens with "${prefix.trim()}"; start with what it is`;
    reference.report("weak-description", start, message, about(listed, fix));
  }
}

/** The edit, in a description's own offsets, that drops its weak opening; undefined where it cannot simply go. */
export function strongOpening(description: string, prefixes: readonly string[]): Edit | undefined {
  DROPPABLE.lastIndex = 0;
  if (!DROPPABLE.test(description)) return undefined;
  const dropped = DROPPABLE.lastIndex;
  const link = description[dropped] === "[" ? "[" : "";
  const first = description.charAt(PLAIN_WORD.lastIndex = dropped + link.length);
  const text = link + (PLAIN_WORD.test(description) ? first.toUpperCase() : first);
  const end = dropped + text.length;
  for (const rest of restsOf(prefixes).get(text) ?? NONE) if (description.startsWith(rest, end)) return undefined;
  return { start: 0, end, text };
}

/** Whether a description opens with one of the prefixes. */
export function isWeak(description: string, prefixes: readonly string[]): boolean {
  return description.search(patternOf(prefixes)) === 0;
}
