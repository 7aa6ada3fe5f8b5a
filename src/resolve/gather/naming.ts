import type { Entry, Heading } from "../../page/page.ts";
import { codeNames, splitPath } from "../../page/passages.ts";
import { blockSubjectOf, presentsOwner, speaksOfBlock } from "../../page/phrases/lead_in.ts";
import { maxBy } from "../../support/collections.ts";
import { matchesOf } from "../../support/matches.ts";
import type { SchemaPath } from "../field_lists.ts";
import type { SchemaIndex } from "../schema_index.ts";
import { matchTemplates } from "./heading_templates.ts";

const DEFAULT_HEADING_STYLES: readonly string[] = [
  "`{Path}` Block",
  "`{Block}` Block",
  "{Block} Block",
  "Nested Schema for `{Path}`",
  "`{Path}`",
  "`{Block}`",
  "{Block}",
  "{Title}",
];

/** What a heading or a lead-in calls the list below it. */
export interface Naming {
  names: string[][];
  /** Whether the names are written as identifiers. */
  isExact: boolean;
  /** The other blocks that it mentions. */
  hints: string[];
  /** How many of the list's entries the best path of those names has. */
  fit: number;
}

/** A name in running text, and where it stands. */
interface Mention {
  names: string[];
  isExact: boolean;
  start: number;
  end: number;
}

const MARKED_NAME = /`([^`]+)`|\*\*([a-z][\w.]*)\*\*|\b[a-z][a-z\d]*(?:[._][a-z\d]+)+\b/g;
const WORD = /[a-zA-Z\d]+/g;
const COORDINATION = /^[\s,]*(?:and\/or|and|or|&|\/)?\s*(?:(?:the|an?) )?$/;
const MAX_WORDS_IN_NAME = 8;
/** A long paragraph leads into a list with its end. */
const LEAD_IN_WINDOW = 1200;

/** How many of the entries are fields of the best of these paths. */
export function bestFit(paths: readonly SchemaPath[], entries: readonly Entry[]): number {
  let best = 0;
  for (const { body: { fields } } of paths) {
    let fit = 0;
    for (const { parents, name } of entries) {
      if (fields.has(parents.length > 0 ? parents[0] : name)) fit++;
    }
    if (fit > best) best = fit;
    if (best === entries.length) break;
  }
  return best;
}

/** What a heading names. With `templates` of the user's, a heading in another form names nothing. */
export function nameHeading(
  heading: Heading,
  entries: readonly Entry[],
  schema: SchemaIndex,
  templates: readonly string[],
): Naming | undefined {
  let unknown: Naming | undefined;
  const matches = matchTemplates(templates.length > 0 ? templates : DEFAULT_HEADING_STYLES, heading.text);
  for (const match of matches) {
    const names = match.titles.length === 0 ? match.names : namesInTitles(match.titles, heading, entries, schema);
    const paths = names.flatMap((name) => schema.matching(name));
    const isExact = match.names.length > 0 && /[`_.]/.test(heading.content.text);
    if (paths.length > 0) return { names, isExact, hints: [], fit: bestFit(paths, entries) };
    if (isExact) unknown ??= { names, isExact, hints: [], fit: 0 };
  }
  return templates.length > 0 && matches.length === 0 ? undefined : nameFreeHeading(heading, entries, schema, unknown);
}

/** What a heading names where no template finds a block in it. `unknown` is the name that one of them read. */
function nameFreeHeading(
  heading: Heading,
  entries: readonly Entry[],
  schema: SchemaIndex,
  unknown: Naming | undefined,
): Naming | undefined {
  const text = heading.content.text.slice(0, LEAD_IN_WINDOW).replaceAll("\\_", "_");
  const spaced = spacedPath(heading.text, schema);
  if (spaced) return { names: [spaced], isExact: true, hints: [], fit: bestFit(schema.matching(spaced), entries) };
  const marked = markedMentions(text);
  return choose(text, marked, entries, schema) ??
    (marked.length > 0
      ? unknown ?? unknownSubject(marked)
      : choose(text, spelledMentions(text, entries, schema), entries, schema));
}

function namesInTitles(
  titles: string[],
  { content }: Heading,
  entries: readonly Entry[],
  schema: SchemaIndex,
): string[][] {
  const spelledBy = (title: string): readonly string[] =>
    title.includes("_") || content.text.includes("`")
      ? [title.toLowerCase().replaceAll(" ", "_")]
      : fittest(schema.spelledBy(title), entries, schema);
  return titles.flatMap(spelledBy).map((name) => [name]);
}

/** Of the singular and the plural, the one whose block the entries fit better. */
function fittest(names: readonly string[], entries: readonly Entry[], schema: SchemaIndex): readonly string[] {
  const best = names.length > 1 ? maxBy(names, (name) => bestFit(schema.named(name), entries)) : undefined;
  return best === undefined ? names : [best];
}

/** The path in a heading such as `logging broker_logs s3 Block`. */
function spacedPath(heading: string, schema: SchemaIndex): string[] | undefined {
  const names = heading.split(/[\s:>]+/, MAX_WORDS_IN_NAME * 2).filter((word) => schema.named(word).length > 0);
  return names.length > 1 && !/,| and | or /.test(heading) && schema.matching(names).length > 0 ? names : undefined;
}

/** What a paragraph names, if it leads into these entries. `rivalFit` is that of the list they would else continue. */
export function nameLeadIn(
  paragraph: string,
  entries: readonly Entry[],
  schema: SchemaIndex,
  rivalFit: number,
): Naming | undefined {
  if (rivalFit === entries.length && !/[`*]/.test(paragraph)) return undefined;
  const text = paragraph.slice(-LEAD_IN_WINDOW).replace(/<[^<>]*>|\]\([^()]*\)|[[\\]/g, "").trim();
  const marked = markedMentions(text);
  if (marked.length === 0 && !schema.hasBlocks()) return undefined;
  const lastSentence = text.slice(text.search(/(?:^|[.!]\s)(?:(?![.!]\s)[^])*$/));
  const isExplicit = presentsOwner(lastSentence);
  const isConvincing = ({ fit }: Naming): boolean =>
    fit * 2 >= entries.length && (fit > rivalFit || (isExplicit && fit === rivalFit));
  // "A `x` block ... used in `y`" is about `x`, even where the schema has only `y`.
  const subject = blockSubjectOf(text);
  if (subject && isExplicit && text === lastSentence && schema.named(subject).length === 0) {
    return unknownSubject(marked);
  }
  const named = choose(text, marked, entries, schema);
  if (named && isConvincing(named)) return named;
  if (rivalFit === entries.length && !isExplicit) return undefined;
  const spelled = choose(text, spelledMentions(text, entries, schema), entries, schema);
  const subjects = marked.filter(({ start }) => start >= text.length - lastSentence.length);
  if (spelled && spelled.fit > rivalFit && isConvincing(spelled) && !(isExplicit && subjects.length > 0)) {
    return spelled;
  }
  if (!isExplicit || subjects.length === 0 || (rivalFit === entries.length && !speaksOfBlock(lastSentence))) {
    return undefined;
  }
  return choose(text, subjects.slice(0, 1), entries, schema) ?? unknownSubject(subjects);
}

/** The names of blocks that a text mentions in backticks. */
export function mentionedNames(text: string): string[] {
  return codeNames(text).map((names) => names[names.length - 1]);
}

function unknownSubject([first]: Mention[]): Naming {
  return { names: [first.names], isExact: true, hints: [], fit: 0 };
}

function markedMentions(text: string): Mention[] {
  return matchesOf(text, MARKED_NAME).map((match) => ({
    names: splitPath(match[1] ?? match[2] ?? match[0]),
    isExact: true,
    start: match.index,
    end: match.index + match[0].length,
  })).filter(({ names }) => names.length > 0);
}

/** Runs of plain words that spell a block's name. */
function spelledMentions(text: string, entries: readonly Entry[], schema: SchemaIndex): Mention[] {
  if (!schema.hasBlocks()) return [];
  const words = matchesOf(text.slice(-200), WORD);
  const offset = Math.max(0, text.length - 200);
  const mentions: Mention[] = [];
  for (let first = 0; first < words.length; first++) {
    let phrase = "";
    for (let last = first; last < words.length && last < first + MAX_WORDS_IN_NAME; last++) {
      const { 0: word, index } = words[last];
      if (!schema.mayOpenName(phrase += word)) break;
      for (const name of fittest(schema.spelledBy(phrase), entries, schema)) {
        mentions.push({
          names: [name],
          isExact: false,
          start: offset + words[first].index,
          end: offset + index + word.length,
        });
      }
    }
  }
  return mentions;
}

/** The mentioned block that the entries fit best, with any that are listed beside it. */
function choose(text: string, mentions: Mention[], entries: readonly Entry[], schema: SchemaIndex): Naming | undefined {
  if (mentions.length === 0) return undefined;
  const known = mentions.flatMap(({ names: written, isExact, start, end }) => {
    const paths = schema.matching(written);
    const names = paths.length > 0 ? written : written.slice(-1);
    const candidates = paths.length > 0 ? paths : schema.named(names[0]);
    return candidates.length > 0 ? [{ names, isExact, start, end, candidates, fit: bestFit(candidates, entries) }] : [];
  });
  const isAncestor = (name: string): boolean =>
    known.some(({ candidates }) => candidates.some(({ parent }) => parent?.name === name));
  // Of equal fits, the longer phrase is the name, and a child is named rather than its parent.
  const best = maxBy(
    known,
    ({ fit, names, start, end, isExact }) =>
      fit + (isExact ? 0 : (end - start) / 1000) + (known.length > 1 && isAncestor(names[names.length - 1]) ? 0 : 0.5),
  );
  if (!best) return undefined;
  const isJoined = (index: number): boolean => {
    const between = text.slice(mentions[index].end, mentions[index + 1].start);
    return /\S/.test(between) && COORDINATION.test(between);
  };
  let first = mentions.findIndex(({ start, end }) => start === best.start && end === best.end);
  let last = first;
  while (first > 0 && isJoined(first - 1)) first--;
  while (last < mentions.length - 1 && isJoined(last)) last++;
  const beside = known.filter(({ start, end }) =>
    start >= mentions[first].start && end <= mentions[last].end && (best.isExact || first < last)
  );
  const chosen = beside.length > 0 ? beside : [best];
  return {
    names: chosen.map(({ names }) => names),
    isExact: best.isExact,
    hints: known.flatMap((mention) => chosen.includes(mention) ? [] : mention.names).reverse(),
    fit: best.fit,
  };
}
