import { letsBeLeftOut, namesInConditions } from "../page/phrases/condition.ts";
import {
  addressesWriter,
  describesSwitch,
  goesOn,
  isPresentable,
  reverses,
  singlesOut,
  straysFrom,
  touchesName,
} from "../page/phrases/schema_text.ts";
import { callsSequence } from "../page/phrases/stated_type.ts";
import type { SchemaPath } from "../resolve/field_lists.ts";
import { isArgument } from "../resolve/compare/schema_labels.ts";
import { looseKeysOf } from "../resolve/schema_index.ts";
import { type Body, type Field, isConfigurable } from "../schema/schema.ts";
import { memoize } from "../support/memoize.ts";
import { stemOf } from "../project/match_pages.ts";
import { withoutLabel } from "./as_text.ts";
import type { WriteContext } from "./write_context.ts";

/** Whether a field's description in the schema can go into the page with nobody reading it. */
export function hasFitDescription(context: WriteContext, path: SchemaPath, field: Field): boolean {
  const description = withoutLabel(field.description);
  if (!isPresentable(description) || goesOn(description) || straysFrom(description, field.name)) return false;
  if (field.type.kind === "bool" && !describesSwitch(description)) return false;
  const written = context.reword(description);
  if (!written || [description, written].some((text) => context.page.text.includes(text))) return false;
  if (context.paths.some(({ target, body }) => target === path.target && copiesIn(body, field).length > 0)) {
    return false;
  }
  if (!isTrueOf(context, path, field)) return false;
  // A data source often borrows its resource's, which tell how to set the field.
  return context.type.kind !== "data_source" ||
    !(addressesWriter(description) ||
      copiesIn(context.project.provider.body("resource", path.target), field).some(isConfigurable));
}

/** Whether nothing shows a field's description to be false of it. Many were copied from another field, and never read. */
export function isTrueOf(context: WriteContext, path: SchemaPath, field: Field): boolean {
  const description = withoutLabel(field.description);
  const isCopy = copiesIn(path.body, field).some(({ name, deprecated }) =>
    deprecated ? !touchesName(description, field.name) : !singlesOut(description, field.name, name)
  );
  const isOutdated = namesInConditions(description).some((name) =>
    !context.paths.some(({ body }) => body.fields.has(name))
  );
  return !isCopy && !isOutdated && fitsField(description, path, field) && !isOfNamedTarget(context, field, path.target);
}

/** Whether some words agree with a field's type, and with whether it may or must be set. */
export function fitsField(words: string, path: SchemaPath, field: Field): boolean {
  if (field.required && letsBeLeftOut(words)) return false;
  return fitsType(words, field) && (isArgument(path, field) || !addressesWriter(words));
}

function fitsType(description: string, { name, type: { kind } }: Field): boolean {
  if (kind === "bool" && reverses(description, name)) return false;
  return kind === "list" || kind === "set" || !callsSequence(description);
}

/** Whether the description is about another resource, and stands there too. */
function isOfNamedTarget({ project: { provider } }: WriteContext, field: Field, own: string): boolean {
  const words = `_${field.description.toLowerCase().replace(/\W+/g, "_")}_`;
  const isNamed = (name: string): boolean => words.includes(`_${stemOf(name, provider)}_`);
  if (isNamed(own)) return false;
  const said = new Set(looseKeysOf(field.description.split(". ", 1)[0])).difference(new Set(looseKeysOf(field.name)));
  return provider.names("resource").values().some((name) =>
    (isNamed(name) || setsApart(said, name, own)) &&
    provider.body("resource", name)?.fields.get(field.name)?.description === field.description
  );
}

/** Whether some words have all that tells one name from another, and nothing that tells the other from it. */
function setsApart(said: ReadonlySet<string>, name: string, other: string): boolean {
  const [keys, otherKeys] = [keysOfName(name), keysOfName(other)];
  const apart = keys.filter((key) => !otherKeys.includes(key));
  return apart.length > 0 && apart.every((key) => said.has(key)) &&
    !otherKeys.some((key) => said.has(key) && !keys.includes(key));
}

const keysOfName = memoize(looseKeysOf);

function copiesIn(body: Body | undefined, field: Field): Field[] {
  return [...body?.fields.values() ?? []].filter((other) => other !== field && other.description === field.description);
}
