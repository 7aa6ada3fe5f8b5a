import type { Page } from "../page/page.ts";
import type { Target } from "../schema/schema.ts";
import { Binder } from "./binder.ts";
import { Chooser } from "./choose_lists.ts";
import type { Deferring } from "./deferrals.ts";
import { gatherLists } from "./gather_lists.ts";
import { placeByFit } from "./place_by_fit.ts";
import { placeDotted } from "./place_dotted.ts";
import { readProse } from "./read_prose.ts";
import type { Resolution } from "./resolution.ts";
import { SchemaIndex } from "./schema_index.ts";

/** What a page is resolved against. */
export interface ResolveOptions {
  /** Several for a shared page, whose lists then serve them all. */
  targets: readonly Target[];
  /** Empty for the default styles and any other heading that plainly names a block. */
  headingStyles: readonly string[];
  deferring: Deferring;
}

/** The one resolver: works out which list documents which schema path, from the surest evidence to the weakest. */
export function resolve(page: Page, { targets, headingStyles, deferring }: ResolveOptions): Resolution {
  const schema = new SchemaIndex(targets);
  const binder = new Binder(gatherLists(page, schema, headingStyles));
  const chooser = new Chooser(schema, binder, page);
  for (const list of binder.lists.filter(({ opener }) => opener === "section")) {
    for (const root of schema.roots) binder.bind(list, root);
  }
  for (const root of schema.roots) chooser.chooseBelow(root);
  placeByFit(schema, binder, chooser);
  placeDotted(schema, binder);
  readProse(schema, binder, chooser, deferring);
  return {
    roots: schema.roots,
    paths: schema.paths,
    lists: binder.lists.filter(({ paths, fault }) => paths.length > 0 || fault),
  };
}
