import { asBody } from "../../hcl/find.ts";
import type { Body as Written, Expression } from "../../hcl/syntax.ts";
import type { Body, Field } from "../../schema/schema.ts";

/** One block or object of an example, beside its schema. */
export interface Scope {
  /** The names from the target's root. */
  path: string[];
  parent: Scope | undefined;
  body: Body;
  start: number;
  /** Whether it may set more than it shows, or has a name that may be meant for any field. */
  isElided: boolean;
  settings: Setting[];
}

/** A field that an example sets. */
export interface Setting {
  field: Field;
  start: number;
  /** Undefined for a block. */
  value: Expression | undefined;
  /** False where it may come out as null or as no block, as a variable or a `dynamic` block may. */
  isCertain: boolean;
  inner: Scope[];
}

/** Pairs what a block sets with its schema. What the schema lacks is left out. */
export function scopeOf(written: Written, start: number, body: Body, parent?: Scope, name = ""): Scope {
  const path = parent ? [...parent.path, name] : [];
  const names = [...written.attributes.map(({ name }) => name), ...written.blocks.map(({ type }) => type)];
  const isElided = written.elided || names.some((name) => name !== "dynamic" && !body.fields.has(name));
  const scope: Scope = { path, parent, body, start, isElided, settings: [] };
  for (const { name, start, value } of written.attributes) {
    const field = body.fields.get(name);
    if (!field || (value.kind === "literal" && value.value === null)) continue;
    const { body: innerBody } = field;
    const inner = innerBody
      ? objectsIn(value, field).map((object) => scopeOf(asBody(object), object.start, innerBody, scope, name))
      : [];
    scope.settings.push({ field, start, value, isCertain: isNeverNull(value), inner });
  }
  for (const block of written.blocks) {
    const isDynamic = block.type === "dynamic";
    const field = body.fields.get(isDynamic ? block.labels[0]?.text : block.type);
    const content = isDynamic ? block.body.blocks.find(({ type }) => type === "content") : block;
    if (!field?.body) continue;
    const inner = content ? [scopeOf(content.body, content.start, field.body, scope, field.name)] : [];
    scope.settings.push({ field, start: block.start, value: undefined, isCertain: !isDynamic, inner });
  }
  return scope;
}

/** A scope and all within it. */
export function scopesIn(scope: Scope): Scope[] {
  return [scope, ...scope.settings.flatMap(({ inner }) => inner.flatMap(scopesIn))];
}

/** Whether the field at a dotted path from the root is set, as seen from one of the blocks that the path may lead through. */
export function stateOf(dotted: string, from: Scope): "set" | "unset" | "unknown" {
  const names = dotted.split(".");
  let scope = from;
  while (
    scope.parent && (scope.path.length >= names.length || scope.path.some((name, depth) => name !== names[depth]))
  ) {
    scope = scope.parent;
  }
  return stateIn(scope, names.slice(scope.path.length));
}

function stateIn({ settings, isElided }: Scope, [name, ...rest]: string[]): ReturnType<typeof stateOf> {
  const setting = settings.find(({ field }) => field.name === name);
  if (!setting) return isElided ? "unknown" : "unset";
  if (!setting.isCertain) return "unknown";
  return rest.length === 0 ? "set" : setting.inner.length > 0 ? stateIn(setting.inner[0], rest) : "unknown";
}

type ObjectExpression = Expression & { kind: "object" };

function objectsIn(value: Expression, { type }: Field): ObjectExpression[] {
  const items = value.kind === "tuple"
    ? value.items
    : type.kind === "map" && value.kind === "object"
    ? value.items.map(({ value }) => value)
    : [value];
  return items.filter((item) => item.kind === "object");
}

function isNeverNull(value: Expression): boolean {
  if (value.kind === "tuple") return value.items.length > 0;
  if (value.kind === "traversal") return value.source.kind === "variable" && value.source.name.includes("_");
  return value.kind === "literal" || value.kind === "template" || value.kind === "object";
}
