import { isRecord } from "../support/collections.ts";
import type { FieldFacts, Literal, TargetFacts } from "./facts.ts";
import { type Body, fieldAt } from "./schema.ts";

const RELATIONS = ["conflictsWith", "exactlyOneOf", "atLeastOneOf", "requiredWith"] as const;

/** Gives a target and its fields the facts that a schema file has for it. Whatever has another shape is left out. */
export function attachFacts(body: Body, json: unknown): void {
  if (!isRecord(json)) return;
  body.facts = targetFacts(json);
  for (const [path, facts] of Object.entries(isRecord(json.fields) ? json.fields : {})) {
    const field = fieldAt(body, path.split("."));
    if (field && isRecord(facts)) field.facts = fieldFacts(facts);
  }
}

function targetFacts({ importable, timeouts }: Record<string, unknown>): TargetFacts {
  const facts: TargetFacts = {};
  if (typeof importable === "boolean") facts.importable = importable;
  const waits = Object.entries(isRecord(timeouts) ? timeouts : {})
    .filter((entry): entry is [string, number] => isNumber(entry[1]));
  if (waits.length > 0) facts.timeouts = Object.fromEntries(waits);
  return facts;
}

function fieldFacts(json: Record<string, unknown>): FieldFacts {
  const { values, range, replacement } = json;
  const facts: FieldFacts = {};
  if (isLiteral(json.default)) facts.default = json.default;
  if (isListOf(values, isLiteral)) facts.values = values;
  if (facts.values && json.ignoresCase === true) facts.ignoresCase = true;
  for (const side of ["min", "max"] as const) {
    if (isRecord(range) && isNumber(range[side])) facts.range = { ...facts.range, [side]: range[side] };
  }
  if (replacement === "always" || replacement === "never" || replacement === "unknown") facts.replacement = replacement;
  for (const relation of RELATIONS) {
    const paths = json[relation];
    if (isListOf(paths, (path) => typeof path === "string")) facts[relation] = paths;
  }
  return facts;
}

function isNumber(json: unknown): json is number {
  return Number.isFinite(json);
}

function isLiteral(json: unknown): json is Literal {
  return typeof json === "string" || typeof json === "boolean" || isNumber(json);
}

function isListOf<T>(json: unknown, isItem: (item: unknown) => item is T): json is T[] {
  return Array.isArray(json) && json.length > 0 && json.every(isItem);
}
