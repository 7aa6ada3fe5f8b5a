import { LineIndex } from "../support/line_index.ts";
import { memoizeFor } from "../support/memoize.ts";
import type { Fence, Page } from "./page.ts";

const linesOf = memoizeFor(({ code }: Fence) => new LineIndex(code));

/** Where an offset in a fence's code stands in the page. */
export function offsetInPage({ text, lines }: Page, fence: Fence, at: number): number {
  // An example file, or code that its author did not fence, has no markers.
  if (text.slice(fence.start, fence.end) === fence.code) return fence.start + at;
  const code = linesOf(fence);
  const { line, column } = code.locate(at);
  const pageLine = lines.locate(fence.start).line + line;
  // The code has lost only indent, so its lines end where the page's do.
  const indent = lines.textOf(pageLine).length - code.textOf(line).length;
  return lines.startOf(pageLine) + Math.max(0, indent + column - 1);
}
