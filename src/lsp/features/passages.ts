/** A paragraph or an example, to be shown as it is. */
export interface Passage {
  text: string;
  isCode?: boolean;
}

/** A code span, which stays one, or a sign that could start markup. An underscore within a word starts none. */
const MARKUP = /(?<!`)`[^`\n]+`(?!`)|[\\`*[\]<>&~|#]|(?<![^\W_])_|_(?![^\W_])/g;

/** Passages as plain text. */
export function asPlainText(passages: Passage[]): string {
  return passages.map(({ text, isCode }) => isCode ? text.replace(/^(?=.)/gm, "    ") : text).join("\n\n");
}

/** The same as Markdown, in which a schema's description can hold no link, image or HTML. */
export function asMarkdown(passages: Passage[]): string {
  return passages.map(({ text, isCode }) => {
    if (!isCode) return text.replace(MARKUP, (found) => found.length > 1 ? found : `\\${found}`);
    const fence = "`".repeat(Math.max(2, ...text.match(/`+/g)?.map(({ length }) => length) ?? []) + 1);
    return `${fence}text\n${text}\n${fence}`;
  }).join("\n\n");
}
