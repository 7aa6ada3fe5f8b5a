import type { Binder } from "./binder.ts";
import type { Chooser } from "./choose_lists.ts";
import { bestFit } from "../gather/naming.ts";
import { entriesOf, hasEntry } from "../field_lists.ts";
import type { SchemaIndex } from "../schema_index.ts";

/** Follows an entry that names a block of another place, where what is indented under it are that block's fields. */
export function placeIndented(schema: SchemaIndex, binder: Binder, chooser: Chooser): void {
  for (const list of binder.lists.filter((list) => entriesOf(list).some(({ children }) => children.length > 0))) {
    for (const entry of list.byName.values()) {
      if (entry.children.length === 0 || binder.hasListUnder(entry)) continue;
      if (list.paths.some(({ body }) => body.fields.has(entry.name))) continue;
      // An entry that has a list to itself may misspell its block.
      const names = list.byName.size === 1 ? schema.spelledBy(entry.name) : [entry.name];
      for (const path of names.flatMap((name) => schema.named(name))) {
        const isMost = bestFit([path], entry.children) * 2 > entry.children.length;
        if (!isMost || list.paths.includes(path) || entry.children.every(({ name }) => hasEntry(path, name))) continue;
        binder.bindUnder(entry, list, path);
        chooser.chooseBelow(path);
      }
    }
  }
}
