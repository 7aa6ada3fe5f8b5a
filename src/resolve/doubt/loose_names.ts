import type { Entry, Page } from "../../page/page.ts";
import { memoizeLast } from "../../support/memoize.ts";
import { entriesOf } from "../field_lists.ts";
import type { ResolvedPage } from "../resolved_page.ts";

/** A place where the page has a name that the resolver bound to no field. */
export interface LooseName {
  at: number;
  /** Whether it opens an item or a cell, as an entry's name does. */
  opensItem: boolean;
  /** The entry, bound to a field, in whose description it stands. */
  within: Entry | undefined;
}

const WORD_CHARACTER = /\w/;
const OPENS_ITEM = /(?:^\s*[*+-]|\||<(?:td|dt|li)>) *(?:`|\*\*|<code>)?$/;

/** Where a target's part of the page has a name, set off as one, that the resolver did not account for. */
export function looseNames(name: string, target: string, resolved: ResolvedPage): LooseName[] {
  const { page } = resolved;
  const { start = page.frontmatter.end, end = Infinity } = resolved.parts.get(target) ?? {};
  const spellings = escapesUnderscores(page) && name.includes("_") ? [name, name.replaceAll("_", "\\_")] : [name];
  return spellings.flatMap((spelling) => placesOf(spelling, page.text)).filter((at) =>
    at >= start && at < end && mayDocument(page, at)
  )
    .flatMap((at) => looseAt(at, name, resolved) ?? []);
}

const escapesUnderscores = memoizeLast(({ text }: Page) => text.includes("\\_"));

function placesOf(word: string, text: string): number[] {
  const places: number[] = [];
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length)) {
    if (!WORD_CHARACTER.test((text[at - 1] ?? "") + (text[at + word.length] ?? ""))) places.push(at);
  }
  return places;
}

/** An example shows a field, and an import's text names those that are not imported. Neither documents it. */
function mayDocument({ sections }: Page, at: number): boolean {
  const section = sections.findLast(({ start }) => start <= at);
  if (!section || section.fences.some(({ start, end }) => start <= at && at < end)) return false;
  return section.kind !== "import" || section.runs.some(({ entries }) => entries.length > 0);
}

function looseAt(at: number, name: string, resolved: ResolvedPage): LooseName | undefined {
  const { text } = resolved.page;
  const before = text.slice(text.lastIndexOf("\n", at) + 1, at);
  const isMarked = name.includes("_") || /(?:\*\*|<code>)$/.test(before) || before.split("`").length % 2 === 0;
  const opensItem = OPENS_ITEM.test(before.slice(-200)) &&
    (isMarked || /^ *(?:[-:|(<\n]|$)/.test(text.slice(at + name.length, at + name.length + 9)));
  if (!isMarked && !opensItem) return undefined;
  const entry = boundEntries(resolved).findLast(({ start }) => start <= at);
  if (entry && at < entry.nameEnd) return undefined;
  // An entry that has lost its bullet runs on from the one before it.
  const lacksBullet = /^\s*`$/.test(before) && /^` ?[-–:] /.test(text.slice(at + name.length, at + name.length + 4));
  const isWithin = entry && at < entry.description.end && !opensItem && !lacksBullet;
  return { at, opensItem, within: isWithin ? entry : undefined };
}

const boundEntries = memoizeLast(({ lists }: ResolvedPage): Entry[] =>
  lists.flatMap((list) => entriesOf(list).filter(({ name }) => list.paths.some(({ body }) => body.fields.has(name))))
    .sort((a, b) => a.start - b.start)
);
