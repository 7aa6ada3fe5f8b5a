import { quoteString } from "../hcl/quote_string.ts";
import { MARK } from "../page/mark.ts";
import type { Body, Field, SchemaKind, ValueType } from "../schema/schema.ts";
import { keywordFor } from "../terraform/language.ts";
import { exampleFieldsOf } from "./facts/example_fields.ts";

/** What is to be set, by dotted path, and how its values are written. */
interface Settings {
  paths: ReadonlySet<string>;
  valueFor: ValueFor;
}

/** Writes the value of the argument at a path. */
type ValueFor = (path: readonly string[], type: ValueType) => string;

/** The names that Terraform refuses for a variable. */
const RESERVED = [
  "source",
  "version",
  "providers",
  "count",
  "for_each",
  "lifecycle",
  "depends_on",
  "locals",
  "provider",
];

/**
 * A configuration with the arguments and blocks that a target needs. A value is one that the Go code lists, or else a
 * variable, since validation passes over what it does not know. A state store can have no variable, and gets literals.
 */
export function writeExample(kind: SchemaKind, name: string, body: Body, providerName: string): string {
  const variables = new Variables();
  const valueFor: ValueFor = (path, type) => kind === "state_store" ? literalOf(type) : variables.declare(path, type);
  const own = kind === "function"
    ? callOf(name, body, providerName, valueFor)
    : blockOf(kind, name, providerName, linesOf(body, [], { paths: exampleFieldsOf(body), valueFor }));
  return [variables.declarations.join("\n"), own.join("\n")].filter(Boolean).join("\n\n");
}

/** Arguments with their `=` lined up, as `terraform fmt` has them. */
export function aligned(values: readonly (readonly [name: string, value: string])[]): string[] {
  const width = Math.max(...values.map(([name]) => name.length));
  return values.map(([name, value]) => `${name.padEnd(width)} = ${value}`);
}

/** Lines inside braces. */
export function braced(opening: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [`${opening} {}`] : [`${opening} {`, ...lines.map((line) => line && `  ${line}`), "}"];
}

class Variables {
  readonly declarations: string[] = [];
  readonly #taken = new Set(RESERVED);

  /** Declares one under the shortest free end of its path, and gives the reference to it. */
  declare(path: readonly string[], type: ValueType): string {
    const choices = ["example", ...path].map((_, index, names) => names.slice(-index - 1).join("_"));
    const name = choices.find((choice) => !this.#taken.has(choice)) ?? `${path.join("_")}_${this.#taken.size}`;
    this.#taken.add(name);
    const constraint = constraintOf(type);
    this.declarations.push(`variable "${name}" {${constraint ? ` type = ${constraint} ` : ""}}`);
    return `var.${name}`;
  }
}

function blockOf(kind: SchemaKind, name: string, providerName: string, lines: string[]): string[] {
  if (kind === "state_store") {
    return braced(
      "terraform",
      braced(`state_store "${name}"`, [...braced(`provider "${providerName}"`, []), ...lines]),
    );
  }
  const opening = `${keywordFor(kind)} "${name}" "example"`;
  const config = lines.length > 0 ? braced("config", lines) : [];
  if (kind === "list_resource") return braced(opening, paragraphs([[`provider = ${providerName}`], config]));
  return braced(opening, kind === "action" ? config : lines);
}

function callOf(name: string, { fields }: Body, providerName: string, valueFor: ValueFor): string[] {
  const values = [...fields.values()].filter(({ required }) => required)
    .map((field) => valueFor([field.name || "value"], field.type));
  return braced('output "example"', [`value = provider::${providerName}::${name}(${values.join(", ")})`]);
}

function linesOf({ fields }: Body, path: readonly string[], settings: Settings): string[] {
  const required = [...fields.values()].filter(({ name }) => settings.paths.has([...path, name].join(".")));
  const isCompound = ({ form, type }: Field): boolean => form === "block" || (form === "nested" && type.kind !== "map");
  const plain = required.filter((field) => !isCompound(field))
    .map((field) =>
      [field.name, allowedValueOf(field) ?? settings.valueFor([...path, field.name], field.type)] as const
    );
  const compound = required.filter(isCompound).flatMap((field) =>
    Array.from({ length: Math.max(1, field.minItems) }, () => compoundOf(field, [...path, field.name], settings))
  );
  return paragraphs([aligned(plain), ...compound]);
}

function compoundOf({ name, form, type, body }: Field, path: readonly string[], settings: Settings): string[] {
  const inner = body ? linesOf(body, path, settings) : [];
  if (form === "block") return braced(type.kind === "map" ? `${name} "example"` : name, inner);
  if (type.kind === "object") return braced(`${name} =`, inner);
  return braced(`${name} =`, inner).join("\n").replace("{", "[{").concat("]").split("\n");
}

function allowedValueOf({ facts, type }: Field): string | undefined {
  const value = facts?.values?.find((value) => value !== "" && !/[`{<]/.test(String(value)));
  if (value === undefined || type.kind === "map") return undefined;
  const literal = typeof value === "string" ? quoteString(value) : String(value);
  return "element" in type ? `[${literal}]` : literal;
}

function paragraphs(groups: string[][]): string[] {
  return groups.filter(({ length }) => length > 0).flatMap((lines, index) => index > 0 ? ["", ...lines] : lines);
}

function literalOf(type: ValueType): string {
  if (type.kind === "object") {
    return `{ ${
      Array.from(type.body.fields.values(), ({ name, type }) => `${name} = ${literalOf(type)}`).join(", ")
    } }`;
  }
  if ("element" in type) return type.kind === "map" ? "{}" : `[${literalOf(type.element)}]`;
  return {
    string: `"${MARK}"`,
    dynamic: `"${MARK}"`,
    number: `1 /* ${MARK} */`,
    bool: "false",
    tuple: "[]",
  }[type.kind];
}

/** Undefined for a type that is too long for one line, or is any. */
function constraintOf(type: ValueType): string | undefined {
  if (!("element" in type)) return ["string", "number", "bool"].includes(type.kind) ? type.kind : undefined;
  const element = constraintOf(type.element);
  return element && `${type.kind}(${element})`;
}
