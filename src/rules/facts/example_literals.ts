import { numberIn, spells } from "../../page/phrases/facts/stated_value.ts";
import { isPlaceholderWord } from "../../page/phrases/placeholder.ts";
import type { FieldFacts } from "../../schema/facts.ts";
import { nearest } from "../../support/nearest.ts";
import { writeValue } from "../../page/phrases/facts/write_value.ts";
import type { Context } from "./declaration.ts";
import type { Scope } from "./settings.ts";

const MAX_SHOWN = 8;

/** Finds the literals of one block that are outside their field's list or range. */
export function checkLiterals({ settings, path }: Scope, report: Context["report"]): void {
  for (const { field: { name, facts }, value } of settings) {
    if (!facts || !value) continue;
    for (const item of value.kind === "tuple" ? value.items : [value]) {
      if (item.kind !== "literal" || item.value === null) continue;
      const text = String(item.value);
      const wanted = isPlaceholder(text, name, facts) ? undefined : wantedInstead(text, facts);
      if (!wanted) continue;
      report("example-refused-value", item.start, `\`${name}\` does not take ${writeValue(text)}; ${wanted}`, {
        field: name,
        block: path.join("."),
        variant: text,
        doubt: text === "" ? "it may be for the reader to fill in" : undefined,
      });
    }
  }
}

/** What the code takes, where it refuses this. */
function wantedInstead(text: string, { values, ignoresCase, range }: FieldFacts): string | undefined {
  if (values && !values.some((value) => spells(text, value, ignoresCase))) {
    const near = values.find((value) => spells(text, value, true)) ??
      nearest(text, values.filter((value) => typeof value === "string"));
    if (near !== undefined) return `did you mean ${writeValue(near)}?`;
    const shown = values.slice(0, MAX_SHOWN).map((value) => writeValue(value)).join(", ");
    return `write one of ${shown}${values.length > MAX_SHOWN ? ` and ${values.length - MAX_SHOWN} more` : ""}`;
  }
  const number = numberIn(text);
  if (range?.min !== undefined && number !== undefined && number < range.min) return `write ${range.min} or more`;
  if (range?.max !== undefined && number !== undefined && number > range.max) return `write ${range.max} or less`;
  return undefined;
}

function isPlaceholder(text: string, name: string, { values = [] }: FieldFacts): boolean {
  if (values.some((value) => spells(text, value, true))) return false;
  if (
    /[<[{|…]|\.\.\.|^\$|^(?:string|value|example|todo|change.?me)$/i.test(text) || text.replace(/[ -]/g, "_") === name
  ) return true;
  // Among values in capitals, another word in capitals is meant as one.
  return isPlaceholderWord(values.some((value) => /^[A-Z][A-Z\d_-]+$/.test(String(value))) ? text.toLowerCase() : text);
}
