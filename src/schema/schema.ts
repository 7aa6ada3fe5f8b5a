import type { FieldFacts, TargetFacts } from "./facts.ts";
import type { Address } from "./provider_source.ts";

/** The kinds of thing that a schema describes, each with its key in Terraform's JSON. */
export const SCHEMA_KEYS = {
  resource: "resource_schemas",
  data_source: "data_source_schemas",
  ephemeral: "ephemeral_resource_schemas",
  function: "functions",
  list_resource: "list_resource_schemas",
  action: "action_schemas",
  state_store: "state_store_schemas",
  provider: "provider",
} as const;

export type SchemaKind = keyof typeof SCHEMA_KEYS;

export type ValueType =
  | { kind: "string" | "number" | "bool" | "dynamic" | "tuple" }
  | { kind: "list" | "set" | "map"; element: ValueType }
  | { kind: "object"; body: Body };

/** What the schema says of something in words. */
export interface Described {
  description: string;
  /** Whether the description is written in Markdown. */
  isMarkdown: boolean;
  /** What to do about its deprecation. Empty before Terraform 1.15, but for a function. */
  deprecationMessage: string;
}

/** The fields of a target, a block or an object. A function's fields are its parameters, in order. */
export interface Body extends Described {
  fields: Map<string, Field>;
  deprecated: boolean;
  /** The type of a function's result. */
  returns?: ValueType;
  /** Of a function. */
  summary?: string;
  /** Of a target whose Go code was read. */
  facts?: TargetFacts;
}

export interface Field extends Described {
  name: string;
  /**
   * `nested` is an attribute with a `nested_type`. `member` is a field of a plain object type:
   * the schema does not say whether it is required, optional or deprecated.
   */
  form: "attribute" | "nested" | "block" | "member";
  type: ValueType;
  /** The fields inside a block or an object, through any lists, sets and maps around it. */
  body: Body | undefined;
  /** A block is required when it has `min_items`, and else optional. */
  required: boolean;
  optional: boolean;
  computed: boolean;
  deprecated: boolean;
  sensitive: boolean;
  writeOnly: boolean;
  /** Of a function's parameter. */
  nullable?: boolean;
  minItems: number;
  /** 0 for no bound. */
  maxItems: number;
  /** Where the Go code was read. */
  facts?: FieldFacts;
}

/** Where a provider is published, in lower case, and what says so. */
export interface KnownAddress extends Address {
  /**
   * From the surest down: a flag or the config, the main package, the schema file's key, the index page, the release
   * config, a git remote. The last may be that of a fork.
   */
  origin: "given" | "code" | "schema" | "index" | "release" | "remote";
}

/** What a schema file holds for one provider. Trees are built on first use. */
export interface Provider {
  /** The address as the schema file gives it, which may be a guess. */
  source: string;
  /** Undefined where only a guess is to be had. The first call may read a few small files; none throws. */
  address(): KnownAddress | undefined;
  /** The text that it was read from. */
  json: Uint8Array;
  /** Whether the Go code was read. A target that was has `facts` on its body. */
  hasFacts: boolean;
  /** Set where it was not: a clause that can follow "since". */
  whyNoFacts?: string;
  /** The last segment of the address. */
  name: string;
  /** What type names start with, without the underscore. */
  prefix: string;
  /** Empty for a kind that the file lacks. The provider's own block goes by the provider's name. */
  names(kind: SchemaKind): ReadonlySet<string>;
  body(kind: SchemaKind, name: string): Body | undefined;
  identity(resource: string): Body | undefined;
  /** The targets of a kind whose schema is the very same, this one among them. They all share one array. */
  sameSchemaAs(kind: SchemaKind, name: string): readonly string[];
}

/** The field at the end of some names, each inside the one before. */
export function fieldAt(root: Body | undefined, [name, ...rest]: readonly string[]): Field | undefined {
  const field = root?.fields.get(name);
  return rest.length === 0 ? field : fieldAt(field?.body, rest);
}

/** Whether a configuration may set the field. */
export function isConfigurable(field: Field): boolean {
  return field.required || field.optional;
}

/** Whether there is anything to set inside a block or a nested attribute. */
export function hasConfigurableFields(body: Body): boolean {
  for (const field of body.fields.values()) {
    if (field.form !== "block" ? isConfigurable(field) : isSettableBlock(field)) return true;
  }
  return false;
}

/** Whether a block is there to be written, rather than only to be read from. An empty one is a switch. */
export function isSettableBlock({ body, required }: Field): boolean {
  return required || body === undefined || body.fields.size === 0 || hasConfigurableFields(body);
}

/** A type as Terraform writes it, with objects and tuples cut short. */
export function describeType(type: ValueType): string {
  return "element" in type ? `${type.kind}(${describeType(type.element)})` : type.kind;
}

/** The members of an object type, however deep in collections that stands. */
export function bodyIn(type: ValueType): Body | undefined {
  return "element" in type ? bodyIn(type.element) : type.kind === "object" ? type.body : undefined;
}

/** Something in the schema that a page documents. */
export interface Target {
  name: string;
  body: Body;
}
