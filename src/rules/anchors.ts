import { headingSlugs } from "../page/heading_slugs.ts";
import type { Entry, Page } from "../page/page.ts";
import { nearest } from "../support/nearest.ts";
import { defineRule } from "./rule.ts";

/** Each suggestion looks at every anchor of the page. */
const MAX_SUGGESTIONS = 100;

export const anchors = defineRule({
  name: "anchors",
  about: "Links within a page lead somewhere.",
  reach: "page",
  options: {},
  codes: {
    "dead-anchor": {
      class: "accuracy",
      level: "error",
      why: "A `#fragment` matches no heading's slug, no `id` or `name` in HTML, and no entry's name " +
        "(the registry anchors those).",
      wrong: "See [below](#retry).\n\n### `retry_policy` Block",
      right: "See [below](#retry_policy-block).\n\n### `retry_policy` Block",
    },
  },
  checkPage({ page, report }) {
    const links = page.links.filter(({ url }) => url.startsWith("#"));
    if (links.length === 0) return;
    const known = new Set(["", "top"]);
    headingSlugs(page.headings).forEach((slug) => known.add(slug));
    for (const { name } of page.anchors) known.add(name.toLowerCase());
    let dead = 0;
    let entryNames: Set<string> | undefined;
    for (const { url, start } of links) {
      const fragment = decode(url.slice(1)).toLowerCase().replace(/^user-content-/, "");
      if (known.has(fragment)) continue;
      entryNames ??= namesOfEntries(page);
      // The registry numbers the anchors of entries, as it does those of headings.
      if (entryNames.has(fragment.replace(/-\d+$/, ""))) continue;
      const near = ++dead > MAX_SUGGESTIONS
        ? undefined
        : nearest(fragment, known) ?? [...known].find((slug) => slug.startsWith(`${fragment}-`));
      report(
        "dead-anchor",
        start,
        `nothing on this page has the anchor \`${url}\`; ${near ? `did you mean \`#${near}\`?` : "link to a heading"}`,
        { subject: url },
      );
    }
  },
});

function decode(fragment: string): string {
  if (!fragment.includes("%")) return fragment;
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

function namesOfEntries({ sections }: Page): Set<string> {
  const names = new Set<string>();
  const add = ({ name, children }: Entry): void => {
    names.add(name.toLowerCase());
    children.forEach(add);
  };
  for (const { runs } of sections) for (const { entries } of runs) entries.forEach(add);
  return names;
}
