import { enclosing, type Enclosure } from "../../hcl/find.ts";
import type { Block, Body as Written } from "../../hcl/syntax.ts";
import { memoizeFor } from "../../support/memoize.ts";
import { nearest } from "../../support/nearest.ts";
import { type Pointer, typeTextOf } from "../../terraform/addresses.ts";
import { ownerOf } from "../../terraform/declarations.ts";
import { placeholder } from "./doubt.ts";
import type { Example } from "./example.ts";
import { follow } from "../../terraform/follow.ts";
import { keywordOf, KINDS } from "../../terraform/language.ts";
import { isImportTarget, isIterator, isNaming, iteratorOf } from "../../terraform/places.ts";

/** Whether a root means something only inside certain blocks. */
export function isSymbol(root: string): boolean {
  return root === "each" || root === "count" || root === "self" || root === "caller";
}

/** Reports a word that stands alone where a value should. */
export function checkBareWord({ body, reportOnce }: Example, word: string, start: number): void {
  const place = enclosing(body, start);
  const { attribute } = place;
  if (!attribute || isNaming(place) || isIterator(word, place) || isSymbol(word) || isImportTarget(place)) return;
  // A path with no quotes reads as a division of many words, and is one mistake.
  const { name, value } = attribute;
  const first = value.kind === "operation" ? value.operands.find(({ kind }) => kind === "variable") : undefined;
  if (first && first.start !== start) return;
  const lower = word.toLowerCase();
  const advice = ["true", "false", "null"].includes(lower)
    ? `write \`${lower}\``
    : `put text in double quotes, or write \`var.${word}\``;
  reportOnce("example-bad-reference", start, `\`${word}\` in \`${name}\` refers to nothing; ${advice}`, {
    field: word,
    doubt: placeholder(word),
  });
}

/** An iterator has a key and a value, and no fields of its own. */
export function checkIterator(
  { reportOnce }: Example,
  { type, label, start }: Pointer,
  { attribute }: Enclosure,
): void {
  if (label === "key" || label === "value" || attribute?.name === "for_each") return;
  const message = `the iterator \`${type}\` has only a \`key\` and a \`value\`; write \`${type}.value\``;
  reportOnce("example-bad-reference", start, message, { field: type });
}

/** Compares `each`, `count`, `self` or `caller` with the block that it stands in. */
export function checkSymbol(example: Example, pointer: Pointer): void {
  const { type: symbol, label: member, start } = pointer;
  const place = enclosing(example.body, start);
  if (isNaming(place) || isIterator(symbol, place)) return;
  if (symbol === "self") return checkSelf(example, place.blocks, pointer);
  if (symbol === "caller") return checkCaller(example, place.blocks, pointer);
  const [needed, members] = symbol === "each" ? ["for_each", ["key", "value"]] : ["count", ["index"]];
  const { body } = place.blocks[0];
  const isSet = body.elided || repeatersOf(body).includes(needed);
  const iterator = symbol === "each" && place.blocks.map(iteratorOf).findLast(Boolean);
  const problem = !isSet
    ? `\`${symbol}\` stands in a block with no \`${needed}\`; ${iterator ? `write \`${iterator}\`` : "add that"}`
    : !members.includes(member) &&
      `\`${symbol}\` has no \`${member}\`; write \`${symbol}.${members.at(-1)}\``;
  if (problem) example.reportOnce("example-bad-reference", start, problem, { field: symbol });
}

/** Which of `count` and `for_each` a block sets. A misspelt one is reported as that, and so counts. */
const repeatersOf = memoizeFor(({ attributes }: Written) =>
  ["count", "for_each"].filter((repeater) => nearest(repeater, attributes.map(({ name }) => name)))
);

function hasSelf(blocks: Block[]): boolean {
  return blocks.some(({ type }) => ["provisioner", "connection", "postcondition", "action_trigger"].includes(type));
}

/** In an action, `caller` is the resource that triggers it. Terraform also binds it wherever it binds `self`. */
function checkCaller({ reportOnce }: Example, blocks: Block[], { start }: Pointer): void {
  if (keywordOf(blocks[0]) === "action" || hasSelf(blocks)) return;
  const message = "`caller` stands only in an action; refer to the resource by its address";
  reportOnce("example-bad-reference", start, message, { field: "caller" });
}

function checkSelf({ provider, reportOnce }: Example, blocks: Block[], { label, start, rest }: Pointer): void {
  if (!hasSelf(blocks)) {
    const advice = keywordOf(blocks[0]) === "action" ? "in an action, write `caller`" : "write the value out";
    const message = `\`self\` stands only in a provisioner, a connection or a postcondition; ${advice}`;
    return reportOnce("example-bad-reference", start, message, { field: "self" });
  }
  const [block] = blocks;
  const kind = KINDS.get(block.type);
  const type = block.labels[0]?.text;
  const root = kind && ownerOf(block, provider) === "ours" && provider.body(kind, type);
  const misstep = root &&
    follow(typeTextOf(block.type, type), root, [{ kind: "attribute", name: label, start }, ...rest]);
  if (misstep) {
    reportOnce("example-bad-reference", misstep.start, misstep.message, { field: misstep.field, block: misstep.block });
  }
}
