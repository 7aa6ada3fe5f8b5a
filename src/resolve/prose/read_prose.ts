import type { Entry, Section } from "../../page/page.ts";
import { codeNames } from "../../page/passages.ts";
import { pairedWords } from "../../page/phrases/pair.ts";
import { saysSame } from "../../page/phrases/sameness.ts";
import type { Body } from "../../schema/schema.ts";
import { append } from "../../support/collections.ts";
import type { Binder } from "../bind/binder.ts";
import { type Chooser, overlap, similarity } from "../bind/choose_lists.ts";
import { type FieldList, introOf, lastNames, type SchemaPath } from "../field_lists.ts";
import { mentionedNames } from "../gather/naming.ts";
import { looseKey, type SchemaIndex, shapeOf } from "../schema_index.ts";
import { type FindTargets, openingDeferrals, sectionDeferrals } from "./deferrals.ts";
import { describeByOpeners } from "./own_headings.ts";

const ASSIGNMENT = /(?<=`\w+) *=[^`]*/g;

/** Reads what a page says in prose about fields with no entry: "same as", "see the other resource", or inline. */
export function readProse(
  opening: Section,
  schema: SchemaIndex,
  binder: Binder,
  chooser: Chooser,
  findTargets: FindTargets,
): void {
  const deferred = binder.lists.flatMap((list) => list.opener === "section" ? sectionDeferrals(list, findTargets) : []);
  if (binder.lists.every(({ byName }) => byName.size === 0)) deferred.push(...openingDeferrals(opening, findTargets));
  if (deferred.length > 0) { for (const root of schema.roots) root.deferredTo = deferred; }
  describeByOpeners(binder.lists, schema.roots);
  if (!schema.hasBlocks()) return;
  const about = proseByName(binder.lists, schema);
  /** Paths that share a name and an entry share the answers. */
  const elsewhere = new Map<string, Body[]>();
  for (const path of schema.paths) {
    if (!path.parent) continue;
    if (path.parent.deferredTo) inheritDeferral(path, path.parent, path.parent.deferredTo);
    const isListed = path.lists.length > 0;
    if (isListed && path.lists.every(isOfAttributes)) describeInline(path, path.entries.map(textOf).join("\n"));
    const paragraphs = about.get(path.name);
    if (!paragraphs && (isListed || path.entries.length === 0)) continue;
    const text = (isListed ? [] : path.entries.map(textOf)).concat(paragraphs ?? []).join("\n");
    if (borrow(path, text, schema, binder, chooser) || isListed) continue;
    deferBlock(path, text, findTargets, elsewhere);
    describeInline(path, text);
  }
}

function isOfAttributes({ side }: FieldList): boolean {
  return side === "attributes";
}

function textOf({ item }: Entry): string {
  return item.text;
}

/** A block is deferred with its parent, to the same block of the other targets. */
function inheritDeferral(path: SchemaPath, parent: SchemaPath, others: Body[]): void {
  const inherited = others.flatMap(({ fields }) => {
    const body = fields.get(path.name)?.body;
    return body ? [body] : [];
  });
  if (inherited.length > 0) path.deferredTo = inherited;
  // A plural data source holds a list of what the other target is.
  const wholes = parent.parent || path.deferredTo ? [] : others.filter((body) => isMostlyIn(path, body));
  if (wholes.length === 0) return;
  path.deferredTo = wholes;
  (parent.described ??= new Set()).add(path.name);
}

/** Follows a text about a block to the other targets that it names. */
function deferBlock(path: SchemaPath, text: string, findTargets: FindTargets, answers: Map<string, Body[]>): void {
  const bodies = answers.get(text) ??
    findTargets(text).flatMap((body) => isMostlyIn(path, body) ? [body] : blocksNamed(path.name, body));
  answers.set(text, bodies);
  if (bodies.length === 0) return;
  // What the other target lacks may be in the outside documentation that the text links to as well.
  path.deferredTo = /\]\(https?:\/\/(?![\w.]*terraform\.io)/.test(text) ? [path.body] : bodies;
}

/** A text that names most of a block's fields stands in for their entries. */
function describeInline(path: SchemaPath, text: string): void {
  const mentioned = fieldsMentioned(text, path);
  if (mentioned.length > 0 && mentioned.length * 2 >= path.body.fields.size) {
    path.described = new Set([...path.described ?? [], ...mentioned]);
  }
}

/** The paragraphs that are about a block, though no list of its own need follow them. */
function proseByName(lists: FieldList[], schema: SchemaIndex): Map<string, string[]> {
  const about = new Map<string, string[]>();
  for (const list of lists) {
    for (const { text } of introOf(list)) {
      const hasCode = text.includes("`");
      if (!hasCode && list.names.length === 0) continue;
      const isSame = saysSame(text);
      if (!isSame && list.byName.size > 0 && text.endsWith(":")) continue;
      const names = isSame || list.byName.size === 0 ? lastNames(list) : [];
      const mentioned = hasCode && (isSame || !text.endsWith(":")) ? mentionedNames(text) : [];
      const blocks = names.concat(isSame ? mentioned : mentioned.slice(0, 1)).filter((name) =>
        schema.named(name).length > 0
      );
      if (blocks.length > 0) { for (const name of new Set(blocks)) append(about, name, text); }
    }
  }
  return about;
}

function borrow(path: SchemaPath, text: string, schema: SchemaIndex, binder: Binder, chooser: Chooser): boolean {
  const isSame = saysSame(text);
  if (path.lists.length > 0 && !isSame) return false;
  const lenders = mentionedNames(text).flatMap((name) =>
    schema.named(name).find(({ lists }) => lists.length > 0)?.lists ?? []
  );
  let lists = [...lenders, ...chooser.referredToIn(text)].filter((list) =>
    !path.lists.includes(list) && (isSame ? overlap(list, path) * 2 > list.byName.size : similarity(list, path) > 0.7)
  );
  if (lists.length === 0 && isSame && path.lists.length === 0) {
    const [anyField] = path.body.fields.keys();
    const shape = shapeOf(path.body);
    lists = schema.withField(anyField).find((sameShape) =>
      sameShape.lists.length > 0 && shapeOf(sameShape.body) === shape
    )?.lists ??
      [];
  }
  for (const list of lists) {
    list.isBorrowed = true;
    binder.bind(list, path);
  }
  if (lists.length > 0) chooser.chooseBelow(path);
  return lists.length > 0;
}

function blocksNamed(name: string, body: Body): Body[] {
  return [...body.fields.values()].flatMap((field) =>
    !field.body ? [] : field.name === name ? [field.body] : blocksNamed(name, field.body)
  );
}

function isMostlyIn({ body: { fields } }: SchemaPath, other: Body): boolean {
  const shared = [...fields.keys()].filter((name) => other.fields.has(name)).length;
  return shared > 2 && shared * 2 > fields.size;
}

/** The fields that a text names or sets in backticks, or names in a phrase such as "name/value pairs". */
function fieldsMentioned(text: string, path: SchemaPath): string[] {
  const pair = pairedWords(text).map(looseKey);
  const named = codeNames(text.includes("=") ? text.replace(ASSIGNMENT, "") : text).flatMap((names) => names);
  if (pair.length === 0 && named.every((name) => name === path.name)) return [];
  const fields = [...path.body.fields.keys()];
  const paired = pair.length === 0 ? [] : fields.filter((name) => pair.includes(looseKey(name)));
  return fields.filter((name) =>
    (name !== path.name && named.includes(name)) || (paired.length > 1 && paired.includes(name))
  );
}
