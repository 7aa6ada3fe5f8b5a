import type { WrittenEntry } from "../../generated/written_list.ts";
import type { Context } from "./declaration.ts";
import type { Prose } from "../../page/phrases/facts/prose.ts";
import type { Span } from "../../page/page.ts";
import type { ArgumentEntry } from "../../write/facts/argument_entries.ts";
import type { Details, Edit } from "../rule.ts";

export const CONDITIONAL = "the sentence may hold only in some case";

/** What every finding about an entry has. */
export function about({ entry, path, list }: ArgumentEntry, doubt?: string): Details {
  const isGuessed = list.fault !== undefined || list.isBorrowed;
  return {
    field: entry.name,
    block: path?.dotted,
    doubt: doubt ?? (isGuessed ? "the list may be that of another block" : undefined),
  };
}

/** The edit that puts new text in place of a span of prose. */
export function replacing({ offsetOf }: Prose, { start, end }: Span, text: string): Edit {
  return { start: offsetOf(start + 1) - 1, end: offsetOf(end), text };
}

/** An entry as the generator has written it, if it has. */
export function writtenEntryOf({ entry }: ArgumentEntry, { provenance }: Context): WrittenEntry | undefined {
  return provenance.list?.entries.find(({ start }) => entry.item.start <= start && start <= entry.start);
}

/** Whether `stale-page` tells that an entry is no longer the schema's. What it says is then beside the point. */
export function isStale(item: ArgumentEntry, context: Context): boolean {
  return writtenEntryOf(item, context)?.agrees === false && context.reports("generated", "stale-page");
}

/** What to do, and where: an edit to an entry that the generator writes would be lost. */
export function remedy(action: string, item: ArgumentEntry, context: Context): string {
  return writtenEntryOf(item, context) ? `${action} in its description in Go, and regenerate` : action;
}
