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
  if (whyUntrue(context, path, field)) return false;
  // A data source often borrows its resource's, which tell how to set the field.
  return context.type.kind !== "data_source" ||
    !(addressesWriter(description) ||
      copiesIn(context.project.provider.body("resource", path.target), field).some(isConfigurable));
}

/** What shows a field's description to be false of it, as a clause. Many were copied from another field, and never read. */
export function whyUntrue(context: WriteContext, path: SchemaPath, field: Field): string | undefined {
  const description = withoutLabel(field.description);
  const original = copiesIn(path.body, field).find(({ name, deprecated }) =>
    deprecated ? !touchesName(description, field.name) : !singlesOut(description, field.name, name)
  );
  if (original) return `\`${original.name}\` has the same`;
  const gone = namesInConditions(description).find((name) => !context.paths.some(({ body }) => body.fields.has(name)));
  if (gone) return `it depends on \`${gone}\`, which the schema lacks`;
  const misfit = whyUnfit(description, path, field);
  if (misfit) return misfit;
  const owner = namedOwnerOf(context, path, field);
  return owner && `it seems to be copied from \`${owner}\``;
}

/** How some words disagree with a field's type, or with whether it may or must be set. */
export function whyUnfit(words: string, path: SchemaPath, field: Field): string | undefined {
  const { name, required, type: { kind } } = field;
  if (required && letsBeLeftOut(words)) return "it lets a required field be left out";
  if (kind === "bool" && reverses(words, name)) return "it says the reverse of the name";
  if (kind !== "list" && kind !== "set" && callsSequence(words)) return "it describes a list, and the field is none";
  return !isArgument(path, field) && addressesWriter(words) ? "it tells how to set a read-only field" : undefined;
}

/** Another resource that the description is about, and that has it too. A word of the field's own name points to none. */
function namedOwnerOf({ project: { provider } }: WriteContext, path: SchemaPath, field: Field): string | undefined {
  const own = path.target;
  const words = `_${field.description.toLowerCase().replace(/\W+/g, "_")}_`;
  const isNamedIn = (text: string, name: string): boolean => text.includes(`_${stemOf(name, provider)}_`);
  if (isNamedIn(words, own)) return undefined;
  const said = new Set(looseKeysOf(field.description.split(". ", 1)[0])).difference(new Set(looseKeysOf(field.name)));
  // A block is often also a resource of its own, as the `acl` of a frontend is.
  const isOwnBlock = (name: string): boolean => keysOfName(path.dotted).includes(keysOfName(name).at(-1) ?? "");
  return provider.names("resource").values().find((name) =>
    ((isNamedIn(words, name) && !isNamedIn(`_${field.name}_`, name)) || setsApart(said, name, own)) &&
    provider.body("resource", name)?.fields.get(field.name)?.description === field.description && !isOwnBlock(name)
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
