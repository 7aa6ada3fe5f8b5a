import type { Body, Field } from "../../schema/schema.ts";
import { codeSpan } from "./code_span.ts";
import { compareFacts } from "./compare_facts.ts";
import { compareField } from "./compare_field.ts";
import { type Candidate, findRenames } from "./find_renames.ts";
import type { FieldChange, Paths } from "./schema_change.ts";
import { fieldShape, presenceOf } from "./shape.ts";

/** The body or the field that is being compared. */
export interface Place extends Paths {
  /** Whether the Go code of the target was read in both revisions. */
  hasFacts: boolean;
  /** Whether a configuration could write here. Where none could, nothing that is now required breaks one. */
  wasSettable: boolean;
}

const NOUNS = { required: "required argument", optional: "optional argument", "read-only": "read-only attribute" };

/** The changes to the fields of a body, at any depth. */
export function* compareBodies(before: Body, after: Body, place: Place): Generator<FieldChange> {
  const [removed, added] = [onlyIn(before, after), onlyIn(after, before)];
  const renames = removed.length > 0 ? findRenames(removed.map(candidateOf), added.map(candidateOf)) : [];
  for (const { name } of removed) {
    if (renames.some((rename) => rename.before === name)) continue;
    const { path, oldPath } = placeOf(place, name, name);
    yield { path, oldPath, code: "removed", isBreaking: true, phrase: `${codeSpan(path)} was removed` };
  }
  for (const field of after.fields.values()) {
    const rename = renames.find(({ after }) => after === field.name);
    const old = before.fields.get(rename?.before ?? field.name);
    const inner = placeOf(place, old?.name ?? field.name, field.name);
    const { path, oldPath } = inner;
    if (rename) {
      const phrase = `${codeSpan(oldPath)} was renamed to ${codeSpan(path)}`;
      yield { path, oldPath, code: "renamed", isBreaking: true, phrase, ...rename };
    }
    if (old) yield* compareFields(old, field, inner);
    else {
      const presence = presenceOf(field);
      const what = field.form === "block" ? `${presence} block` : presence && NOUNS[presence];
      const phrase = `${codeSpan(path)} was added${what ? ` as ${what.startsWith("o") ? "an" : "a"} ${what}` : ""}`;
      yield { path, oldPath, code: "added", isBreaking: field.required && place.wasSettable, phrase, after: presence };
    }
  }
}

/** The changes to a field that both schemas have, and to all inside it. */
export function* compareFields(before: Field, after: Field, place: Place): Generator<FieldChange> {
  const { path, oldPath, hasFacts, wasSettable } = place;
  const subject = codeSpan(path);
  for (const change of compareField(before, after, subject)) yield { path, oldPath, ...change };
  for (const change of hasFacts ? compareFacts(before, after, subject) : []) yield { path, oldPath, ...change };
  if (!before.body || !after.body) return;
  const inside = { ...place, wasSettable: wasSettable && presenceOf(before) !== "read-only" };
  // An object type has no facts of its members, so their absence is no change.
  if (before.form === "attribute" !== (after.form === "attribute")) inside.hasFacts = false;
  yield* compareBodies(before.body, after.body, inside);
}

/** The place of a field in a body. */
export function placeOf(body: Place, oldName: string, name: string): Place {
  const below = (path: string, step: string): string => path ? `${path}.${step}` : step;
  return { ...body, path: below(body.path, name), oldPath: below(body.oldPath, oldName) };
}

function onlyIn(body: Body, other: Body): Field[] {
  return [...body.fields.values()].filter(({ name }) => !other.fields.has(name));
}

function candidateOf(field: Field): Candidate {
  return { name: field.name, shape: fieldShape(field), description: field.description };
}
