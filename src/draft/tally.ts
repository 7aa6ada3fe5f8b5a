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

/** How much was written, and how many descriptions came from each source. */
export type Tally = Partial<Record<keyof typeof WRITTEN | keyof typeof SOURCES, number>>;

/** Adds one tally to another. */
export function addTo(total: Tally, more: Tally): void {
  for (const key of Object.keys(more) as (keyof Tally)[]) total[key] = (total[key] ?? 0) + (more[key] ?? 0);
}

/** What was written, such as "1 new page, 7 entries". */
export function describeWritten(tally: Tally): string {
  return Object.entries(WRITTEN).flatMap(([key, [noun, plural]]) => {
    const count = tally[key as keyof Tally];
    return count ? counted(count, noun, plural) : [];
  }).join(", ");
}

/** Where the words are from, such as "4 from the schema". Empty where there were none. */
export function describeSources(tally: Tally): string {
  return Object.entries(SOURCES).flatMap(([key, source]) => {
    const count = tally[key as keyof Tally];
    return count ? counted(count, `from ${source}`, `from ${source}`) : [];
  }).join(", ");
}
