import { type BlockForm, blockSpellings } from "./style/block_form.ts";
import { type ListLook, listLookOf, sideOfReadOnly, sortsByName } from "./style/list_form.ts";
import { nearest } from "./style/sample_pages.ts";
import type { Spellings } from "./style/template.ts";
import { headingSlugs, slugOf } from "../page/heading_slugs.ts";
import { MARK } from "../page/mark.ts";
import type { Label, Page } from "../page/page.ts";
import { isArgument } from "../resolve/compare/schema_labels.ts";
import { namesTo, type SchemaPath, type Side } from "../resolve/field_lists.ts";
import type { Field } from "../schema/schema.ts";
import { compareText } from "../support/collections.ts";
import { memoizeFor } from "../support/memoize.ts";
import { blockFormFor, fillSentence, type Layout, namesFor, pointerFor } from "./block_opener.ts";
import type { WriteContext } from "./write_context.ts";
import { labelFor, type Spot, writeEntry } from "./write_entry.ts";

/** A field that is to get an entry, with those of its own fields that are to get one. */
export interface Item {
  path: SchemaPath;
  field: Field;
  inner: Item[];
}

/** One way to write some fields. Where the page then reads wrong, another is tried. */
export interface Manner extends Layout {
  /** A field's description as Markdown; undefined where there is none. */
  describe(path: SchemaPath, field: Field, side: Side): string | undefined;
}

const LABELS: readonly Label[] = ["Required", "Optional", "Read-Only"];

/** Writes entries on one side of a page, and collects the lists that their blocks need. */
export class ListWriter {
  /** Each with its opener, parents first. */
  readonly lists: string[] = [];
  /** The read-only fields of new blocks, which the provider lists among the attributes. */
  readonly deferred: Item[] = [];
  readonly #context: WriteContext;
  readonly #side: Side;
  readonly #manner: Manner;
  /** The fragment of each list so far, by the names in its opener. Blocks that are alike share a list. */
  readonly #links = new Map<string, string | undefined>();
  readonly #fragments = new Set<string>();

  constructor(context: WriteContext, side: Side, manner: Manner) {
    this.#context = context;
    this.#side = side;
    this.#manner = manner;
  }

  /** A field with all below it that the page does not describe. */
  itemFor(path: SchemaPath, field: Field): Item {
    const child = path.children.get(field.name);
    if (!child || child.lists.length > 0 || child.described || child.deferredTo) return { path, field, inner: [] };
    const all = [...child.body.fields.values()].filter(({ name }) => !this.#context.isSkipped(child, name));
    const isApart = this.#side === "arguments" && all.some((inner) => isArgument(child, inner)) &&
      keepsSidesApart(this.#context);
    const { here = [], apart = [] } = Object.groupBy(
      all,
      (inner) => isApart && !isArgument(child, inner) ? "apart" : "here",
    );
    for (const inner of apart) this.deferred.push({ path: child, field: inner, inner: [] });
    return { path, field, inner: here.map((inner) => this.itemFor(child, inner)) };
  }

  /** The form that a block's list takes here. */
  formOf(block: SchemaPath): BlockForm {
    return blockFormFor(this.#context, block, this.#side, this.#manner);
  }

  /** An item's entry from its name on, with its fields where those are indented under it. */
  entry({ path, field, inner }: Item, spot: Spot): string {
    const block = inner.at(0)?.path;
    const isIndented = block !== undefined && this.formOf(block).kind === "indent";
    const words = this.#manner.describe(path, field, this.#side);
    const link = block && !isIndented ? this.openList(block, inner) : undefined;
    const pointer = block && pointerFor(this.#context, block, this.#side, this.formOf(block));
    const isUsable = block && pointer && (link !== undefined || !pointer.sentence.includes("«link»"));
    const entry = writeEntry(this.#context, {
      path,
      field,
      words: words ?? (isUsable && pointer.isWhole ? "" : MARK),
      pointer: isUsable ? fillSentence(pointer.sentence, { ...this.#spellingsOf(block), link: link ?? "" }) : undefined,
    }, spot);
    return isIndented ? `${entry}\n${this.indentedList(inner, spot.lead)}` : entry;
  }

  /** The fields of a block, as they stand under an entry with this indent and bullet. */
  indentedList(items: Item[], ownerLead: string): string {
    const { indent } = this.formOf(items[0].path);
    const lead = ownerLead.replace(/^[ \t]*/, `$&${indent}`).replace(/(?<=^\s*)$|\d+[.)] */, "* ");
    return this.list(items, undefined, { ...this.#look(), lead, gap: "\n" });
  }

  /** Adds a block's list to `lists`, and returns the fragment that leads to it, if any does. */
  openList(block: SchemaPath, items: Item[]): string | undefined {
    const form = this.formOf(block);
    const spellings = this.#spellingsOf(block);
    const [anchor, heading, leadIn] = [form.anchor, form.heading, form.leadIn].map((text) =>
      fillSentence(text, spellings)
    );
    const key = heading + leadIn;
    if (this.#links.has(key)) return this.#links.get(key);
    const link = this.#claim(
      /(?:id|name)\s*=\s*["']?([^"'\s>]+)/.exec(anchor)?.[1] ?? slugOf(heading.replace(/^#+ /, "")),
    );
    this.#links.set(key, link);
    const at = this.lists.push("") - 1;
    const titleOf = this.#context.hasGeneratorShape ? (label: Label) => `${label}:` : undefined;
    const entries = this.list(items, titleOf);
    const mark = link ? anchor : "";
    const opener = heading ? [mark + heading, leadIn] : [mark + leadIn];
    this.lists[at] = [form.rule, ...opener, entries].filter(Boolean).join("\n\n");
    return link;
  }

  /** A new list, in groups where `titleOf` gives their titles. */
  list(items: Item[], titleOf?: (label: Label) => string, look: ListLook = this.#look()): string {
    const sorted = this.sorted(items);
    const width = look.isAligned ? Math.max(...items.map(({ field }) => field.name.length)) + "``".length : undefined;
    const write = (some: Item[], isUnderLabel: boolean): string => {
      const spot = { side: this.#side, peers: [], isUnderLabel, lead: look.lead, width };
      return some.map((item) => look.lead + this.entry(item, spot)).join(look.gap);
    };
    if (!titleOf) return write(sorted, false);
    return LABELS.flatMap((label) => {
      const some = sorted.filter((item) => (this.labelOf(item) ?? "Read-Only") === label);
      return some.length > 0 ? [titleOf(label), write(some, !/following/i.test(titleOf(label)))] : [];
    }).join("\n\n");
  }

  /** Items in the order of a new list: by name, and what is required first unless the provider sorts by name alone. */
  sorted(items: Item[]): Item[] {
    if (this.#context.type.kind === "function") return items;
    const isByName = this.#context.asks("order") || nearest(this.#context.models, sortsByName);
    const rankOf = (item: Item): number => isByName ? 0 : LABELS.indexOf(this.labelOf(item) ?? "Read-Only");
    return items.toSorted((a, b) => rankOf(a) - rankOf(b) || compareText(a.field.name, b.field.name));
  }

  labelOf({ path, field }: Item): Label | undefined {
    return labelFor(path, field, this.#side);
  }

  #spellingsOf(block: SchemaPath): Spellings {
    return blockSpellings(namesTo(block), namesFor(this.#context, block, this.#manner));
  }

  /** A fragment that the page has already leads elsewhere, so the new list gets none. */
  #claim(fragment: string): string | undefined {
    if (fragment === "" || this.#fragments.has(fragment) || fragmentsOf(this.#context.page).has(fragment)) {
      return undefined;
    }
    this.#fragments.add(fragment);
    return fragment;
  }

  #look(): ListLook {
    const { models, hasGeneratorShape, type } = this.#context;
    const lead = type.kind === "function" ? "1. " : hasGeneratorShape ? "- " : "* ";
    return nearest(models, listLookOf) ?? { lead, gap: "\n", isAligned: false };
  }
}

const fragmentsOf = memoizeFor(({ headings, anchors }: Page) =>
  new Set([...headingSlugs(headings).values(), ...anchors.map(({ name }) => name)])
);

/** Whether the read-only fields of a block that can be set stand among the attributes. */
export function keepsSidesApart(context: WriteContext): boolean {
  if (context.hasGeneratorShape) return false;
  return context.asks("sides apart") || nearest(context.models, sideOfReadOnly) === "attributes";
}
