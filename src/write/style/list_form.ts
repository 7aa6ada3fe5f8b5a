import type { Entry } from "../../page/page.ts";
import { isArgument } from "../../resolve/compare/schema_labels.ts";
import { entriesOf, hasListOn, type Side } from "../../resolve/field_lists.ts";
import type { ResolvedPage } from "../../resolve/resolved_page.ts";
import { lineStart } from "../../support/text_spans.ts";
import { modelBlocksOf } from "./block_form.ts";
import { alignedWidth } from "./entry_form.ts";
import { remembered } from "./sample_pages.ts";
import { commonest, holdsForMost } from "./vote.ts";

/** What stands before each entry of a list, and between them. */
export interface ListLook {
  lead: string;
  gap: string;
  /** Whether names are padded, so that the dashes line up. */
  isAligned: boolean;
}

type Reader<T> = (samples: readonly ResolvedPage[]) => T | undefined;

const LEAD = /^[ \t]*(?:(?:[*+-]|\d+[.)])[ \t]*)?/;

/** The usual look of the lists that are not indented under an entry. */
export const listLookOf: Reader<ListLook> = remembered((samples) => {
  const isPlain = ({ form, isIndented }: Entry): boolean => form === "item" && !isIndented;
  const lists = samples.flatMap(({ page: { text }, lists }) =>
    lists.filter(({ opener }) => opener !== "indent" && opener !== "dotted")
      .map((list) => ({ text, entries: entriesOf(list).filter(isPlain) }))
  );
  const lead = commonest(lists.flatMap(({ text, entries }) => entries.map((entry) => leadOf(text, entry))));
  const long = lists.filter(({ entries }) => entries.length > 1);
  const gap = commonest(long.map(({ text, entries }) => gapBetweenItems(text, entries))) ?? "\n";
  const isAligned = holdsForMost(long, ({ text, entries }) => alignedWidth(text, entries));
  return lead ? { lead, gap, isAligned } : undefined;
});

/** Whether lists are sorted by name alone. Only one with an optional name that sorts before a required one can tell. */
export const sortsByName: Reader<boolean> = remembered((samples) =>
  commonest(
    samples.flatMap(({ lists }) => lists.map(entriesOf)).map((entries) => {
      const { Required = [], Optional = [] } = Object.groupBy(entries, ({ label }) => label ?? "");
      return Optional.some(({ name }) => Required.some((other) => name < other.name)) ? isInOrder(entries) : undefined;
    }),
  )
);

/** The side that has the read-only fields of blocks that can be set. */
export const sideOfReadOnly: Reader<Side> = remembered((samples) =>
  commonest(
    modelBlocksOf(samples).filter(({ path }) => hasListOn(path, "arguments")).flatMap(({ list, path }) =>
      [...path.body.fields.values()].filter((field) => !isArgument(path, field) && list.byName.has(field.name))
        .map(() => list.side)
    ),
  )
);

/** What a list puts between its items: a line end, or a blank line too. */
export function gapBetweenItems(text: string, entries: readonly Entry[]): "\n" | "\n\n" {
  let looseOverTight = 0;
  for (let index = 1; index < entries.length; index++) {
    const between = text.slice(entries[index - 1].item.end, entries[index].item.start);
    if (between.trim() === "") looseOverTight += between.indexOf("\n") < between.lastIndexOf("\n") ? 1 : -1;
  }
  return looseOverTight > 0 ? "\n\n" : "\n";
}

/** The indent and the bullet of an entry. */
export function leadOf(text: string, { start }: Entry): string {
  return LEAD.exec(text.slice(lineStart(text, start), start))?.[0] ?? "";
}

/** Whether entries are sorted by name. */
export function isInOrder(entries: readonly Entry[]): boolean {
  return entries.every((entry, index) => index === 0 || sortKeyOf(entries[index - 1]) <= sortKeyOf(entry));
}

/** An entry's name, with the path that it is written after. */
export function sortKeyOf({ parents, name }: Entry): string {
  return parents.length === 0 ? name : [...parents, name].join(".");
}
