import type { Entry } from "../../page/page.ts";
import { isGatedEntry } from "../../page/phrases/edition.ts";
import { speaksOfBlock } from "../../page/phrases/lead_in.ts";
import { nearest } from "../../support/nearest.ts";
import type { Binder } from "./binder.ts";
import { type Chooser, overlap } from "./choose_lists.ts";
import { fittingPaths, isNamed } from "./fitting_paths.ts";
import { openerWords, significantWords } from "./opener_words.ts";
import { type Owner, ownerEntries } from "./owner_entries.ts";
import { type FieldList, hasEntry, type SchemaPath } from "../field_lists.ts";
import type { SchemaIndex } from "../schema_index.ts";

/** Places the lists that no path has chosen, by their fields; those that fit nowhere are values, or faults. */
export function placeByFit(schema: SchemaIndex, binder: Binder, chooser: Chooser): void {
  const unplaced = (): FieldList[] => binder.lists.filter(({ paths, byName }) => paths.length === 0 && byName.size > 0);
  const leftovers = unplaced();
  if (leftovers.length === 0) return;
  const placeable = new Set(leftovers);
  const owners = ownerEntries(leftovers, binder.lists, schema, chooser);
  for (const [list, { entry }] of owners) if (isGatedEntry(entry)) placeable.delete(list);
  for (const list of placeable) {
    // Placing an earlier list may have led a child of its block to this one.
    if (list.paths.length > 0) continue;
    const owner = list.isNameExact ? owners.get(list) : undefined;
    const paths = fittingPaths(list, schema).filter((path) => !owner || mayServe(list, path, owner));
    if (paths.length > 0 && !owner && paths.every((path) => isMisnamed(list, path))) list.fault = "misnamed";
    for (const path of paths) binder.bind(list, path);
    for (const path of paths) chooser.chooseBelow(path);
  }
  const rest = unplaced();
  const explained = ownerEntries(rest, binder.lists, schema, chooser);
  for (const list of rest) if (!explained.has(list)) placeUnknownList(list, schema, binder);
}

/** Named for an entry that is no block, a list is that of a block beside the entry, or more of the entry's own list. */
function mayServe(list: FieldList, path: SchemaPath, { list: { paths } }: Owner): boolean {
  if (paths.length === 0 || (path.parent && paths.includes(path.parent) && path.entries.length === 0)) return true;
  return paths.includes(path) && list.byName.keys().every((name) => !hasEntry(path, name)) &&
    overlap(list, path) * 2 > list.byName.size;
}

/** Whether the opener would leave a reader looking for this block's list. */
function isMisnamed(list: FieldList, path: SchemaPath): boolean {
  if (!path.parent || path.lists.length > 0 || isNamed(list, path)) return false;
  // A wrapper's name may stand for the one block inside it.
  const wrapper = path.parent.lists.length === 0 ? path.parent : undefined;
  if (wrapper && isNamed(list, wrapper)) return false;
  if (list.isNameExact || list.isOutOfStyle) return true;
  if (list.opener !== "heading") return false;
  const words = openerWords(list);
  const isSpelledIn = (text: string): boolean => words.every((word) => significantWords(text).join("").includes(word));
  return !isSpelledIn(`${wrapper?.name ?? ""} ${path.name}`) &&
    !path.entries.some(({ description, others }) =>
      significantWords(`${others.join(" ")} ${description.text}`).join(" ").includes(words.join(" "))
    );
}

/** A list whose fields the schema does not have where it stands. Unless it is labelled, it holds values. */
function placeUnknownList(list: FieldList, schema: SchemaIndex, binder: Binder): void {
  const entries = [...list.byName.values()];
  const isLabelled = entries.some(({ labelText }) => labelText);
  const owners = list.names.flatMap((names) => schema.matching(names));
  const hasNoProse = list.opener === "prose" && list.runs[0].intro.every(({ text }) => !text.endsWith(":"));
  const misspelt = list.isNameExact ? [] : list.context?.paths.filter((path) => misspellsFieldsOf(path, list)) ?? [];
  if (owners.length === 0 && misspelt.length > 0) {
    for (const path of misspelt) binder.bind(list, path);
  } else if (owners.length > 0) {
    const bare = owners.filter((path) =>
      !path.lists.some((other) => other.side === list.side && overlap(other, path) > 0)
    );
    if (isLabelled || list.isNameExact) {
      for (const path of bare.length > 0 ? bare : owners.slice(0, 1)) binder.bind(list, path);
    }
  } else if (list.opener === "prose") {
    if (isLabelled || hasNoProse) { for (const path of list.context?.paths ?? []) binder.bind(list, path); }
  } else if (isLabelled && isTopicOfRoot(list, entries, binder)) {
    list.isTopic = true;
    for (const root of schema.roots) binder.bind(list, root);
  } else if (
    isLabelled ||
    (entries.some(({ isCertain }) => isCertain) &&
      (list.isNameExact || speaksOfBlock(list.heading?.text.toLowerCase() ?? "")))
  ) {
    const isField = list.names.some((names) => schema.withField(names[names.length - 1]).length > 0);
    if (!isField) list.fault = "unknown";
  }
}

/** Whether each of a list's entries is a typo for a field that has no entry. */
function misspellsFieldsOf(path: SchemaPath, { byName }: FieldList): boolean {
  const { fields } = path.body;
  const open = [...fields.keys()].filter((name) => !hasEntry(path, name) && !fields.get(name)?.deprecated);
  return byName.values().every(({ name, isCertain }) => isCertain && !fields.has(name) && nearest(name, open));
}

/** Under an H2 of its own, a list has a block's entry with its fields, or is one of several that share out the root. */
function isTopicOfRoot(list: FieldList, entries: Entry[], { lists }: Binder): boolean {
  const hasOwnSection = ({ section, context }: FieldList): boolean => section.kind === "other" && !context;
  if (!hasOwnSection(list) || list.isNameExact) return false;
  return entries.some(({ children }) => children.some(({ labelText }) => labelText)) ||
    lists.some((other) => hasOwnSection(other) && !other.isTopic && other.paths.some(({ parent }) => !parent));
}
