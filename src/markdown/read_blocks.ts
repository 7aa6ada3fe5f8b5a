import { LIMITS } from "../support/limits.ts";
import { tooDeep } from "./guard_mdast.ts";
import { HTML_BLOCK_KINDS } from "./html_blocks.ts";
import { trimmedEnd } from "../support/text_spans.ts";
import type { Block, Fence, Heading, Item, List, Span } from "./syntax.ts";
import { tableCells } from "./table_cells.ts";
import { Unsure } from "./unsure.ts";

const BLOCK_STARTS = "#`~<>*-+_=|:[0123456789";
const BREAK = /^(?:(?:\*[ \t]*){3,}|(?:-[ \t]*){3,}|(?:_[ \t]*){3,})$/;
const DELIMITER_ROW = /^\|?[ \t]*:?-+:?[ \t]*(?:\|[ \t]*:?-+:?[ \t]*)*\|?$/;
const DEFINITION = /^\[[^[\]\\^\s][^[\]\\]{0,900}\]:[ \t\n]*[^\s<()]+(?:[ \t]+"[^"\\]*")?$/;
const QUOTE = -1;

/** An open list item or quote. `width` is the indent that continues an item. */
interface Container {
  children: Block[];
  width: number;
}

/** CommonMark's block structure, with GFM tables. Inline content is not yet scanned. */
export function readBlocks(text: string, from: number): { blocks: Block[]; hasDefinitions: boolean } {
  const reader = new BlockReader(text);
  reader.read(from);
  return reader;
}

class BlockReader {
  readonly blocks: Block[] = [];
  hasDefinitions = false;
  readonly #text: string;
  readonly #open: Container[] = [];
  /** The block that the next line may continue. */
  #leaf: Block | undefined;
  #htmlCloser: RegExp | undefined;
  #fence = { marker: "", indent: 0, lines: [] as string[] };
  /** Where the open paragraph's last line starts: a delimiter row makes it a table's header. */
  #lastLine = 0;
  /** The current line: its end, with and without trailing space. */
  #lineEnd = 0;
  #end = 0;
  /** The next character that is not space, its column, and the column where the container's content starts. */
  #at = 0;
  #column = 0;
  #base = 0;
  /** How many open containers the current line continues. */
  #matched = 0;
  /** Whether the current line has opened a container. */
  #hasOpened = false;

  constructor(text: string) {
    this.#text = text;
  }

  read(from: number): void {
    const text = this.#text;
    for (let start = from; start < text.length; start = this.#lineEnd + 1) {
      const newline = text.indexOf("\n", start);
      this.#lineEnd = newline < 0 ? text.length : newline;
      this.#end = trimmedEnd(text, start, this.#lineEnd);
      if (start === this.#lineEnd ? this.#readUsualBlank() : this.#readUsualItem(start)) continue;
      this.#column = this.#base = 0;
      this.#skipSpace(start);
      this.#matchContainers();
      if (this.#continueVerbatim(start)) continue;
      if (this.#at < this.#end) this.#readContent();
      else {
        this.#closeUnmatched();
        if (this.#leaf?.kind !== "code") this.#leaf = undefined;
      }
    }
    if (this.#leaf?.kind === "fence") throw new Unsure("a fence that is never closed");
  }

  /** An empty line ends a paragraph, and no item. */
  #readUsualBlank(): boolean {
    if (this.#leaf !== undefined && this.#leaf.kind !== "paragraph") return false;
    for (const container of this.#open) if (container.width === QUOTE) return false;
    this.#leaf = undefined;
    return true;
  }

  /** Half the lines outside fences are items that open with "* `" or "- `" at the margin, which needs no other look. */
  #readUsualItem(start: number): boolean {
    const text = this.#text;
    const at = start + 2;
    if (this.#end <= at + 1 || text[at] !== "`" || text[at + 1] === "`" || text[at - 1] !== " ") return false;
    const marker = text[start];
    if ((marker !== "*" && marker !== "-") || this.#leaf?.kind === "fence" || this.#leaf?.kind === "html") return false;
    this.#matched = 0;
    const paragraph: Block = { kind: "paragraph", start: at, end: this.#end };
    const children = [paragraph];
    this.#listFor(start, marker).items.push({ start, end: start + 1, children });
    this.#enter(children, 2);
    this.#leaf = paragraph;
    this.#lastLine = at;
    return true;
  }

  #skipSpace(from: number): void {
    let at = from;
    for (; at < this.#lineEnd; at++) {
      const code = this.#text.charCodeAt(at);
      if (code === 32) this.#column++;
      else if (code === 9) this.#column += 4 - this.#column % 4;
      else break;
    }
    this.#at = at;
  }

  #matchContainers(): void {
    for (this.#matched = 0; this.#matched < this.#open.length; this.#matched++) {
      const { width } = this.#open[this.#matched];
      const indent = this.#column - this.#base;
      if (width === QUOTE) {
        if (indent >= 4 || this.#text[this.#at] !== ">") return;
        this.#passQuoteMarker();
      } else if (indent >= width || this.#at >= this.#end) this.#base += width;
      else return;
    }
  }

  #passQuoteMarker(): void {
    const after = ++this.#column;
    this.#skipSpace(this.#at + 1);
    this.#base = Math.min(this.#column, after + 1);
  }

  #closeUnmatched(): void {
    if (this.#matched === this.#open.length) return;
    while (this.#open.length > this.#matched) this.#open.pop();
    this.#leaf = undefined;
  }

  /** Takes the line if an open fence or HTML block claims it. */
  #continueVerbatim(lineStart: number): boolean {
    const leaf = this.#leaf;
    if (leaf?.kind !== "fence" && leaf?.kind !== "html") return false;
    const isBlank = this.#at >= this.#end;
    if (isBlank && this.#open.some(({ width }) => width === QUOTE)) throw new Unsure("a blank line in quoted code");
    if (this.#matched < this.#open.length) {
      if (leaf.kind === "fence") throw new Unsure("a fence that its container ends");
      this.#leaf = undefined;
      return false;
    }
    if (leaf.kind !== "fence") {
      if (isBlank) return this.#htmlCloser !== undefined;
      leaf.end = this.#end;
      if (this.#htmlCloser?.test(this.#rest())) this.#leaf = undefined;
      return true;
    }
    if (!isBlank) leaf.end = this.#end;
    const { marker, indent, lines } = this.#fence;
    const rest = this.#rest();
    if (this.#column - this.#base < 4 && rest.startsWith(marker) && /^(?:`+|~+)$/.test(rest)) this.#closeFence(leaf);
    else lines.push(this.#codeLine(lineStart, this.#base + indent));
    return true;
  }

  /** The line from `fromColumn` on, or from its first character if that comes sooner. */
  #codeLine(lineStart: number, fromColumn: number): string {
    let at = lineStart;
    let column = 0;
    for (; at < this.#at && column < fromColumn; at++) column += this.#text[at] === "\t" ? 4 - column % 4 : 1;
    return " ".repeat(Math.max(0, column - fromColumn)) + this.#text.slice(at, this.#lineEnd);
  }

  #closeFence(fence: Fence): void {
    fence.code = this.#fence.lines.join("\n");
    this.#leaf = undefined;
  }

  #rest(): string {
    return this.#text.slice(this.#at, this.#end);
  }

  #readContent(): void {
    this.#hasOpened = false;
    while (this.#column - this.#base < 4 && BLOCK_STARTS.includes(this.#text[this.#at])) {
      const rest = this.#rest();
      if (this.#startLeaf(rest)) return;
      if (!this.#startContainer(rest)) break;
      if (this.#at >= this.#end) return;
    }
    const leaf = this.#leaf;
    const start = this.#at;
    const end = this.#end;
    const continues = this.#matched === this.#open.length;
    if (leaf?.kind === "paragraph") leaf.end = end;
    else if (
      leaf?.kind === "definition" && (!continues || this.#column - this.#base >= 4 || /^["'(|:-]/.test(this.#rest()))
    ) {
      throw new Unsure("text that may belong to a link definition");
    } else if (this.#column - this.#base >= 4) {
      if (!continues) throw new Unsure("indented code directly below a container");
      if (leaf?.kind === "code") leaf.end = end;
      else this.#leaf = this.#add({ kind: "code", start, end });
    } else if (leaf?.kind === "table") {
      if (!continues) throw new Unsure("text directly below a table in a container");
      leaf.rows.push({ start, end });
      leaf.end = end;
    } else this.#leaf = this.#add({ kind: "paragraph", start, end });
    this.#lastLine = continues && this.#column - this.#base < 4 || this.#leaf !== leaf ? start : -1;
  }

  #add<T extends Block>(block: T): T {
    this.#closeUnmatched();
    this.#leaf = undefined;
    this.#siblings().push(block);
    return block;
  }

  #siblings(): Block[] {
    return this.#matched === 0 ? this.blocks : this.#open[this.#matched - 1].children;
  }

  /** The open paragraph, unless this line could only continue it lazily. */
  #paragraph(): Block | undefined {
    return this.#leaf?.kind === "paragraph" && this.#matched === this.#open.length ? this.#leaf : undefined;
  }

  #startLeaf(rest: string): boolean {
    switch (rest[0]) {
      case "#":
        return this.#startHeading(rest);
      case "`":
      case "~":
        return this.#startFence(rest);
      case "<":
        return this.#startHtml(rest);
      case "[":
        return this.#startDefinition(rest);
    }
    if (rest.length > 2 && rest[2] === "`") return false;
    const paragraph = this.#paragraph();
    if (paragraph && (this.#underline(paragraph, rest) || this.#startTable(paragraph, rest))) return true;
    if (BREAK.test(rest)) this.#add({ kind: "break", start: this.#at, end: this.#end });
    return BREAK.test(rest);
  }

  #startHeading(rest: string): boolean {
    let depth = 1;
    while (depth < rest.length && rest[depth] === "#") depth++;
    let start = this.#at + depth;
    if (depth > 6 || (start < this.#end && !isSpace(this.#text[start]))) return false;
    while (start < this.#end && isSpace(this.#text[start])) start++;
    let end = this.#end;
    while (end > start && this.#text[end - 1] === "#") end--;
    end = isSpace(this.#text[end - 1]) ? trimmedEnd(this.#text, start, end) : this.#end;
    const content = end > start ? { start, end } : { start: this.#end, end: this.#end };
    this.#add(heading(this.#at, this.#end, depth, content));
    return true;
  }

  #underline({ start, end }: Span, rest: string): boolean {
    if (!/^(?:-+|=+)$/.test(rest)) return false;
    const siblings = this.#siblings();
    siblings.pop();
    if (siblings.at(-1)?.kind === "definition") throw new Unsure("an underlined heading after a link definition");
    this.#add(heading(start, this.#end, rest[0] === "=" ? 1 : 2, { start, end }));
    return true;
  }

  #startTable(paragraph: Block, rest: string): boolean {
    if (!/[|:]/.test(rest) || /^-[ \t]/.test(rest) || !DELIMITER_ROW.test(rest)) return false;
    const header = { start: this.#lastLine, end: paragraph.end };
    if (header.start < 0 || this.#text[header.start] === "<" || this.#open.some(({ width }) => width === QUOTE)) {
      throw new Unsure("a table in an odd place");
    }
    const columns = tableCells(this.#text, { start: this.#at, end: this.#end }).length;
    if (tableCells(this.#text, header).length !== columns) return false;
    if (header.start === paragraph.start) this.#siblings().pop();
    else paragraph.end = trimmedEnd(this.#text, paragraph.start, header.start);
    this.#leaf = this.#add({ kind: "table", start: header.start, end: this.#end, rows: [header] });
    return true;
  }

  #startFence(rest: string): boolean {
    if (rest[1] !== rest[0]) return false;
    const opener = /^(`{3,}(?!.*`)|~{3,})[ \t]*([^ \t]*)/s.exec(rest.slice(0, 1000));
    if (!opener) return false;
    if (/[\\&]/.test(opener[2]) || rest.length > 1000) throw new Unsure("an odd fence opener");
    const { 1: marker, 2: language } = opener;
    const fence = this.#add({
      kind: "fence",
      start: this.#at,
      end: this.#end,
      language: language.toLowerCase(),
      code: "",
    });
    if (this.#column === 0 && this.#jumpToCloser(fence, marker)) return true;
    this.#fence = { marker, indent: this.#column - this.#base, lines: [] };
    this.#leaf = fence;
    return true;
  }

  /** Most of a page is unindented fences, whose lines need no look. */
  #jumpToCloser(fence: Fence, marker: string): boolean {
    const text = this.#text;
    const close = text.indexOf(marker, this.#lineEnd);
    const end = close + marker.length;
    if (close < 0 || text[close - 1] !== "\n" || (end < text.length && text[end] !== "\n")) return false;
    fence.code = text.slice(this.#lineEnd + 1, close - 1);
    this.#lineEnd = fence.end = end;
    return true;
  }

  #startHtml(rest: string): boolean {
    const kind = HTML_BLOCK_KINDS.find(({ opener }) => opener.test(rest));
    if (!kind && /^<[!?]/.test(rest)) throw new Unsure("a declaration");
    if (!kind) return false;
    if (!kind.interruptsParagraph && (this.#leaf?.kind === "paragraph" || this.#leaf?.kind === "definition")) {
      if (this.#paragraph()) return false;
      throw new Unsure("a lone tag after text");
    }
    const html = this.#add({ kind: "html", start: this.#at, end: this.#end });
    this.#htmlCloser = kind.closer;
    if (!kind.closer?.test(rest)) this.#leaf = html;
    return true;
  }

  #startDefinition(rest: string): boolean {
    if (/^\[\^[^\]]*\]:/.test(rest)) throw new Unsure("a footnote");
    if (this.#leaf?.kind === "paragraph") return false;
    if (!/^\[(?:[^[\]\\]|\\.)*\]:/.test(this.#text.slice(this.#at, this.#at + 1100))) return false;
    if (this.#matched === 0 && this.#leaf?.kind !== "table") rest = this.#withAddressBelow(rest);
    const isLazy = this.#leaf?.kind === "definition" && this.#matched < this.#open.length;
    if (!DEFINITION.test(rest) || this.#leaf?.kind === "table" || isLazy) {
      throw new Unsure("an unusual link definition");
    }
    this.#leaf = this.#add({ kind: "definition", start: this.#at, end: this.#end });
    return this.hasDefinitions = true;
  }

  /** Takes in the next line, where a definition has put its address there. */
  #withAddressBelow(rest: string): string {
    const address = /\nhttps?:\S+(?=\n|$)/y;
    address.lastIndex = this.#lineEnd;
    if (!rest.endsWith("]:") || !address.test(this.#text)) return rest;
    this.#lineEnd = this.#end = address.lastIndex;
    return this.#rest();
  }

  #startContainer(rest: string): boolean {
    const start = this.#at;
    if (rest[0] === ">") {
      this.#passQuoteMarker();
      if (this.#at >= this.#end) throw new Unsure("a quote that opens empty");
      this.#enter(this.#add({ kind: "quote", start, end: start + 1, children: [] }).children, QUOTE);
      return true;
    }
    const length = markerLength(rest);
    if (length === 0) return false;
    const isWeak = rest.length === length || (length > 1 && (length > 2 || rest[0] !== "1"));
    if (isWeak && this.#paragraph()) return false;
    if (rest.length === length) throw new Unsure("a list item that opens empty");
    // In these places mdast, unlike CommonMark, lets only `1.` start a list.
    if (isWeak && (this.#hasOpened || this.#leaf?.kind === "code" || this.#leaf?.kind === "definition")) {
      throw new Unsure("a late list");
    }
    const markerEnd = this.#column += length;
    this.#skipSpace(start + length);
    const contentColumn = this.#column - markerEnd > 4 ? markerEnd + 1 : this.#column;
    const item: Item = { start, end: start + length, children: [] };
    this.#listFor(start, rest[length - 1]).items.push(item);
    this.#enter(item.children, contentColumn - this.#base);
    this.#base = contentColumn;
    return true;
  }

  #listFor(start: number, delimiter: string): List {
    this.#closeUnmatched();
    this.#leaf = undefined;
    const last = this.#siblings().at(-1);
    // Until the list is finished, an item ends with its marker.
    if (last?.kind === "list" && this.#text[last.items[0].end - 1] === delimiter) return last;
    return this.#add({ kind: "list", start, end: start, items: [] });
  }

  #enter(children: Block[], width: number): void {
    this.#matched = this.#open.push({ children, width });
    this.#hasOpened = true;
    if (this.#matched > LIMITS.markdownDepth) throw tooDeep(this.#at);
  }
}

function heading(start: number, end: number, depth: number, content: Span): Heading {
  return { kind: "heading", start, end, depth, content, text: "" };
}

function isSpace(char: string): boolean {
  return char === " " || char === "\t";
}

/** The length of the list marker that opens a line; 0 where there is none. */
function markerLength(line: string): number {
  const length = "*-+".includes(line[0]) ? 1 : /^\d{1,9}[.)]/.exec(line)?.[0].length ?? 0;
  return length === line.length || isSpace(line[length]) ? length : 0;
}
