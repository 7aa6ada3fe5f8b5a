import { indentOf } from "../../write/style/block_form.ts";
import { gapBetweenItems, sortKeyOf } from "../../write/style/list_form.ts";
import type { Entry, Page } from "../../page/page.ts";
import { endsInLeadIn } from "../../page/phrases/lead_in.ts";
import { withWaivers } from "../../page/waiver_reach.ts";
import { keepsMeaning } from "../../resolve/compare/order_matters.ts";
import type { FieldList } from "../../resolve/field_lists.ts";
import { compareText } from "../../support/collections.ts";
import { trimmedEnd } from "../../support/text_spans.ts";
import type { Edit } from "../rule.ts";
import { endWithNotes } from "../../write/list_layout.ts";
import type { ReferenceContext } from "./reference.ts";

/** Finds lists that are not in byte order, each once. */
export function checkOrdering(reference: ReferenceContext): void {
  for (const list of reference.lists) {
    if (list.opener === "dotted") continue;
    const unsorted: Entry[][] = [];
    for (const { entries } of list.groups) {
      // Leaving entries out of a sorted group cannot unsort it.
      const own = firstOutOfOrder(entries) > 0 ? entries.filter((entry) => isOwnItem(entry, list)) : undefined;
      if (own && firstOutOfOrder(own) > 0) unsorted.push(own);
    }
    if (unsorted.length === 0) continue;
    const index = firstOutOfOrder(unsorted[0]);
    const [before, entry] = unsorted[0].slice(index - 1, index + 1);
    const { page } = reference;
    reference.report(
      "unordered",
      entry.start,
      `this list is not in order: \`${sortKeyOf(entry)}\` belongs before \`${sortKeyOf(before)}\``,
      {
        subject: list.side,
        block: list.paths[0]?.dotted,
        fix: unsorted.every((entries) => canSort(page.text, entries) && keepsMeaning(page.text, entries, list))
          ? () => unsorted.map((entries) => sortEdit(page, entries))
          : undefined,
      },
    );
  }
}

function isOwnItem(entry: Entry, list: FieldList): boolean {
  return !entry.isExtra &&
    (!entry.isIndented || list.opener === "indent" || list.runs.some(({ entries }) => entries.includes(entry))) &&
    (entry.isCertain || list.paths.some(({ body }) => body.fields.has(entry.name)));
}

function firstOutOfOrder(entries: Entry[]): number {
  for (let index = 1; index < entries.length; index++) {
    if (sortKeyOf(entries[index]) < sortKeyOf(entries[index - 1])) return index;
  }
  return -1;
}

/** Not where other text stands among the entries, or hangs on one of them, and would lose its place. */
function canSort(text: string, entries: Entry[]): boolean {
  const { start } = entries[0].item;
  const lineStart = `\n${indentOf(text, entries[0])}`;
  let end = start;
  return "*+-".includes(text[start]) && lineStart.trim() === "" &&
    entries.every(({ form, item, notes, children }, index) => {
      const isNext = index === 0 ||
        (item.start > end && trimmedEnd(text, end, item.start) === end && text.endsWith(lineStart, item.start));
      const leadsOn = text[item.end - 1] === ":" &&
        (children.length === 0 || endsInLeadIn(item.text));
      end = notes.length > 0 ? notes[notes.length - 1].end : item.end;
      return isNext && !leadsOn && form === "item" && text[item.start] === text[start];
    });
}

/** Sorts entries with all that belongs to them. */
function sortEdit(page: Page, entries: Entry[]): Edit {
  const gap = gapBetweenItems(page.source, entries);
  const indent = indentOf(page.text, entries[0]);
  const units = entries.map((entry, index) => {
    const end = endWithNotes(entry, index === entries.length - 1 ? entries : undefined);
    return { entry, hasNotes: end > entry.item.end, ...withWaivers(page, { start: entry.item.start, end }) };
  });
  const sorted = units.toSorted((a, b) => compareText(sortKeyOf(a.entry), sortKeyOf(b.entry))).map(
    ({ hasNotes, start, end }, index) => {
      const after = index === units.length - 1 ? "" : (hasNotes ? "\n\n" : gap) + indent;
      return page.source.slice(start, end) + after;
    },
  );
  return { start: units[0].start, end: units[units.length - 1].end, text: sorted.join("") };
}
