import { defaultsIn, type StatedDefault } from "../../page/phrases/facts/default.ts";
import { secondsOf } from "../../page/phrases/facts/duration.ts";
import { isConditionalAt, sentenceAt } from "../../page/phrases/facts/prose.ts";
import { mentions, numberIn, spells } from "../../page/phrases/facts/stated_value.ts";
import { writeValue } from "../../page/phrases/facts/write_value.ts";
import type { Literal } from "../../schema/facts.ts";
import type { ArgumentEntry } from "../../write/facts/argument_entries.ts";
import type { Context } from "./declaration.ts";
import { about, CONDITIONAL, remedy, replacing } from "./entry_details.ts";

/** Between units of time and of size, and from a share to percent. */
const UNIT_RATIOS = [24, 60, 100, 1000, 1024, 1440, 3600, 60_000, 86_400, 1024 ** 2, 1024 ** 3];

/** Compares the default that an entry states with the code's. Where it serves several fields, one that agrees is enough. */
export function checkDefault(item: ArgumentEntry, context: Context): void {
  const { entry, fields, prose, prose: { text } } = item;
  const declared = fields.flatMap(({ facts }) => facts?.default ?? []);
  if (declared.length < fields.length) return;
  const [actual] = declared;
  const all = defaultsIn(text).filter((stated) => isValue(stated, actual, item));
  if (all.length === 0 || all.some((stated) => declared.some((value) => agrees(stated, value, item)))) return;
  const [stated] = all;
  const shown = writeValue(actual);
  const written = writeValue(actual, stated.value.quote);
  // A gloss after the value would become false, and code cannot stand inside code.
  const isFixable = all.length === 1 && stated.start < stated.value.start &&
    declared.every((value) => value === actual) &&
    (!stated.runsOn || isUnitOnly(stated, text)) && !/^(?: \w+)? \(/.test(text.slice(stated.end)) &&
    !(text[stated.start] === "`" && written.includes("`"));
  const message = `\`${entry.name}\` is documented with the default ${
    writeValue(stated.value.text)
  }, but the code's is ${shown}; ${remedy("correct it", item, context)}`;
  context.report("wrong-default", prose.offsetOf(stated.value.start + 1) - 1, message, {
    ...about(item, doubtOf(stated, actual, text)),
    variant: `${stated.value.text}/${actual}`,
    fix: isFixable ? () => [replacing(prose, stated.value, written)] : undefined,
  });
}

/** Whether what is stated is a value of the field's type, and not words for one or the name of another field. */
function isValue(
  { value: { text, quote }, runsOn }: StatedDefault,
  actual: Literal,
  { fields, path }: ArgumentEntry,
): boolean {
  if (spells(text, actual, true)) return true;
  if (typeof actual === "boolean") return /^(?:true|false)$/i.test(text);
  if (typeof actual === "number") return numberIn(text) !== undefined;
  if (fields[0].facts?.values?.some((value) => spells(text, value, true))) return true;
  if (quote === "") return !runsOn && numberIn(text) !== undefined && numberIn(actual) !== undefined;
  return !runsOn && !path?.body.fields.has(text) && !/[<{$]/.test(text);
}

function agrees(stated: StatedDefault, actual: Literal, { fields: [{ facts }], prose }: ArgumentEntry): boolean {
  const { text } = stated.value;
  if (spells(text, actual, !facts?.values || facts.ignoresCase)) return true;
  if (typeof actual === "boolean") return false;
  if (text === String(actual).trim()) return true;
  // As in "Defaults to `1` hour (3600)".
  if (
    mentions(prose.text.slice(stated.end, sentenceAt(prose.text, stated.end).end), actual) &&
    stated.start < stated.value.start
  ) return true;
  const [said, meant] = [numberIn(text), numberIn(String(actual))];
  if (said === undefined || meant === undefined) {
    const seconds = secondsOf(text);
    return seconds !== undefined && seconds === secondsOf(String(actual));
  }
  return said === meant ||
    (stated.runsOn && UNIT_RATIOS.some((ratio) => said * ratio === meant || meant * ratio === said));
}

function doubtOf(stated: StatedDefault, actual: Literal, text: string): string | undefined {
  if (isConditionalAt(text, stated.value.start) || /^ (?:for|on|in) /.test(text.slice(stated.end))) return CONDITIONAL;
  if (stated.runsOn && !isUnitOnly(stated, text)) return "the words after the value may change what it means";
  return actual === 0 || actual === -1 ? "the code's default may leave the choice to the service" : undefined;
}

/** Whether one word follows the value, and is the field's own unit: the value is set as code, or the entry has the word. */
function isUnitOnly({ value, start, end }: StatedDefault, text: string): boolean {
  const unit = /^ ?([a-z%]+)(?:$|[.)])/i.exec(text.slice(end))?.[1];
  return unit !== undefined && (value.quote === "`" || text.slice(0, start).includes(unit));
}
