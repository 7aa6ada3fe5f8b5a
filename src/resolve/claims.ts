import { explainsLabel, qualifiesLabel, setsCondition } from "../page/phrases/condition.ts";
import { deprecationOf, mentionsDeprecation } from "../page/phrases/deprecation.ts";
import type { Listed } from "./listing.ts";
import { introOf, introOfEntry } from "./resolution.ts";

/** Whether the page makes an entry's Required hold only in some case. */
export function isConditional({ entry, list }: Listed): boolean {
  const intro = introOfEntry(list, entry);
  return qualifiesLabel(entry.description.text) || intro.some(({ text }) => explainsLabel(text, entry.name)) ||
    setsCondition(intro.at(-1)?.text ?? "");
}

/** Whether the entry says that its field is deprecated, or a line that introduces the entry does. */
export function tellsOfDeprecation({ entry, list }: Listed): boolean {
  if (deprecationOf(entry) !== "none") return true;
  const leadIn = introOfEntry(list, entry).at(-1)?.text ?? "";
  if ((leadIn.endsWith(":") && mentionsDeprecation(leadIn)) || mentionsDeprecation(list.heading?.text ?? "")) {
    return true;
  }
  return introOf(list).some(({ text }) => mentionsDeprecation(text) && text.includes(`\`${entry.name}\``));
}
