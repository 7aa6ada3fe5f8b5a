import { type Body, bodyIn, describeType, type ValueType } from "../../schema/schema.ts";
import { codeSpan } from "./code_span.ts";
import { compareBodies, compareFields, type Place, placeOf } from "./compare_bodies.ts";
import type { FieldChange } from "./schema_change.ts";

/** What the members of a function's result stand under in a path. */
const RESULT = "return";

/** The changes to a function. A call names no parameter, so a new name breaks nothing and a new order does. */
export function* compareSignatures(before: Body, after: Body, root: Place): Generator<FieldChange> {
  const [olds, news] = [[...before.fields.values()], [...after.fields.values()]];
  const isRenamedAt = (at: number): boolean =>
    at < Math.min(olds.length, news.length) && !after.fields.has(olds[at].name) && !before.fields.has(news[at].name);
  const parameter = (name: string): string => `the parameter ${codeSpan(name)}`;
  for (const [at, { name }] of olds.entries()) {
    if (after.fields.has(name) || isRenamedAt(at)) continue;
    yield { path: name, oldPath: name, code: "removed", isBreaking: true, phrase: `${parameter(name)} was removed` };
  }
  for (const [at, field] of news.entries()) {
    const old = isRenamedAt(at) ? olds[at] : before.fields.get(field.name);
    const paths = { path: field.name, oldPath: (old ?? field).name };
    if (!old) {
      yield { ...paths, code: "added", isBreaking: field.required, phrase: `${parameter(field.name)} was added` };
      continue;
    }
    if (old.name !== field.name) {
      const phrase = `${parameter(old.name)} was renamed to ${codeSpan(field.name)}`;
      const names = { before: old.name, after: field.name };
      yield { ...paths, code: "renamed", isBreaking: false, phrase, ...names, evidence: "position" };
    } else if (olds.length === news.length && old !== olds[at]) {
      const [from, to] = [olds.indexOf(old) + 1, at + 1];
      const phrase = `${parameter(field.name)} moved from position ${from} to ${to}`;
      yield { ...paths, code: "position-changed", isBreaking: true, phrase, before: from, after: to };
    }
    yield* compareFields(old, field, { ...root, ...paths });
  }
  if (before.returns && after.returns) yield* compareResults(before.returns, after.returns, root);
}

function* compareResults(old: ValueType, type: ValueType, root: Place): Generator<FieldChange> {
  const [before, after] = [describeType(old), describeType(type)];
  if (before !== after) {
    const phrase = `the result changed from ${codeSpan(before)} to ${codeSpan(after)}`;
    yield { path: RESULT, oldPath: RESULT, code: "type-changed", isBreaking: true, phrase, before, after };
  }
  const [oldBody, body] = [bodyIn(old), bodyIn(type)];
  if (oldBody && body) yield* compareBodies(oldBody, body, placeOf(root, RESULT, RESULT));
}
