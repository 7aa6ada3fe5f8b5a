import type { Span } from "../markdown/syntax.ts";
import { matchesOf } from "../support/matches.ts";
import { lineEnd, lineStart } from "../support/text_spans.ts";

/** A comment that waives findings. */
export interface Waiver extends Span {
  /** What it names: a code, and maybe the one field that it holds for. */
  items: { code: string; field: string | undefined }[];
  /** `page` for the whole file, `line` beside other text, `next` on a line of its own. */
  scope: "page" | "line" | "next";
  /** Whether it is a comment of HCL. */
  isInCode: boolean;
}

export const WAIVER_MARK = "swissshepherd-ignore";
const IN_MARKDOWN = /<!--\s*swissshepherd-ignore(-page)?(?![\w-])([^]*?)-->/g;
/** A string is matched too, so that a `#` inside it is passed over. */
const IN_HCL = /"(?:[^"\\\n]|\\.)*"|(?:#|\/\/)[ \t]*swissshepherd-ignore(-page)?(?![\w-])(.*)/g;

/** Whether a text can hold a waiver at all. */
export function mayHaveWaivers(text: string): boolean {
  return text.includes(WAIVER_MARK);
}

/** The waivers among a text's HTML and its code, in order. One that a page only shows, as code of another kind, is none. */
export function findWaivers(text: string, html: readonly Span[], code: readonly Span[]): Waiver[] {
  const within = (spans: readonly Span[], pattern: RegExp): Waiver[] =>
    spans.flatMap((span) =>
      matchesOf(text.slice(span.start, span.end), pattern).filter((match) => match[2] !== undefined).map((match) => {
        const start = span.start + match.index;
        const end = start + match[0].length;
        return {
          start,
          end,
          items: itemsOf(match[2]),
          scope: match[1] ? "page" : standsAlone(text, start, end) ? "next" : "line",
          isInCode: pattern === IN_HCL,
        };
      })
    );
  return [...within(html, IN_MARKDOWN), ...within(code, IN_HCL)].sort((a, b) => a.start - b.start);
}

/** The text with spaces for its waivers, so that no reader takes one for part of the page and every offset holds. */
export function withoutWaivers(text: string, waivers: readonly Waiver[]): string {
  let result = "";
  for (const { start, end } of waivers) {
    result += text.slice(result.length, start) + text.slice(start, end).replace(/[^\n]/g, " ");
  }
  return result + text.slice(result.length);
}

function itemsOf(written: string): Waiver["items"] {
  const [codes] = written.split(/(?:^|\s)--(?:\s|$)/, 1);
  return codes.split(/[\s,]+/).filter((word) => word).map((word) => {
    const [code, field] = word.split(":");
    return { code, field: field || undefined };
  });
}

function standsAlone(text: string, start: number, end: number): boolean {
  const around = text.slice(lineStart(text, start), start) + text.slice(end, lineEnd(text, end));
  return around.replace(IN_MARKDOWN, "").trim() === "";
}
