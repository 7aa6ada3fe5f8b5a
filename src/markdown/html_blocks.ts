/** Unlike CommonMark, mdast ends a value with no quotes at a slash. */
const ATTRIBUTE = String.raw`\s+[a-zA-Z_:][\w.:-]*(?:\s*=\s*(?:[^\s"'=<>\x60][^\s"'=<>\x60/]*|'[^']*'|"[^"]*"))?`;

/** The source of a pattern for one opening or closing tag. */
export const HTML_TAG: string = String.raw`<[a-zA-Z][a-zA-Z\d-]*(?:${ATTRIBUTE})*\s*\/?>|<\/[a-zA-Z][a-zA-Z\d-]*\s*>`;

const BLOCK_TAGS = "address|article|aside|base|basefont|blockquote|body|caption|center|col|colgroup|dd|details|" +
  "dialog|dir|div|dl|dt|fieldset|figcaption|figure|footer|form|frame|frameset|h[1-6]|head|header|hr|html|iframe|" +
  "legend|li|link|main|menu|menuitem|nav|noframes|ol|optgroup|option|p|param|search|section|summary|table|tbody|" +
  "td|tfoot|th|thead|title|tr|track|ul";

/** One of CommonMark's kinds of HTML block. With no `closer`, it runs to the next blank line. */
export interface HtmlBlockKind {
  opener: RegExp;
  closer?: RegExp;
  interruptsParagraph: boolean;
}

/** The kinds that pages use. Declarations, CDATA and processing instructions are left to mdast. */
export const HTML_BLOCK_KINDS: readonly HtmlBlockKind[] = [
  { opener: /^<!--/, closer: /-->/, interruptsParagraph: true },
  {
    opener: /^<(?:pre|script|style|textarea)(?:[ \t>]|$)/i,
    closer: /<\/(?:pre|script|style|textarea)>/i,
    interruptsParagraph: true,
  },
  { opener: new RegExp(`^</?(?:${BLOCK_TAGS})(?:[ \\t>]|/>|$)`, "i"), interruptsParagraph: true },
  { opener: new RegExp(`^(?:${HTML_TAG})[ \\t]*$`), interruptsParagraph: false },
];
