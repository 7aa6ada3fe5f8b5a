import type { Entry, Page } from "../../page/page.ts";
import { linkedFragments } from "../../page/passages.ts";
import { append, maxBy } from "../../support/collections.ts";
import { type FieldList, hasListOn, type SchemaPath, type Side } from "../field_lists.ts";
import { mentionedNames } from "../gather/naming.ts";
import { type SchemaIndex, specificity } from "../schema_index.ts";
import type { Binder } from "./binder.ts";
import { listsByAnchor } from "./list_anchors.ts";

/** What tells lists of one name apart, on a scale where the fit of their fields runs from 0 to 1. */
const WEIGHT = {
  parent: 0.45,
  soleLink: 0.45,
  sharedLink: 0.1,
  ancestor: 0.05,
  labels: 0.04,
  unused: 0.02,
  near: 0.01,
};

/** Gives each path the most specific list that names it, or that its entry points to. */
export class Chooser {
  readonly #schema: SchemaIndex;
  readonly #binder: Binder;
  readonly #page: Page;
  #byAnchor: Map<string, FieldList[]> | undefined;
  readonly #byName = new Map<string, { list: FieldList; names: string[] }[]>();
  /** The sides that have any list but their root's. */
  readonly #sides = new Set<Side>();
  /** Whether any list goes by a name that no block has. */
  #hasAliases = false;
  #linkCounts: Map<string, number> | undefined;
  readonly #pointedTo = new Map<Entry, FieldList[]>();

  constructor(schema: SchemaIndex, binder: Binder, page: Page) {
    this.#schema = schema;
    this.#binder = binder;
    this.#page = page;
    for (const list of binder.lists) {
      for (const written of list.byName.size > 0 ? list.names : []) {
        // Parents that fit no path are a mistake, or words of prose: the bare name still holds.
        const names = schema.matching(written).length > 0 ? written : written.slice(-1);
        append(this.#byName, written[written.length - 1], { list, names });
        this.#hasAliases ||= schema.matching(names).length === 0;
      }
      if (list.opener !== "section") this.#sides.add(list.side);
    }
  }

  /** Chooses for all that is below a path, parents first, since a parent's entry may point to the list. */
  chooseBelow(parent: SchemaPath): void {
    if (parent.children.size === 0 || this.#sides.size === 0) return;
    for (const path of parent.children.values()) {
      this.#choose(path, "arguments");
      this.#choose(path, "attributes");
      this.chooseBelow(path);
    }
  }

  #choose(path: SchemaPath, side: Side): void {
    if (!this.#sides.has(side) || hasListOn(path, side)) return;
    const list = this.#best(path, side);
    if (list) this.#binder.bind(list, path);
  }

  /** The lists that an entry links to, or names in backticks. */
  pointedTo(entry: Entry): FieldList[] {
    let lists = this.#pointedTo.get(entry);
    if (!lists) {
      const own = entry.children.length > 0
        ? entry.description.text
        : entry.item.text.slice(entry.nameEnd - entry.item.start);
      this.#pointedTo.set(entry, lists = this.referredToIn(own));
    }
    return lists;
  }

  /** The lists that a text links to, or names in backticks. */
  referredToIn(text: string): FieldList[] {
    const lists = linkedFragments(text).flatMap((fragment) => this.#anchoredAt(fragment));
    for (const name of mentionedNames(text)) for (const { list } of this.#byName.get(name) ?? []) lists.push(list);
    return lists;
  }

  #best(path: SchemaPath, side: Side): FieldList | undefined {
    const named = this.#byName.get(path.name)
      ?.filter(({ list, names }) => list.side === side && specificity(names, path) > 0 && overlap(list, path) > 0) ??
      [];
    const aliased = named.length > 0 && this.#hasAliases
      ? this.#aliased(path, side, named.map(({ list }) => list))
      : undefined;
    if (aliased) return aliased;
    if (named.length === 1) return named[0].list;
    if (named.length > 1) {
      return maxBy(named, ({ list, names }) => 4 * specificity(names, path) + this.#score(list, path))?.list;
    }
    return path.entries.length === 0 ? undefined : this.#bestPointedTo(path, side);
  }

  /** A list that goes by another name, as `rule` may for both `allow_rule` and `deny_rule`. */
  #bestPointedTo(path: SchemaPath, side: Side): FieldList | undefined {
    const pointed = path.entries.flatMap((entry) => this.pointedTo(entry)).filter((list) =>
      list.side === side && overlap(list, path) * 2 > list.byName.size &&
      list.names.every((names) =>
        this.#schema.matching(names).every((owner) => overlap(list, owner) < overlap(list, path))
      )
    );
    // An anchor can name the block rightly where the lead-in beside it was copied from a sibling's.
    const fragments = path.entries.flatMap(({ item }) => linkedFragments(item.text));
    const anchored = fragments.filter((fragment) => fragment.endsWith(path.name)).flatMap((fragment) =>
      this.#anchoredAt(fragment)
    );
    pointed.push(...anchored.filter((list) => list.side === side && similarity(list, path) > 0.5));
    return maxBy(pointed, (list) => this.#score(list, path));
  }

  /** Pages tell two blocks of one name apart by making up a name for one, which its entry then gives. */
  #aliased(path: SchemaPath, side: Side, rivals: FieldList[]): FieldList | undefined {
    return path.entries.flatMap((entry) => this.pointedTo(entry)).find((list) =>
      list.side === side && list.isNameExact && list.names.every((names) =>
        this.#schema.matching(names).length === 0
      ) &&
      rivals.every((rival) => similarity(list, path) > similarity(rival, path))
    );
  }

  #anchoredAt(fragment: string): FieldList[] {
    return (this.#byAnchor ??= listsByAnchor(this.#page, this.#binder.lists)).get(fragment) ?? [];
  }

  #timesLinked(fragment: string): number {
    if (!this.#linkCounts) {
      const entries = new Set(
        this.#binder.lists.flatMap(({ runs }) => runs.flatMap((run) => run.entries.map(({ item }) => item))),
      );
      const links = [...entries].flatMap(({ text }) => linkedFragments(text));
      this.#linkCounts = new Map(Array.from(Map.groupBy(links, (link) => link), ([link, same]) => [link, same.length]));
    }
    return this.#linkCounts.get(fragment) ?? 0;
  }

  #score(list: FieldList, path: SchemaPath): number {
    let score = similarity(list, path) + WEIGHT.labels * labelAgreement(list, path);
    if (list.paths.length === 0) score += WEIGHT.unused;
    if (path.parent && list.hints[0] === path.parent.name) score += WEIGHT.parent;
    for (let ancestor = path.parent; ancestor && list.hints.length > 0; ancestor = ancestor.parent) {
      if (list.hints.includes(ancestor.name)) score += WEIGHT.ancestor;
    }
    const entry = path.entries[0];
    if (!entry) return score;
    const link = linkedFragments(entry.item.text).find((fragment) => this.#anchoredAt(fragment).includes(list));
    // Entries that share a link often do so by mistake: a repeated heading has a slug of its own.
    if (link) score += this.#timesLinked(link) === 1 ? WEIGHT.soleLink : WEIGHT.sharedLink;
    return list.start > entry.start ? score + WEIGHT.near / (1 + (list.start - entry.start) / 1000) : score;
  }
}

/** How many of a list's names are fields of a path. */
export function overlap(list: FieldList, { body }: SchemaPath): number {
  let count = 0;
  for (const name of list.byName.keys()) if (body.fields.has(name)) count++;
  return count;
}

/** The share of names, of the list and the path together, that both have. */
export function similarity(list: FieldList, path: SchemaPath): number {
  const shared = overlap(list, path);
  return shared / (list.byName.size + path.body.fields.size - shared);
}

function labelAgreement(list: FieldList, { body }: SchemaPath): number {
  let agreeing = 0;
  for (const { name, label } of list.byName.values()) {
    if (body.fields.get(name)?.required === (label === "Required")) agreeing++;
  }
  return agreeing / list.byName.size;
}
