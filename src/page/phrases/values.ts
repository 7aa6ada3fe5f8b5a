import type { Entry } from "../page.ts";

const ANNOUNCES = /:\s*$|\b(?:values?|options|one of|following|either|supported|below)\b[^.`]*\.?\s*$/i;
const TAKES_ONE_OF = /(\w+)`? (?:(?:can|may|must) be|is|takes|accepts) (?:one|any) of (?:the following|these)\b[^.]*:$/;
const VALUES_OF = /\bvalues (?:of|for) (?:the )?`?(\w+)[^.]*:$/i;

/** Whether an entry ends by announcing a list, which may then be of its values. */
export function announcesValues({ description }: Entry): boolean {
  return ANNOUNCES.test(description.text.slice(-200));
}

/** Whether a paragraph ends as "Valid values:" does. */
export function leadsIntoValues(text: string): boolean {
  return /\bvalues(?: are| include)?:$/i.test(text.slice(-20));
}

/** The word whose values a text ends by announcing: `name` in "The name can be any of the following:". */
export function subjectOfValues(text: string): string | undefined {
  const sentence = text.slice(-300).trimEnd().split(/\.\s/).at(-1) ?? "";
  if (/^\W*(?:if|when|unless)\b/i.test(sentence)) return undefined;
  return (TAKES_ONE_OF.exec(sentence) ?? VALUES_OF.exec(sentence))?.[1];
}

/** Whether a text speaks of a value that is a document, with keys of its own. */
export function speaksOfDocument(text: string): boolean {
  return /json|ya?ml|toml|\bxml\b|\bkeys\b/i.test(text);
}
