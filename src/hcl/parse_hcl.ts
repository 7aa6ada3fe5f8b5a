import { parseExpression } from "./parse_expression.ts";
import { parseQuoted } from "./parse_template.ts";
import { Scanner } from "./scanner.ts";
import { type Block, type Body, HclError, type Label, type Reference } from "./syntax.ts";

/**
 * Reads HCL's native syntax. Throws `HclError` at the first fault, and `LimitError` where it nests too deep.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * assert.equal(parseHcl('check "links" { enabled = false }').blocks[0].labels[0].text, "links");
 * ```
 */
export function parseHcl(text: string): Body {
  return parseFile(new Scanner(text, false));
}

/**
 * Reads HCL as examples write it: an elision or a placeholder may stand for an item or a value.
 * A fault that leaves the structure whole is returned, and any other is thrown.
 */
export function parseExample(text: string): { body: Body; references: Reference[]; faults: HclError[] } {
  const scanner = new Scanner(text, true);
  return { body: parseFile(scanner), references: scanner.references, faults: scanner.faults };
}

function parseFile(scanner: Scanner): Body {
  const body = parseBody(scanner);
  if (scanner.peek() !== "") throw new HclError("this `}` closes no block", scanner.at);
  return body;
}

function parseBody(scanner: Scanner): Body {
  const body: Body = { attributes: [], blocks: [], elided: false };
  for (let next = scanner.peek(true); next !== "" && next !== "}"; next = scanner.peek(true)) {
    if (scanner.acceptElision()) {
      scanner.match(/[^\n}]*/y);
      continue;
    }
    parseItem(scanner, body);
    const after = scanner.peek();
    if (after !== "\n" && after !== "") scanner.expected("a new line");
  }
  body.elided = scanner.sawElision;
  rejectRepeats(scanner, body);
  return body;
}

/** Reads the argument or block at the cursor into a body. */
export function parseItem(scanner: Scanner, body: Body): void {
  const start = scanner.at;
  const name = scanner.identifier() || scanner.expected("an argument or a block");
  const elided = scanner.sawElision;
  if (scanner.accept("=")) body.attributes.push({ name, start, value: parseExpression(scanner) });
  else body.blocks.push(parseBlock(scanner, name, start));
  // An elision inside an item says nothing of the body around it.
  scanner.sawElision = elided;
}

/** Reads a block's header at the cursor, with its opening brace. */
export function parseHeader(scanner: Scanner): Pick<Block, "type" | "labels"> {
  return { type: scanner.expectIdentifier(), labels: parseLabels(scanner) };
}

function parseLabels(scanner: Scanner): Label[] {
  const labels: Label[] = [];
  while (!scanner.accept("{")) labels.push(parseLabel(scanner, labels.length === 0));
  return labels;
}

function parseBlock(scanner: Scanner, type: string, start: number): Block {
  const labels = parseLabels(scanner);
  const outer = scanner.enter(false);
  scanner.sawElision = false;
  const body = scanner.peek() === "\n" ? parseBody(scanner) : parseOneLineBody(scanner);
  if (scanner.peek() === "") throw new HclError(`the block \`${type}\` is never closed with \`}\``, start);
  scanner.expect("}");
  scanner.leave(outer);
  return { type, labels, start, end: scanner.at, body };
}

function parseLabel(scanner: Scanner, isFirst: boolean): Label {
  const start = scanner.at;
  if (scanner.peek() !== '"') {
    return { text: scanner.identifier() || scanner.expected(isFirst ? "`=` or `{`" : "`{`"), start };
  }
  const label = parseQuoted(scanner);
  if (label.kind !== "literal") throw new HclError("a block label cannot hold a template", start);
  return { text: String(label.value), start };
}

function parseOneLineBody(scanner: Scanner): Body {
  const body: Body = { attributes: [], blocks: [], elided: false };
  const next = scanner.peek();
  if (next !== "}" && next !== "" && !scanner.acceptElision()) {
    const start = scanner.at;
    const name = scanner.expectIdentifier();
    scanner.expect("=");
    body.attributes.push({ name, start, value: parseExpression(scanner) });
  }
  body.elided = scanner.sawElision;
  return body;
}

function rejectRepeats(scanner: Scanner, { attributes }: Body): void {
  const names = new Set<string>();
  for (const { name, start } of attributes) {
    if (names.has(name)) scanner.fault(`the argument \`${name}\` is set twice`, start);
    names.add(name);
  }
}
