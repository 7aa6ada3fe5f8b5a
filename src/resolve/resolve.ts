import type { Span } from "../markdown/syntax.ts";
import type { Page } from "../page/page.ts";
import { Binder } from "./bind/binder.ts";
import { Chooser } from "./bind/choose_lists.ts";
import { placeByFit } from "./bind/place_by_fit.ts";
import { placeDotted } from "./bind/place_dotted.ts";
import { placeIndented } from "./bind/place_indented.ts";
import { releaseLists } from "./contents/release_lists.ts";
import { gatherLists } from "./gather/gather_lists.ts";
import { type PagePart, splitByTitle } from "./gather/split_by_title.ts";
import { listEntries } from "./list_entries.ts";
import { type FindTargets, otherTargetsOf } from "./prose/deferrals.ts";
import { readProse } from "./prose/read_prose.ts";
import type { PageSubject, ResolvedPage } from "./resolved_page.ts";
import { SchemaIndex } from "./schema_index.ts";

/**
 * The one resolver: works out which list documents which schema path, from the surest evidence to the weakest.
 * With no `headingStyles`, the default styles and any other heading that plainly names a block open a list.
 */
export function resolve(
  subject: PageSubject,
  headingStyles: readonly string[],
  findTargets: FindTargets = otherTargetsOf(subject),
): ResolvedPage {
  const { page, file, type, name, targets, project } = subject;
  const split = splitByTitle(page, targets);
  const bound = split.map((part) => bindPart(page, part, headingStyles, findTargets));
  const parts = new Map<string, Span>();
  for (const { sections, targets } of split.length > 1 ? split : []) {
    for (const { name } of targets) {
      parts.set(name, { start: sections[0].start, end: sections[sections.length - 1].end });
    }
  }
  const all = <T>(ofPart: (part: typeof bound[number]) => T[]): T[] =>
    bound.length === 1 ? ofPart(bound[0]) : bound.flatMap(ofPart);
  const [roots, paths, lists] = [all(({ roots }) => roots), all(({ paths }) => paths), all(({ lists }) => lists)];
  return {
    page,
    file,
    type,
    name,
    targets,
    project,
    roots,
    paths,
    lists,
    listed: listEntries(lists),
    parts,
    isSkipped: () => false,
  };
}

function bindPart(
  page: Page,
  { sections, targets }: PagePart,
  headingStyles: readonly string[],
  findTargets: FindTargets,
): Pick<ResolvedPage, "roots" | "paths" | "lists"> {
  const schema = new SchemaIndex(targets);
  const binder = new Binder(gatherLists(page, sections, schema, headingStyles), page.fences);
  const chooser = new Chooser(schema, binder, page);
  for (const list of binder.lists.filter(({ opener }) => opener === "section")) {
    for (const root of schema.roots) binder.bind(list, root);
  }
  for (const root of schema.roots) chooser.chooseBelow(root);
  placeByFit(schema, binder, chooser);
  releaseLists(binder.lists, schema.roots, page.fences);
  placeIndented(schema, binder, chooser);
  placeDotted(schema, binder);
  readProse(sections[0], schema, binder, chooser, findTargets);
  return {
    roots: schema.roots,
    paths: schema.paths,
    lists: binder.lists.filter(({ paths, fault }) => paths.length > 0 || fault),
  };
}
