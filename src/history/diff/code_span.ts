import type { Literal } from "../../schema/facts.ts";

/**
 * Text as one span of Markdown code, whatever is in it.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * assert.deepEqual([codeSpan("zone"), codeSpan("a`b")], ["`zone`", "`` a`b ``"]);
 * ```
 */
export function codeSpan(text: string): string {
  const line = text.replace(/[\r\n]/g, (end) => JSON.stringify(end).slice(1, -1)) || '""';
  const longest = line.match(/`+/g)?.reduce((most, { length }) => Math.max(most, length), 0) ?? 0;
  const [fence, pad] = ["`".repeat(longest + 1), longest > 0 ? " " : ""];
  return fence + pad + line + pad + fence;
}

/** Values as a configuration would write them, with commas between. */
export function literalSpans(...values: Literal[]): string {
  return values.map((value) => codeSpan(JSON.stringify(value))).join(", ");
}
