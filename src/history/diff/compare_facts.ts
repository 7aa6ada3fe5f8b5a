import type { FieldFacts, Literal } from "../../schema/facts.ts";
import type { Field } from "../../schema/schema.ts";
import { literalSpans } from "./code_span.ts";
import type { Difference } from "./schema_change.ts";
import { presenceOf } from "./shape.ts";

const MOST_VALUES_SHOWN = 10;

/** What the Go code says has changed about a field. It is for targets whose code was read in both revisions. */
export function* compareFacts(old: Field, field: Field, subject: string): Generator<Difference> {
  // No configuration has set a field that was read-only, or can set one that is.
  if ([old, field].some((own) => presenceOf(own) === "read-only")) return;
  const [before, after] = [old.facts ?? {}, field.facts ?? {}];
  yield* compareDefault(before.default, after.default, subject, !old.required);
  yield* compareReplacement(before.replacement, after.replacement, subject);
  yield* compareValues(before, after, subject);
  yield* compareRange(before.range ?? {}, after.range ?? {}, subject);
}

function* compareDefault(
  before: Literal | undefined,
  after: Literal | undefined,
  subject: string,
  isBreaking: boolean,
): Generator<Difference> {
  if (before !== undefined && after !== undefined) {
    const phrase = `${subject} now defaults to ${literalSpans(after)} instead of ${literalSpans(before)}`;
    if (String(before) !== String(after)) yield { code: "default-changed", isBreaking, phrase, before, after };
  } else if (after !== undefined) {
    yield { code: "default-added", isBreaking, phrase: `${subject} now defaults to ${literalSpans(after)}`, after };
  } else if (before !== undefined) {
    const phrase = `${subject} lost its default of ${literalSpans(before)}`;
    yield { code: "default-removed", isBreaking, phrase, before };
  }
}

function* compareReplacement(
  before: FieldFacts["replacement"],
  after: FieldFacts["replacement"],
  subject: string,
): Generator<Difference> {
  if (!before || !after || before === after || (before !== "always" && after !== "always")) return;
  const words = `${before === "unknown" || after === "unknown" ? "always " : ""}forces replacement`;
  yield after === "always"
    ? { code: "replacement-added", isBreaking: true, phrase: `${subject} now ${words}`, before, after }
    : { code: "replacement-removed", isBreaking: false, phrase: `${subject} no longer ${words}`, before, after };
}

function* compareValues(before: FieldFacts, after: FieldFacts, subject: string): Generator<Difference> {
  const fewer = (words: string): Difference => (
    { code: "values-removed", isBreaking: true, phrase: `${subject} ${words}` }
  );
  const more = (words: string): Difference => (
    { code: "values-added", isBreaking: false, phrase: `${subject} ${words}` }
  );
  if (!before.values || !after.values) {
    if (after.values) yield { ...fewer(`now takes only ${someValues(after.values)}`), after: after.values };
    if (before.values) yield more("no longer has a fixed list of values");
    return;
  }
  const [gone, come] = [refusedBy(after, before.values), refusedBy(before, after.values)];
  if (gone.length > 0) yield { ...fewer(`no longer takes ${someValues(gone)}`), before: gone };
  if (come.length > 0) yield { ...more(`now also takes ${someValues(come)}`), after: come };
  if (before.ignoresCase && !after.ignoresCase) yield fewer("is now case-sensitive");
  if (!before.ignoresCase && after.ignoresCase) yield more("is no longer case-sensitive");
}

function refusedBy({ values = [], ignoresCase }: FieldFacts, others: Literal[]): Literal[] {
  const keyOf = (value: Literal): string => ignoresCase ? String(value).toLowerCase() : String(value);
  const taken = new Set(values.map(keyOf));
  return others.filter((value) => !taken.has(keyOf(value)));
}

function someValues(values: Literal[]): string {
  const rest = values.length - MOST_VALUES_SHOWN;
  return literalSpans(...values.slice(0, MOST_VALUES_SHOWN)) + (rest > 0 ? ` and ${rest} more` : "");
}

type Range = NonNullable<FieldFacts["range"]>;

function* compareRange(old: Range, range: Range, subject: string): Generator<Difference> {
  const [before, after] = [describeRange(old), describeRange(range)];
  if (before === after) return;
  const isBreaking = (range.min ?? -Infinity) > (old.min ?? -Infinity) ||
    (range.max ?? Infinity) < (old.max ?? Infinity);
  const phrase = `${subject} now takes ${after} instead of ${before}`;
  yield { code: isBreaking ? "range-narrowed" : "range-widened", isBreaking, phrase, before, after };
}

function describeRange({ min, max }: Range): string {
  if (min === undefined) return max === undefined ? "any number" : `at most ${max}`;
  return max === undefined ? `at least ${min}` : `${min} to ${max}`;
}
