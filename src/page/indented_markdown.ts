import type { Page } from "./page.ts";

/** Markdown that is indented so far that it shows as code. */
export interface IndentedMarkdown {
  start: number;
  what: string;
  /** Whether no program's input or output looks so. */
  isCertain: boolean;
}

/** How such a block opens. The first that fits holds. */
const OPENINGS: readonly (Omit<IndentedMarkdown, "start"> & { pattern: RegExp })[] = [
  { what: "list", isCertain: true, pattern: /^(?:[*+-]|\d+\.) {1,3}(?:`|\*\*|\[[^\]\n]+\]\()|^\* {1,3}\w/ },
  // YAML and Terraform's plans have these markers too, but rarely before a sentence.
  { what: "list", isCertain: false, pattern: /^(?:-|\d+\.) {1,3}[a-zA-Z]+(?: [\w,']+){2}/ },
  { what: "fence", isCertain: true, pattern: /^```/ },
  { what: "note", isCertain: true, pattern: /^[~!-]> +(?:\*\*|[A-Z])/ },
  { what: "heading", isCertain: true, pattern: /^#{2,4} (?:`|(?:Argument|Attribute|Example|Import|Timeout))/ },
  { what: "table", isCertain: false, pattern: /^\|.*\|\n\s*\|[ :]*-{3}/ },
];

/** The blocks of indented code that open as Markdown does. */
export function indentedMarkdownIn({ text, indentedCode }: Page): IndentedMarkdown[] {
  return indentedCode.flatMap(({ start, end }) => {
    const code = text.slice(start, end);
    const opening = OPENINGS.find(({ pattern }) => pattern.test(code));
    return opening ? [{ start, what: opening.what, isCertain: opening.isCertain }] : [];
  });
}
