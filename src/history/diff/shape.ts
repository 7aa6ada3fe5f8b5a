import { type Body, describeType, type Field } from "../../schema/schema.ts";

export type Presence = "required" | "optional" | "read-only";

/** Undefined for a member of an object type, of which the schema does not say. */
export function presenceOf({ form, required, optional }: Field): Presence | undefined {
  return form === "member" ? undefined : required ? "required" : optional ? "optional" : "read-only";
}

/** How a field is written, such as `list(string)` or `set of blocks`. */
export function syntaxOf({ form, type }: Field): string {
  return form !== "block" ? describeType(type) : type.kind === "object" ? "single block" : `${type.kind} of blocks`;
}

/** What a renamed field keeps: its type, whether it can be set, and the names directly inside it. */
export function fieldShape(field: Field): string {
  return JSON.stringify([syntaxOf(field), presenceOf(field), [...field.body?.fields.keys() ?? []].sort()]);
}

/** What a renamed target keeps: the names and types of its own fields, and a function's result. */
export function targetShape({ fields, returns }: Body): string {
  const own = Array.from(fields.values(), (field) => `${field.name} ${syntaxOf(field)}`);
  return JSON.stringify([own.sort(), returns && describeType(returns)]);
}
