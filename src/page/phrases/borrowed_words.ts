import { touchesName } from "./schema_text.ts";
import { statedType } from "./stated_type.ts";

/** What one entry may say and the schema cannot confirm of another: a default, a bound, a version, a place, a condition. */
const OWN_FACT = new RegExp(
  "\\d\\b|\\]\\((?!https?:)|\\]\\[|[<:(]\\s*$|\\b(?:defaults?|forces?|recreat\\w*|replac\\w*|updatable|immutable|chang(?:e|ing)|below|above|following|" +
    "deprecat\\w*|removed|required|optional(?:ly)?|conflicts?|must|only|cannot|valid|possible|allowed|either|one of|" +
    "available|since|supported|max(?:imum)? of|at (?:least|most)|unless|if not|omitted|example|note|beta|TODO)\\b|\\be\\.g\\b",
  "i",
);
const OF_WRITING =
  /\b(?:creat(?:e|ing)|should|will|desired|want|manage|new|to (?:be )?(?:add|assign|apply|associat|attach|set|use|creat|put|provid)\w*)\b|^Provide\b/i;
const OF_READING =
  /\b(?:filter|look(?:ed|ing)? ?up|retriev|search|quer[yi]|data ?source|fetch|return|match|find|found|result|desired|specified|queried)/i;

/** The first sentence of an entry's description, where it only says what the field is. */
export function whatItIs(description: string, name: string): string | undefined {
  const [first] = description.replace(/\s+/g, " ").trim().split(/(?<=\.) (?=[A-Z`*(\[])/, 1);
  const sentence = first.replace(/ \(([^()]+)\)(?=\.?$)/, (found, inside: string) => statedType(inside) ? "" : found);
  // Many entries were copied from another field's, and never read.
  if (!touchesName(sentence, name)) return undefined;
  const prose = sentence.replace(/\]\(https?:[^()\s]*\)/g, "]").replace(/\b[A-Za-z]+\d+\b/g, "name");
  return /^[A-Za-z]\S* +\S/.test(sentence) && !OWN_FACT.test(prose) && !/[`<]/.test(sentence) ? sentence : undefined;
}

/** Whether words speak of making or setting something, which a data source or an attribute does not. */
export function speaksOfWriting(words: string): boolean {
  return OF_WRITING.test(words);
}

/** Whether words speak of looking something up, which a resource does not. */
export function speaksOfReading(words: string): boolean {
  return OF_READING.test(words);
}
