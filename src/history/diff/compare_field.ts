import type { Field } from "../../schema/schema.ts";
import { counted } from "../../support/wording.ts";
import { codeSpan } from "./code_span.ts";
import type { Difference } from "./schema_change.ts";
import { presenceOf, syntaxOf } from "./shape.ts";

/** What the schema says has changed about a field itself. `subject` opens each phrase. */
export function* compareField(before: Field, after: Field, subject: string): Generator<Difference> {
  yield* compareSyntax(before, after, subject);
  const [was, is] = [presenceOf(before), presenceOf(after)];
  if (!was || !is) return;
  if (was !== is) {
    const phrase = `${subject} became ${is}`;
    yield { code: `became-${is}`, isBreaking: is !== "optional", phrase, before: was, after: is };
  } else if (is === "optional" && before.form !== "block" && after.form !== "block") {
    // A value that the provider used to fill in is now planned away.
    yield* compareFlag("computed", before.computed, after.computed, subject, !after.computed);
  }
  yield* compareBounds(before, after, subject);
  yield* compareFlag("deprecated", before.deprecated, after.deprecated, subject);
  yield* compareFlag("sensitive", before.sensitive, after.sensitive, subject);
  yield* compareFlag("write-only", before.writeOnly, after.writeOnly, subject, after.writeOnly);
}

/** The change of a flag, if there is one. */
export function* compareFlag(
  flag: "computed" | "deprecated" | "sensitive" | "write-only",
  before: boolean,
  after: boolean,
  subject: string,
  isBreaking = false,
): Generator<Difference> {
  if (before === after) return;
  yield after
    ? { code: `became-${flag}`, isBreaking, phrase: `${subject} is now ${flag}` }
    : { code: `no-longer-${flag}`, isBreaking, phrase: `${subject} is no longer ${flag}` };
}

function* compareSyntax(old: Field, field: Field, subject: string): Generator<Difference> {
  const [before, after] = [syntaxOf(old), syntaxOf(field)];
  if (before === after) return;
  const isNesting = old.body !== undefined && field.body !== undefined;
  // A read-only list of objects and a list of blocks are read alike.
  const isOnlyRead = isNesting && presenceOf(old) === "read-only" && old.type.kind === field.type.kind &&
    (old.form === "block" || field.form === "block");
  const [from, to] = [old, field].map((own) => own.form === "block" ? `a ${syntaxOf(own)}` : codeSpan(syntaxOf(own)));
  yield {
    code: isNesting ? "nesting-changed" : "type-changed",
    isBreaking: !isOnlyRead,
    phrase: `${subject} changed from ${from} to ${to}`,
    before,
    after,
  };
}

function* compareBounds(old: Field, field: Field, subject: string): Generator<Difference> {
  if ([old, field].some(({ form, type }) => form !== "block" || type.kind === "object")) return;
  // A minimum of one is told as being required.
  const [minBefore, minAfter] = [old, field].map(({ minItems }) => Math.max(minItems, 1));
  const [maxBefore, maxAfter] = [old, field].map(({ maxItems }) => maxItems || Infinity);
  const change = (isBreaking: boolean, words: string, key: "minItems" | "maxItems"): Difference => (
    { code: "bounds-changed", isBreaking, phrase: `${subject} ${words}`, before: old[key], after: field[key] }
  );
  if (minBefore !== minAfter) {
    const words = field.minItems > 0
      ? `now needs at least ${counted(minAfter, "block")}`
      : `lost its minimum of ${counted(minBefore, "block")}`;
    yield change(minAfter > minBefore, words, "minItems");
  }
  if (maxBefore !== maxAfter) {
    const words = field.maxItems > 0
      ? `now takes at most ${counted(maxAfter, "block")}`
      : `lost its limit of ${counted(maxBefore, "block")}`;
    yield change(maxAfter < maxBefore, words, "maxItems");
  }
}
