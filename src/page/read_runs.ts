import type { Block, Item } from "../markdown/syntax.ts";
import { lineEnd } from "../support/text_spans.ts";
import type { Entry, Heading, Passage, Run } from "./page.ts";
import { passageOf } from "./passages.ts";
import { isCallout } from "./phrases/callout.ts";
import { isLeadInLine } from "./phrases/lead_in.ts";
import { readEntries } from "./read_entry.ts";
import { readTable } from "./read_table.ts";

/** A line that was meant as an entry, though Markdown sees no item there: no bullet, no space, or a deep indent. */
const STRAY_ENTRY = /^[ \t]*(?:[*+-] ?(?=`[\w.]+` ?[-–:(])|(?=`[\w.]+` ?[-–:]? ?\((?:Required|Optional)))/gm;
const UNLISTED_ENTRY = /^`[\w.]+` ?[-–] .*[^:]$/s;

/** What a section is made of, with headings already in the model's form. */
export type Part = Exclude<Block, { kind: "heading" }> | { kind: "heading"; heading: Heading };

/** Splits a section into runs of entries. It needs no schema, and so decides nothing about blocks. */
export function readRuns(text: string, parts: Part[], start: number): Run[] {
  const reader = new RunReader(text, start);
  for (const part of parts) reader.read(part);
  return reader.runs.filter((run) => run.heading || run.entries.length > 0 || run.intro.length > 0);
}

class RunReader {
  readonly runs: Run[] = [];
  readonly #text: string;
  #run: Run;
  /** The entry that a callout here would be about. */
  #annotated: Entry | undefined;

  constructor(text: string, start: number) {
    this.#text = text;
    this.#run = this.#open(start);
  }

  read(part: Part): void {
    if (part.kind === "heading") {
      this.#open(part.heading.start).heading = part.heading;
      this.#annotated = undefined;
    } else if (part.kind === "list") {
      for (const item of part.items) this.#readItem(item);
    } else if (part.kind === "table") this.#add(readTable(this.#text, part));
    else if (part.kind === "paragraph" || part.kind === "quote") this.#readParagraph(passageOf(this.#text, part));
    else if (part.kind === "code") this.#readIndented(passageOf(this.#text, part));
    else if (part.kind === "html" && !this.#text.startsWith("<!--", part.start)) {
      this.#add(strayEntries(passageOf(this.#text, part)));
    } else if (part.kind === "break") {
      this.#upcoming(part.start).afterBreak = true;
      this.#annotated = undefined;
    }
  }

  #open(start: number): Run {
    this.runs.push(this.#run = { heading: undefined, intro: [], afterBreak: false, start, entries: [] });
    return this.#run;
  }

  /** The run that has no entries yet. */
  #upcoming(start: number): Run {
    return this.#run.entries.length > 0 ? this.#open(start) : this.#run;
  }

  #add(entries: Entry[]): void {
    for (const entry of entries) this.#run.entries.push(this.#annotated = entry);
  }

  /** An indent of one space makes no sub-list to Markdown, though it is meant to. */
  #addItem(entries: Entry[]): void {
    const parent = this.#run.entries.at(-1);
    const columnOf = ({ item }: Entry): number => item.start - this.#text.lastIndexOf("\n", item.start);
    if (!parent || this.#text[entries[0].item.start - 1] !== " " || columnOf(entries[0]) <= columnOf(parent)) {
      return this.#add(entries);
    }
    for (const entry of entries) parent.children.push({ ...entry, isIndented: true, isBarelyIndented: true });
  }

  /** Below a callout, the rest of an entry's indented list is code to Markdown. */
  #readIndented(code: Passage): void {
    const parent = this.#annotated;
    if (!parent) return this.#add(strayEntries(code));
    for (const entry of strayEntries(code)) parent.children.push(entry);
  }

  #readParagraph(paragraph: Passage): void {
    const stray = strayEntries(paragraph);
    if (stray.length === 0 && UNLISTED_ENTRY.test(paragraph.text)) {
      const entries = readEntries(paragraph, paragraph, "line");
      if (entries.length > 0) return this.#add(entries);
    }
    const prose = stray.length > 0
      ? passageOf(this.#text, { start: paragraph.start, end: stray[0].item.start })
      : paragraph;
    if (prose.text.trim() !== "") {
      this.#upcoming(prose.start).intro.push(prose);
      const isNote = isCallout(prose);
      if (isNote) this.#annotated?.notes.push(prose);
      else this.#annotated = undefined;
      const leadIn = isNote && this.#lastLineLeadIn(prose);
      if (leadIn) this.#run.intro.push(leadIn);
    }
    this.#add(stray);
  }

  #readItem(item: Item): void {
    const first = item.children[0];
    if (first?.kind !== "paragraph") return this.#add(this.#nestedEntries(item));
    const paragraph = passageOf(this.#text, first);
    const entries = this.#entriesOf(item, paragraph);
    if (entries.length === 0) return this.#readTextItem(item, paragraph);
    if (!entries[0].isCertain && entries[0].children.length === 0 && isLeadInLine(paragraph.text)) {
      return void this.#upcoming(item.start).intro.push(paragraph);
    }
    if (this.#isValueOfLast(entries[0])) { for (const entry of entries) entry.isCertain = entry.isPlausible = false; }
    this.#addItem(entries);
    // A lead-in with no blank line before it, or with an indent, is part of the item to Markdown alone.
    const last = item.children[item.children.length - 1];
    if (last.kind !== "paragraph" || this.#text[last.end - 1] !== ":") return;
    const leadIn = last === first ? this.#lastLineLeadIn(paragraph) : passageOf(this.#text, last);
    if (leadIn && isLeadInLine(leadIn.text)) this.#upcoming(leadIn.start).intro.push(leadIn);
  }

  /** An item that is no entry leads into what is indented under it, and not into its later siblings. */
  #readTextItem(item: Item, paragraph: Passage): void {
    const nested = this.#entriesUnderText(item);
    if (nested.length === 0) return;
    this.#upcoming(item.start).intro.push(paragraph);
    this.#add(nested);
    this.#open(item.end);
  }

  /** With no indent, another bullet is all that sets an entry's values apart from the entries. */
  #isValueOfLast({ item, labelText }: Entry): boolean {
    const owner = labelText ? undefined : this.#run.entries.findLast(({ isCertain }) => isCertain);
    return owner?.form === "item" && owner.item.text[0] !== item.text[0] && !/\d/.test(owner.item.text[0]) &&
      (owner.labelText !== undefined || owner.description.text.endsWith(":"));
  }

  #lastLineLeadIn({ text, start, end }: Passage): Passage | undefined {
    const lineStart = text.lastIndexOf("\n") + 1;
    const line = passageOf(this.#text, { start: start + lineStart, end });
    return lineStart > 0 && isLeadInLine(line.text) ? line : undefined;
  }

  #entriesOf(item: Item, paragraph: Passage): Entry[] {
    const entries = readEntries(paragraph, passageOf(this.#text, item), "item");
    if (entries.length > 0 && (item.children.length > 1 || paragraph.text.includes("\n"))) {
      const children = this.#nestedEntries(item);
      for (const entry of entries) entry.children = children;
    }
    return entries;
  }

  #nestedEntries({ children }: Item): Entry[] {
    const entries = children.flatMap((child): Entry[] => {
      if (child.kind === "table") return readTable(this.#text, child);
      if (child.kind === "list") return child.items.flatMap((item) => this.#indentedEntries(item));
      if (child.kind !== "paragraph" && child.kind !== "code") return [];
      const stray = strayEntries(passageOf(this.#text, child));
      return child === children[0] ? stray.filter((entry) => entry.item.start > child.start) : stray;
    });
    for (const entry of entries) entry.isIndented = entry.form === "item";
    return entries;
  }

  #indentedEntries(item: Item): Entry[] {
    const first = item.children[0];
    const entries = first?.kind === "paragraph" ? this.#entriesOf(item, passageOf(this.#text, first)) : [];
    return entries.length > 0 ? entries : this.#entriesUnderText(item);
  }

  /** Below an item that is no entry, nothing tells whose fields these are, or that they are fields. */
  #entriesUnderText(item: Item): Entry[] {
    return this.#nestedEntries(item).map((entry) => ({ ...entry, isCertain: entry.labelText !== undefined }));
  }
}

function strayEntries({ text, start }: Passage): Entry[] {
  if (!text.includes("`")) return [];
  const entries: Entry[] = [];
  STRAY_ENTRY.lastIndex = 0;
  for (let match = STRAY_ENTRY.exec(text); match; match = STRAY_ENTRY.exec(text)) {
    const from = match.index + match[0].length;
    const end = STRAY_ENTRY.lastIndex = lineEnd(text, from);
    const line = { text: text.slice(match.index, end), start: start + match.index, end: start + end };
    entries.push(...readEntries({ text: text.slice(from, end), start: start + from, end: line.end }, line, "line"));
  }
  return entries;
}
