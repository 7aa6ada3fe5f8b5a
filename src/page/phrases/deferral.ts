const MAY_NAME_TARGET = /_|\]\(|resource(?:'s)? (?:doc|page|for|of)/i;
const OF_FIELDS =
  /\b(?:attributes|arguments|fields|properties|parameters|(?:attribute|argument) reference|(?:every|each|any) (?:argument|attribute) (?:of|from))\b/i;
/** Before a capital, the word is part of a product's name. */
const OF_SCHEMA = /\b[Ss]chema\b(?! [A-Z])/;
const SENDS_ELSEWHERE =
  /\b(?:see|refer|consult|check|same|identical|all|full|also|mirrors?|match(?:es)?|found|(?:those|ones) (?:from|of)|(?:documented|described|defined|listed|available) (?:in|on|at|by|for))\b/i;
/** "These, along with the arguments of `x`", and "Every argument of `x`". */
const ADDS_TO_OTHERS =
  /\b(?:(?:along|together) with|as well as|besides|in addition to|plus)\b[^.:]{0,40}\b(?:argument|attribute)s (?:of|from)\b|\b(?:every|each|any) (?:argument|attribute) (?:of|from)\b/i;
/** "It differs from `x` as follows" implies that all else is as in `x`. */
const IMPLIES_THE_REST = /\b(?:differs?|similar|like|based on|inherits?|extends?|correspond\w*)\b/i;
const ARGUMENTS_ONLY = /^(?!.*\barguments,? (?:and|or) )(?=.*\barguments? (?:of|from|as)\b)/is;

/** A quick look at whether a paragraph can hold a deferral at all. */
export function mayDefer(paragraph: string): boolean {
  return MAY_NAME_TARGET.test(paragraph) && (speaksOfFields(paragraph) || SENDS_ELSEWHERE.test(paragraph));
}

/** Whether a text speaks of a target's fields as a whole. */
export function speaksOfFields(text: string): boolean {
  return OF_FIELDS.test(text) || OF_SCHEMA.test(text);
}

/** Whether a sentence sends the reader elsewhere. */
export function sendsElsewhere(sentence: string): boolean {
  return SENDS_ELSEWHERE.test(sentence) || ADDS_TO_OTHERS.test(sentence);
}

/** Whether a sentence implies that all it does not list is as elsewhere. */
export function impliesTheRest(sentence: string): boolean {
  return IMPLIES_THE_REST.test(sentence);
}

/** Whether a sentence defers the arguments and not the attributes. */
export function defersArgumentsOnly(sentence: string): boolean {
  return ARGUMENTS_ONLY.test(sentence);
}

/** Whether a text is about all of the fields, and not a remark on some. */
export function coversAll(text: string): boolean {
  return /\b(?:same|all)\b/.test(text);
}

/** Whether a text refers to the resource that has the page's own name. */
export function refersToSameNameType(text: string): boolean {
  return /\b(?:the|corresponding|equivalent|matching) (?:managed )?resource(?:'s)? (?:doc|page|for|of the same)/i.test(
    text,
  );
}

/** Whether a heading opens a target's top-level fields, and not those of a block. */
export function titlesFields(heading: string): boolean {
  return /\b(?:arguments?|attributes?|parameters?|schema|required|optional)\b/i.test(heading) &&
    !/[`_]|\b(?:block|nested)\b/i.test(heading);
}

/** Whether a heading of a guide announces fields that types have. */
export function titlesCommonFields(heading: string): boolean {
  return /\b(?:common|shared)\b.*\b(?:argument|attribute|parameter|field|setting)s\b/i.test(heading) ||
    /^(?:argument|attribute)s? reference$/i.test(heading);
}

/** Whether a paragraph, and no list item, sends the reader elsewhere for a target's fields. */
export function defersFields(text: string): boolean {
  return text.includes("_") && speaksOfFields(text) && sendsElsewhere(text) && !/^\s*[*+|-] /.test(text);
}

/** Whether a page's opening says that its type is given up for another. */
export function retiresType(text: string): boolean {
  return /\b(?:deprecated|superseded|renamed (?:\w+ ){0,2}to|replaced (?:by|with))\b/i.test(text) &&
    !/\b(?:formerly|previously|replaces|supersedes)\b/i.test(text);
}

/** Whether a text only adds to another target's fields, and does not send the reader there in so many words. */
export function onlyAddsToOthers(text: string): boolean {
  return ADDS_TO_OTHERS.test(text) && !SENDS_ELSEWHERE.test(text);
}
