import { attributeOf, type Enclosure } from "../hcl/find.ts";
import type { Block } from "../hcl/syntax.ts";
import { isOneTypo, nearest } from "../support/nearest.ts";
import { keywordOf } from "./language.ts";

// What a name means depends on where it stands.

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

/** The top-level blocks in which that holds of every argument. */
const NAMING_BLOCKS = ["terraform", "language", "moved", "removed"];

/** Whether what stands at a place is not worked out as a value. */
export function isNaming({ blocks, attribute }: Enclosure): boolean {
  const keyword = blocks.length > 0 && keywordOf(blocks[0]);
  if (!keyword || !attribute || NAMING_BLOCKS.includes(keyword)) return true;
  const names = NAMING.get(blocks.length === 1 ? keyword : blocks[blocks.length - 1].type);
  // A misspelt one is reported as that.
  return isOneTypo(attribute.name, "provider") || (names !== undefined && nearest(attribute.name, names) !== undefined);
}

export function isImportTarget({ blocks, attribute }: Enclosure): boolean {
  return blocks[0]?.type === "import" && attribute?.name === "to";
}

/** Whether a name is the iterator of a `dynamic` block around a place. */
export function isIterator(name: string, { blocks }: Enclosure): boolean {
  return blocks.some((block) => iteratorOf(block) === name);
}

export function iteratorOf({ type, labels, body }: Block): string | undefined {
  if (type !== "dynamic") return undefined;
  const value = attributeOf(body, "iterator")?.value;
  return value?.kind === "variable" ? value.name : value?.kind === "literal" ? String(value.value) : labels[0]?.text;
}
