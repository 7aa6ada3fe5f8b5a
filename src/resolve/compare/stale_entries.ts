import type { Entry } from "../../page/page.ts";
import { isGatedEntry } from "../../page/phrases/edition.ts";
import { runsOn } from "../../page/phrases/runs_on.ts";
import { announcesValues } from "../../page/phrases/values.ts";
import { memoizeFor } from "../../support/memoize.ts";
import { inlineValues } from "../contents/inline_values.ts";
import { entriesOf, type FieldList } from "../field_lists.ts";
import { sideOf } from "../gather/gather_lists.ts";
import type { Listed, ResolvedPage } from "../resolved_page.ts";

/** Terraform's own arguments, which a page may well explain among a target's. */
const META_ARGUMENTS = ["depends_on", "for_each", "lifecycle", "provider"];
const PROVIDER_META_ARGUMENTS = [...META_ARGUMENTS, "alias", "source", "version"];

/** An entry that names no field where it stands. */
export interface UnknownEntry extends Listed {
  /** Set where values and notes take its form too, and only its neighbours show it to be an entry. */
  isByNeighbours?: boolean;
}

/** The entries of a page that name no field. */
export function findUnknownEntries({ listed, lists, type, isSkipped }: ResolvedPage): UnknownEntry[] {
  const unknowns: UnknownEntry[] = listed.filter((item) =>
    item.fields.length === 0 && isPlainEntry(item.entry, item.list)
  );
  for (const list of lists) {
    if (list.paths.length === 0) continue;
    const path = list.paths[0];
    for (const entry of shownByNeighbours(list)) {
      if (isSkipped(path, entry.name)) continue;
      unknowns.push({ entry, list, label: undefined, fields: [], path, isByNeighbours: true });
    }
  }
  const metaArguments = type.kind === "provider" ? PROVIDER_META_ARGUMENTS : META_ARGUMENTS;
  const valuesOf = memoizeFor(inlineValues);
  return unknowns.filter(({ entry, list }) =>
    list.paths.length > 0 && !isGatedEntry(entry) && !valuesOf(list).has(entry) &&
    (list.paths[0].parent || !metaArguments.includes(entry.name))
  );
}

/** Outside the reference, and under no block's name, only a label makes it so. */
function isPlainEntry(entry: Entry, list: FieldList): boolean {
  if (list.isTopic) return false;
  return entry.isCertain &&
    (entry.labelText !== undefined || list.names.length > 0 || sideOf(list.section) !== undefined);
}

function shownByNeighbours(list: FieldList): Entry[] {
  const entries = entriesOf(list);
  if (entries.every((entry) => entry.children.length === 0 && isPlainEntry(entry, list))) return [];
  const doubtful = entries.filter((entry) => !isPlainEntry(entry, list) && mayBeStale(entry, list));
  const indented = entries.flatMap((entry) => entry.children.length === 0 ? [] : staleUnder(entry, list));
  if (doubtful.length === 0 || list.isTopic) return doubtful.concat(indented);
  const stretches = (list.runs.length > 0 ? list.runs.map((run) => run.entries) : [entries])
    .flatMap((stretch) => [...Map.groupBy(stretch, ({ form }) => form === "row").values()]);
  const shown = new Set(stretches.flatMap((stretch) => staleAmong(stretch, list)));
  return doubtful.filter((entry) => shown.has(entry)).concat(indented);
}

/** Of items or rows that stand together and are mostly fields, the others, but for notes. */
function staleAmong(entries: Entry[], list: FieldList): Entry[] {
  if (!areMostlyFields(entries, list)) return [];
  const doFieldsRunOn = entries.some((entry) => isField(entry, list) && !entry.span && runsOn(entry));
  return entries.filter((entry) => !isField(entry, list) && (entry.labelText || !runsOn(entry) || doFieldsRunOn));
}

/** What is indented under an item that only groups fields, or so little that the indent may be a mistake. */
function staleUnder(parent: Entry, list: FieldList): Entry[] {
  const stale = parent.children.filter((child) => child.isCertain && mayBeStale(child, list));
  if (stale.length === 0 || holdsKeys(parent, list)) return [];
  // The fields in a group have become the list's own entries.
  const isGroup = areMostlyFields(parent.children, list) &&
    parent.children.some((child) => list.byName.get(child.name) === child);
  if (isGroup) return stale;
  if (!isField(parent, list)) return [];
  return stale.filter(({ isBarelyIndented, labelText }) => isBarelyIndented && (labelText || !announcesValues(parent)));
}

function mayBeStale(entry: Entry, list: FieldList): boolean {
  return (entry.isPlausible || entry.isCertain) && entry.parents.length === 0 && !isField(entry, list);
}

function isField({ name }: Entry, { paths }: FieldList): boolean {
  return paths.some(({ body }) => body.fields.has(name));
}

function areMostlyFields(entries: Entry[], list: FieldList): boolean {
  return entries.filter((entry) => isField(entry, list)).length * 2 >= entries.length;
}

/** Whether what is indented under an entry may be inside its field. */
function holdsKeys({ name, description }: Entry, { paths }: FieldList): boolean {
  return /json|yaml/i.test(description.text) || paths.some(({ body }) => {
    const field = body.fields.get(name);
    return field !== undefined && (field.body !== undefined || ["map", "dynamic"].includes(field.type.kind));
  });
}
