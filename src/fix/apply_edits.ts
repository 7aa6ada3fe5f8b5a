import type { Edit } from "../rules/rule.ts";
import { firstIndexWhere } from "./first_index_where.ts";

/**
 * The edits of as many fixes as can be made at once. A fix is taken whole or not at all; small ones go first,
 * so that a list is sorted only after its entries are fixed.
 */
export function compatibleEdits(fixes: readonly Edit[][]): Edit[] {
  const size = (edits: Edit[]): number => edits.reduce((sum, { start, end }) => sum + end - start, 0);
  const taken: Edit[] = [];
  for (const edits of fixes.toSorted((a, b) => size(a) - size(b))) {
    if (edits.some((edit) => collides(taken, edit))) continue;
    for (const edit of edits) taken.splice(firstAtOrAfter(taken, edit.start), 0, edit);
  }
  return taken;
}

/**
 * Applies sorted edits to a text that has its own line ends. Their offsets refer to the text with `\n` alone,
 * and what they insert takes the line end of the line that it goes into.
 */
export function applyEdits(original: string, edits: readonly Edit[]): string {
  let result = "";
  let at = 0;
  let normal = 0;
  const advanceTo = (offset: number): number => {
    for (; normal < offset; normal++) at += original.startsWith("\r\n", at) ? 2 : 1;
    return at;
  };
  const lineEnds = /\r\n?|\n/g;
  for (const { start, end, text } of edits) {
    result += original.slice(at, advanceTo(start));
    lineEnds.lastIndex = at;
    const lineEnd = text.includes("\n") ? (lineEnds.exec(original) ?? /\r\n?|\n/.exec(original))?.[0] ?? "\n" : "\n";
    result += text.replaceAll("\n", lineEnd);
    advanceTo(end);
  }
  return result + original.slice(at);
}

/** Edits that only touch collide too: the order of two insertions at one place is for the next pass to settle. */
function collides(taken: Edit[], edit: Edit): boolean {
  const index = firstAtOrAfter(taken, edit.start);
  return (index > 0 && taken[index - 1].end >= edit.start) || (index < taken.length && taken[index].start <= edit.end);
}

function firstAtOrAfter(edits: Edit[], start: number): number {
  return firstIndexWhere(edits, (edit) => edit.start >= start);
}
