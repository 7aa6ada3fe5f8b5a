import type { Span } from "../markdown/syntax.ts";
import { matchesOf } from "../support/matches.ts";
import { memoizeLast } from "../support/memoize.ts";
import type { Page } from "./page.ts";

/** A fence that its author did not close. */
export interface OpenFence {
  start: number;
  /** Whether it has swallowed a heading or another fence's opening. */
  hidesText: boolean;
  /** Whether that is the heading of the arguments or the attributes. */
  hidesReference: boolean;
}

/** A piece of a Go template in a page. */
export interface Directive {
  start: number;
  text: string;
  /** Whether only the generator would have it there. */
  isCertain: boolean;
}

const SWALLOWED =
  /^(?:```(?:terraform|hcl|tf|shell|console|sh|bash|json)\s*$|## (?:Arguments?|Attributes?) Reference|## (?:Import|Schema)$)/m;
const REFERENCE_HEADING = /^## (?:(?:Argument|Attribute)s? Reference|Schema$)/m;
const IS_SHOWN = /^(?:[~!@#%^&]`|.`[~!@#%^&][^\w\s])/s;
/** Two backticks that touch no word are a pair around an empty value. */
const EMPTY_PAIR = /(?<![\w`.])``(?![\w`])/y;
const GENERATOR_ONLY =
  /^(?:tffile|codefile|\.(?:\w*Markdown|ExampleFiles?|ImportFile|Has[A-Z]\w+|(?:Rendered)?Provider(?:Short)?Name))\b/;
const DIRECTIVE =
  /\{\{-? *((?:tffile|codefile|(?:if|range) \.Has|\.(?:Name|Type|Description|Summary|\w*Markdown|ExampleFiles?|ImportFile|\w*Provider(?:Short)?Name)\b)[^{}\n]{0,200})\}\}/g;

/** The fences of a page that are never closed, or only by the end of a later one. */
export const openFencesOf: (page: Page) => OpenFence[] = memoizeLast(({ text, fences }) =>
  fences.flatMap(({ start, end, code, language }) => {
    if (text.endsWith("\n```", end) && !code.includes("```") && !code.includes("## ")) return [];
    // A longer marker, or a fence of Markdown, holds other fences on purpose.
    const hidesText = text.startsWith("```", start) && text[start + 3] !== "`" && !/^m(?:ark)?d/.test(language) &&
      SWALLOWED.test(code);
    const isClosed = /\n[\s>]*(?:`{3,}|~{3,})$/.test(text.slice(Math.max(start, end - 60), end));
    return hidesText || !isClosed
      ? [{ start, hidesText, hidesReference: hidesText && REFERENCE_HEADING.test(code) }]
      : [];
  })
);

/** The HTML comment that hides the rest of a page since it is never closed, or its reference since only a later one is. */
export const openCommentOf: (page: Page) => { start: number; hidesReference: boolean } | undefined = memoizeLast(
  ({ text, html }) => {
    for (const { start, end } of html) {
      if (!text.startsWith("<!--", start)) continue;
      const [inside, ...after] = text.slice(start + "<!--".length, end).split("-->", 2);
      const hidesReference = REFERENCE_HEADING.test(inside);
      if (after.length === 0 || (hidesReference && inside.includes("<!--"))) return { start, hidesReference };
    }
  },
);

/** Where a paragraph has backticks that no others close, as Markdown pairs them; -1 where it has none. */
export function unpairedBacktickIn(text: string, { start, end }: Span): number {
  let opener = unclosedOpenerIn(text, start, end);
  // Only one empty pair can be unclosed, since a second would close it.
  EMPTY_PAIR.lastIndex = opener;
  if (opener >= 0 && EMPTY_PAIR.test(text)) opener = unclosedOpenerIn(text, opener + 2, end);
  // In a `<code>` tag, or among other signs, a backtick is meant to be seen.
  return opener < 0 || /<code>[^<]*$/.test(text.slice(start, opener)) ||
      IS_SHOWN.test(text.slice(opener - 1, opener + 4))
    ? -1
    : opener;
}

function unclosedOpenerIn(text: string, start: number, end: number): number {
  let opener = -1;
  let length = 0;
  for (let at = text.indexOf("`", start); at >= 0 && at < end; at = text.indexOf("`", at)) {
    const from = at;
    if (opener < 0 && text[at - 1] === "\\") {
      at++;
      continue;
    }
    while (text[at] === "`") at++;
    if (opener < 0) {
      opener = from;
      length = at - from;
    } else if (at - from === length) opener = -1;
  }
  return opener;
}

/** The generator's directives that stand in a page, outside code that may be showing a template. */
export function directivesIn(page: Page): Directive[] {
  const { text, fences, frontmatter, title } = page;
  if (!text.includes("{{")) return [];
  return matchesOf(text, DIRECTIVE).flatMap(({ 0: written, 1: inside, index: start }) => {
    const isCertain = GENERATOR_ONLY.test(inside.replace(/^(?:if|range) /, "")) ||
      start < Math.max(frontmatter.end, title?.end ?? 0);
    const fence = fences.find((candidate) => candidate.start < start && start < candidate.end);
    const before = text.slice(text.lastIndexOf("\n", start) + 1, start);
    const isShown = fence ? !isCertain || fence.code.trim() !== written : before.split("`").length % 2 === 0;
    // Inside a sentence, `{{.Name}}` is usually a placeholder of the service's own templates.
    return isShown || (!isCertain && before.trim() !== "") ? [] : [{ start, text: written, isCertain }];
  });
}
