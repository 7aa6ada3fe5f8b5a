import type { Entry } from "../../page/page.ts";
import { mayBeLeftOut } from "../../page/phrases/condition.ts";
import { callsList } from "../../page/phrases/stated_type.ts";
import type { Gap } from "../../resolve/compare/gaps.ts";
import type { Phantom } from "../../resolve/compare/mismatches.ts";
import { schemaLabel } from "../../resolve/compare/schema_labels.ts";
import { type FieldList, hasEntry } from "../../resolve/field_lists.ts";
import { looseKey } from "../../resolve/schema_index.ts";
import type { Field } from "../../schema/schema.ts";
import { soleTypo } from "../../support/nearest.ts";
import type { Fix } from "../rule.ts";
import { isMisplaced } from "./placement.ts";
import type { ReferenceContext } from "./reference.ts";

/** Corrects an entry's name where it is one typo from exactly one field that has no entry. */
export function renameFix(reference: ReferenceContext, { listed, suggestion }: Phantom): Fix | undefined {
  const { entry, list } = listed;
  if (!suggestion || !list.paths.includes(suggestion.path) || entry.isExtra) return undefined;
  const { name } = suggestion.field;
  const open = suggestion.path.body.fields.keys().filter((candidate) => !hasEntry(suggestion.path, candidate));
  if (soleTypo(entry.name, open) !== name || mayBeAnotherWord(entry, name)) return undefined;
  // A plural may have come with another type, of which the description still speaks.
  if (callsList(entry.description.text) && !("element" in suggestion.field.type)) return undefined;
  if (!willPass(entry, suggestion.field, reference.hasHouseStyle && reference.wants("weak-description"))) {
    return undefined;
  }
  if (mayTipReading(reference, list, suggestion)) return undefined;
  const corrected = { ...listed, entry: { ...entry, name }, fields: [suggestion.field] };
  if (reference.wants("misplaced-field") && isMisplaced(reference, corrected)) return undefined;
  const head = entry.item.text.slice(entry.start - entry.item.start, entry.nameEnd - entry.item.start);
  const start = entry.start + head.indexOf(entry.name);
  return head.split(entry.name).length === 2
    ? () => [{ start, end: start + entry.name.length, text: name }]
    : undefined;
}

/** Lists that go by one name are told apart by their fields, so a corrected one could be taken for the other's block. */
function mayTipReading({ paths }: ReferenceContext, list: FieldList, { path, field }: Gap): boolean {
  return list.opener !== "indent" && list.names[0]?.length === 1 &&
    paths.some((other) => other.name === path.name && !list.paths.includes(other) && other.body.fields.has(field.name));
}

/** A corrected entry is compared with its field for the first time, and so is what is indented under it. */
function willPass(entry: Entry, field: Field, checksStyle: boolean): boolean {
  const truth = schemaLabel(field);
  const isFixable = truth === "Required" && !mayBeLeftOut(entry);
  if (entry.label && truth && entry.label !== truth && field.form !== "block" && !isFixable) return false;
  const { body } = field;
  if (!body || entry.children.length === 0) return true;
  return !checksStyle && entry.children.length === body.fields.size && entry.children.every((child) => {
    const inner = body.fields.get(child.name);
    return inner && willPass(child, inner, false);
  });
}

/** `ipv4` is no typo for `ipv6`, nor `mysql` for `mssql` in an entry that goes on to speak of MySQL. */
function mayBeAnotherWord({ name: written, description }: Entry, name: string): boolean {
  if (written.replace(/\D/g, "") !== name.replace(/\D/g, "")) return true;
  if (looseKey(written) === looseKey(name)) return false;
  const said: string[] = description.text.toLowerCase().match(/[a-z\d]+/g) ?? [];
  return written.split("_").some((word) => !name.split("_").includes(word) && said.includes(word));
}
