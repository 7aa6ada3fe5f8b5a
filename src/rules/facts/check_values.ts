import { listsIn, type StatedList } from "../../page/phrases/facts/closed_list.ts";
import { isConditionalAt } from "../../page/phrases/facts/prose.ts";
import { mentions, spells, type StatedValue } from "../../page/phrases/facts/stated_value.ts";
import { jointsOf, writeList } from "../../page/phrases/facts/write_list.ts";
import { writeValue } from "../../page/phrases/facts/write_value.ts";
import type { Literal } from "../../schema/facts.ts";
import type { ArgumentEntry } from "../../write/facts/argument_entries.ts";
import type { Fix } from "../rule.ts";
import type { Context } from "./declaration.ts";
import { about, CONDITIONAL, remedy, replacing } from "./entry_details.ts";

const MAX_SHOWN = 6;

/** Compares an entry's list of values with the code's. Where it serves several fields, it must be wrong for each. */
export function checkValues(item: ArgumentEntry, context: Context): void {
  const { entry, fields, prose, surroundings } = item;
  const declared = fields.flatMap(({ facts }) => facts?.values ? [facts.values] : []);
  if (declared.length < fields.length) return;
  const taken = declared.flat();
  const isKnown = (text: string): boolean => taken.some((value) => spells(text, value, true));
  const isTaken = (text: string): boolean =>
    fields.some(({ facts }) => facts?.values?.some((value) => spells(text, value, facts.ignoresCase)));
  const lists = listsIn(prose.text, isKnown).filter(({ values, opener }) =>
    opener || values.filter(({ text }) => isKnown(text)).length * 2 > values.length
  );
  const list = lists.find(({ opener }) => opener) ?? lists.find(({ form }) => form === "items") ?? lists.at(0);
  if (!list) return;
  // A bare word may be spelt as prose is, and several values may stand in one pair of quotes.
  const refused = list.values.filter(({ text, quote }) =>
    text !== "" && !(quote ? isTaken(text) : isKnown(text)) && !/[<*…]|\.\.|^(?:etc|null)$/.test(text) &&
    !(/[,|/ ]/.test(text) && text.split(/[,|/ ]+/).some(isKnown))
  );
  const isClosed = !list.isOpen && list.isAnnounced;
  const lacking = !isClosed
    ? []
    : declared[0].filter((value) =>
      value !== "" && declared.every((values) => values.includes(value)) && !mentions(surroundings, value)
    );
  if (refused.length + lacking.length === 0) return;
  const texts = refused.map(({ text }) => text);
  const faults = [
    ...texts.length > 0 ? [`has ${shown(texts)}, which the code refuses`] : [],
    ...lacking.length > 0 ? [`lacks ${shown(lacking)}, which the code takes`] : [],
  ];
  const at = prose.offsetOf((refused.at(0) ?? list).start + 1) - 1;
  context.report(
    "wrong-values",
    at,
    `the list of values of \`${entry.name}\` ${faults.join(", and ")}; ${remedy("correct it", item, context)}`,
    {
      ...about(item, doubtOf(list, refused, prose.text)),
      variant: `${texts.toSorted().join()}/${lacking.toSorted().join()}`,
      fix: fixOf(item, list, refused, lacking, taken),
    },
  );
}

function doubtOf(list: StatedList, refused: StatedValue[], text: string): string | undefined {
  if (refused.length === 0 && list.form === "inline" && isConditionalAt(text, list.start)) return CONDITIONAL;
  if (refused.length === 0 && list.values.length === 1) return "the other values may pass the validator and fail later";
  if (list.opener || (list.isAnnounced && list.values[0].quote)) return undefined;
  return "the words may not be meant as the list of its values";
}

function fixOf(
  { prose }: ArgumentEntry,
  list: StatedList,
  refused: StatedValue[],
  lacking: Literal[],
  taken: Literal[],
): Fix | undefined {
  const joints = list.form === "inline" ? jointsOf(prose.text, list.values) : undefined;
  const source = prose.offsetOf(list.end) - prose.offsetOf(list.start + 1);
  // A link within the list would be lost, and one value has a sentence that several do not fit.
  if (!joints || list.values.length < 2 || source > (list.end - list.start) * 1.3) return undefined;
  const kept = list.values.flatMap((value) =>
    refused.includes(value) ? taken.find((other) => spells(value.text, other, true)) ?? [] : value.text
  );
  const items = [...new Set([...kept, ...lacking].map((value) => writeValue(value, list.values[0].quote)))];
  return () => [replacing(prose, list, writeList(items, joints))];
}

function shown(values: readonly Literal[]): string {
  const more = values.length > MAX_SHOWN ? ` and ${values.length - MAX_SHOWN} more` : "";
  return values.slice(0, MAX_SHOWN).map((value) => writeValue(value)).join(", ") + more;
}
