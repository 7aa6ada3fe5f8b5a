import type { EntryFact, FactForms, Joints, Phrase } from "../../../schema/fact_style.ts";
import type { OwedFact } from "./owed_facts.ts";
import { writeList } from "./write_list.ts";
import { writeValues } from "./write_value.ts";

/** With no model to follow. */
export const NO_FORMS: FactForms = { phrases: {}, joints: {}, quotes: {}, precedes: {} };

const sentence = (before: string, after = "."): Phrase => ({ place: "sentence", before, after });
const PLAIN: Record<EntryFact, Phrase> = {
  values: sentence("Valid values are "),
  default: sentence("Defaults to "),
  conflicts: sentence("Conflicts with "),
  replacement: sentence("Changing this forces a new resource to be created"),
};
const ONE_VALUE = sentence("The only valid value is ");
const ONE_NEEDED = sentence("Exactly one of ", " must be set.");
const AND: Joints = { between: ", ", last: " and " };
const OR: Joints = { between: ", ", last: " or " };

/** A fact in words, and where they go. */
export interface WordedFact {
  kind: EntryFact;
  place: Phrase["place"];
  text: string;
}

/** Words a fact as the forms have it, where they fit it, and else plainly. */
export function wordFact(fact: OwedFact, forms: FactForms): WordedFact {
  const { kind, items, isOneNeeded } = fact;
  const learned = (fact.isOfElements ? forms.phrases.elements : undefined) ?? forms.phrases[kind];
  const phrase = isOneNeeded
    ? ONE_NEEDED
    : kind === "values" && items.length === 1
    ? ONE_VALUE
    : learned && fits(learned, fact)
    ? learned
    : PLAIN[kind];
  const own = /\b(?:one of|either|be)\b/i.test(phrase.before) ? OR : AND;
  const joints = phrase === learned ? forms.joints[kind] ?? own : own;
  const written = writeValues(items, forms.quotes[`${kind} ${typeof items[0]}`]);
  return { kind, place: phrase.place, text: phrase.before + writeList(written, joints) + phrase.after };
}

/** "One of" is false of a list, and "either" of three. */
function fits({ before }: Phrase, { kind, items, isOfElements }: OwedFact): boolean {
  if (kind !== "values") return true;
  if (/\beither\b/i.test(before) && items.length > 2) return false;
  return isOfElements ? !/\b(?:one of|either|be)\b/i.test(before) : !/\b(?:any|more) of\b/i.test(before);
}

/** Whether a text has a fact, right or wrong, as it is worded with no model. */
export function hasPlainWording(text: string): boolean {
  return [...Object.values(PLAIN), ONE_VALUE, ONE_NEEDED].some(({ before }) =>
    text.includes(before.endsWith(" ") ? `${before}\`` : before)
  );
}
