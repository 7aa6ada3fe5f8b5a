import type { Entry } from "../page/page.ts";
import { statedType } from "../page/phrases/stated_type.ts";
import type { Gap } from "../resolve/compare/gaps.ts";
import { isArgument } from "../resolve/compare/schema_labels.ts";
import type { FieldList } from "../resolve/field_lists.ts";
import type { Field } from "../schema/schema.ts";
import type { Edit } from "../support/edit.ts";
import { escapeRegExp } from "../support/wording.ts";
import { descriptionOf } from "./as_text.ts";
import type { WriteContext } from "./write_context.ts";
import { hasFitDescription } from "./fit_description.ts";
import { groupFor, partingRunsOf, slotAmong } from "./place_entry.ts";
import { labelFor, writeEntry } from "./write_entry.ts";

/** Writes the entry for an undocumented field from its description in the schema, where nothing about it is a guess. */
export function addEntryFix(context: WriteContext, { path, field, list, flattened }: Gap): (() => Edit[]) | undefined {
  if (!list || flattened || field.body || field.form === "member" || !hasFitDescription(context, path, field)) {
    return undefined;
  }
  if (list.side !== (isArgument(path, field) ? "arguments" : "attributes") || list.opener === "dotted") {
    return undefined;
  }
  if (!list.paths.every(({ body }) => body.fields.get(field.name)?.required === field.required)) return undefined;
  const label = labelFor(path, field, list.side);
  const group = groupFor(list, label);
  const slot = group && slotAmong(context, list, group, { name: field.name, label });
  if (!slot?.isClear || slot.peers.some(statesType) || !hasClearPlace(context, list, field)) return undefined;
  return () => [
    slot.insert(writeEntry(context, { path, field, words: descriptionOf(field) }, slot)),
  ];
}

/** Whether a new entry would surely be in its place, and no echo or second spelling of one that the page has. */
function hasClearPlace({ page, type, listed }: WriteContext, list: FieldList, { name }: Field): boolean {
  const nearly = `^[ \\t]*[*+-] +\`(.?${escapeRegExp(name.slice(1))}|${escapeRegExp(name.slice(0, -1))}.?)\``;
  // `dns1` is no second spelling of `dns2` where the block has both.
  const isEcho = ([, other]: string[]): boolean => other === name || !list.paths[0].body.fields.has(other);
  const isEchoed = (type.kind === "data_source" || !page.text.includes(`\`${name}\``)) && name.length > 3 &&
    page.text.matchAll(new RegExp(nearly, "gm")).some(isEcho);
  // An entry that fits no field may be this one's, under another name.
  return partingRunsOf(list).length === 0 && !isEchoed &&
    !listed.some((other) => other.list === list && other.fields.length === 0);
}

/** A page's word for a type may say more than the schema does, as "Int" does of a number. */
function statesType({ others, description }: Entry): boolean {
  return [...others, /\(([^()]+)\)\.?$/.exec(description.text)?.[1] ?? ""].some(statedType);
}
