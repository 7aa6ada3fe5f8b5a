import { escapeRegExp } from "../../support/wording.ts";
import type { Entry } from "../page.ts";

/**
 * `unclear` speaks of a deprecation that may or may not be the field's; neither way is it compared with the schema.
 * `implied` says in other words that the field is on its way out.
 */
export type Deprecation = "marked" | "unclear" | "implied" | "none";

const HINT = /deprecat|depreciat|obsolete|no longer (?:supported|used|has)|(?:will be|has been) removed/i;
const SELF = "(?:this|the) (?:field|argument|attribute|property|parameter|block|option|setting)|this|it";
const IS_DEPRECATED = "(?:is|has been|was) (?:now |currently )?[*_]*deprecated";
const SAYS_IS_DEPRECATED = new RegExp(IS_DEPRECATED, "i");
const OPENS_WITH_MARK =
  /^[\s*_([~>!-]*(?:(?:warning|note)\W+)?deprecated\b[*_]*(?:[:.,)\]!]|\s*$|\s+[-–(]|\s+(?:use|please|in favou?r|since|as of)\b)/i;
/** Set off by bold alone. What follows must open a sentence, or the word may be an adjective. */
const OPENS_WITH_BOLD_MARK = /^(\*\*|__)(?:Deprecated|DEPRECATED)\1\s+[A-Z]/;
const MARK_AS_SENTENCE = /(?:\.\s+|\n\s*)[*_]*(?:Deprecated|DEPRECATED)[*_]*[:.]/;
/** Sentences that call a value, or some other field, deprecated. */
const ABOUT_ANOTHER = [
  /`[^`]+`\)? (?:\w+ ){0,2}(?:is|are|has been|have been|was|were) (?:\w+ )?[*_]*deprecated/i,
  /[`"\w]\s*\([*_]*deprecated[^()]*\)\s*(?:,|and\b|or\b)|[`"]\s*\([*_]*deprecated/i,
  /\bvalues?\b.*\bdeprecated|\bdeprecated (?:values?\b|`)/i,
];

/** What an entry, and the callouts below it, say about its own field being deprecated. */
export function deprecationOf(entry: Entry): Deprecation {
  const isHinted = HINT.test(entry.item.text);
  if (!isHinted && entry.notes.length === 0) return "none";
  if (isHinted && entry.others.some((trait) => /^\W*deprecated\b/i.test(trait))) return "marked";
  const own = isHinted
    ? entry.item.text.slice(0, (entry.children[0]?.item.start ?? entry.item.end) - entry.item.start)
    : "";
  const name = `\`${entry.name}\``;
  if (isHinted) {
    const { text } = entry.description;
    if (OPENS_WITH_MARK.test(text) || hasBareMark(entry) || isSelfDeprecated(text, name)) return "marked";
    if (MARK_AS_SENTENCE.test(text)) return "unclear";
  }
  const sentences = [own.replace(name, ""), ...entry.notes.map((note) => note.text)].flatMap((text) =>
    text.split(/\.\s/)
  );
  const isUnclear = (sentence: string): boolean =>
    HINT.test(sentence) &&
    (sentence.includes(name) || !ABOUT_ANOTHER.some((pattern) => pattern.test(sentence.slice(0, 1000))));
  const hinting = sentences.filter(isUnclear);
  return hinting.length === 0
    ? "none"
    : hinting.some((sentence) => /deprec|obsolete/i.test(sentence))
    ? "unclear"
    : "implied";
}

function isSelfDeprecated(description: string, name: string): boolean {
  // A pattern is compiled for each name, so only a text that may match gets one.
  if (!SAYS_IS_DEPRECATED.test(description)) return false;
  const subject = `${SELF}|(?:the )?${escapeRegExp(name)}(?: \\w+)?`;
  return new RegExp(`(?:^|[.:*]\\s+)\\W{0,4}(?:${subject}) ${IS_DEPRECATED}(?! (?:for|when|if|on)\\b)`, "i").test(
    description,
  );
}

/** Whether a text speaks of deprecation at all. */
export function mentionsDeprecation(text: string): boolean {
  return /deprecat/i.test(text);
}

/** Whether a description opens with a bold Deprecated that no punctuation sets off. */
export function hasBareMark({ description: { text } }: Entry): boolean {
  return OPENS_WITH_BOLD_MARK.test(text) && !OPENS_WITH_MARK.test(text);
}

/** Whether a text may tell readers to leave a target, in other words than "deprecated". */
export function discouragesUse(text: string): boolean {
  return /\b(?:no longer|removed|legacy|obsolete|superseded|replaced|renamed|instead|retired?|retirement|sunset|discontinued|end[- ]of[- ](?:life|support)|offline|recommend\w*|migrat\w+|please use)\b/i
    .test(text);
}
