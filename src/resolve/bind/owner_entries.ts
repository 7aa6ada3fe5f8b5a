import type { Entry } from "../../page/page.ts";
import { isCallout } from "../../page/phrases/callout.ts";
import { isGatedEntry } from "../../page/phrases/edition.ts";
import type { Chooser } from "./choose_lists.ts";
import { mentionedNames } from "../gather/naming.ts";
import { openerWords } from "./opener_words.ts";
import { type FieldList, lastNames } from "../field_lists.ts";
import { looseKey, type SchemaIndex } from "../schema_index.ts";

/** An entry, and the list that it stands in. */
export interface Owner {
  entry: Entry;
  list: FieldList;
}

/**
 * For the lists that belong to an entry which is no block, that entry. They hold a map's keys, a field's values,
 * or the fields of a block that the schema lacks, for which the entry is reported.
 */
export function ownerEntries(
  lists: FieldList[],
  all: FieldList[],
  schema: SchemaIndex,
  chooser: Chooser,
): Map<FieldList, Owner> {
  const owners = new Map<FieldList, Owner>();
  if (lists.length === 0) return owners;
  const byKey = new Map<string, Owner>();
  const byPointer = new Map<FieldList, Owner>();
  for (const list of all) {
    for (const entry of list.byName.values()) {
      const isBlock = list.paths.length > 0
        ? list.paths.some(({ children }) => children.has(entry.name))
        : schema.named(entry.name).length > 0;
      if (isBlock) continue;
      byKey.set(looseKey(entry.name), { entry, list });
      for (const pointed of chooser.pointedTo(entry)) if (pointed !== list) byPointer.set(pointed, { entry, list });
    }
  }
  for (const list of lists) {
    const names = [
      ...lastNames(list),
      list.heading?.text ?? "",
      openerWords(list).join(""),
    ];
    if (list.names.length === 0) {
      names.push(
        ...list.runs[0].intro.slice(-1).filter((paragraph) => !isCallout(paragraph)).flatMap(({ text }) =>
          mentionedNames(text)
        ),
      );
    }
    const named = names.map((name) => byKey.get(looseKey(name))).find((found) => found && found.list !== list);
    const owner = named ?? byPointer.get(list) ??
      (list.opener === "prose" && list.context ? owners.get(list.context) : undefined);
    // What is inside a gated block is gated too.
    const outer = owner && owners.get(owner.list);
    if (owner) owners.set(list, outer && isGatedEntry(outer.entry) ? outer : owner);
  }
  return owners;
}
