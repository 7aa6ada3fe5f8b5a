import { memoizeLast } from "../../support/memoize.ts";
import type { Page } from "../page.ts";

/** Not "Determines": a key that determines the shard is not the shard. */
const VERBS = "Specifies|Indicates|Describes|Defines|Identifies|Represents|Denotes|Contains|Holds";
const QUESTION = "whether|how|which|when|where|what";
/** After an article, these need it: "the to port", "a few". */
const NEEDS_ARTICLE =
  "or|and|few|lot|little|following|same|record|only|more|less|higher|lower|larger|smaller|longer|other|" +
  "to|from|in|on|at|by|for|of|with|as|if|not|no|up|after|before|above|below|until|since|is|very|one|then|when|where|while";
const OPENING = new RegExp(
  `^(?:(?:(?:${VERBS})\\s+(?:the|an?)|The|An?)\\s+(?!(?:${NEEDS_ARTICLE})\\b(?!-))|` +
    `(?:Specifies|Indicates)\\s+(?=(?:${QUESTION}) )|` +
    `(?:${VERBS})\\s+(?=(?:one or more|information|details|settings|configuration) ))(?=[\\w\`["*])`,
);
/** Before a plural or a vowel, "A" is a name and no article: "A records", "A address". */
const NAMED_A = /^A\s+(?:[A-Za-z]+[^\Wsui]s\b(?!-)|(?!one|eu)[aeio]|Record\b)/;
const ASKS = new RegExp(`^(?:${QUESTION}) `);
const CLAUSE_OPENERS = "that|which|who|whose|whom|where|when|if|after|before|until|while|because";
const FINITE_VERBS =
  "is|are|was|were|has|have|must|should|can|cannot|will|may|does|do|isn't|needs|means|indicates|specifies|" +
  "determines|defines|describes|identifies|represents|contains|applies|allows|enables|disables|requires|depends|consists|" +
  "refers|provides|supports|exists|takes|gets|becomes|remains";
/** What ends a subject: its verb, a query that may be some verb's object, a stop, or a clause inside it. */
const END_OF_HEAD = new RegExp(
  `\\s(?:(${FINITE_VERBS})\\b|(how|whether|what)\\s|(${CLAUSE_OPENERS})\\s|[-–—]\\s|\\()|[.,;:!?](?!\\S)`,
);
/** A clause has one verb, so a second with nothing to open another is the subject's. */
const TWO_VERBS = new RegExp(
  `^[^.,;:(]*?\\s(?:${FINITE_VERBS})\\s(?:(?!\\b(?:${CLAUSE_OPENERS}|whether|how|what|and|or|but)\\s)[^.,;:(])+?\\s(?:${FINITE_VERBS})\\s`,
);
/** Any other verb shows by its ending and its object, where no preposition has made the head a noun phrase. */
const VERB_AND_OBJECT = /[a-rt-z]s(?<!\bas) (?:the|an?|all|you)\s/;
const PREPOSITION = /\b(?:of|for|in|on|to|with|by|from|at|and|or)\b/;
/** `gRPC` and `node_count` are none, and keep their case. */
const PLAIN_WORD = /^[a-z]+(?=[ ,'/)\]\n-]|\.(?!\w)|\(s\)|$)/;
/** The short words that are no abbreviation. */
const SHORT_WORD =
  /^(?:name|list|type|time|date|size|path|port|key|tag|set|map|day|end|age|max|min|new|old|log|job|row|sum|top|use|way|raw|low|app|bit|how|one|two|web|hub|run|tax|pod|fee|hot|zip)$/;
const ABBREVIATION =
  /^(?:[^aeiouy]+|[a-z]{1,3}|urls|uris|arns|apis|acls|json|yaml|uuid|guid|cidr|oidc|saml|ldap|iops|oauth|ipsec|etag)$/;

/**
 * How a description starts once its empty opening is gone: `text` takes the place of all before `end`. Undefined
 * unless a plain noun phrase remains, whose first word can take a capital. `page` shows how the author writes that word.
 */
export function withoutOpening(
  description: string,
  page: Pick<Page, "text">,
): { end: number; text: string } | undefined {
  const dropped = OPENING.exec(description)?.[0].length;
  if (dropped === undefined || NAMED_A.test(description)) return undefined;
  const rest = description.slice(dropped);
  // "A `retry` block" would start with a bare name.
  if (/^An? `/.test(description) || (!ASKS.test(rest) && isSentence(rest))) return undefined;
  const link = rest.startsWith("[") ? "[" : "";
  const word = PLAIN_WORD.exec(rest.slice(link.length))?.[0];
  if (word === undefined) {
    return /^[a-z][a-z\d_.]*\b/.test(rest.slice(link.length)) ? undefined : { end: dropped, text: "" };
  }
  if (
    !SHORT_WORD.test(word) &&
    (ABBREVIATION.test(word) || (word.length === 4 && capitalsOf(page).has(` ${word.toUpperCase()}`)))
  ) {
    return undefined;
  }
  return { end: dropped + link.length + 1, text: link + word[0].toUpperCase() };
}

function isSentence(text: string): boolean {
  const end = END_OF_HEAD.exec(text);
  if (end?.[1] || (end?.[3] && TWO_VERBS.test(text))) return true;
  const head = text.slice(0, end?.index) + (end?.[2] ? " the " : "");
  const verb = head.search(VERB_AND_OBJECT);
  return verb >= 0 && !PREPOSITION.test(head.slice(0, verb));
}

const capitalsOf = memoizeLast(({ text }: Pick<Page, "text">) => new Set(text.match(/ [A-Z]{4}(?= )/g)));
