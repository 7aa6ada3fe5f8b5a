import { type CompletionItem, CompletionItemKind, CompletionItemTag, type Position } from "vscode-languageserver";
import { traitsOf } from "../../output/field_traits.ts";
import type { Entry, Label } from "../../page/page.ts";
import { isArgument, schemaLabel } from "../../resolve/compare/schema_labels.ts";
import {
  entriesOf,
  type FieldList,
  hasListOn,
  isDocumented,
  type SchemaPath,
  type Side,
} from "../../resolve/field_lists.ts";
import type { ReferenceContext } from "../../rules/schema_docs/reference.ts";
import { writeContextOf } from "../../rules/schema_docs/write_context_of.ts";
import type { Field } from "../../schema/schema.ts";
import { descriptionOf } from "../../write/as_text.ts";
import { spotAmong } from "../../write/place_entry.ts";
import type { WriteContext } from "../../write/write_context.ts";
import { writeEntry } from "../../write/write_entry.ts";
import type { OpenPage } from "../workspace/open_page.ts";
import { type Place, placeOfLine } from "./place_of_line.ts";

/** A line that holds at most the start of an entry: an indent, a marker and part of a name. */
const BEGUN = /^([ \t]*)([*+-][ \t]*)?(`?\w*)`?[ \t]*$/;

/** The entries that the list at a place still lacks. */
export async function completionsAt(open: OpenPage, position: Position): Promise<CompletionItem[]> {
  const line = open.lines.textOf(position.line + 1);
  const begun = BEGUN.exec(line);
  if (!begun) return [];
  const [, indent, marker, typed] = begun;
  const start = open.lines.startOf(position.line + 1) + indent.length;
  const end = start + line.length - indent.length;
  if (open.offsetAt(position) < start) return [];
  const bullet = marker?.trim() ?? nearestBullet(open.text.slice(0, start), indent);
  const place = await placeOfLine(open, { start, end }, indent, bullet);
  // With no marker, a line that is apart from the entries may as well be the start of a sentence.
  if (!place || (marker === undefined && !place.isAmongEntries)) return [];

  const { reference, list, group } = place;
  const models = modelsFor(place, start);
  const lead = marker === undefined || !/\s$/.test(marker) ? markerOf(reference, models[0], bullet) : marker;
  const strict = writeContextOf(reference);
  // Whoever types in a list wants its punctuation, and `--fix` fixes that for the whole list.
  const context: WriteContext = {
    ...strict,
    asks: (constraint) => constraint !== "plain entries" && strict.asks(constraint),
  };
  const spot = { ...spotAmong(context, list, group, indent + lead), peers: models };
  const range = open.rangeOf({ start, end });
  // The editor matches all that the edit replaces against `filterText`.
  const opening = (marker ?? "") + (typed.startsWith("`") ? "`" : "");
  return lacking(place).map(({ path, field }) => ({
    label: field.name,
    kind: CompletionItemKind.Field,
    detail: traitsOf(field),
    documentation: field.description || undefined,
    tags: field.deprecated ? [CompletionItemTag.Deprecated] : undefined,
    sortText: `${field.required ? 0 : field.deprecated ? 2 : 1}${field.name}`,
    filterText: opening + field.name,
    textEdit: {
      range,
      newText: lead + writeEntry(context, { path, field, words: descriptionOf(field) }, spot),
    },
  }));
}

/** The fields that belong in this group of this list, and of which the page does not tell. */
function lacking({ reference, list, group, standIns }: Place): { path: SchemaPath; field: Field }[] {
  const found = new Map<string, { path: SchemaPath; field: Field }>();
  for (const path of list.paths) {
    for (const field of path.body.fields.values()) {
      const { name } = field;
      const side = isArgument(path, field) ? "arguments" : "attributes";
      const fits = group.label
        ? field.form === "member" || group.label === labelOf(path, field)
        : side === list.side || (path.parent !== undefined && !hasListOn(path, side));
      const isLacking = (standIns.includes(name) || !isDescribedOn(side, path, list, name)) &&
        !reference.isSkipped(path, name) &&
        !reference.options.implicit_attributes.includes(name);
      if (fits && isLacking && !found.has(name)) found.set(name, { path, field });
    }
  }
  return [...found.values()];
}

/** An entry among the attributes does not tell a reader that a field can be set. */
function isDescribedOn(side: Side, path: SchemaPath, own: FieldList, name: string): boolean {
  if (own.byName.has(name)) return true;
  const sides = path.lists.filter(({ byName }) => byName.has(name)).map((list) => list.side);
  return side === "arguments" && sides.length > 0 ? sides.includes(side) : isDocumented(path, name);
}

function labelOf(path: SchemaPath, field: Field): Label | undefined {
  return isArgument(path, field) ? schemaLabel(field) : "Read-Only";
}

/** The entries to write like: the group's, else the list's, else those of the same side. The nearest comes first. */
function modelsFor({ reference: { lists }, list, group, standIns }: Place, at: number): Entry[] {
  const ofSide = lists.filter(({ side }) => side === list.side).flatMap(entriesOf);
  const candidates = [group.entries, entriesOf(list), ofSide].map((entries) =>
    entries.filter(({ name, form, isExtra, parents }) =>
      !standIns.includes(name) && form === "item" && !isExtra && parents.length === 0
    )
  );
  const models = candidates.find((entries) => entries.length > 0) ?? [];
  return models.sort((a, b) => Math.abs(a.start - at) - Math.abs(b.start - at));
}

function markerOf({ page }: ReferenceContext, model: Entry | undefined, bullet: string): string {
  const marker = model && page.text.slice(model.item.start, model.start);
  return marker && /^[*+-] +$/.test(marker) ? marker : `${bullet} `;
}

/** Another bullet would start another list. */
function nearestBullet(above: string, indent: string): string {
  return above.match(new RegExp(`(?<=^${indent})[*+-](?= )`, "gm"))?.at(-1) ?? "*";
}
