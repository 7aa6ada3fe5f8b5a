import { type Body, describeType } from "../schema/schema.ts";
import { compareText } from "../support/collections.ts";
import { flagsOf, traitsOf } from "./field_traits.ts";
import { escapeControls } from "./json.ts";
import { printable } from "./printable.ts";

/** A target's schema, to be shown. */
export interface Shown {
  type: string;
  name: string;
  body: Body;
}

/** The targets' fields as an indented tree. */
export function formatSchemaTree(targets: readonly Shown[]): string {
  const trees = targets.map((
    { type, name, body },
  ) => [`${type} ${name}${body.deprecated ? " (deprecated)" : ""}`, ...treeLines(body, "  ", type === "function")]);
  return `${trees.map((lines) => lines.map(printable).join("\n")).join("\n\n")}\n`;
}

/** The targets' fields as JSON. */
export function formatSchemaJson(targets: readonly Shown[]): string {
  const fieldsOf = ({ fields }: Body): unknown[] =>
    Array.from(fields.values(), (field) => ({
      name: field.name,
      kind: field.form === "block" ? "block" : "attribute",
      type: describeType(field.type),
      ...Object.fromEntries(flagsOf(field).map((flag) => [flag, true])),
      min_items: field.minItems || undefined,
      max_items: field.maxItems || undefined,
      description: field.description || undefined,
      fields: field.body && fieldsOf(field.body),
    }));
  const list = targets.map(({ type, name, body }) => ({
    type,
    name,
    deprecated: body.deprecated || undefined,
    fields: fieldsOf(body),
  }));
  return escapeControls(`${JSON.stringify(list, null, 2)}\n`);
}

function treeLines(body: Body, indent: string, keepOrder: boolean): string[] {
  const fields = [...body.fields.values()];
  if (!keepOrder) fields.sort((a, b) => compareText(a.name, b.name));
  const width = fields.reduce((widest, { name }) => Math.max(widest, name.length), 0);
  return fields.flatMap((field) => {
    return [
      `${indent}${field.name.padEnd(width)}  ${traitsOf(field)}`,
      ...field.body ? treeLines(field.body, `${indent}  `, false) : [],
    ];
  });
}
