import type { Entry } from "../../page/page.ts";
import type { Binder } from "./binder.ts";
import { addEntry, entriesOf, type FieldList, newList, type SchemaPath } from "../field_lists.ts";
import type { SchemaIndex } from "../schema_index.ts";

/** Gives entries such as `network[*].ip` to the path that they spell, whichever list they stand in. */
export function placeDotted(schema: SchemaIndex, binder: Binder): void {
  for (const list of [...binder.lists]) {
    const dotted = dottedAmong(entriesOf(list), binder);
    if (dotted.length === 0) continue;
    for (const entries of Map.groupBy(dotted, ({ parents }) => parents.join(".")).values()) {
      const { parents, start } = entries[0];
      const paths = spelledPaths(parents, list, schema);
      if (paths.length === 0) {
        if (!entriesOf(list).includes(entries[0])) continue;
        for (const path of list.paths) explainUnknown(entries, list, path);
        continue;
      }
      const own = newList(list, "dotted", start, list);
      for (const entry of entries) addEntry(own, { ...entry, parents: [] });
      binder.lists.push(own);
      for (const path of paths) {
        binder.bind(own, path);
        for (let step = path; step.parent; step = step.parent) (step.parent.described ??= new Set()).add(step.name);
      }
    }
  }
}

/** A full path says where it belongs at any depth of indent. */
function dottedAmong(entries: Entry[], binder: Binder): Entry[] {
  const dotted: Entry[] = [];
  for (const entry of entries) {
    if (entry.parents.length > 0) dotted.push(entry);
    if (entry.children.length === 0 || binder.hasListUnder(entry)) continue;
    for (const below of dottedAmong(entry.children, binder)) dotted.push(below);
  }
  return dotted;
}

function spelledPaths(parents: readonly string[], list: FieldList, schema: SchemaIndex): readonly SchemaPath[] {
  for (const starts of [list.paths, schema.roots]) {
    // A placeholder such as `<TYPE>` stands for any block.
    const reached = parents.reduce(
      (paths, name) =>
        paths.flatMap(({ children }) => name.startsWith("<") ? [...children.values()] : children.get(name) ?? []),
      starts,
    );
    if (reached.length > 0) return reached;
  }
  return schema.matching(parents);
}

/** `tags.Name` is a key of a map, and so documents it. Any other first name is for the rules to judge. */
function explainUnknown([entry]: Entry[], list: FieldList, path: SchemaPath): void {
  const [name] = entry.parents;
  if (path.body.fields.has(name)) (path.described ??= new Set()).add(name);
  else if (
    entry.isCertain && !list.byName.has(name) && !path.target.endsWith(name) && !/^(?:data|var|self)$/.test(name)
  ) {
    addEntry(list, { ...entry, name, parents: [], label: undefined, isExtra: true });
  }
}
