import { leadOf } from "./style/list_form.ts";
import { MARK } from "../page/mark.ts";
import type { Entry, Label, Passage } from "../page/page.ts";
import { denies } from "../page/phrases/absence.ts";
import { groupOf } from "../page/phrases/group.ts";
import { entriesOf, type FieldList, isWithin, type SchemaPath, type Side } from "../resolve/field_lists.ts";
import type { Field } from "../schema/schema.ts";
import { maxBy } from "../support/collections.ts";
import type { Edit } from "../support/edit.ts";
import { lineEnd } from "../support/text_spans.ts";
import { addRow } from "./add_row.ts";
import { draftFacts } from "./facts/draft_facts.ts";
import type { WriteContext } from "./write_context.ts";
import { endAbove, endWithNotes, insertBelow } from "./list_layout.ts";
import { type Item, ListWriter, type Manner } from "./list_writer.ts";
import { groupFor, slotAmong } from "./place_entry.ts";
import { bylineFor, headingFor, placeOfSection } from "./place_section.ts";

/** Edits that only insert. Those at one place go in the order given. */
export interface Addition {
  edits: Edit[];
  /** What they document. */
  items: Item[];
  /** The fields below these that are still to be written, among the attributes. */
  deferred: Item[];
}

const LABEL_WORD = /required|optional|read-only/i;

/** Writes some fields of a path on one side, each with its lists at any depth, and the section if there is none. */
export function addFields(
  context: WriteContext,
  path: SchemaPath,
  fields: Field[],
  side: Side,
  manner: Manner,
): Addition {
  return new Adder(context, side, manner).add(path, fields);
}

class Adder {
  readonly #context: WriteContext;
  readonly #side: Side;
  readonly #writer: ListWriter;
  readonly #describe: Manner["describe"];
  readonly #edits: Edit[] = [];
  /** The entries of the root, where it has no list yet. */
  #rootItems: Item[] = [];

  constructor(context: WriteContext, side: Side, manner: Manner) {
    this.#context = context;
    this.#side = side;
    this.#describe = manner.describe;
    this.#writer = new ListWriter(context, side, manner);
  }

  add(path: SchemaPath, fields: Field[]): Addition {
    const { text } = this.#context.page;
    const { lists, deferred } = this.#writer;
    const items = fields.map((field) => this.#writer.itemFor(path, field));
    this.#attach(path, items);
    const root = this.#listOf(rootOf(path));
    if (!root && (this.#rootItems.length > 0 || lists.length > 0 || fields.length === 0)) {
      const kind = this.#context.hasGeneratorShape && this.#context.type.kind !== "function" ? "schema" : this.#side;
      const body = this.#sectionBody();
      const parts = [headingFor(this.#context, kind), ...body, ...lists];
      this.#edits.push(insertBelow(text, placeOfSection(this.#context, kind), parts));
    } else if (lists.length > 0) this.#edits.push(insertBelow(text, this.#placeOfLists(path, fields), lists));
    return { edits: this.#edits.toSorted((a, b) => a.start - b.start), items, deferred };
  }

  #attach(path: SchemaPath, items: Item[]): void {
    const isEntered = ({ field }: Item): boolean =>
      path.lists.some(({ side, byName }) => side === this.#side && byName.has(field.name));
    for (const { inner } of items.filter(isEntered)) if (inner.length > 0) this.#attach(inner[0].path, inner);
    const fresh = this.#writer.sorted(items.filter((item) => !isEntered(item)));
    if (fresh.length === 0) return;
    const list = this.#listOf(path);
    if (list) this.#addToList(list, fresh);
    else if (!path.parent || !path.field) this.#rootItems = fresh;
    else if (this.#writer.formOf(path).kind !== "indent") this.#writer.openList(path, fresh);
    else this.#indentUnderOwner(path.parent, path.field, fresh);
  }

  #indentUnderOwner(parent: SchemaPath, field: Field, items: Item[]): void {
    const { text } = this.#context.page;
    const owner = parent.lists.find(({ side, byName }) => side === this.#side && byName.has(field.name))?.byName
      .get(field.name);
    if (!owner) return this.#attach(parent, [{ path: parent, field, inner: items }]);
    const at = lineEnd(text, owner.item.end);
    this.#edits.push({ start: at, end: at, text: `\n${this.#writer.indentedList(items, leadOf(text, owner))}` });
  }

  #listOf({ lists }: SchemaPath): FieldList | undefined {
    const onSide = lists.filter(({ side }) => side === this.#side);
    return onSide.find(({ opener }) => opener === "section") ?? onSide[0];
  }

  #addToList(main: FieldList, items: Item[]): void {
    const homeless: Item[] = [];
    for (const item of items) {
      const label = this.#writer.labelOf(item);
      const list = listWithGroup(main, item.path, label);
      const group = groupFor(list, label) ?? (titleIn(list, label) ? undefined : list.groups.at(-1));
      const slot = group && slotAmong(this.#context, list, group, { name: item.field.name, label });
      const row = group?.entries.findLast(({ form }) => form === "row");
      if (slot) this.#edits.push(slot.insert(this.#writer.entry(item, slot)));
      else if (row) this.#addRow(row, item);
      else homeless.push(item);
    }
    if (homeless.length > 0) this.#addGroups(main, homeless);
  }

  #addRow(model: Entry, item: Item): void {
    const own = this.#describe(item.path, item.field, this.#side) ?? MARK;
    const words = this.#side === "arguments" ? draftFacts(this.#context, { ...item, words: own }, false).words : own;
    this.#edits.push(addRow(this.#context.page.text, model, item.field, this.#writer.labelOf(item), words));
    if (item.inner.length > 0) this.#writer.openList(item.inner[0].path, item.inner);
  }

  /** Writes entries that have no neighbour: in a group that the list lacks, or in a list that has no entry yet. */
  #addGroups(list: FieldList, items: Item[]): void {
    const { text } = this.#context.page;
    const entries = entriesOf(list);
    const [run] = list.runs;
    const intro = !run ? this.#bylineOf(list) : !run.heading || run.heading === list.heading ? run.intro : [];
    const end = entries.length > 0
      ? Math.max(...entries.map((entry) => endWithNotes(entry)))
      : (intro.at(-1) ?? list.heading ?? list.section.heading)?.end ?? list.start;
    const title = titleIn(list, "Optional");
    const titleOf = title
      ? (label: Label) => retitled(title.text, label)
      : this.#context.hasGeneratorShape && list.section.kind === "schema"
      ? (label: Label) => list.opener === "section" ? `### ${label}` : `${label}:`
      : undefined;
    const { first = [], last = [] } = Object.groupBy(
      items,
      (item) => title && this.#writer.labelOf(item) === "Required" ? "first" : "last",
    );
    if (title && first.length > 0) {
      this.#edits.push(insertBelow(text, endAbove(text, title.start), [this.#writer.list(first, titleOf)]));
    }
    const isBelied = entries.length === 0 && intro.some((paragraph) => denies(paragraph.text));
    const warning = isBelied ? `${MARK}: the list below may make the sentence above untrue.` : "";
    if (last.length > 0) {
      this.#edits.push(insertBelow(text, lineEnd(text, end), [warning, this.#writer.list(last, titleOf)]));
    }
  }

  /** Where a block's list is all that a section has, its byline was read as a part of that list's opening. */
  #bylineOf({ opener, section: { byline } }: FieldList): Passage[] {
    return opener === "section" && byline && this.#context.lists.every(({ start }) => start !== byline.start)
      ? [byline]
      : [];
  }

  #sectionBody(): string[] {
    const items = this.#rootItems;
    if (this.#context.hasGeneratorShape) {
      return [this.#writer.list(items, this.#context.type.kind === "function" ? undefined : (label) => `### ${label}`)];
    }
    const byline = bylineFor(this.#context, this.#side, items.length + this.#writer.lists.length === 0);
    if (items.length === 0) return [byline];
    const isGrouped = groupOf(byline) && items.every((item) => this.#writer.labelOf(item));
    if (isGrouped) return [this.#writer.list(items, (label) => retitled(byline, label))];
    return [groupOf(byline) ? "" : byline, this.#writer.list(items)];
  }

  /** Below the last list of the nearest block above that has any, and below the text that follows that list. */
  #placeOfLists(path: SchemaPath, [field]: Field[]): number {
    const { text, headings } = this.#context.page;
    const own = this.#context.lists.filter(({ side, opener, section }) =>
      side === this.#side && opener !== "indent" && opener !== "dotted" && section.kind !== "import" &&
      section.kind !== "timeouts"
    ).filter(({ paths }) => paths[0]?.name !== "timeouts");
    const endOf = (list: FieldList): number => Math.max(list.start, ...entriesOf(list).map(({ item }) => item.end));
    const lastBelow = (top: SchemaPath | undefined): FieldList | undefined =>
      top &&
      (maxBy(own.filter(({ paths }) => paths.some((one) => isWithin(one, top))), endOf) ?? lastBelow(top.parent));
    const last = lastBelow(path);
    const end = last ? endOf(last) : text.length;
    const depth = this.#writer.formOf(path.children.get(field.name) ?? path).heading.indexOf(" ");
    const stops = depth > 0
      ? headings.filter((heading) => heading.depth <= depth)
      : [...headings, ...own.filter(({ opener }) => opener === "lead-in")];
    const limit = last?.section.end ?? text.length;
    return endAbove(text, Math.min(limit, ...stops.map(({ start }) => start).filter((start) => start > end)));
  }
}

/** A group under a heading in other words, such as "Options", is read as a further list. Its labels show what it is. */
function listWithGroup(main: FieldList, { lists }: SchemaPath, label: Label | undefined): FieldList {
  if (!label || groupFor(main, label)) return main;
  const isGroup = (list: FieldList): boolean =>
    list.section === main.section && list.byName.size > 0 && entriesOf(list).every((entry) => entry.label === label);
  return lists.find(isGroup) ?? main;
}

/** The title of one of a list's groups, where a group with this label could have its like. */
function titleIn({ runs, section }: FieldList, label: Label | undefined): Passage | undefined {
  const titles = runs.flatMap(({ heading, intro }) => [
    ...heading ? [{ ...heading, text: `${"#".repeat(heading.depth)} ${heading.text}`, words: heading.text }] : [],
    ...intro.map((paragraph) => ({ ...paragraph, words: paragraph.text })),
  ]);
  return titles.find(({ words }) =>
    groupOf(words) && (label || section.kind === "schema" || groupOf(words)?.givesLabel)
  );
}

function retitled(title: string, label: Label): string {
  return title.replace(LABEL_WORD, (word) => /^[a-z]/.test(word) ? label.toLowerCase() : label);
}

function rootOf(path: SchemaPath): SchemaPath {
  return path.parent ? rootOf(path.parent) : path;
}
