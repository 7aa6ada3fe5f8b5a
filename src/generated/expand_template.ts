import { attempt } from "../support/attempt.ts";
import type { Control, Node } from "./parse_template.ts";
import { ANY_TEXT, type Piece } from "./pieces.ts";

const TOKEN = /"(?:[^"\\]|\\.)*"|`[^`]*`|[()|]|[^\s()|]+/g;
const VARIABLE = /^\$\w*\s*:?=/;
/** Text that has no Markdown to strip. Early releases took even the underscores of a name for that. */
const PLAIN = /^[A-Za-z][A-Za-z\d ,.;:'"()/-]*$/;

/** Undefined is a value that cannot be told without the generator. */
export type Value = string | boolean | string[] | Piece | undefined;

/** What a template may ask for. */
export interface Data {
  /** By name, as `.Description`. */
  fields: Record<string, Value>;
  /** A file as a fenced block. */
  copyOf(language: string, path: string): Piece | undefined;
  /** Whether the result is taken for a template again, as the early releases did with one for a whole folder. */
  isRenderedTwice: boolean;
}

/** The functions that hand on a text or a file, and the tests on them. Any other is taken to compute. */
const FUNCTIONS = new Map<string, (args: Value[], data: Data) => Value>([
  ["tffile", ([path], data) => copyOf("terraform", path, data)],
  ["codefile", ([language, path], data) => copyOf(language, path, data)],
  ["trimspace", ([value]) => mapText(value, (text) => text.trim())],
  ["prefixlines", ([prefix, value]) => {
    return typeof prefix === "string"
      ? mapText(value, (text) => prefix + text.replaceAll("\n", `\n${prefix}`))
      : undefined;
  }],
  ["plainmarkdown", ([value]) => mapText(value, (text) => text === "" || PLAIN.test(text.trim()) ? text : undefined)],
  ["printf", printf],
  ["not", ([value]) => mapTruths([value], ([truth]) => !truth)],
  ["and", (values) => mapTruths(values, (truths) => truths.every(Boolean))],
  ["or", (values) => mapTruths(values, (truths) => truths.some(Boolean))],
  ["eq", ([first, ...others]) => [first, ...others].every(isString) ? others.includes(first) : undefined],
]);

/** What a page made from a template must have, in order, with gaps for all that the template computes. */
export function expandTemplate(nodes: Node[], data: Data, dot?: string): Piece[] {
  return nodes.flatMap((node): Piece[] => {
    if (node.kind === "control") return expandControl(node, data, dot);
    const source = { kind: "template", start: node.start, isOwnText: node.kind === "text" } as const;
    if (node.kind === "text") return [{ text: node.text, source }];
    if (VARIABLE.test(node.code)) return [];
    const value = evaluate(node.code, data, dot);
    return [isString(value) ? { text: value, source } : isPiece(value) ? value : ANY_TEXT];
  });
}

function expandControl({ keyword, branches }: Control, data: Data, dot: string | undefined): Piece[] {
  if (keyword === "define") return [];
  if (keyword === "range" && branches.length === 1) {
    const items = evaluate(branches[0].code, data, dot);
    return Array.isArray(items) ? items.flatMap((item) => expandTemplate(branches[0].nodes, data, item)) : [ANY_TEXT];
  }
  if (keyword !== "if") return [ANY_TEXT];
  for (const { code, nodes } of branches) {
    const holds = code === "" || truthOf(evaluate(code, data, dot));
    if (holds !== false) return holds ? expandTemplate(nodes, data, dot) : [ANY_TEXT];
  }
  return [];
}

function evaluate(code: string, data: Data, dot: string | undefined): Value {
  const tokens = (code.match(TOKEN) ?? []).reverse();
  const operand = (token: string): Value => {
    if (token === "(") return pipeline();
    if (token[0] === '"') return attempt(() => String(JSON.parse(token)));
    if (token[0] === "`") return token.slice(1, -1);
    return token === "." ? dot : token[0] === "." && Object.hasOwn(data.fields, token) ? data.fields[token] : undefined;
  };
  const pipeline = (): Value => {
    let piped: Value[] = [];
    for (let token: string | undefined = "|"; token === "|";) {
      const head = tokens.pop() ?? "";
      const call = FUNCTIONS.get(head);
      const args = call ? [] : [operand(head)];
      while ((token = tokens.pop()) && token !== "|" && token !== ")") args.push(operand(token));
      piped = [call ? call([...args, ...piped], data) : args.length + piped.length === 1 ? args[0] : undefined];
    }
    return piped[0];
  };
  // Only parentheses nested past the stack's depth can throw.
  return attempt(pipeline);
}

function printf([format, ...args]: Value[], data: Data): Value {
  if (!isString(format) || !args.every(isString)) return undefined;
  if (format.includes("{{")) {
    const call = /^\{\{\s*(?:tffile|codefile "(\w+)") %q\s*\}\}$/.exec(format);
    return call && data.isRenderedTwice ? copyOf(call[1] ?? "terraform", args[0], data) : undefined;
  }
  const parts = format.split("%s");
  return parts.length === args.length + 1 && !parts.some((part) => part.includes("%"))
    ? parts.map((part, index) => part + (args[index] ?? "")).join("")
    : undefined;
}

function copyOf(language: Value, path: Value, data: Data): Value {
  return isString(language) && isString(path) ? data.copyOf(language, path) : undefined;
}

/** A text that `change` cannot tell stays what it is taken from. */
function mapText(value: Value, change: (text: string) => string | undefined): Value {
  if (isString(value)) return change(value);
  if (!isPiece(value)) return undefined;
  if (!("text" in value)) return value;
  const text = change(value.text);
  return text === undefined ? { ...ANY_TEXT, source: value.source } : { ...value, text };
}

function mapTruths(values: Value[], combine: (truths: boolean[]) => boolean): Value {
  const truths = values.map(truthOf);
  return truths.every((truth) => truth !== undefined) ? combine(truths) : undefined;
}

function truthOf(value: Value): boolean | undefined {
  if (isPiece(value)) return "text" in value ? value.text !== "" : undefined;
  return isString(value) || Array.isArray(value) ? value.length > 0 : value;
}

function isString(value: Value): value is string {
  return typeof value === "string";
}

function isPiece(value: Value): value is Piece {
  return typeof value === "object" && !Array.isArray(value);
}
