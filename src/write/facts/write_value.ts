import { closingOf } from "../../page/phrases/facts/stated_value.ts";
import type { Literal } from "../../schema/facts.ts";

/** Safe with any quotes, or with none. */
const PLAIN = /^-?[a-z\d](?:[\w./+-]*[a-z\d])?$/i;
/** What code cannot show, or what would act on a table, a template or a waiver around it. */
const UNSHOWN = /[\p{C}\p{Zl}\p{Zp}|]|(?<=\{)\{|<(?=!--)/gu;

/** A value as Markdown that shows it and does nothing else: in these quotes where they are enough, and else as code. */
export function writeValue(value: Literal, quote = "`"): string {
  const text = String(value);
  if (PLAIN.test(text)) return quote + text + closingOf(quote);
  const needsEscapes = text === "" || text !== text.trim() || text.search(UNSHOWN) >= 0;
  const shown = needsEscapes ? JSON.stringify(text).replace(UNSHOWN, escape) : text;
  if (quote === '`"' && !/["`\\]/.test(shown)) return `\`"${shown}"\``;
  const ticks = "`".repeat(Math.max(0, ...(shown.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  const padding = ticks.length > 1 ? " " : "";
  return ticks + padding + shown + padding + ticks;
}

/** As Terraform's strings have it. */
function escape(character: string): string {
  const hex = (character.codePointAt(0) ?? 0).toString(16);
  return hex.length > 4 ? `\\U${hex.padStart(8, "0")}` : `\\u${hex.padStart(4, "0")}`;
}
