import { counted } from "../support/wording.ts";

const WRITTEN = {
  pages: ["new page"],
  sections: ["section"],
  lists: ["list of a block", "lists of blocks"],
  entries: ["entry", "entries"],
  timeouts: ["timeout"],
} satisfies Record<string, [string, string?]>;

const SOURCES = {
  "schema": "the schema",
  "same-name page": "the page of the same name",
  "other pages": "other pages that agree",
};

type Counted = keyof typeof WRITTEN | keyof typeof SOURCES;

/** How much was written, how many descriptions came from each source, and which of the schema's were dropped. */
export interface Tally extends Partial<Record<Counted, number>> {
  dropped?: string[];
}

/** So many dropped descriptions get a note each. */
const MAX_NOTES = 10;

/** Adds one tally to another. */
export function addTo(total: Tally, { dropped = [], ...counts }: Tally): void {
  for (const key of Object.keys(counts) as Counted[]) total[key] = (total[key] ?? 0) + (counts[key] ?? 0);
  for (const note of dropped) (total.dropped ??= []).push(note);
}

/** Says why each of the schema's descriptions was dropped. */
export function describeDropped({ dropped = [] }: Tally): string[] {
  const notes = dropped.slice(0, MAX_NOTES).map((note) => `not used: the schema's description of ${note}`);
  const more = dropped.length - notes.length;
  return more > 0
    ? [...notes, `not used: ${counted(more, "more description")}; --target shows those of one target`]
    : notes;
}

/** What was written, such as "1 new page, 7 entries". */
export function describeWritten(tally: Tally): string {
  return Object.entries(WRITTEN).flatMap(([key, [noun, plural]]) => {
    const count = tally[key as Counted];
    return count ? counted(count, noun, plural) : [];
  }).join(", ");
}

/** Where the words are from, such as "4 from the schema". Empty where there were none. */
export function describeSources(tally: Tally): string {
  return Object.entries(SOURCES).flatMap(([key, source]) => {
    const count = tally[key as Counted];
    return count ? counted(count, `from ${source}`, `from ${source}`) : [];
  }).join(", ");
}
