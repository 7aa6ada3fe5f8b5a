import { attributeOf } from "../hcl/find.ts";
import type { Block, Body as Written, Expression, Step } from "../hcl/syntax.ts";
import { keywordOf, labelsOf, TOP_LEVEL } from "./language.ts";

/** The keywords whose blocks have a type and a name. References to them open with the same word. */
const TYPED = ["data", "ephemeral", "action", "list", "resource"];
/** How other references open, by the keyword that declares what they refer to. */
const ROOTS = new Map([["variable", "var"], ["locals", "local"], ["module", "module"]]);
const KEYWORDS = new Map([...ROOTS, ...TYPED.map((word) => [word, word])].map(([keyword, root]) => [root, keyword]));
/** Up to this many, a search is quicker than making keys. */
const FEW = 30;

/** The name of something that a configuration declares. */
export interface Address {
  keyword: string;
  /** Empty for what has no type, such as a variable. */
  type: string;
  label: string;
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

/** An address as a reference writes it. */
export function textOf({ keyword, type, label }: Address): string {
  return `${type ? typeTextOf(keyword, type) : ROOTS.get(keyword) ?? keyword}.${label}`;
}

/** A type as a reference writes it, which tells a data source from the resource of its name. */
export function typeTextOf(keyword: string, type: string): string {
  return keyword === "resource" ? type : `${keyword}.${type}`;
}

/** Everything that an example declares. */
export class Addresses {
  /** In order. */
  readonly all: Declared[] = [];
  #byText: Map<string, Declared[]> | undefined;

  constructor(body: Written) {
    this.#read(body);
  }

  /** The first declaration of an address. */
  find(address: Address): Declared | undefined {
    if (this.all.length > FEW) return (this.#byText ??= Map.groupBy(this.all, textOf)).get(textOf(address))?.[0];
    const { keyword, type, label } = address;
    return this.all.find((each) => each.type === type && each.label === label && each.keyword === keyword);
  }

  #read({ blocks }: Written): void {
    for (const block of blocks) {
      const keyword = keywordOf(block);
      const { labels, start, body } = block;
      if (!keyword || labels.length !== labelsOf(TOP_LEVEL.get(keyword)).length) continue;
      if (labels.length > 0) {
        // A stray space is the label's fault, and not that of each reference.
        const label = labels[labels.length - 1].text.trim() + (keyword === "provider" ? aliasOf(body) : "");
        this.all.push({ keyword, type: labels.length > 1 ? labels[0].text : "", label, start, block });
      }
      if (keyword === "check") this.#read(body);
      else if (keyword === "locals") {
        for (const { name, start } of body.attributes) this.all.push({ keyword, type: "", label: name, start, block });
      }
    }
  }
}

/** What an expression points at. Any root that the language does not know is a resource's type. */
export function pointerOf(expression: Expression): Pointer | undefined {
  if (expression.kind !== "traversal" || expression.source.kind !== "variable") return undefined;
  const { source: { name, start }, steps } = expression;
  const keyword = KEYWORDS.get(name);
  const isTyped = keyword !== undefined && !ROOTS.has(keyword);
  const type = isTyped ? nameOf(steps[0]) : keyword ? "" : name;
  const label = nameOf(steps[isTyped ? 1 : 0]);
  if (type === undefined || label === undefined) return undefined;
  return { keyword: keyword ?? "resource", type, label, start, rest: steps.slice(isTyped ? 2 : 1) };
}

/** The root that a word is likely meant for, as `locals` for `local`. */
export function rootSuggestedBy(word: string): string | undefined {
  return word === "vars" ? "var" : word === "modules" ? "module" : ROOTS.get(word);
}

export function nameOf(step: Step | undefined): string | undefined {
  return step?.kind === "attribute" ? step.name : undefined;
}

function aliasOf(body: Written): string {
  const value = attributeOf(body, "alias")?.value;
  return !value ? "" : `.${value.kind === "literal" ? value.value : value.start}`;
}
