import { describeType, type Field } from "../schema/schema.ts";

const FLAGS = ["required", "optional", "computed", "sensitive", "deprecated"] as const;

/** What the schema says of a field besides its description, in the words of the `schema` command. */
export function traitsOf(field: Field): string {
  const { form, type, minItems, maxItems } = field;
  const isSingle = type.kind === "object";
  return [
    form !== "block" ? describeType(type) : isSingle ? "block" : `block ${type.kind}`,
    ...FLAGS.filter((flag) => field[flag]),
    ...minItems > 1 ? [`min ${minItems}`] : [],
    ...maxItems > 0 && !isSingle ? [`max ${maxItems}`] : [],
  ].join(", ");
}
