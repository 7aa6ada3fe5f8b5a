import type { Span } from "../../markdown/syntax.ts";
import type { Entry, Page } from "../../page/page.ts";
import { append, flatMapped } from "../../support/collections.ts";
import { matchesOf } from "../../support/matches.ts";
import { memoizeFor } from "../../support/memoize.ts";
import { entriesOf, type Resolution } from "../resolution.ts";
import type { Reading } from "./claim.ts";

/** A place where the page has a name that the resolver bound to no field. */
export interface LooseName {
  at: number;
  /** Whether it opens an item or a row, as an entry's name does. */
  opensItem: boolean;
  /** The entry, bound to a field, in whose description it stands. */
  within: Entry | undefined;
}

/** Code, bold text, a word with an underscore, or a bare word that opens an item or a cell. */
const MARKED =
  /`([^`\n]{1,200})`|\*\*([\w.\\]{1,100}):?\*\*|\b([a-z][a-z\d]*(?:\\?_[a-z\d]+)+)|(?:^[ \t]*[*+-] +|\| *|<(?:td|dt|code|li)>)([a-z\d]+)(?= *[-:|(<]|$)/gm;
const NAME = /[a-z][a-z\d_]*/g;

/** Where a target's part of the page has a name that the resolver did not account for. */
export function looseNames(name: string, target: string, reading: Reading): LooseName[] {
  const { start = 0, end = Infinity } = reading.resolution.parts.get(target) ?? {};
  // Most missing names are nowhere on the page, which then need not be scanned.
  const { text } = reading.page;
  if (!text.includes(name) && !text.includes(name.replaceAll("_", "\\_"))) return [];
  return (allLooseNames(reading).get(name) ?? []).filter(({ at }) => at >= start && at < end);
}

const allLooseNames = memoizeFor(({ page, resolution }: Reading) => {
  const bound = boundEntries(resolution);
  const loose = new Map<string, LooseName[]>();
  let next = 0;
  for (const { start, end } of outsideFences(page)) {
    for (const match of matchesOf(page.text.slice(start, end), MARKED)) {
      const at = start + match.index + match[0].length - 1;
      while (next < bound.length && bound[next].start <= at) next++;
      const before = next > 0 ? bound[next - 1] : undefined;
      if (before && at < before.nameEnd) continue;
      const opensItem = match[4] !== undefined ||
        /\n[ \t]*[*+|-] *$/.test(page.text.slice(Math.max(0, start + match.index - 20), start + match.index));
      const within = before && at < before.description.end && !opensItem ? before : undefined;
      const written = (match[1] ?? match[2] ?? match[3] ?? match[4]).replaceAll("\\", "");
      for (const name of written.match(NAME) ?? []) append(loose, name, { at, opensItem, within });
    }
  }
  return loose;
});

/** An import's text names fields to say what is not imported, and so documents none. */
function outsideFences({ sections, frontmatter }: Page): Span[] {
  return sections.filter(({ kind, runs }) => kind !== "import" || runs.some(({ entries }) => entries.length > 0))
    .flatMap((section) => {
      const starts = [Math.max(section.start, frontmatter.end), ...section.fences.map(({ end }) => end)];
      return starts.map((start, index) => ({ start, end: section.fences[index]?.start ?? section.end }));
    });
}

function boundEntries({ lists }: Resolution): Entry[] {
  return flatMapped(
    lists,
    (list) => entriesOf(list).filter(({ name }) => list.paths.some(({ body }) => body.fields.has(name))),
  )
    .sort((a, b) => a.start - b.start);
}
