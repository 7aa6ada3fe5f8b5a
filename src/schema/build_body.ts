import { isRecord } from "../support/collections.ts";
import { LimitError } from "../support/errors.ts";
import { LIMITS } from "../support/limits.ts";
import { type Body, bodyIn, type Field, type ValueType } from "./schema.ts";

type Json = Record<string, unknown>;

const NOTHING: Json = {};
const DYNAMIC: ValueType = { kind: "dynamic" };
const PRIMITIVES = new Map<unknown, ValueType>(
  (["string", "number", "bool"] as const).map((kind) => [kind, { kind }]),
);

/** The tree of a `block`, a `nested_type` or an identity schema. Throws where the JSON has another shape. */
export function buildBody(json: unknown, depth = 0): Body {
  const block = record(json, "a block");
  const body = emptyBody(block, depth);
  const attributes = record(block.attributes, "`attributes`");
  for (const name in attributes) body.fields.set(name, buildAttribute(name, record(attributes[name], name), depth));
  const blocks = record(block.block_types, "`block_types`");
  for (const name in blocks) body.fields.set(name, buildBlock(name, record(blocks[name], name), depth));
  return body;
}

/** A function's parameters as fields. The variadic one is optional, the others are required. */
export function buildParameters(json: unknown): Body {
  const signature = record(json, "a function");
  const body = emptyBody(signature, 0);
  if (typeof signature.summary === "string") body.summary = signature.summary;
  if (signature.return_type) body.returns = buildType(signature.return_type, 0);
  const fixed: unknown[] = Array.isArray(signature.parameters) ? signature.parameters : [];
  for (const item of signature.variadic_parameter ? [...fixed, signature.variadic_parameter] : fixed) {
    const parameter = record(item, "a parameter");
    const name = String(parameter.name ?? "");
    const optional = item === signature.variadic_parameter;
    const field = buildAttribute(name, { ...parameter, required: !optional, optional }, 0);
    body.fields.set(name, { ...field, nullable: parameter.is_nullable === true });
  }
  return body;
}

function record(json: unknown, what: string): Json {
  if (isRecord(json)) return json;
  if (json === undefined || json === null) return NOTHING;
  throw new Error(`${what} is not an object`);
}

function emptyBody(json: Json, depth: number): Body {
  if (depth > LIMITS.schemaDepth) throw new LimitError("it is nested too deep");
  return {
    fields: new Map(),
    deprecated: isDeprecated(json),
    description: textOf(json.description),
    isMarkdown: json.description_kind === "markdown",
    deprecationMessage: textOf(json.deprecation_message),
  };
}

function isDeprecated(json: Json): boolean {
  return json.deprecated === true || Boolean(json.deprecation_message);
}

function textOf(json: unknown): string {
  return typeof json === "string" ? json : "";
}

function buildAttribute(name: string, json: Json, depth: number): Field {
  if (!json.nested_type) return buildField(name, "attribute", buildType(json.type, depth), json);
  const nested = record(json.nested_type, `the \`nested_type\` of ${name}`);
  return buildField(name, "nested", nestedType(nested, buildBody(nested, depth + 1)), json);
}

function buildBlock(name: string, json: Json, depth: number): Field {
  const body = buildBody(json.block, depth + 1);
  const field = buildField(name, "block", nestedType(json, body), NOTHING);
  field.minItems = Number(json.min_items ?? 0);
  field.maxItems = field.type.kind === "object" ? 1 : Number(json.max_items ?? 0);
  field.required = field.minItems > 0;
  field.optional = !field.required;
  field.deprecated = body.deprecated;
  field.description = body.description;
  field.isMarkdown = body.isMarkdown;
  field.deprecationMessage = body.deprecationMessage;
  return field;
}

function buildField(name: string, form: Field["form"], type: ValueType, json: Json): Field {
  return {
    name,
    form,
    type,
    body: bodyIn(type),
    required: json.required === true || json.required_for_import === true,
    optional: json.optional === true || json.optional_for_import === true,
    computed: json.computed === true,
    deprecated: isDeprecated(json),
    sensitive: json.sensitive === true,
    writeOnly: json.write_only === true,
    description: textOf(json.description),
    isMarkdown: json.description_kind === "markdown",
    deprecationMessage: textOf(json.deprecation_message),
    minItems: 0,
    maxItems: 0,
  };
}

function nestedType({ nesting_mode: mode }: Json, body: Body): ValueType {
  const element: ValueType = { kind: "object", body };
  return mode === "list" || mode === "set" || mode === "map" ? { kind: mode, element } : element;
}

function buildType(json: unknown, depth: number): ValueType {
  if (!Array.isArray(json)) return PRIMITIVES.get(json) ?? DYNAMIC;
  const [kind, inner]: unknown[] = json;
  if (kind === "list" || kind === "set" || kind === "map") return { kind, element: buildType(inner, depth) };
  if (kind !== "object") return kind === "tuple" ? { kind } : DYNAMIC;
  const body = emptyBody(NOTHING, depth + 1);
  const members = record(inner, "an object type");
  for (const name in members) {
    body.fields.set(name, buildField(name, "member", buildType(members[name], depth + 1), NOTHING));
  }
  return { kind, body };
}
