import type { Described } from "../schema/schema.ts";

/** Code, a web address and bold text stay as they are, since authors write these in plain descriptions too. */
const KEPT =
  /(?<!`)(`+)(?!`).*?[^`]\1(?!`)|<https?:[^\s<>]*>|\bhttps?:\/\/\w[^\s<`*{\\\]]*|\*\*\.?\w(?:[^*<`{\\&~_\]]|_(?<=\w_)(?=\w))*\*\*/;
/** Signs that would hide text, show an image, or be acted on by a template. */
const HARMFUL = [/[<`*]/, /\\$/, /!(?=\[)/, /(?<=\{)\{/];
/** Signs that are markup only where the author wrote Markdown. */
const AMBIGUOUS = [
  /\\(?=[!-/:-@[-`{-~])/,
  /(?<![\p{L}\p{N}_])_+/u,
  /~(?=.*\S~|~)|(?<=~)~/,
  /&(?=#?\w+;)/,
  // As in the pattern `[a-z](-?[a-z])*`, which is no link.
  /(?<=\])\((?!https?:|mailto:|#|\.{0,2}\/|[\w/-]+\.(?:md|html))/,
];
const IN_PLAIN = new RegExp(`${KEPT.source}|(${anyOf([...HARMFUL, ...AMBIGUOUS])})`, "gu");
const IN_MARKDOWN = new RegExp(`${KEPT.source}|\\\\[^\\p{L}\\p{N}\\s]|(${anyOf(HARMFUL)})`, "gu");
/** What would open a block of its own at the start of a line. */
const BLOCK_START = /^(?:[#>+=|[-]|~~~|_{3}|\d+(?=[.)](?: |$)))/;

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
export function asText(description: string, isMarkdown = false): string {
  return asLine(description)
    .replace(
      isMarkdown ? IN_MARKDOWN : IN_PLAIN,
      (found, _ticks, signs?: string) => signs?.replace(/./g, "\\$&") ?? found,
    )
    .replace(BLOCK_START, (found, _at, line: string) => {
      if (/^\[[^\]]*\]\(/.test(line)) return found;
      return /\d/.test(found) ? `${found}\\` : `\\${found}`;
    });
}

/** What a field is, as Markdown for its entry. */
export function descriptionOf({ description, isMarkdown }: Described): string {
  return asText(withoutLabel(description), isMarkdown);
}

/** The schema's advice on a deprecation, as a sentence of Markdown. Empty where it has none, or `said` gives it. */
export function adviceOf({ deprecationMessage }: Described, said: string): string {
  const advice = asText(deprecationMessage.replace(/^deprecated[.:!]/i, ""));
  const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
  return lettersOf(`deprecated ${said}`).includes(lettersOf(advice)) ? "" : advice.replace(/[\w`)]$/, "$&.");
}

function anyOf(patterns: RegExp[]): string {
  return patterns.map(({ source }) => source).join("|");
}
