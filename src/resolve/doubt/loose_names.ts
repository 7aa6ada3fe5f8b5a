import type { Entry } from "../../page/page.ts";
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

/** Code, bold text, or a bare word that opens an item or a cell. */
const MARKED = /`([^`\n]{1,200})`|\*\*([\w.\\]{1,100}):?\*\*|(?<=^|\n[ \t]*[*+-] +|\| *)([a-z][\w\\]*)(?= *[-:|(]|$)/g;
const NAME = /[a-z][a-z\d_]*/g;

/** The loose names of a page, by name. */
export const looseNamesOf: (reading: Reading) => ReadonlyMap<string, LooseName[]> = memoizeFor(
  ({ page, resolution }) => {
    const bound = boundEntries(resolution);
    const loose = new Map<string, LooseName[]>();
    let next = 0;
    for (const { start, end } of page.prose()) {
      for (const match of matchesOf(page.text.slice(start, end), MARKED)) {
        const at = start + match.index;
        while (next < bound.length && bound[next].start <= at) next++;
        const before = next > 0 ? bound[next - 1] : undefined;
        if (before && at < before.nameEnd) continue;
        const opensItem = match.index <= 1 || /\n[\s*+-]*$/.test(page.text.slice(Math.max(0, at - 20), at));
        const within = before && at < before.description.end && !opensItem ? before : undefined;
        const written = (match[1] ?? match[2] ?? match[3]).replaceAll("\\", "");
        for (const name of written.match(NAME) ?? []) append(loose, name, { at, opensItem, within });
      }
    }
    return loose;
  },
);

function boundEntries({ lists }: Resolution): Entry[] {
  return flatMapped(
    lists,
    (list) => entriesOf(list).filter(({ name }) => list.paths.some(({ body }) => body.fields.has(name))),
  )
    .sort((a, b) => a.start - b.start);
}
