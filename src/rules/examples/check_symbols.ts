import { attributeOf, enclosing, type Enclosure } from "../../hcl/find.ts";
import type { Block, Step } from "../../hcl/syntax.ts";
import { isOneSlip, nearest } from "../../support/nearest.ts";
import { nameOf, type Pointer } from "./addresses.ts";
import { ownerOf } from "./declarations.ts";
import { placeholder } from "./doubt.ts";
import type { Example } from "./example.ts";
import { follow } from "./follow.ts";
import { keywordOf, KINDS } from "./language.ts";

/** The roots that mean something only inside certain blocks. */
export const SYMBOLS: ReadonlySet<string> = new Set(["each", "count", "self"]);

/** By block, the arguments whose value is no expression, but names things in a way of its own. */
const NAMING = new Map([
  ["variable", ["type"]],
  ["output", ["type"]],
  ["module", ["providers"]],
  ["dynamic", ["iterator"]],
  ["lifecycle", ["ignore_changes"]],
  ["provisioner", ["when", "on_failure"]],
  ["action_trigger", ["events", "on_failure"]],
]);

/** Whether what stands at a place is not worked out as a value. */
export function isNaming({ blocks, attribute }: Enclosure): boolean {
  const keyword = blocks.length > 0 && keywordOf(blocks[0]);
  if (!keyword || !attribute || keyword === "terraform" || keyword === "moved" || keyword === "removed") return true;
  const names = NAMING.get(blocks.length === 1 ? keyword : blocks[blocks.length - 1].type);
  // A misspelt one is reported as that.
  return isOneSlip(attribute.name, "provider") || (names !== undefined && nearest(attribute.name, names) !== undefined);
}

export function isImportTarget({ blocks, attribute }: Enclosure): boolean {
  return blocks[0]?.type === "import" && attribute?.name === "to";
}

/** Whether a name is the iterator of a `dynamic` block around a place. */
export function isIterator(name: string, { blocks }: Enclosure): boolean {
  return blocks.some((block) => iteratorOf(block) === name);
}

/** Reports a word that stands alone where a value should. */
export function checkBareWord({ body, report }: Example, word: string, start: number): void {
  const place = enclosing(body, start);
  const { attribute } = place;
  if (!attribute || isNaming(place) || isIterator(word, place) || SYMBOLS.has(word)) return;
  if (isImportTarget(place)) return;
  // A path with no quotes reads as a division of many words, and is one slip.
  const { name, value } = attribute;
  const first = value.kind === "operation" ? value.operands.find(({ kind }) => kind === "variable") : undefined;
  if (first && first.start !== start) return;
  const lower = word.toLowerCase();
  const advice = ["true", "false", "null"].includes(lower)
    ? `write \`${lower}\``
    : `put text in double quotes, or write \`var.${word}\``;
  report("example-bad-reference", start, `\`${word}\` in \`${name}\` refers to nothing; ${advice}`, {
    field: word,
    doubt: placeholder(word),
  });
}

/** An iterator has a key and a value, and no fields of its own. */
export function checkIterator({ report }: Example, { type, label, start }: Pointer, { attribute }: Enclosure): void {
  if (label === "key" || label === "value" || attribute?.name === "for_each") return;
  report(
    "example-bad-reference",
    start,
    `the iterator \`${type}\` has only a \`key\` and a \`value\`; write \`${type}.value\``,
    {
      field: type,
    },
  );
}

/** Holds `each`, `count` or `self` against the block that it stands in. */
export function checkSymbol(example: Example, symbol: string, start: number, steps: Step[]): void {
  const place = enclosing(example.body, start);
  if (isNaming(place) || isIterator(symbol, place)) return;
  if (symbol === "self") return checkSelf(example, place.blocks, start, steps);
  const [needed, members] = symbol === "each" ? ["for_each", ["key", "value"]] : ["count", ["index"]];
  const { attributes, elided } = place.blocks[0].body;
  const member = nameOf(steps[0]);
  // A misspelt meta-argument is reported as that.
  const isSet = elided || nearest(needed, attributes.map(({ name }) => name));
  const iterator = symbol === "each" && place.blocks.map(iteratorOf).findLast(Boolean);
  const problem = !isSet
    ? `\`${symbol}\` stands in a block with no \`${needed}\`; ${iterator ? `write \`${iterator}\`` : "add that"}`
    : member && !members.includes(member) &&
      `\`${symbol}\` has no \`${member}\`; write \`${symbol}.${members.at(-1)}\``;
  if (problem) example.report("example-bad-reference", start, problem, { field: symbol });
}

function checkSelf({ provider, report }: Example, blocks: Block[], start: number, steps: Step[]): void {
  if (!blocks.some(({ type }) => ["provisioner", "connection", "postcondition", "action_trigger"].includes(type))) {
    const message = "`self` stands only in a provisioner, a connection or a postcondition; write the value out";
    return report("example-bad-reference", start, message, { field: "self" });
  }
  const [block] = blocks;
  const kind = KINDS.get(block.type);
  const type = block.labels[0]?.text;
  const root = kind && ownerOf(block, provider) === "ours" && provider.body(kind, type);
  const misstep = root && follow(type, root, steps);
  if (misstep) report("example-bad-reference", misstep.start, misstep.message, misstep);
}

function iteratorOf({ type, labels, body }: Block): string | undefined {
  if (type !== "dynamic") return undefined;
  const value = attributeOf(body, "iterator")?.value;
  return value?.kind === "variable" ? value.name : value?.kind === "literal" ? String(value.value) : labels[0]?.text;
}
