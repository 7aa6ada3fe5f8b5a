import type { Literal } from "../../../schema/facts.ts";
import { listsIn } from "./closed_list.ts";
import { speaksOfChoice, speaksOfConflict } from "./conflict.ts";
import { defaultsIn, speaksOfDefault, speaksOfUnset } from "./default.ts";
import type { OwedFact } from "./owed_facts.ts";
import { speaksOfReplacement } from "./replacement.ts";
import { mentions, spells } from "./stated_value.ts";

const NEARLY_ALL = 0.8;
const RANGE = /\b(?:through|thru|between)\b|[`"\d] ?(?:to|-|–|\.\.) ?[`"\d]/;

/** Whether prose on a field tells of a fact in any words, rightly or not, so that to add it would say it twice. */
export function statesFact(text: string, { kind, items, isOneNeeded }: OwedFact, fieldName: string): boolean {
  switch (kind) {
    case "default":
      return speaksOfDefault(text) || defaultsIn(text).some(({ runsOn }) => !runsOn) ||
        text.split(/\. |\n/).some((sentence) =>
          mentions(sentence, items[0]) && speaksOfUnset(sentence.replace(/`[^`]*`/g, ""))
        );
    case "values":
      return statesValues(text, items);
    case "conflicts": {
      const namesOther = items.some((path) =>
        path !== fieldName && text.includes(`\`${String(path).split(".").at(-1)}\``)
      );
      return speaksOfConflict(text) || (namesOther && (isOneNeeded === true || speaksOfChoice(text)));
    }
    case "replacement":
      return speaksOfReplacement(text);
  }
}

function statesValues(text: string, values: Literal[]): boolean {
  const { length } = values.filter((value) => mentions(text, value));
  if (length === 0) return false;
  if (length >= values.length * NEARLY_ALL || (length > 1 && RANGE.test(text))) return true;
  return listsIn(text, (word) => values.some((value) => spells(word, value, true))).some(({ isAnnounced }) =>
    isAnnounced
  );
}
