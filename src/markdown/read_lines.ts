import { headingText } from "./heading_text.ts";
import { readBlocks } from "./read_blocks.ts";
import { decodeUrl, type Inlines, scanInline } from "./scan_inline.ts";
import type { Block, Link, List, Span, Syntax } from "./syntax.ts";
import { tableCells } from "./table_cells.ts";
import { Unsure } from "./unsure.ts";

/** Reads the text from offset `from` on, line by line. Gives what mdast would, or throws `Unsure`. */
export function readLines(text: string, from: number): Syntax {
  const { blocks, hasDefinitions } = readBlocks(text, from);
  const finisher = new Finisher(text, hasDefinitions);
  finisher.finish(blocks, false);
  return { blocks, links: finisher.links, html: finisher.html };
}

/** Scans inline content, and ends each container with its last child. Blocks must come in the order of the text. */
class Finisher implements Inlines {
  readonly links: Link[] = [];
  readonly html: Span[] = [];
  readonly hasDefinitions: boolean;
  readonly #text: string;
  /** The next `](` and the next `<`. Most paragraphs have neither, and so need no look. */
  #nextTarget = -1;
  #nextAngle = -1;

  constructor(text: string, hasDefinitions: boolean) {
    this.#text = text;
    this.hasDefinitions = hasDefinitions;
  }

  finish(blocks: Block[], inQuote: boolean): void {
    const text = this.#text;
    for (const block of blocks) {
      if (block.kind === "paragraph") this.#scan(block, inQuote);
      else if (block.kind === "list") this.#finishList(block, inQuote);
      else if (block.kind === "heading") {
        this.#scan(block.content, inQuote);
        block.text = headingText(contentOf(text, block.content, inQuote));
      } else if (block.kind === "quote") {
        this.finish(block.children, true);
        block.end = block.children.at(-1)?.end ?? block.end;
      } else if (block.kind === "table") {
        for (const row of block.rows) for (const cell of tableCells(text, row)) this.#scan(cell, false);
      } else if (block.kind === "html") this.html.push({ start: block.start, end: block.end });
      else if (block.kind === "definition") {
        const url = text.slice(text.indexOf("]:", block.start) + 2, block.end).trim().split(/\s/, 1)[0];
        this.links.push({ url: decodeUrl(url), start: block.start });
      }
    }
  }

  #finishList(list: List, inQuote: boolean): void {
    for (const item of list.items) {
      this.finish(item.children, inQuote);
      list.end = item.end = item.children.at(-1)?.end ?? item.end;
    }
  }

  #scan(span: Span, inQuote: boolean): void {
    if (this.#nextTarget < span.start) this.#nextTarget = this.#find("](", span.start);
    if (this.#nextAngle < span.start) this.#nextAngle = this.#find("<", span.start);
    const hasMark = this.#nextTarget + 1 < span.end || this.#nextAngle < span.end;
    // A quote is read either way, since its markers may be a reason to hand over.
    const source = hasMark || inQuote ? contentOf(this.#text, span, inQuote) : "";
    if (hasMark) scanInline(source, span.start, this);
  }

  #find(mark: string, from: number): number {
    const at = this.#text.indexOf(mark, from);
    return at < 0 ? this.#text.length : at;
  }
}

/** Quote markers inside the span become spaces, so that offsets hold. */
function contentOf(text: string, span: Span, inQuote: boolean): string {
  const source = text.slice(span.start, span.end);
  if (inQuote && /\n[ >]*(?: {4}|\t)[ \t]*>/.test(source)) throw new Unsure("a deeply indented `>` in a quote");
  return inQuote ? source.replace(/\n[ \t>]+/g, (prefix) => prefix.replaceAll(">", " ")) : source;
}
