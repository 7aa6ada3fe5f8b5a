import { append } from "../support/collections.ts";
import { matchesOf } from "../support/matches.ts";
import { memoizeFor } from "../support/memoize.ts";
import { question } from "./dependency_tracker.ts";
import { stemOf } from "./match_pages.ts";
import { pageExtension, type Site } from "./project.ts";

/** A page's file name or slug, and a fragment of it. */
const PAGE_AND_FRAGMENT = /([\w-]+)(?:\.\w+){0,2}\/?#([\w-]+)/g;

/** The fragments of a page that any page links to by its name. Pages of one name in two folders are not told apart. */
export function fragmentsLinkedTo(path: string, site: Site): ReadonlySet<string> {
  return new Set(inboundFragments(path, site));
}

const inboundFragments = question("inbound fragments", (path, site) => {
  const file = path.slice(path.lastIndexOf("/") + 1);
  const slug = stemOf(file.slice(0, file.length - pageExtension(file).length), site.provider);
  // The registry serves the index as its folder.
  const slugs = slug === "index" ? [slug, "docs"] : [slug];
  return slugs.flatMap((name) => fragmentsBySlug(site).get(name) ?? []);
});

const fragmentsBySlug = memoizeFor((site: Site) => {
  const fragments = new Map<string, string[]>();
  for (const path of site.paths()) {
    for (const word of site.textOf(path).split(/[\s()"<>]/).filter((text) => text.includes("#") && text.length < 500)) {
      for (const [, slug, fragment] of matchesOf(word, PAGE_AND_FRAGMENT)) {
        append(fragments, stemOf(slug, site.provider), fragment.toLowerCase());
      }
    }
  }
  return fragments;
});
