import type { SchemaChange } from "../history/diff/schema_change.ts";
import type { DetailedFinding } from "../lint/finding.ts";
import type { Span } from "../markdown/syntax.ts";
import type { Fence, Page } from "../page/page.ts";
import { isLeadInLine } from "../page/phrases/lead_in.ts";
import { terraformCodeIn } from "../page/terraform_code.ts";
import { otherVersion } from "../rules/examples/doubt.ts";
import type { Edit } from "../support/edit.ts";
import { matchesOf } from "../support/matches.ts";
import { lineEnd } from "../support/text_spans.ts";
import { escapeRegExp } from "../support/wording.ts";
import { renameInExample } from "./rename_in_example.ts";

/** The old and the new name of a renamed field or type. */
export function namesOf({ path, oldPath, target, oldTarget }: SchemaChange): { before: string; after: string } {
  const last = (dotted: string): string => dotted.slice(dotted.lastIndexOf(".") + 1);
  return path ? { before: last(oldPath), after: last(path) } : { before: oldTarget, after: target };
}

/** The edits that give a field or a type its new name in one file, and change no other word. `uses` are its findings. */
export function renameEditsIn(page: Page, rename: SchemaChange, uses: readonly DetailedFinding[]): Edit[] {
  const current = (fence: Fence): boolean => !otherVersion(page, fence);
  const { inCode = [], inProse = [] } = Object.groupBy(
    uses,
    ({ code }) => code.startsWith("example-") ? "inCode" : "inProse",
  );
  const edits = !rename.path ? typeEdits(page, rename, inProse, page.fences.filter(current)) : [
    ...inProse.flatMap((finding) => entryEdits(page, rename, finding)),
    ...inCode.length > 0
      ? terraformCodeIn(page).filter(current).flatMap((fence) => renameInExample(page, fence, rename))
      : [],
  ];
  return [...new Map(edits.map((edit) => [edit.start, edit])).values()].sort((a, b) => a.start - b.start);
}

/** Elsewhere in prose, the old name may be there on purpose. */
function typeEdits(page: Page, rename: SchemaChange, uses: readonly DetailedFinding[], fences: Fence[]): Edit[] {
  const spans = [
    page.frontmatter,
    ...page.title ? [page.title] : [],
    ...fences,
    ...uses.map((finding) => restOfLine(page, finding)),
  ];
  return spans.flatMap((span) => wordEdits(page.text, span, rename));
}

/** The name at a finding's place. A block is also named by the opener of its list, and by the links to that. */
function entryEdits(page: Page, rename: SchemaChange, finding: DetailedFinding): Edit[] {
  const { text, headings, sections } = page;
  const rest = restOfLine(page, finding);
  const [first, ...later] = wordEdits(text, rest, rename);
  if (!first) return [];
  const isMarked = ({ start }: Edit): boolean =>
    /(?:`|\(#[\w-]*|(?:id|name)="[\w-]*)$/.test(text.slice(Math.max(0, start - 80), start));
  const leadIns = sections.flatMap(({ paragraphs }) => paragraphs).filter(({ text }) => isLeadInLine(text));
  const openers = [
    ...headings.filter(({ depth }) => depth > 2).flatMap((heading) => wordEdits(text, heading, rename)),
    ...leadIns.flatMap((leadIn) => wordEdits(text, leadIn, rename)).filter(isMarked),
  ];
  return openers.length > 0 ? [first, ...later.filter(isMarked), ...openers] : [first];
}

function restOfLine({ lines, text }: Page, { line = 1, column = 1 }: DetailedFinding): Span {
  const start = lines.startOf(line) + column - 1;
  return { start, end: lineEnd(text, start) };
}

/** An edit for each time that the old name stands as a whole word, with its underscores escaped or not. */
function wordEdits(text: string, { start, end }: Span, rename: SchemaChange): Edit[] {
  const { before, after } = namesOf(rename);
  const pattern = new RegExp(
    `(?<![a-zA-Z\\d_])${escapeRegExp(before).replaceAll("_", "\\\\?_")}(?![a-zA-Z\\d]|\\\\?_)`,
    "g",
  );
  return matchesOf(text.slice(start, end), pattern).map(({ 0: found, index }) => ({
    start: start + index,
    end: start + index + found.length,
    text: found.includes("\\") ? after.replaceAll("_", "\\_") : after,
  }));
}
