import type { Entry, Fence } from "../../page/page.ts";
import { holderOf } from "../contents/holder_of.ts";
import { bestFit } from "../gather/naming.ts";
import { addEntry, entriesOf, type FieldList, newList, type SchemaPath } from "../field_lists.ts";
import { looseKeysOf } from "../schema_index.ts";

/** Ties lists to paths, and follows what is indented under their entries. */
export class Binder {
  /** Every list so far, including those made of indented and dotted entries. */
  readonly lists: FieldList[];
  readonly #indented = new Map<Entry[], FieldList>();
  readonly #fences: readonly Fence[];

  constructor(lists: FieldList[], fences: readonly Fence[]) {
    this.lists = lists;
    this.#fences = fences;
  }

  /** Makes a list document a path. */
  bind(list: FieldList, path: SchemaPath): void {
    if (path.lists.includes(list)) return;
    path.lists.push(list);
    list.paths.push(path);
    const entries = entriesOf(list);
    for (const entry of entries) {
      if (entry.parents.length === 0) this.#bindEntry(list, entry, path);
    }
  }

  /** Makes what is indented under an entry document a path, though the entry's own list does not lead there. */
  bindUnder(entry: Entry, context: FieldList, path: SchemaPath): void {
    this.bind(this.#listUnder(entry, entry.children, context), path);
  }

  /** Whether what is indented under an entry documents any path. */
  hasListUnder({ children }: Entry): boolean {
    return this.#indented.has(children);
  }

  #bindEntry(list: FieldList, entry: Entry, path: SchemaPath): void {
    const child = path.children.size > 0 ? path.children.get(entry.name) : undefined;
    child?.entries.push(entry);
    if (entry.children.length > 0) this.#bindIndented(list, entry, path, child);
    else if (child && (entry.form === "line" || entry.item.text.endsWith(":"))) {
      this.#bindAnnounced(list, entry, path, child);
    }
  }

  #bindIndented(list: FieldList, entry: Entry, path: SchemaPath, child: SchemaPath | undefined): void {
    if (child && this.#holdsNoFields(entry, child)) return describeByWords(entry, child);
    // An indent can be a mistake: a field of this block that stands nowhere else is its entry all the same.
    const strays = entry.children.filter(({ name, isCertain, parents }) =>
      isCertain && parents.length === 0 && path.body.fields.has(name) && !list.byName.has(name) &&
      !child?.body.fields.has(name)
    );
    const own = entry.children.filter((indented) =>
      !strays.includes(indented) && list.byName.get(indented.name) !== indented
    );
    if (child && (bestFit([child], own) > 0 || own.some(({ labelText }) => labelText))) {
      this.bind(this.#listUnder(entry, own, list), child);
    }
    for (const stray of strays) {
      list.groups.find(({ entries }) => entries.includes(entry))?.entries.push(stray);
      list.byName.set(stray.name, stray);
      // Under a plain value, an indent only groups what goes with it.
      const isContainer = child !== undefined || (stray.label && path.body.fields.get(entry.name)?.type.kind === "map");
      if (isContainer && stray.isIndented) list.misindented.push({ entry: stray, under: entry });
      this.#bindEntry(list, stray, path);
    }
  }

  /** Whether what is indented under a block's entry are the values or keys of one of its fields. */
  #holdsNoFields({ children, description }: Entry, block: SchemaPath): boolean {
    if (bestFit([block], children) * 2 >= children.length) return false;
    const list = { names: children.map(({ name }) => name), titles: "", leadIn: description.text, places: [block] };
    return holderOf(list, this.#fences) !== undefined;
  }

  /** An entry that ends in a colon, or has no bullet, announces its block's fields, which may follow it with no indent. */
  #bindAnnounced(list: FieldList, entry: Entry, path: SchemaPath, child: SchemaPath): void {
    const { entries = [] } = list.groups.find((group) => group.entries.includes(entry)) ?? {};
    const first = entries.indexOf(entry) + 1;
    const isChild = (next: Entry): boolean =>
      child.body.fields.has(next.name) && (!path.body.fields.has(next.name) || list.byName.get(next.name) !== next);
    let end = first;
    while (end < entries.length && isChild(entries[end])) end++;
    const announced = entries.splice(first, end - first);
    for (const moved of announced) if (list.byName.get(moved.name) === moved) list.byName.delete(moved.name);
    if (announced.length > 0 || this.#indented.has(entry.children)) {
      this.bind(this.#listUnder(entry, announced, list), child);
    }
  }

  #listUnder(parent: Entry, entries: Entry[], context: FieldList): FieldList {
    let list = this.#indented.get(parent.children);
    if (!list) {
      list = newList(context, "indent", parent.start, context);
      list.names = [[parent.name]];
      for (const entry of entries) addEntry(list, entry);
      this.#indented.set(parent.children, list);
      this.lists.push(list);
    }
    return list;
  }
}

/** With its sub-list put to another use, an entry has only its own words for the block's fields. */
function describeByWords({ description }: Entry, block: SchemaPath): void {
  const words = looseKeysOf(description.text);
  const named = block.body.fields.keys().filter((name) => looseKeysOf(name).every((word) => words.includes(word)));
  block.described = new Set([...block.described ?? [], ...named]);
}
