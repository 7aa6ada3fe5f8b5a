const LEAD_IN_NOUN = "(?:sub-?)?(?:blocks?|objects?|lists?|structures?|elements?|entry|entries|items?|configurations?)";
const LEAD_IN_VERB = "(?:supports?|exports?|contains?|consists?|has|have|takes?|includes?|accepts?|holds?|returns?|" +
  "exposes?|provides?|allows?|requires?|defines?)";
/** A marked name that the rest of its sentence presents as the owner of what follows. */
const LEAD_IN = new RegExp(
  `(?:\`|\\*\\*)\\)?(?: \\w+){0,3}?,? (?:${LEAD_IN_NOUN}|${LEAD_IN_VERB})\\b|^\\W*\\w+(?:\`|\\*\\*):?\\W*$`,
);

/** Whether a line ends by announcing a list that belongs to a named block. */
export function isLeadInLine(line: string): boolean {
  const opening = /^\s*(?:<a\s[^<>]*>\s*<\/a>\s*)?(?:(?:The|An?|Each) )?`[\w.]+`/;
  return line.length < 300 && /:\s*$/.test(line) && opening.test(line) && LEAD_IN.test(line) &&
    !/\bvalues?\b/.test(line.replace(/`[^`]*`/g, ""));
}

/** Whether the last line of a text is a lead-in. */
export function endsInLeadIn(text: string): boolean {
  return isLeadInLine(text.slice(text.lastIndexOf("\n") + 1));
}

/** Whether a sentence presents a name as the owner of the list that follows, on no condition. */
export function presentsOwner(sentence: string): boolean {
  return LEAD_IN.test(sentence) && !/^\W*(?:if|when|for|unless|with)\b/i.test(sentence);
}

/** The name in a sentence that opens as "A `name` block". */
export function blockSubjectOf(sentence: string): string | undefined {
  return /^(?:The|An?) `(\w+)` block\b/.exec(sentence)?.[1];
}

/** Whether a text has the word "block". */
export function speaksOfBlock(text: string): boolean {
  return /\bblocks?\b/.test(text);
}
