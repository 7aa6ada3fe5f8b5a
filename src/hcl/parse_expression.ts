import { parseHeredoc, parseQuoted } from "./parse_template.ts";
import type { Scanner } from "./scanner.ts";
import type { Expression, ForExpression, ObjectItem, Reference, Step } from "./syntax.ts";

const PRECEDENCE: readonly string[][] = [["||"], ["&&"], ["==", "!="], ["<=", ">=", "<", ">"], ["+", "-"], [
  "*",
  "/",
  "%",
]];
const OPERATOR_STARTS = "|&!<>+-*/%";
const NUMBER = /\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/y;

/** Reads one expression at the cursor. */
export function parseExpression(scanner: Scanner): Expression {
  const first = parseUnary(scanner);
  const next = scanner.peek();
  if (next !== "?" && !opensOperator(scanner, next)) return first;
  const condition = parseOperation(scanner, first, 0);
  if (!scanner.accept("?")) return condition;
  const outer = scanner.enter(scanner.ignoreNewlines);
  const then = parseExpression(scanner);
  scanner.expect(":");
  const otherwise = parseExpression(scanner);
  scanner.leave(outer);
  return { kind: "conditional", start: condition.start, condition, then, otherwise };
}

/** Reads `NAME[, NAME] in COLLECTION`, which follows `for` in expressions and templates alike. */
export function parseLoopHead(scanner: Scanner): Pick<ForExpression, "keyName" | "valueName" | "collection"> {
  const first = scanner.expectIdentifier();
  const second = scanner.accept(",") ? scanner.expectIdentifier() : undefined;
  if (!scanner.acceptKeyword("in")) scanner.expected("`in`");
  return { keyName: second && first, valueName: second ?? first, collection: parseExpression(scanner) };
}

/** A lone `=` follows every key of an object, and is no operator. */
function opensOperator({ text, at }: Scanner, next: string): boolean {
  return next === "=" ? text[at + 1] === "=" : next !== "" && OPERATOR_STARTS.includes(next);
}

/** Chains are flat, so that a long sum does not make a deep tree. */
function parseOperation(scanner: Scanner, first: Expression, level: number): Expression {
  const next = scanner.peek();
  if (level === PRECEDENCE.length || !opensOperator(scanner, next)) return first;
  const operands = [parseOperation(scanner, first, level + 1)];
  const operators: string[] = [];
  while (true) {
    const operator = PRECEDENCE[level].find((token) => scanner.accept(token));
    if (!operator) break;
    operators.push(operator);
    operands.push(parseOperation(scanner, parseUnary(scanner), level + 1));
  }
  return operators.length === 0 ? operands[0] : { kind: "operation", start: first.start, operators, operands };
}

function parseUnary(scanner: Scanner): Expression {
  const next = scanner.peek();
  if (next !== "-" && next !== "!") {
    const term = parseTerm(scanner, next);
    const whole = scanner.text[scanner.at] === "\n" && !scanner.ignoreNewlines ? term : parseSteps(scanner, term);
    return whole.kind === "variable" && next !== "(" ? noted(scanner, whole) : whole;
  }
  const start = scanner.at++;
  const outer = scanner.enter(scanner.ignoreNewlines);
  const operand = parseUnary(scanner);
  scanner.leave(outer);
  return { kind: "operation", start, operators: [next], operands: [operand] };
}

function parseTerm(scanner: Scanner, next: string): Expression {
  const start = scanner.at;
  if (next === '"') return parseQuoted(scanner);
  if (scanner.acceptElision()) return { kind: "elision", start };
  if (next === "[" || next === "{" || next === "(") return parseBracketed(scanner, next);
  if (next >= "0" && next <= "9") return { kind: "literal", start, value: Number(scanner.match(NUMBER)) };
  if (next === "<" && scanner.text[start + 1] === "<") return parseHeredoc(scanner);
  let name = scanner.identifier() || scanner.expected("a value");
  while (scanner.accept("::")) name += `::${scanner.expectIdentifier()}`;
  if (scanner.peek() === "(" || name.includes(":")) return noted(scanner, parseCall(scanner, name, start));
  if (name === "true" || name === "false") return { kind: "literal", start, value: name === "true" };
  return name === "null" ? { kind: "literal", start, value: null } : { kind: "variable", start, name };
}

function parseSteps(scanner: Scanner, source: Expression): Expression {
  let steps: Step[] | undefined;
  while (true) {
    const next = scanner.peek();
    if (next === "." && scanner.text[scanner.at + 1] !== ".") {
      scanner.at++;
      // `acme_queue.<name>.id` is for the reader to fill in.
      if (scanner.peek() === "<" && scanner.acceptElision()) source = { kind: "elision", start: source.start };
      else (steps ??= []).push(parseDotStep(scanner));
    } else if (next === "[") (steps ??= []).push(parseIndexStep(scanner));
    else if (source.kind === "elision") return source;
    else return steps ? noted(scanner, { kind: "traversal", start: source.start, source, steps }) : source;
  }
}

function noted(scanner: Scanner, reference: Reference): Reference {
  scanner.references.push(reference);
  return reference;
}

function parseDotStep(scanner: Scanner): Step {
  const next = scanner.peek();
  const start = scanner.at;
  if (scanner.accept("*")) return { kind: "splat", isLegacy: true, start };
  if (next < "0" || next > "9") return { kind: "attribute", name: scanner.expectIdentifier(), start };
  const index = scanner.match(NUMBER);
  if (index.includes(".")) scanner.fault(`\`.${index}\` cannot chain two indexes; write them in brackets`, start);
  return { kind: "index", key: { kind: "literal", start, value: Number(index) }, start };
}

function parseIndexStep(scanner: Scanner): Step {
  const start = scanner.at++;
  const outer = scanner.enter(true);
  const step: Step = scanner.accept("*")
    ? { kind: "splat", isLegacy: false, start }
    : { kind: "index", key: parseExpression(scanner), start };
  scanner.expect("]");
  scanner.leave(outer);
  return step;
}

function parseCall(scanner: Scanner, name: string, start: number): Reference {
  scanner.expect("(");
  const outer = scanner.enter(true);
  const elided = scanner.sawElision;
  scanner.sawElision = false;
  const args = parseItems(scanner, ")");
  const isOpen = scanner.sawElision;
  scanner.sawElision ||= elided;
  scanner.leave(outer);
  return { kind: "call", start, name, args, isOpen };
}

function parseBracketed(scanner: Scanner, open: string): Expression {
  const start = scanner.at++;
  const outer = scanner.enter(true);
  const elided = scanner.sawElision;
  scanner.sawElision = false;
  let expression: Expression;
  if (open === "(") {
    expression = parseExpression(scanner);
    scanner.expect(")");
  } else if (scanner.acceptKeyword("for")) expression = parseFor(scanner, start, open === "{");
  else if (open === "[") expression = { kind: "tuple", start, items: parseItems(scanner, "]") };
  else expression = { kind: "object", start, items: parseObjectItems(scanner), elided: scanner.sawElision };
  scanner.sawElision = elided;
  scanner.leave(outer);
  return expression;
}

function parseItems(scanner: Scanner, close: string): Expression[] {
  const items: Expression[] = [];
  while (!scanner.accept(close)) {
    const item = parseExpression(scanner);
    items.push(item);
    if (scanner.accept(",") || item.kind === "elision") continue;
    if (close === ")" && scanner.accept("...")) scanner.sawElision = true;
    else if (scanner.acceptElision()) continue;
    if (scanner.peek() !== close) scanner.expected(`\`,\` or \`${close}\``);
  }
  return items;
}

function parseObjectItems(scanner: Scanner): ObjectItem[] {
  const items: ObjectItem[] = [];
  scanner.ignoreNewlines = false;
  for (let next = scanner.peek(true); next !== "}"; next = scanner.peek(true)) {
    if (!scanner.acceptElision()) {
      const key = parseExpression(scanner);
      if (!scanner.accept("=") && !scanner.accept(":")) scanner.expected("`=` after the key");
      const isBare = key.kind === "variable" && next !== "(";
      if (isBare) scanner.references.pop();
      items.push({
        key: isBare ? { kind: "literal", start: key.start, value: key.name } : key,
        value: parseExpression(scanner),
      });
    }
    if (!scanner.accept(",") && !scanner.accept("\n") && scanner.peek() !== "}") {
      scanner.expected("`,`, `}` or a new line");
    }
  }
  scanner.at++;
  return items;
}

function parseFor(scanner: Scanner, start: number, isObject: boolean): ForExpression {
  const head = parseLoopHead(scanner);
  scanner.expect(":");
  const first = scanner.references.length;
  const key = isObject ? parseExpression(scanner) : undefined;
  if (isObject) scanner.expect("=>");
  const value = parseExpression(scanner);
  const grouped = isObject && scanner.accept("...");
  const condition = scanner.acceptKeyword("if") ? parseExpression(scanner) : undefined;
  scanner.expect(isObject ? "}" : "]");
  scanner.forgetBound(head, first);
  return { kind: "for", start, result: isObject ? "object" : "tuple", ...head, key, value, grouped, condition };
}
