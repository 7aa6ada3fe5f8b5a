import type { Label } from "../../page/page.ts";
import { type Field, isConfigurable, isSettableBlock } from "../../schema/schema.ts";
import type { SchemaPath } from "../field_lists.ts";

/** The label that the schema gives a field; undefined where it does not tell. */
export function schemaLabel(field: Field): Label | undefined {
  if (field.form === "member") return undefined;
  if (field.form === "block" ? !isSettableBlock(field) : !isConfigurable(field)) return "Read-Only";
  return field.required ? "Required" : "Optional";
}

/** The label that all these fields have, if they agree. */
export function sharedLabel(fields: readonly Field[]): Label | undefined {
  const label = fields.length > 0 ? schemaLabel(fields[0]) : undefined;
  return fields.length === 1 || fields.every((field) => schemaLabel(field) === label) ? label : undefined;
}

/** Whether a path lies inside an attribute that only the provider sets. */
export function isInsideReadOnly(path: SchemaPath | undefined): boolean {
  const field = path?.field;
  if (!field) return false;
  return ((field.form === "nested" || field.form === "attribute") && !isConfigurable(field)) ||
    isInsideReadOnly(path.parent);
}

/** Whether a field is something to set, and so belongs under arguments. */
export function isArgument(path: SchemaPath, field: Field): boolean {
  return schemaLabel(field) !== "Read-Only" && !isInsideReadOnly(path);
}

/** Whether the Go code fills a field in when it is left out. Some defaults only stand for "not set". */
export function hasStaticDefault({ facts }: Field): boolean {
  return facts?.default !== undefined && !/^(?:|none|-1)$/i.test(String(facts.default));
}
