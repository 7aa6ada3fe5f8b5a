import { type Prose, toProse } from "../../page/phrases/facts/prose.ts";
import type { Listed, ResolvedPage } from "../../resolve/resolved_page.ts";
import { isConfigurable } from "../../schema/schema.ts";
import { memoizeFor } from "../../support/memoize.ts";

/** So much of an entry is read, since some of the work grows with the square of its length. */
const MAX_LENGTH = 8000;

/** The entry of something that can be set, with all that it says. */
export interface ArgumentEntry extends Listed {
  /** From the end of its name, up to the first field that is listed inside it. */
  prose: Prose;
  /** The same with the notes and paragraphs that follow, up to the next field or heading. */
  surroundings: string;
  /** Whether it describes several names at once, so that a statement may be about any. */
  isShared: boolean;
}

/** The entries that the Go code has facts for. One among the attributes tells what comes back, which may be more. */
export const argumentEntriesOf = memoizeFor(({ page, listed }: ResolvedPage): ArgumentEntry[] => {
  const sorted = listed.toSorted((a, b) => a.entry.start - b.entry.start);
  const entries: ArgumentEntry[] = [];
  for (const [index, item] of sorted.entries()) {
    const { entry, list, fields } = item;
    if (list.side !== "arguments" && list.section.kind !== "schema") continue;
    if (fields.length === 0 || !fields.every((field) => field.facts && isConfigurable(field))) continue;
    // An entry inside this one that names no field is one of its values.
    let after = index + 1;
    while (sorted[after]?.fields.length === 0 && sorted[after].entry.start < entry.item.end) after++;
    const next = sorted.at(after)?.entry;
    const heading = page.headings.find(({ start }) => start > entry.start);
    const limit = Math.min(next?.item.start ?? Infinity, heading?.start ?? Infinity, entry.nameEnd + MAX_LENGTH);
    const inner = entry.children.find((child) => child.labelText || fields[0].body)?.item.start ?? Infinity;
    const end = Math.min(entry.item.end, inner, limit);
    entries.push({
      ...item,
      prose: toProse(page.text.slice(entry.nameEnd, end).trimEnd(), entry.nameEnd),
      surroundings: toProse(page.text.slice(entry.nameEnd, limit)).text,
      isShared: entry.isExtra || next?.item.start === entry.item.start,
    });
  }
  return entries;
});
