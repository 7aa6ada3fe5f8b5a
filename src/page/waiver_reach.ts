import type { Span } from "../markdown/syntax.ts";
import { memoizeFor } from "../support/memoize.ts";
import type { Entry, Page } from "./page.ts";
import type { Waiver } from "./waivers.ts";

/** The stretch of a page in which a waiver holds. */
export function reachOf(waiver: Waiver, page: Page): Span {
  const { text, lines } = page;
  if (waiver.scope === "page") return { start: 0, end: Infinity };
  if (waiver.scope === "next") {
    if (waiver.isInCode) return { start: waiver.end, end: endOfNextItem(text, waiver.end) };
    const next = placesOf(page).find(({ start }) => start >= waiver.end);
    return { start: waiver.end, end: next?.end ?? Infinity };
  }
  const { line } = lines.locate(waiver.start);
  const own = { start: lines.startOf(line), end: lines.startOf(line + 1) - 1 };
  // An entry that wraps is one line to its author.
  const entry = waiver.isInCode
    ? undefined
    : entrySpansOf(page).find(({ start, end }) => start < own.start && end >= own.start);
  return { start: entry?.start ?? own.start, end: Math.max(own.end, waiver.end) };
}

/** A stretch with the waivers that go with it: those alone above it, and those after it on its last line. */
export function withWaivers({ text, waivers }: Page, { start, end }: Span): Span {
  for (const waiver of waivers.toReversed()) {
    if (waiver.scope === "next" && waiver.end <= start && text.slice(waiver.end, start).trim() === "") {
      start = waiver.start;
    }
  }
  for (const waiver of waivers) {
    if (waiver.start >= end && /^[ \t]*$/.test(text.slice(end, waiver.start))) end = waiver.end;
  }
  return { start, end };
}

const placesOf = memoizeFor((page: Page): Span[] =>
  [...entrySpansOf(page), ...page.headings, ...page.fences].sort((a, b) => a.start - b.start)
);

/** Each entry without those indented under it. */
const entrySpansOf = memoizeFor(({ sections }: Page): Span[] => {
  const spansOf = ({ item, children }: Entry): Span[] => [
    { start: item.start, end: Math.min(item.end, (children[0]?.item.start ?? Infinity) - 1) },
    ...children.flatMap(spansOf),
  ];
  return sections.flatMap(({ runs }) => runs.flatMap(({ entries }) => entries.flatMap(spansOf)));
});

/** The next line of code, with the lines that are indented deeper than it. */
function endOfNextItem(text: string, from: number): number {
  const item = /(?:[ \t]*(?:(?:#|\/\/).*)?\n)*([ \t]*)\S.*(?:\n(?:\1[ \t].*|[ \t]*(?=\n)))*/y;
  item.lastIndex = from;
  return item.test(text) ? item.lastIndex : from;
}
