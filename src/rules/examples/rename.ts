import type { Attribute } from "../../hcl/syntax.ts";
import { offsetInPage } from "../../page/fence_offsets.ts";
import type { Fence, Page } from "../../page/page.ts";
import { lineEnd, lineStart } from "../../support/text_spans.ts";
import type { Edit } from "../rule.ts";

/** An argument that stands alone on its line. */
interface Line {
  name: string;
  start: number;
  lineStart: number;
  lineEnd: number;
  /** The spaces between its name and its `=`. */
  gap: number;
}

/** Whether a name that is one typo from another may well be a name of its own, as `ipv6` or `src_id` are. */
export function mayBeOtherName(written: string, suggestion: string): boolean {
  if (written.replace(/\D/g, "") !== suggestion.replace(/\D/g, "")) return true;
  const [ours, theirs] = [written.toLowerCase().split("_"), suggestion.split("_")];
  const differing = ours.findIndex((word, index) => word !== theirs[index]);
  const [word = "", other = ""] = [ours[differing], theirs[differing]];
  if (ours.length === theirs.length && word !== other && Math.min(word.length, other.length) <= 2) return true;
  const sorted = (text: string): string => [...text].sort().join("");
  return word.length <= 4 && word.length === other.length && sorted(word) !== sorted(other);
}

/** The edits that give an argument or a block another name, and keep aligned the `=` that were. */
export function renameEdits(
  page: Page,
  fence: Fence,
  { name, start }: { name: string; start: number },
  suggestion: string,
  siblings: readonly Attribute[],
): Edit[] {
  const edit = (at: number, length: number, text: string): Edit => {
    const start = offsetInPage(page, fence, at);
    return { start, end: start + length, text };
  };
  const run = runAround(start, siblings.flatMap((sibling) => lineOf(fence.code, sibling) ?? []));
  if (run.length === 0 || run.some((line) => widthOf(line) !== widthOf(run[0]))) {
    return [edit(fence.code.indexOf(name, start), name.length, suggestion)];
  }
  const nameOf = (line: Line): string => line.start === start ? suggestion : line.name;
  const longest = run.reduce((most, line) => Math.max(most, nameOf(line).length), 0);
  // Where no name sets the column, something that is not in the run does.
  const width = run.some(({ gap }) => gap === 1) ? longest + 1 : Math.max(longest + 1, widthOf(run[0]));
  return run.filter((line) => line.start === start || widthOf(line) !== width)
    .map((line) => edit(line.start, widthOf(line), nameOf(line).padEnd(width)));
}

function widthOf({ name, gap }: Line): number {
  return name.length + gap;
}

/** `terraform fmt` aligns no argument whose brackets close on a later line. */
function lineOf(code: string, { name, start }: Attribute): Line | undefined {
  const [from, to] = [lineStart(code, start), lineEnd(code, start)];
  const [, written, gap, value] = /^[ \t]*([\w-]+)( +)=(.*)/.exec(code.slice(from, to)) ?? [];
  if (written !== name) return undefined;
  const bare = value.replace(/"(?:[^"\\]|\\.)*"|(?:#|\/\/).*/g, "");
  const isOpen = bare.split(/[[({]/).length > bare.split(/[\])}]/).length;
  return isOpen ? undefined : { name, start, lineStart: from, lineEnd: to, gap: gap.length };
}

/** The lines that follow one another with the one at `start`. */
function runAround(start: number, lines: Line[]): Line[] {
  let first = lines.findIndex((line) => line.start === start);
  if (first < 0) return [];
  let last = first;
  while (lines[first - 1]?.lineEnd === lines[first].lineStart - 1) first--;
  while (lines[last + 1]?.lineStart === lines[last].lineEnd + 1) last++;
  return lines.slice(first, last + 1);
}
