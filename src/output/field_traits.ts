import { describeType, type Field } from "../schema/schema.ts";

/** What the schema says of a field besides its description. */
export function traitsOf(field: Field): string {
  const { form, type, minItems, maxItems } = field;
  const isSingle = type.kind === "object";
  return [
    form !== "block" ? describeType(type) : isSingle ? "block" : `block ${type.kind}`,
    ...flagsOf(field),
    ...minItems > 1 ? [`min ${minItems}`] : [],
    ...maxItems > 0 && !isSingle ? [`max ${maxItems}`] : [],
  ].join(", ");
}

/** The flags that the schema sets on a field. */
export function flagsOf(field: Field): string[] {
  return (["required", "optional", "computed", "sensitive", "deprecated"] as const).filter((flag) => field[flag]);
}
