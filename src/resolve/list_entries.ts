import type { Entry, Label } from "../page/page.ts";
import type { Field } from "../schema/schema.ts";
import type { FieldList, Group, SchemaPath } from "./field_lists.ts";
import type { Listed } from "./resolved_page.ts";

/** Pairs each entry of these lists with its fields. */
export function listEntries(lists: readonly FieldList[]): Listed[] {
  const listed: Listed[] = [];
  for (const list of lists) {
    for (const group of list.groups) {
      for (const entry of group.entries) {
        if (entry.parents.length > 0) continue;
        const item = toListed(entry, list, labelOfEntry(entry, group, list));
        if (entry.isCertain || item.fields.length > 0) listed.push(item);
      }
    }
  }
  return listed;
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
