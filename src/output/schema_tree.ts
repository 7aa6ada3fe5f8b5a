import type { FieldFacts } from "../schema/facts.ts";
import { type Body, describeType } from "../schema/schema.ts";
import { compareText } from "../support/collections.ts";
import { asLiteral, flagsOf, targetTraitsOf, traitsOf } from "./field_traits.ts";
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
  const trees = targets.map(({ type, name, body }) => {
    const traits = targetTraitsOf(body);
    return [`${type} ${name}${traits && ` (${traits})`}`, ...treeLines(body, "  ", type === "function")];
  });
  return `${trees.map((lines) => lines.map(printable).join("\n")).join("\n\n")}\n`;
}

/** The targets' fields as JSON. */
export function formatSchemaJson(targets: readonly Shown[]): string {
  const fieldsOf = ({ fields }: Body): unknown[] =>
    Array.from(fields.values(), (field) => ({
      name: field.name,
      kind: field.form === "block" ? "block" : "attribute",
      type: describeType(field.type),
      ...Object.fromEntries(flagsOf(field).map((flag) => [flag.replace("-", "_"), true])),
      min_items: field.minItems || undefined,
      max_items: field.maxItems || undefined,
      ...field.facts && snakeCased(field.facts),
      description: field.description || undefined,
      fields: field.body && fieldsOf(field.body),
    }));
  const list = targets.map(({ type, name, body }) => ({
    type,
    name,
    deprecated: body.deprecated || undefined,
    ...body.facts,
    fields: fieldsOf(body),
  }));
  return escapeControls(`${JSON.stringify(list, null, 2)}\n`);
}

function snakeCased(facts: FieldFacts): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(facts).map(([key, value]) => [key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`), value]),
  );
}

function treeLines(body: Body, indent: string, keepOrder: boolean): string[] {
  const fields = [...body.fields.values()];
  if (!keepOrder) fields.sort((a, b) => compareText(a.name, b.name));
  const width = fields.reduce((widest, { name }) => Math.max(widest, name.length), 0);
  return fields.flatMap((field) => {
    return [
      `${indent}${field.name.padEnd(width)}  ${traitsOf(field, asLiteral, Infinity)}`,
      ...field.body ? treeLines(field.body, `${indent}  `, false) : [],
    ];
  });
}
