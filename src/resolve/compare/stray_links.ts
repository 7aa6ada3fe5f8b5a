import type { Entry, Page } from "../../page/page.ts";
import { linkedFragments } from "../../page/passages.ts";
import { once } from "../../support/memoize.ts";
import { similarity } from "../bind/choose_lists.ts";
import { listsByAnchor } from "../bind/list_anchors.ts";
import type { FieldList, SchemaPath } from "../field_lists.ts";
import type { ResolvedPage } from "../resolved_page.ts";

/** A block's entry whose link lands on the list of another block of the same name. */
export interface StrayLink {
  entry: Entry;
  path: SchemaPath;
  fragment: string;
  landing: FieldList;
}

/** The stray links of a page, where the list that they land on would mislead: it has other fields than the right one. */
export function strayLinks(page: Page, { paths, lists }: ResolvedPage): StrayLink[] {
  if (lists.length < 3 || !page.text.includes("](#")) return [];
  const byAnchor = once(() => listsByAnchor(page, lists));
  const sameNamed = Map.groupBy(paths.filter((path) => path.lists.length > 0), ({ name }) => name);
  const strays = new Map<Entry, StrayLink>();
  for (const same of sameNamed.values().filter(({ length }) => length > 1)) {
    for (
      const [entry, served] of Map.groupBy(
        same.filter(({ entries }) => entries.length > 0),
        ({ entries }) => entries[0],
      )
    ) {
      const [path] = served;
      const fragments = linkedFragments(entry.description.text);
      // A browser goes to the first place that has the anchor.
      const landing = fragments.length === 1 ? byAnchor().get(fragments[0])?.[0] : undefined;
      if (!landing || landing.paths[0]?.name !== path.name || served.some((own) => own.lists.includes(landing))) {
        continue;
      }
      if (
        served.every((own) => similarity(landing, own) < Math.max(...own.lists.map((list) => similarity(list, own))))
      ) {
        strays.set(entry, { entry, path, fragment: fragments[0], landing });
      }
    }
  }
  return [...strays.values()];
}
