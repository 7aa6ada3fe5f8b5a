import type { DetailedFinding } from "../../lint/finding.ts";
import type { Editable } from "../../fix/fix_file.ts";
import { addsNoFinding, type Draft, keyOf, withEdits } from "../../fix/fix_text.ts";
import type { Page, Span } from "../../page/page.ts";
import { WAIVER_MARK } from "../../page/waivers.ts";
import type { Edit } from "../../rules/rule.ts";
import { isExamplePath } from "../../project/example_files.ts";

/** A text with one more waiver. */
export interface Waived {
  draft: Draft;
  /** What the comment names. */
  item: string;
  isForPage: boolean;
}

const PLAIN_NAME = /^#?\w+(?:[./-]\w+)*$/;
const HEREDOC = /<<-?(\w+)\n[^]*?(?:^[ \t]*\1$|(?![^]))/gm;

/** Waives a finding with the narrowest comment that makes it go and adds none. Undefined where none does. */
export async function waive(finding: DetailedFinding, page: Page, file: Editable): Promise<Waived | undefined> {
  const { code, block, field, subject, line = 1 } = finding;
  const name = field ?? subject;
  const itemOf = (named = ""): string => PLAIN_NAME.test(named) ? `${code}:${named}` : code;
  const isCode = isExamplePath(finding.ownPath);
  const [near, wide] = [itemOf(name), itemOf(block && field ? `${block}.${field}` : name)];
  const tries = [
    ...nearEdits(`${WAIVER_MARK} ${near}`, page, line, isCode).map((edit) => ({ edit, item: near, isForPage: false })),
    ...pageEdits(`${WAIVER_MARK}-page ${wide}`, page, isCode).map((edit) => ({ edit, item: wide, isForPage: true })),
  ];
  const { first, check } = file;
  const alike = ({ findings }: Draft): number => findings.filter((other) => keyOf(other) === keyOf(finding)).length;
  for (const { edit, item, isForPage } of tries) {
    const texts = withEdits(first, [edit]);
    const draft = texts && await check(texts);
    if (!draft || alike(draft) >= alike(first) || !addsNoFinding(draft, first)) continue;
    const isOnlyWaived = first.findings.length - draft.findings.length === draft.waived - first.waived;
    if (isOnlyWaived) return { draft, item, isForPage };
  }
  return undefined;
}

/** A check cannot see what a comment does to the rendered page, so only places where it does nothing are tried. */
function nearEdits(words: string, page: Page, line: number, isCode: boolean): Edit[] {
  const start = page.lines.startOf(line);
  const end = start + page.source.slice(start, start + page.lines.textOf(line).length).replace(/[\s\\]+$/, "").length;
  const isOnLine = (span: Span): boolean => span.start <= end && start < span.end;
  const comment = `<!-- ${words} -->`;
  const fence = page.fences.find(isOnLine);
  if (fence) {
    const isInside = isCode || start > fence.start;
    const isInHeredoc = page.text.slice(fence.start, fence.end).matchAll(HEREDOC)
      .some(({ index, 0: { length } }) => fence.start + index < start && start < fence.start + index + length);
    return [
      ...isInside && !isInHeredoc ? [above(page, start, `# ${words}`)] : [],
      ...isCode ? [] : [above(page, fence.start, comment)],
    ];
  }
  const heading = page.headings.find(isOnLine);
  if (heading) return [above(page, heading.start, comment)];
  // A comment on a line of its own would cut a list in two.
  return page.prose().some(isOnLine) ? [{ start: end, end, text: ` ${comment}` }] : [];
}

function pageEdits(words: string, page: Page, isCode: boolean): Edit[] {
  if (isCode) return [above(page, 0, `# ${words}`)];
  const comment = `<!-- ${words} -->`;
  const end = page.source.trimEnd().length;
  // The last line may come from the template's directives, where a heading seldom does.
  return [
    { start: end, end, text: `\n\n${comment}` },
    ...page.headings.slice(0, 3).map(({ start }) => above(page, start, comment)),
  ];
}

function above({ lines, source }: Page, at: number, comment: string): Edit {
  const start = lines.startOf(lines.locate(at).line);
  const [indent] = /^[ \t>]*/.exec(source.slice(start)) ?? [""];
  return { start, end: start, text: `${indent}${comment}\n` };
}
