import { headingSlugs } from "../../page/heading_slugs.ts";
import type { Heading, Page } from "../../page/page.ts";
import { fragmentsLinkedTo } from "../../project/inbound_links.ts";
import { significantWords } from "../../resolve/bind/opener_words.ts";
import { type FieldList, isInReferenceSection } from "../../resolve/field_lists.ts";
import { fillFirstTemplate, followsTemplate } from "../../resolve/gather/heading_templates.ts";
import { append } from "../../support/collections.ts";
import type { Edit } from "../rule.ts";
import type { ReferenceContext } from "./reference.ts";

/** Finds block headings that are in none of the preferred forms. */
export function checkHeadings(reference: ReferenceContext): void {
  const styles = reference.options.prefer_block_heading_styles;
  if (styles.length === 0) return;
  const offenders = reference.lists.flatMap((list) => {
    const { heading } = list;
    const path = list.paths.at(0);
    const isBlockHeading = heading && path?.parent && isInReferenceSection(list) &&
      !(list.fault && list.side === "arguments");
    if (!isBlockHeading || styles.some((style) => followsTemplate(style, heading.text))) return [];
    return [{ list, heading, path }];
  });
  if (offenders.length === 0) return;
  const sameNamed = { arguments: new Map<string, FieldList[]>(), attributes: new Map<string, FieldList[]>() };
  for (const list of reference.lists) if (list.paths.length > 0) append(sameNamed[list.side], list.paths[0].name, list);
  // Slugs are numbered across the page, so its headings change together or not at all.
  const renames = new Map<Heading, string>();
  const fix = (): Edit[] =>
    renameEdits(reference.page, renames, fragmentsLinkedTo(reference.file.path, reference.project));
  const taken = new Set(reference.page.headings.map(({ text }) => text));
  const hasStrays = reference.lists.some(({ fault }) => fault);
  for (const { list, heading, path } of offenders) {
    const names = namesFor(list, sameNamed[list.side].get(path.name)?.length === 1);
    const preferred = fillFirstTemplate(styles, names ?? [path.name]);
    const rendered = preferred?.replaceAll("`", "") ?? "";
    if (
      names && preferred && saysNoMore(list, heading) && guessesNothing(list, names, hasStrays) && !taken.has(rendered)
    ) {
      renames.set(heading, preferred);
      taken.add(rendered);
    }
    const message = `the heading "${heading.text}" is not in house style; write "${preferred ?? styles[0]}"`;
    reference.report("heading-style", heading.start, message, {
      field: path.name,
      block: path.dotted,
      fix: renames.has(heading) ? fix : undefined,
    });
  }
}

/** The bare name where no other list has it, else the full path; undefined where neither would tell the list apart. */
function namesFor({ paths, names }: FieldList, isOnlyOfItsName: boolean): string[] | undefined {
  const dotted = paths[0].dotted;
  const isOnePath = paths.every((path) => path.dotted === dotted);
  if (isOnlyOfItsName && !(isOnePath && names[0]?.length > 1)) return [paths[0].name];
  return isOnePath ? dotted.split(".") : undefined;
}

/**
 * Lists of one name are told apart by their fields, and so are those whose headings name no block. A new heading would
 * turn that guess into the page's word, and change what the others are taken for.
 */
function guessesNothing({ names: [written] }: FieldList, names: string[], hasStrays: boolean): boolean {
  return written ? names.length === 1 || written.length > 1 : names.length === 1 && !hasStrays;
}

/** Whether the heading is only a name for its one block, so that replacing it loses nothing. */
function saysNoMore({ paths }: FieldList, heading: Heading): boolean {
  const [path] = paths;
  if (!paths.every(({ name }) => name === path.name) || /[<[]/.test(heading.content.text)) return false;
  if (heading.text === path.name) return true;
  const dotted = path.dotted;
  const spelled = dotted.replace(/[._]/g, "");
  return significantWords(heading.text).every((word) =>
    spelled.includes(word) || significantWords(dotted).join("").includes(word)
  );
}

/** The renames, with the page's own links to them. A slug that another page links to stays, as an anchor. */
function renameEdits(page: Page, renames: Map<Heading, string>, linked: ReadonlySet<string>): Edit[] {
  const slugs = headingSlugs(page.headings);
  const edits: Edit[] = Array.from(
    renames,
    ([{ content }, text]) => ({ start: content.start, end: content.end, text }),
  );
  const renamed = page.headings.map((heading) => ({
    ...heading,
    text: renames.get(heading)?.replaceAll("`", "") ?? heading.text,
  }));
  const after = [...headingSlugs(renamed).values()];
  const moved = new Map([...slugs.values()].map((slug, index) => [slug, after[index]]));
  for (const { name } of page.anchors) moved.delete(name.toLowerCase());
  // Renaming one of two like headings takes the number off the other's slug too.
  for (const [{ start }, slug] of slugs) {
    if (linked.has(slug) && (moved.get(slug) ?? slug) !== slug) {
      edits.push({ start, end: start, text: `<a id="${slug}"></a>\n` });
    }
  }
  for (const { url, start } of page.links) {
    const slug = url.startsWith("#") ? moved.get(url.slice(1).toLowerCase()) : undefined;
    if (slug === undefined || `#${slug}` === url.toLowerCase()) continue;
    const at = page.text.indexOf(url, page.text[start] === "[" ? page.text.indexOf("]", start) : start);
    if (at >= 0) edits.push({ start: at, end: at + url.length, text: `#${slug}` });
  }
  return edits;
}
