import type { Entry } from "../page.ts";

/** How often an entry says that its block may stand. */
export interface StatedCount {
  text: string;
  /** Undefined for "several". */
  most: number | undefined;
}

const NUMBERS = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"];
const NUMBER = `(\\d+|${NUMBERS.join("|")})`;
/** What is counted: a name in backticks, blocks, or both. */
const COUNTED =
  "(?:\\[?`(\\w+)`(?:\\]\\([^)]*\\))?(?= (?:\\w+ )?blocks?\\b| as |[.,]|$)|(?:of these |such |nested |configuration )?blocks?\\b)";
const SEVERAL = new RegExp(
  `(?:^|\\. )(?:(?:Specifies|Defines|A list of|A collection of) )?(?:one|zero) or (?:more|many) ${COUNTED}|` +
    `(?:^|\\. )Multiple ${COUNTED}[^.]{0,20} (?:can|may|are)\\b|\\(multiple blocks (?:are )?(?:supported|allowed)\\)|` +
    "(?:^|\\. |[Tt]his (?:\\w+ )?(?:block|argument|field|option) |\\bIt )(?:can|may) be (?:specified|repeated|used|defined|declared) (?:multiple times|more than once)",
  "i",
);
const MAXIMUM = new RegExp(`\\b(?:up to|at most|(?:a )?maximum of|no more than) ${NUMBER} ${COUNTED}`, "i");
const MAXIMUM_TRAIT = /^\s*max(?:imum)?(?: ?items)?:? ?(\d+)$/i;
const HINT = / or m|multiple|more than|up to|at most|maximum of/i;

/** What an entry says of the number of its own blocks. */
export function statedCount(
  { name, others, description: { text } }: Pick<Entry, "name" | "others" | "description">,
): StatedCount | undefined {
  for (const trait of others) {
    const most = MAXIMUM_TRAIT.exec(trait)?.[1];
    if (most) return { text: trait.trim(), most: Number(most) };
  }
  if (!HINT.test(text)) return undefined;
  const isOwn = (counted: string | undefined): boolean => counted === undefined || counted === name;
  const maximum = MAXIMUM.exec(text);
  if (maximum && isOwn(maximum[2])) {
    return { text: maximum[0], most: NUMBERS.indexOf(maximum[1].toLowerCase()) + 1 || Number(maximum[1]) };
  }
  const several = SEVERAL.exec(text);
  return several && isOwn(several[1] ?? several[2])
    ? { text: several[0].replace(/^\. /, ""), most: undefined }
    : undefined;
}
