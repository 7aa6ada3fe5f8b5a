import { append } from "../support/collections.ts";
import { matchesOf } from "../support/matches.ts";
import { memoizeFor } from "../support/memoize.ts";
import { query } from "./dependency_tracker.ts";
import { stemOf } from "./match_pages.ts";
import { pageExtension, type Project } from "./project.ts";

/** A page's file name or slug, and a fragment of it. */
const PAGE_AND_FRAGMENT = /([\w-]+)(?:\.\w+){0,2}\/?#([\w-]+)/g;

/** The fragments of a page that any page links to by its name. Pages of one name in two folders are not told apart. */
export function fragmentsLinkedTo(path: string, project: Project): ReadonlySet<string> {
  return new Set(inboundFragments(path, project));
}

const inboundFragments = query("inbound fragments", (path, project) => {
  const file = path.slice(path.lastIndexOf("/") + 1);
  const slug = stemOf(file.slice(0, file.length - pageExtension(file).length), project.provider);
  // The registry serves the index as its folder.
  const slugs = slug === "index" ? [slug, "docs"] : [slug];
  return slugs.flatMap((name) => fragmentsBySlug(project).get(name) ?? []);
});

const fragmentsBySlug = memoizeFor((project: Project) => {
  const fragments = new Map<string, string[]>();
  for (const path of project.paths()) {
    for (
      const word of project.textOf(path).split(/[\s()"<>]/).filter((text) => text.includes("#") && text.length < 500)
    ) {
      for (const [, slug, fragment] of matchesOf(word, PAGE_AND_FRAGMENT)) {
        append(fragments, stemOf(slug, project.provider), fragment.toLowerCase());
      }
    }
  }
  return fragments;
});
