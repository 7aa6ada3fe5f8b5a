/** Code, a link to the web and bold text stay as they are. Any other sign that Markdown or a template acts on is escaped. */
const MARKUP =
  /(?<!`)(`+)(?!`).*?[^`]\1(?!`)|<https?:[^\s<>]*>|\*\*\.?\w[^*<`{]*\*\*|\\[^\w\s]|[<`*]|!(?=\[)|(?<=\{)\{|\\$/g;
/** What would open a block of its own at the start of a line. */
const BLOCK_START = /^(?:[#>+=|~_[-]|\d+(?=[.)] ))/;

/** A label, or a tag for some tool as in `schema: Internal;`. */
const OPENING_LABEL = /^(?:\((?:Required|Optional|Computed)\)|(?:Required|Optional)[.:]|[a-z]+: ?\w+(?:;|\.?$)) */;

/** A description without the label that some schemas open it with. */
export function withoutLabel(description: string): string {
  return description.trim().replace(OPENING_LABEL, "");
}

/** Any text on one line, with no control character. */
export function asLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, " ").trim();
}

/** A description from the schema as one line of Markdown, which shows all of it and starts nothing else. */
export function asText(description: string): string {
  return asLine(description).replace(MARKUP, (found) => found.length === 1 ? `\\${found}` : found)
    .replace(BLOCK_START, (found, _at, line: string) => {
      if (/^\[[^\]]*\]\(/.test(line)) return found;
      return /\d/.test(found) ? `${found}\\` : `\\${found}`;
    });
}
