import { type CompletionItem, CompletionItemKind, CompletionItemTag, type Position } from "vscode-languageserver";
import type { Entry, Label } from "../page/page.ts";
import {
  entriesOf,
  type FieldList,
  type Group,
  hasListOn,
  isDocumented,
  type SchemaPath,
} from "../resolve/resolution.ts";
import { isArgument, schemaLabel } from "../resolve/schema_labels.ts";
import type { Reference } from "../rules/schema_docs/reference.ts";
import type { Field } from "../schema/schema.ts";
import { entryLike } from "./entry_like.ts";
import { traitsOf } from "./field_traits.ts";
import type { OpenPage } from "./open_page.ts";

/** A line that holds at most the start of an entry: an indent, a marker and part of a name. */
const BEGUN = /^([ \t]*)([*+-][ \t]*)?(`?\w*)`?[ \t]*$/;
/** Stands on the line while the page is read, so that the resolver says which list the line is in. */
const STAND_IN = "swissshepherd_cursor";

/** The entries that the list at a place still lacks. */
export async function completionsAt(open: OpenPage, position: Position): Promise<CompletionItem[]> {
  const { text, lines } = open;
  const line = lines.textOf(position.line + 1);
  const begun = BEGUN.exec(line);
  if (!begun) return [];
  const [, indent, marker, typed] = begun;
  const start = lines.startOf(position.line + 1) + indent.length;
  const end = start + line.length - indent.length;
  if (open.offsetAt(position) < start) return [];
  const bullet = marker?.trim() ?? nearestBullet(text.slice(0, start), indent);
  const reference = await open.reference(`${text.slice(0, start)}${bullet} \`${STAND_IN}\` - Text.${text.slice(end)}`);
  const list = reference?.lists.find(({ byName }) => byName.has(STAND_IN));
  const group = list?.groups.find(({ entries }) => entries.some(({ name }) => name === STAND_IN));
  if (!reference || !list || !group) return [];

  const models = modelsFor(reference, list, group, start);
  const lead = marker === undefined || !/\s$/.test(marker) ? markerOf(reference, models[0], bullet) : marker;
  // The editor matches what is typed against `filterText`, and takes nothing left of the edit into account.
  const range = open.rangeOf({ start, end });
  const opening = (marker ?? "") + (typed.startsWith("`") ? "`" : "");
  return lacking(reference, list, group).map(({ path, field }) => ({
    label: field.name,
    kind: CompletionItemKind.Field,
    detail: traitsOf(field),
    documentation: field.description || undefined,
    tags: field.deprecated ? [CompletionItemTag.Deprecated] : undefined,
    sortText: `${field.required ? 0 : field.deprecated ? 2 : 1}${field.name}`,
    filterText: opening + field.name,
    textEdit: { range, newText: lead + entryLike(reference, { field, label: labelOf(path, field), group }, models) },
  }));
}

/** The fields that belong in this group of this list, and of which the page does not tell. */
function lacking(reference: Reference, list: FieldList, group: Group): { path: SchemaPath; field: Field }[] {
  const found = new Map<string, { path: SchemaPath; field: Field }>();
  for (const path of list.paths) {
    for (const field of path.body.fields.values()) {
      const { name } = field;
      const side = isArgument(path, field) ? "arguments" : "attributes";
      const fits = group.label
        ? field.form === "member" || group.label === labelOf(path, field)
        : side === list.side || (path.parent !== undefined && !hasListOn(path, side));
      const isLacking = !isDocumented(path, name) && !reference.isSkipped(path, name) &&
        !reference.options.implicit_attributes.includes(name);
      if (fits && isLacking && !found.has(name)) found.set(name, { path, field });
    }
  }
  return [...found.values()];
}

function labelOf(path: SchemaPath, field: Field): Label | undefined {
  return isArgument(path, field) ? schemaLabel(field) : "Read-Only";
}

/** The entries to write like: the group's, else the list's, else those of the same side. The nearest comes first. */
function modelsFor({ lists }: Reference, list: FieldList, group: Group, at: number): Entry[] {
  const ofSide = lists.filter(({ side }) => side === list.side).flatMap(entriesOf);
  const candidates = [group.entries, entriesOf(list), ofSide].map((entries) =>
    entries.filter(({ name, form, isExtra, parents }) =>
      name !== STAND_IN && form === "item" && !isExtra && parents.length === 0
    )
  );
  const models = candidates.find((entries) => entries.length > 0) ?? [];
  return models.sort((a, b) => Math.abs(a.start - at) - Math.abs(b.start - at));
}

function markerOf({ page }: Reference, model: Entry | undefined, bullet: string): string {
  const marker = model && page.text.slice(model.item.start, model.start);
  return marker && /^[*+-] +$/.test(marker) ? marker : `${bullet} `;
}

/** Another bullet would start another list. */
function nearestBullet(above: string, indent: string): string {
  return above.match(new RegExp(`(?<=^${indent})[*+-](?= )`, "gm"))?.at(-1) ?? "*";
}
