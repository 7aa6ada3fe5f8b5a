import type { Span } from "../markdown/syntax.ts";
import type { Page } from "../page/page.ts";
import type { Target } from "../schema/schema.ts";
import { flatMapped } from "../support/collections.ts";
import { Binder } from "./bind/binder.ts";
import { Chooser } from "./bind/choose_lists.ts";
import type { FindTargets } from "./prose/deferrals.ts";
import { gatherLists } from "./gather/gather_lists.ts";
import { placeByFit } from "./bind/place_by_fit.ts";
import { placeDotted } from "./bind/place_dotted.ts";
import { placeIndented } from "./bind/place_indented.ts";
import { readProse } from "./prose/read_prose.ts";
import type { Resolution } from "./field_lists.ts";
import { SchemaIndex } from "./schema_index.ts";
import { type PagePart, splitByTitle } from "./gather/split_by_title.ts";

/** What a page is resolved against. */
export interface ResolveOptions {
  /** Several for a shared page, whose lists then serve them all. */
  targets: readonly Target[];
  /** Empty for the default styles and any other heading that plainly names a block. */
  headingStyles: readonly string[];
  findTargets: FindTargets;
}

const NO_PARTS: Resolution["parts"] = new Map();

/** The one resolver: works out which list documents which schema path, from the surest evidence to the weakest. */
export function resolve(page: Page, options: ResolveOptions): Resolution {
  const split = splitByTitle(page, options.targets);
  const resolved = split.map((part) => resolvePart(page, part, options));
  if (split.length === 1) return resolved[0];
  const parts = new Map<string, Span>();
  for (const { sections, targets } of split) {
    for (const { name } of targets) {
      parts.set(name, { start: sections[0].start, end: sections[sections.length - 1].end });
    }
  }
  return {
    roots: flatMapped(resolved, ({ roots }) => roots),
    paths: flatMapped(resolved, ({ paths }) => paths),
    lists: flatMapped(resolved, ({ lists }) => lists),
    parts,
  };
}

function resolvePart(
  page: Page,
  { sections, targets }: PagePart,
  { headingStyles, findTargets }: ResolveOptions,
): Resolution {
  const schema = new SchemaIndex(targets);
  const binder = new Binder(gatherLists(page, sections, schema, headingStyles));
  const chooser = new Chooser(schema, binder, page);
  for (const list of binder.lists.filter(({ opener }) => opener === "section")) {
    for (const root of schema.roots) binder.bind(list, root);
  }
  for (const root of schema.roots) chooser.chooseBelow(root);
  placeByFit(schema, binder, chooser);
  placeIndented(schema, binder, chooser);
  placeDotted(schema, binder);
  readProse(sections[0], schema, binder, chooser, findTargets);
  return {
    roots: schema.roots,
    paths: schema.paths,
    lists: binder.lists.filter(({ paths, fault }) => paths.length > 0 || fault),
    parts: NO_PARTS,
  };
}
