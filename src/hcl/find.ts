import type { Attribute, Block, Body, Expression } from "./syntax.ts";

/** Where an expression stands. */
export interface Enclosure {
  /** The outermost first. */
  blocks: Block[];
  attribute: Attribute | undefined;
}

/** The blocks and the argument around the expression at an offset. */
export function enclosing(file: Body, offset: number): Enclosure {
  const blocks: Block[] = [];
  let body = file;
  while (true) {
    const block = lastFrom(body.blocks, offset);
    if (!block || block.end <= offset) return { blocks, attribute: lastFrom(body.attributes, offset) };
    blocks.push(block);
    body = block.body;
  }
}

/** The argument of a name that stands directly in a body. */
export function attributeOf({ attributes }: Body, name: string): Attribute | undefined {
  return attributes.find((attribute) => attribute.name === name);
}

/** An object's items as arguments. A key that is worked out may be any. */
export function asBody({ items, elided }: Expression & { kind: "object" }): Body {
  const attributes = items.flatMap(({ key, value }) =>
    key.kind === "literal" ? [{ name: String(key.value), start: key.start, value }] : []
  );
  return { attributes, blocks: [], elided: elided || attributes.length < items.length };
}

/** The last of the items that start at or before an offset. */
function lastFrom<T extends { start: number }>(items: T[], offset: number): T | undefined {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (items[middle].start <= offset) low = middle + 1;
    else high = middle;
  }
  return items[low - 1];
}
