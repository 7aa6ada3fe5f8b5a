const NAME = "[`*]{1,3}[\\w.]+[`*]{1,3}";
const NAMES = `${NAME}(?:,? (?:and |or )?${NAME}){0,11}`;
const NOUN = "(?:(?:attribute|argument|field|block|parameter|option)s? )?";
const RETIREMENTS = [
  new RegExp(`\\b[Rr]emove[ds] (?:support for )?(?:the )?(?:deprecated )?${NOUN}(${NAMES})`, "g"),
  new RegExp(
    `(?<!\\b(?:for|from|of|in|on|to) (?:the )?[\`*]*)(${NAMES}) ${NOUN}(?:is|are|was|were|ha(?:s|ve) been|will be) ` +
      "(?:now )?(?:removed|deprecated|no longer supported)\\b",
    "g",
  ),
];

/** The names that a text retires, as in "Removed support for `a`" and "`a` and `b` have been removed". */
export function retiredNames(text: string): string[] {
  return RETIREMENTS.flatMap((pattern) =>
    [...text.matchAll(pattern)].flatMap(([, names]) => names.match(/[\w.]+/g) ?? [])
  );
}

/** Whether any sentence of a description keeps its field for the provider's own people. */
export function isForInsiders(description: string): boolean {
  return /\bfor internal (?:users?|use|usage|purposes|testing)\b/i.test(description);
}
