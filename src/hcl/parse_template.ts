import { parseExpression, parseLoopHead } from "./parse_expression.ts";
import type { Scanner } from "./scanner.ts";
import { type Expression, HclError } from "./syntax.ts";

const PLAIN_STRING = /"[^"\\\n$%]*"/y;
const QUOTED_TEXT = /[^"\\\n$%]+/y;
const HEREDOC_TEXT = /[^\n$%]+/y;
const ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t", '"': '"', "\\": "\\" };

type Literal = Expression & { kind: "literal"; value: string };

/** Reads a quoted string at the cursor: a literal where it has no template sequence. */
export function parseQuoted(scanner: Scanner): Expression {
  const start = scanner.at;
  if (scanner.pass(PLAIN_STRING)) {
    return { kind: "literal", start, value: scanner.text.slice(start + 1, scanner.at - 1) };
  }
  scanner.at++;
  return new TemplateReader(scanner, start).read();
}

/** Reads a heredoc at the cursor, up to the end of its closing line. */
export function parseHeredoc(scanner: Scanner): Expression {
  const start = scanner.at;
  const isFlush = scanner.match(/<<-?/y).length === 3;
  const marker = scanner.identifier() || scanner.expected("the heredoc's marker");
  if (!scanner.match(/\r?\n/y)) scanner.expected("a new line after the heredoc's marker");
  return new TemplateReader(scanner, start, marker, isFlush).read();
}

class TemplateReader {
  readonly #scanner: Scanner;
  readonly #start: number;
  readonly #marker: string | undefined;
  readonly #isFlush: boolean;
  /** The literals that open a heredoc's lines, whose shared indent `<<-` removes. */
  readonly #lineOpeners: Literal[] = [];
  /** The directive that ended the last run of parts; empty at the end of the template. */
  #closer = "";
  #trimNext = false;
  #hasBadEscape = false;

  constructor(scanner: Scanner, start: number, marker?: string, isFlush = false) {
    this.#scanner = scanner;
    this.#start = start;
    this.#marker = marker;
    this.#isFlush = isFlush;
  }

  read(): Expression {
    const parts = this.#parts();
    if (this.#closer) throw new HclError(`\`%{ ${this.#closer} }\` has no directive to close`, this.#scanner.at - 1);
    if (this.#isFlush) this.#removeIndent();
    const start = this.#start;
    const isText = (part: Expression): part is Literal => part.kind === "literal" && typeof part.value === "string";
    if (parts.every(isText)) return { kind: "literal", start, value: parts.map((part) => part.value).join("") };
    return { kind: "template", start, parts };
  }

  #parts(): Expression[] {
    const scanner = this.#scanner;
    const parts: Expression[] = [];
    this.#closer = "";
    while (!this.#acceptEnd()) {
      const start = scanner.at;
      const opensLine = scanner.text[start - 1] === "\n";
      const value = this.#text();
      const literal: Literal = { kind: "literal", start, value: this.#trimNext ? value.trimStart() : value };
      if (opensLine && value !== "\n") this.#lineOpeners.push(literal);
      if (value) parts.push(literal);
      this.#trimNext = false;
      if (value && scanner.text[scanner.at - 1] === "\n") continue;
      const sequence = scanner.match(/[$%]\{~?/y);
      if (!sequence) continue;
      if (sequence.endsWith("~")) trimLast(parts);
      const outer = scanner.enter(true);
      const part = sequence[0] === "$" ? this.#closeSequence(parseExpression(scanner)) : this.#directive();
      scanner.leave(outer);
      if (!part) break;
      parts.push(part);
    }
    return parts;
  }

  #acceptEnd(): boolean {
    const scanner = this.#scanner;
    const { text, at } = scanner;
    if (this.#marker === undefined) {
      if (at >= text.length || text[at] === "\n") {
        throw new HclError('this string is never closed with `"`', this.#start);
      }
      if (text[at] === '"') scanner.at++;
      return text[at] === '"';
    }
    if (at >= text.length) throw new HclError(`this heredoc is never closed with \`${this.#marker}\``, this.#start);
    if (text[at - 1] !== "\n") return false;
    if (scanner.match(/[^\n]*/y).trim() === this.#marker) return true;
    scanner.at = at;
    return false;
  }

  /** Literal text up to a template sequence, the closing quote or the end of a heredoc's line. */
  #text(): string {
    const scanner = this.#scanner;
    const isQuoted = this.#marker === undefined;
    let value = "";
    while (true) {
      value += scanner.match(isQuoted ? QUOTED_TEXT : HEREDOC_TEXT);
      const next = scanner.text[scanner.at];
      if (next === "\\") value += this.#escape();
      else if (next === "\n" && !isQuoted) return value + scanner.text[scanner.at++];
      else if ((next !== "$" && next !== "%") || scanner.text[scanner.at + 1] === "{") return value;
      else value += scanner.match(/\$\$\{|%%\{/y).slice(1) || scanner.text[scanner.at++];
    }
  }

  #escape(): string {
    const scanner = this.#scanner;
    const start = scanner.at;
    const escape = scanner.match(/\\(?:[nrt"\\]|u[\da-fA-F]{4}|U[\da-fA-F]{8})/y);
    if (escape.length === 2) return ESCAPES[escape[1]];
    const code = parseInt(escape.slice(2), 16);
    if (code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)) return String.fromCodePoint(code);
    // The same mistake tends to recur in one string.
    if (!this.#hasBadEscape) {
      const written = scanner.text.slice(start, start + 2).trim();
      const advice = written === "\\'" ? "write `'` alone" : "write `\\\\` for a backslash";
      scanner.fault(`\`${written}\` is no escape; ${advice}`, start);
    }
    scanner.at = start + 1;
    this.#hasBadEscape = true;
    return "\\";
  }

  /** Reads a directive with its body; nothing for one that closes the body being read. */
  #directive(): Expression | undefined {
    const scanner = this.#scanner;
    const start = scanner.at;
    const keyword = scanner.expectIdentifier();
    if (keyword === "for") {
      const head = this.#closeSequence(parseLoopHead(scanner));
      const first = scanner.references.length;
      const value = this.#body();
      scanner.forgetBound(head, first);
      return this.#end("endfor", { kind: "for", start, result: "text", ...head, value });
    }
    if (keyword === "if") {
      const condition = this.#closeSequence(parseExpression(scanner));
      const then = this.#body();
      const otherwise: Expression = this.#closer === "else" ? this.#body() : { kind: "literal", start, value: "" };
      return this.#end("endif", { kind: "conditional", start, condition, then, otherwise });
    }
    if (!["else", "endif", "endfor"].includes(keyword)) {
      scanner.fault(`\`%{${keyword}}\` is no template directive; write a value, or \`%%{\` for the text`, start - 2);
      return this.#closeSequence({ kind: "elision", start });
    }
    this.#closer = this.#closeSequence(keyword);
    return undefined;
  }

  #body(): Expression {
    const start = this.#scanner.at;
    // The empty literal keeps a lone interpolation from passing its own type on.
    return { kind: "template", start, parts: [{ kind: "literal", start, value: "" }, ...this.#parts()] };
  }

  #end(keyword: string, directive: Expression): Expression {
    if (this.#closer !== keyword) {
      throw new HclError(`this directive is never closed with \`%{ ${keyword} }\``, directive.start);
    }
    this.#closer = "";
    return directive;
  }

  #closeSequence<T>(content: T): T {
    this.#trimNext = this.#scanner.accept("~}");
    if (!this.#trimNext) this.#scanner.expect("}");
    return content;
  }

  #removeIndent(): void {
    const lines = this.#lineOpeners.filter(({ value }) => value.trim() !== "" || !value.endsWith("\n"));
    const indent = lines.reduce(
      (least, { value }) => Math.min(least, value.length - value.trimStart().length),
      Infinity,
    );
    for (const line of lines) line.value = line.value.slice(indent);
  }
}

function trimLast(parts: Expression[]): void {
  const last = parts.at(-1);
  if (last?.kind === "literal" && typeof last.value === "string") last.value = last.value.trimEnd();
}
