import type { Field } from "../../schema/schema.ts";
import { openerWords, significantWords } from "../bind/opener_words.ts";
import { isArgument } from "../compare/schema_labels.ts";
import { type FieldList, hasEntry, introOf, type SchemaPath } from "../field_lists.ts";

/** A field with no entry and no fields of its own is documented by a heading for it, or a lead-in above its keys. */
export function describeByOpeners(lists: readonly FieldList[], roots: readonly SchemaPath[]): void {
  for (const list of lists) {
    const hasKeys = list.byName.size > 0;
    if (list.paths.length > 0 || !(hasKeys || (list.heading && introOf(list).length > 0))) continue;
    for (const path of new Set([...list.context?.paths ?? [], ...roots])) {
      const field = path.body.fields.values().find((field) =>
        !field.body && !hasEntry(path, field.name) && isOpenedFor(field, list)
      );
      // A reader of an argument still has to learn whether it is needed, and what it takes.
      if (!field || field.required || (!hasKeys && isArgument(path, field))) continue;
      (path.described ??= new Set()).add(field.name);
      list.fault = undefined;
    }
  }
}

function isOpenedFor({ name, type }: Field, list: FieldList): boolean {
  const [said, own] = [openerWords(list), significantWords(name)];
  if (own.length === 0) return false;
  if (said.join("") === own.join("")) return true;
  return type.kind === "map" && list.byName.size > 0 && ` ${said.join(" ")} `.includes(` ${own.join(" ")} `);
}
