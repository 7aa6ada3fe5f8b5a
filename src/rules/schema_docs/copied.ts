import { isGatedEntry } from "../../page/phrases/edition.ts";
import type { Listed } from "../../resolve/resolved_page.ts";
import { looseKeysOf } from "../../resolve/schema_index.ts";
import { about, type ReferenceContext, remedyAt } from "./reference.ts";

/** Shorter words, such as "The name.", fit many fields. */
const FEWEST_WORDS = 4;
/** Words of a name that open alike are taken for one, as `config` and "configuration" are. */
const STEM_LENGTH = 3;

/** Finds entries that have the very words of a sibling, where those words name the sibling and not them. */
export function checkCopied(reference: ReferenceContext): void {
  const described = reference.listed.filter(({ entry, fields }) =>
    entry.description.text !== "" && fields.length > 0 && !fields[0].deprecated && !entry.isExtra
  );
  for (const siblings of Map.groupBy(described, ({ list }) => list).values()) {
    for (const [text, alike] of Map.groupBy(siblings, ({ entry }) => entry.description.text)) {
      // Words that more entries share are boilerplate.
      if (alike.length === 2) checkPair(reference, alike, looseKeysOf(text).filter(Boolean));
    }
  }
}

function checkPair(reference: ReferenceContext, pair: Listed[], words: string[]): void {
  if (words.length < FEWEST_WORDS) return;
  for (const [copy, source] of [pair, pair.toReversed()]) {
    const { name, start } = copy.entry;
    if (!isOnlyAbout(source.entry.name, name, words) || standsFor(copy, source)) continue;
    const remedy = reference.provenance.listsBy === "generator"
      ? "correct it in the schema, and regenerate the page"
      : remedyAt(reference, start, "describe this field");
    reference.report(
      "copied-description",
      start,
      `\`${name}\` has the description of \`${source.entry.name}\`; ${remedy}`,
      { ...about(copy), doubt: mayBeSynonyms(copy, source) ? "the two may be names for one value" : undefined },
    );
  }
}

/** Whether the words spell out one name, and have nothing of what sets the other apart from it. */
function isOnlyAbout(name: string, other: string, words: string[]): boolean {
  const [own, others] = [looseKeysOf(name), looseKeysOf(other)];
  const apart = others.filter((word) => !own.includes(word));
  const isSaid = (word: string): boolean => words.some((said) => said.startsWith(word.slice(0, STEM_LENGTH)));
  return own.length > 1 && own.some((word) => !others.includes(word)) && apart.length > 0 &&
    ` ${words.join(" ")} `.includes(` ${own.join(" ")} `) && !apart.some(isSaid);
}

/** An `id` often mirrors another field, and a field that is gone or that conflicts with another may be its old name. */
function standsFor({ entry, fields: [{ facts }] }: Listed, source: Listed): boolean {
  const alternatives = [...facts?.conflictsWith ?? [], ...facts?.exactlyOneOf ?? []];
  return entry.name === "id" || isGatedEntry(entry) ||
    alternatives.some((path) => path.split(".").at(-1) === source.entry.name);
}

/** As `charge_type` and `payment_type` are, with one type and one last word. */
function mayBeSynonyms(...pair: Listed[]): boolean {
  return new Set(pair.map(({ fields: [{ name, type }] }) => `${type.kind} ${name.split("_").at(-1)}`)).size === 1;
}
