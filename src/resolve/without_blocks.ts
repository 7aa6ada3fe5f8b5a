import { pathBelow, type SchemaPath } from "./field_lists.ts";
import type { ResolvedPage } from "./resolved_page.ts";

/** The same page without some dotted paths, and all that is below them. */
export function withoutBlocks(resolved: ResolvedPage, dottedPaths: readonly string[]): ResolvedPage {
  const skipped = new Set<SchemaPath>();
  const ends: { parent: SchemaPath; name: string }[] = [];
  const skipAll = (path: SchemaPath): void => {
    skipped.add(path);
    path.children.forEach(skipAll);
  };
  for (const dotted of dottedPaths) {
    const names = dotted.split(".");
    const name = names.pop() ?? "";
    for (const root of resolved.roots) {
      const parent = pathBelow(root, names);
      const path = parent?.children.get(name);
      if (parent) ends.push({ parent, name });
      if (path) skipAll(path);
    }
  }
  const isSkipped = (path: SchemaPath, name: string): boolean =>
    ends.some((end) => end.name === name && end.parent === path) || skipped.has(path);
  return {
    ...resolved,
    lists: resolved.lists.filter(({ paths }) => paths.length === 0 || paths.some((path) => !skipped.has(path))),
    listed: resolved.listed.filter(({ path, entry }) => !path || !isSkipped(path, entry.name)),
    isSkipped,
  };
}
