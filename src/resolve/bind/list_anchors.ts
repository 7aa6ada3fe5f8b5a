import { append } from "../../support/collections.ts";
import { headingSlugs } from "../../page/heading_slugs.ts";
import type { Page } from "../../page/page.ts";
import type { FieldList } from "../field_lists.ts";

/** The lists that each fragment leads to: by a heading's slug, or by an anchor in or before the opener. */
export function listsByAnchor(page: Page, lists: readonly FieldList[]): Map<string, FieldList[]> {
  const byAnchor = new Map<string, FieldList[]>();
  const opened = lists.filter(({ opener }) => opener === "heading" || opener === "lead-in" || opener === "prose");
  if (opened.length === 0 || !page.text.includes("](#")) return byAnchor;
  const slugs = headingSlugs(page.headings);
  for (const list of opened) if (list.heading) append(byAnchor, slugs.get(list.heading) ?? "", list);
  let next = 0;
  for (const { name, start } of page.anchors) {
    while (next < opened.length && openerEnd(opened[next]) < start) next++;
    if (next < opened.length && !/[^\s]/.test(withoutTags(page.text, start, opened[next].start))) {
      append(byAnchor, name.toLowerCase(), opened[next]);
    }
  }
  return byAnchor;
}

function openerEnd({ runs, heading, start }: FieldList): number {
  const [first] = runs;
  return first?.entries[0]?.item.start ?? first?.intro[0]?.start ?? heading?.end ?? start;
}

/** What stands between an anchor's attribute and a later offset, tags aside. */
function withoutTags(text: string, from: number, to: number): string {
  return to - from > 1000 ? "far" : text.slice(from, to).replace(/^[^>]*>|<[^<>]*>/g, "");
}
