import { attributeOf } from "../../hcl/find.ts";
import type { Block, Body as Written, Expression, Step } from "../../hcl/syntax.ts";
import { keywordOf, labelsOf, TOP_LEVEL } from "./language.ts";

/** How references open, by the keyword that declares what they refer to. */
const ROOTS = new Map([
  ...["resource", "data", "ephemeral", "action", "list", "module"].map((keyword) => [keyword, keyword] as const),
  ["variable", "var"],
  ["locals", "local"],
]);
const KEYWORDS = new Map(Array.from(ROOTS, ([keyword, root]) => [root, keyword]));

/** The name of something that a configuration declares. */
export interface Address {
  keyword: string;
  /** Empty for what has no type, such as a variable. */
  type: string;
  label: string;
  /** As a reference writes it. */
  text: string;
}

export interface Declared extends Address {
  start: number;
  /** For a local value, its `locals` block. */
  block: Block;
}

/** A traversal as an address and the steps after that. */
export interface Pointer extends Address {
  start: number;
  rest: Step[];
}

export function addressOf(keyword: string, type: string, label: string): Address {
  const root = ROOTS.get(keyword) ?? keyword;
  const text = keyword === "resource" ? `${type}.${label}` : type ? `${root}.${type}.${label}` : `${root}.${label}`;
  return { keyword, type, label, text };
}

/** Everything that an example declares, in order. */
export function declaredIn({ blocks }: Written, declared: Declared[] = []): Declared[] {
  const add = (keyword: string, type: string, written: string, start: number, block: Block): void => {
    // A stray space is the label's fault, and not that of each reference.
    const label = written.trim();
    declared.push({ keyword, type, label, text: addressOf(keyword, type, label).text, start, block });
  };
  for (const block of blocks) {
    const keyword = keywordOf(block);
    const { labels, start, body } = block;
    if (!keyword || labels.length !== labelsOf(TOP_LEVEL.get(keyword)).length) continue;
    if (labels.length === 2) add(keyword, labels[0].text, labels[1].text, start, block);
    else if (keyword === "provider") add(keyword, "", labels[0].text + aliasOf(body), start, block);
    else if (labels.length === 1) add(keyword, "", labels[0].text, start, block);
    if (keyword === "locals") { for (const { name, start } of body.attributes) add(keyword, "", name, start, block); }
    else if (keyword === "check") declaredIn(body, declared);
  }
  return declared;
}

/** What an expression points at. Any root that the language does not know is a resource's type. */
export function pointerOf(expression: Expression): Pointer | undefined {
  if (expression.kind !== "traversal" || expression.source.kind !== "variable") return undefined;
  const { source: { name, start }, steps } = expression;
  const keyword = KEYWORDS.get(name);
  const isTyped = keyword !== undefined && labelsOf(TOP_LEVEL.get(keyword)).length === 2;
  const type = isTyped ? nameOf(steps[0]) : keyword ? "" : name;
  const label = nameOf(steps[isTyped ? 1 : 0]);
  if (type === undefined || label === undefined) return undefined;
  const { text } = addressOf(keyword ?? "resource", type, label);
  return { keyword: keyword ?? "resource", type, label, text, start, rest: steps.slice(isTyped ? 2 : 1) };
}

/** The root that a word is likely meant for, as `locals` for `local`. */
export function rootMeantBy(word: string): string | undefined {
  return word === "vars" ? "var" : word === "modules" ? "module" : KEYWORDS.has(word) ? undefined : ROOTS.get(word);
}

export function nameOf(step: Step | undefined): string | undefined {
  return step?.kind === "attribute" ? step.name : undefined;
}

function aliasOf(body: Written): string {
  const value = attributeOf(body, "alias")?.value;
  return !value ? "" : `.${value.kind === "literal" ? value.value : value.start}`;
}
