import type { Entry, Label } from "../../page/page.ts";
import type { Field } from "../../schema/schema.ts";
import {
  type FieldList,
  type Group,
  isInReferenceSection,
  pathBelow,
  type Resolution,
  type SchemaPath,
} from "../field_lists.ts";

/** An entry with what the schema says of it. */
export interface Listed {
  entry: Entry;
  list: FieldList;
  /** The entry's own label, or else its group's. */
  label: Label | undefined;
  /** The field at each path that the list serves and that has it. None makes it a phantom. */
  fields: Field[];
  /** The first of those paths; for a phantom, the list's first. */
  path: SchemaPath | undefined;
}

/** A page's resolved lists and their entries, less the blocks that are skipped. */
export interface Listing extends Omit<Resolution, "parts"> {
  /** Each entry once. Values and other text that only looks like an entry are left out. */
  listed: Listed[];
  isSkipped(path: SchemaPath, name: string): boolean;
}

/** Pairs each entry with its fields. `skipBlocks` holds dotted paths. */
export function toListing({ lists: all, roots, paths }: Resolution, skipBlocks: readonly string[]): Listing {
  const { skipped, isSkipped } = skipping(skipBlocks, roots);
  const lists = all.filter(({ paths }) => paths.length === 0 || paths.some((path) => !skipped.has(path)));
  const listed: Listed[] = [];
  for (const list of lists) {
    for (const group of list.groups) {
      for (let index = 0; index < group.entries.length; index++) {
        const entry = group.entries[index];
        if (entry.parents.length > 0) continue;
        const item = toListed(entry, list, labelOfEntry(entry, group, list));
        if ((entry.isCertain || item.fields.length > 0) && !(item.path && isSkipped(item.path, entry.name))) {
          listed.push(item);
        }
      }
    }
  }
  return { roots, paths, lists, listed, isSkipped };
}

/** Whether an entry stands where its section says that it is an argument, or an attribute. */
export function isUnder(side: FieldList["side"], { list }: Listed): boolean {
  return list.side === side && isInReferenceSection(list);
}

/** The generator's group gives the label, whatever a description opens with. Elsewhere an entry's own comes first. */
function labelOfEntry(entry: Entry, group: Group, { section }: FieldList): Label | undefined {
  return entry.labelText && !(section.kind === "schema" && group.label) ? entry.label : group.label;
}

function toListed(entry: Entry, list: FieldList, label: Label | undefined): Listed {
  const { paths } = list;
  if (paths.length === 1) {
    const field = paths[0].body.fields.get(entry.name);
    return { entry, list, label, fields: field ? [field] : [], path: paths[0] };
  }
  const fields: Field[] = [];
  let first: SchemaPath | undefined;
  for (const path of paths) {
    const field = path.body.fields.get(entry.name);
    if (!field) continue;
    fields.push(field);
    first ??= path;
  }
  return { entry, list, label, fields, path: first ?? paths.at(0) };
}

function skipping(
  skipBlocks: readonly string[],
  roots: SchemaPath[],
): Pick<Listing, "isSkipped"> & { skipped: Set<SchemaPath> } {
  const skipped = new Set<SchemaPath>();
  const ends: { parent: SchemaPath; name: string }[] = [];
  const skipAll = (path: SchemaPath): void => {
    skipped.add(path);
    path.children.forEach(skipAll);
  };
  for (const dotted of skipBlocks) {
    const names = dotted.split(".");
    const name = names.pop() ?? "";
    for (const root of roots) {
      const parent = pathBelow(root, names);
      const path = parent?.children.get(name);
      if (parent) ends.push({ parent, name });
      if (path) skipAll(path);
    }
  }
  const isSkipped = (path: SchemaPath, name: string): boolean => {
    for (let index = 0; index < ends.length; index++) {
      if (ends[index].parent === path && ends[index].name === name) return true;
    }
    return skipped.size > 0 && skipped.has(path);
  };
  return { skipped, isSkipped };
}
