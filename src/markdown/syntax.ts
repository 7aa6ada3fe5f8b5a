/** A stretch of the text, by offsets. No span ends in white space. */
export interface Span {
  start: number;
  end: number;
}

export interface Heading extends Span {
  kind: "heading";
  depth: number;
  /** The heading's content as written, without its markers. */
  content: Span;
  /** The content as rendered, without any markup. */
  text: string;
}

export interface Paragraph extends Span {
  kind: "paragraph";
}

export interface Fence extends Span {
  kind: "fence";
  /** The first word after the opening marker, in lower case; empty where there is none. */
  language: string;
  /** The lines between the markers, without the indent of the fence and its containers. */
  code: string;
}

export interface List extends Span {
  kind: "list";
  items: Item[];
}

/** A list item. It starts at its marker. */
export interface Item extends Span {
  children: Block[];
}

export interface Quote extends Span {
  kind: "quote";
  children: Block[];
}

export interface Table extends Span {
  kind: "table";
  /** The header row first; the delimiter row is left out. */
  rows: Span[];
}

/** A block with nothing in it to read: raw HTML, indented code, a thematic break or a link definition. */
export interface Opaque extends Span {
  kind: "html" | "code" | "break" | "definition";
}

export type Block = Heading | Paragraph | Fence | List | Quote | Table | Opaque;

/** An inline link, an autolink or a link definition. Images are left out. */
export interface Link {
  url: string;
  start: number;
}

/** What both readers make of a text. */
export interface Syntax {
  blocks: Block[];
  /** In the order of the text. */
  links: Link[];
  /** Every piece of raw HTML, block or inline, in the order of the text. */
  html: Span[];
}

/** Calls `visit` on a block, and then on each block that it holds. */
export function walkBlock(block: Block, visit: (block: Block) => void): void {
  visit(block);
  if (block.kind === "quote") walkBlocks(block.children, visit);
  else if (block.kind === "list") {
    for (const item of block.items) walkBlocks(item.children, visit);
  }
}

/** The same for several blocks. */
export function walkBlocks(blocks: readonly Block[], visit: (block: Block) => void): void {
  for (const block of blocks) walkBlock(block, visit);
}
