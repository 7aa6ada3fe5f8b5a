import { escapeRegExp } from "../support/wording.ts";
import { ANY_LINE, type Piece } from "./pieces.ts";

const SUBCATEGORY = /^subcategory: *["']?(.*?)["']? *$/m;
const LEFT_EMPTY = /(?<=^subcategory:) *(?:""|'')? *$/m;

/*
 * tfplugindocs has no way to give a page its subcategory but a template for each, so providers have a script set it,
 * or a fork that takes it from a tag on the description.
 */

/** The pieces with a gap for a subcategory that the template leaves empty. */
export function withAnySubcategory(pieces: Piece[]): Piece[] {
  return pieces.flatMap((piece): Piece[] => {
    if (!("text" in piece) || piece.source.kind !== "template" || !piece.source.isOwnText) return [piece];
    const { text, source } = piece;
    const empty = LEFT_EMPTY.exec(text);
    const end = empty ? empty.index + empty[0].length : text.length;
    // At the piece's end, a directive gives the value.
    if (!empty || end === text.length) return [piece];
    const rest = { text: text.slice(end), source: { ...source, start: source.start + end } };
    return [{ text: text.slice(0, empty.index), source }, ANY_LINE, rest];
  });
}

/** A description without a tag at either end, such as `:group:Queues:`, that the page has as its subcategory instead. */
export function withoutSubcategoryTag(description: string, page: string): string {
  const subcategory = SUBCATEGORY.exec(page)?.[1];
  if (!subcategory || !description.includes(subcategory)) return description;
  const value = escapeRegExp(subcategory);
  const tag = String.raw`(?:\S*[^\w\s] ?${value}[:|\]]*|${value}[:|\]]+)`;
  const [found] = new RegExp(String.raw`^${tag}\s*|\s+${tag}\s*$`).exec(description) ?? [];
  const isTag = found && /[:=|[\]]/.test(found) && !page.includes(found.trim());
  return isTag ? description.replace(found, "") : description;
}
