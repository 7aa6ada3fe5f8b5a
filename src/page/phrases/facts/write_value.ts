import type { Literal } from "../../../schema/facts.ts";

/** Safe with any quotes, or with none. */
const PLAIN = /^-?[a-z\d](?:(?:[a-z\d./+-]|_(?!_))*[a-z\d])?$/i;
/** What code cannot show, or what would act on a template or a waiver around it. */
const UNSHOWN = /[\p{C}\p{Zl}\p{Zp}`]|(?<=\{)\{|<(?=!--)/gu;

/** A value as Markdown that shows it and does nothing else: in these quotes where they are enough, and else as code. */
export function writeValue(value: Literal, quote = "`"): string {
  const text = String(value);
  if (PLAIN.test(text)) return quote + text + closingOf(quote);
  const needsString = quote === '`"' || /^$|^["'\s]|\s$/.test(text) || text.search(UNSHOWN) >= 0;
  return needsString ? `\`"${escaped(text)}"\`` : `\`${text}\``;
}

/** Several values, all in these quotes or all as code. */
export function writeValues(values: readonly Literal[], quote = "`"): string[] {
  const common = quote === '`"' || values.every((value) => PLAIN.test(String(value))) ? quote : "`";
  return values.map((value) => writeValue(value, common));
}

/** A text as it stands inside one of Terraform's strings. */
export function escaped(text: string): string {
  return JSON.stringify(text).slice(1, -1).replace(UNSHOWN, (character) => {
    const hex = (character.codePointAt(0) ?? 0).toString(16);
    return hex.length > 4 ? `\\U${hex.padStart(8, "0")}` : `\\u${hex.padStart(4, "0")}`;
  });
}

export function closingOf(quote: string): string {
  return [...quote].reverse().join("");
}
