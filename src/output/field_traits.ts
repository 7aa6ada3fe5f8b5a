import type { FieldFacts, Literal } from "../schema/facts.ts";
import { type Body, describeType, type Field } from "../schema/schema.ts";

/** A list of regions or sizes may have hundreds. */
const MOST_VALUES = 20;
const RELATIONS = [
  ["conflictsWith", "conflicts with"],
  ["exactlyOneOf", "exactly one of this and"],
  ["atLeastOneOf", "at least one of this and"],
  ["requiredWith", "requires"],
] as const;

/** What the schema and the Go code say of a field besides its description. By default it is fit for Markdown. */
export function traitsOf(field: Field, show: (value: Literal) => string = asCode, mostValues = MOST_VALUES): string {
  const { form, type, minItems, maxItems, facts } = field;
  const isSingle = type.kind === "object";
  return [
    form !== "block" ? describeType(type) : isSingle ? "block" : `block ${type.kind}`,
    ...flagsOf(field),
    ...minItems > 1 ? [`min ${minItems}`] : [],
    ...maxItems > 0 && !isSingle ? [`max ${maxItems}`] : [],
    ...facts ? describeFacts(facts, show, mostValues) : [],
  ].join(", ");
}

/** The flags that the schema sets on a field. */
export function flagsOf({ required, optional, computed, sensitive, writeOnly, deprecated }: Field): string[] {
  const flags = { required, optional, computed, sensitive, "write-only": writeOnly, deprecated };
  return Object.entries(flags).filter(([, isSet]) => isSet).map(([flag]) => flag);
}

/** What the schema and the Go code say of a target as a whole, or no text. */
export function targetTraitsOf({ deprecated, facts = {} }: Body): string {
  return [
    ...deprecated ? ["deprecated"] : [],
    ...facts.importable === undefined ? [] : [facts.importable ? "importable" : "not importable"],
    ...Object.entries(facts.timeouts ?? {}).map(([operation, seconds]) => `${operation} timeout ${asWait(seconds)}`),
  ].join(", ");
}

/** A value as a configuration has it. */
export function asLiteral(value: Literal): string {
  return JSON.stringify(value);
}

/** A string as a code span, which no backtick of its own can end, so that none of it becomes a link or markup. */
function asCode(value: Literal): string {
  return typeof value === "string" ? `\`${asLiteral(value).replaceAll("`", "\\u0060")}\`` : asLiteral(value);
}

function describeFacts(facts: FieldFacts, show: (value: Literal) => string, mostValues: number): string[] {
  const { values, range: { min, max } = {} } = facts;
  const traits: string[] = [];
  if (facts.default !== undefined) traits.push(`default ${show(facts.default)}`);
  if (values) {
    const more = values.length > mostValues ? ` and ${values.length - mostValues} more` : "";
    const shown = values.slice(0, mostValues).map(show).join(" | ");
    traits.push(`one of ${shown}${more}${facts.ignoresCase ? " in any case" : ""}`);
  }
  if (min !== undefined) traits.push(max === undefined ? `at least ${min}` : `from ${min} to ${max}`);
  else if (max !== undefined) traits.push(`at most ${max}`);
  if (facts.replacement === "always") traits.push("forces replacement");
  for (const [relation, words] of RELATIONS) {
    if (facts[relation]) traits.push(`${words} ${facts[relation].join(" and ")}`);
  }
  return traits;
}

function asWait(seconds: number): string {
  if (seconds === 0 || seconds % 60 !== 0) return `${seconds}s`;
  return seconds % 3600 === 0 ? `${seconds / 3600}h` : `${seconds / 60}m`;
}
