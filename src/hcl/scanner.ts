import { LimitError } from "../support/errors.ts";
import { LIMITS } from "../support/limits.ts";
import { type ForExpression, HclError, type Reference } from "./syntax.ts";

/** Dots, bare or in brackets, and placeholders such as `<name>` and `{{name}}`. */
const ELISION = /\.{3,}|…|\[\.{3}\]|\(\.{3}\)|<[^<>=\n]{1,100}>|\{\{[^{}\n]{1,100}\}\}/y;
const ELIDING_COMMENT =
  /\.\.\.|…|\b(?:omitted|elided|snip|etc|rest of|(?:other|more|additional|remaining) (?:\w+ )?(?:config|argument|attribute|field|setting|param|option|propert))/i;

const MAX_FAULTS = 100;

/** A cursor over HCL text that knows its spaces, comments and names. */
export class Scanner {
  readonly text: string;
  /** Whether the text is an example, which may leave things out and is read on past small faults. */
  readonly isExample: boolean;
  readonly faults: HclError[] = [];
  /** Every variable, traversal and call, so that nobody need walk the tree for them. */
  readonly references: Reference[] = [];
  at = 0;
  /** Inside brackets and parentheses a line end is only a space. */
  ignoreNewlines = false;
  /** Set when an elision, bare or in a comment, is passed. Whoever reads the enclosing body resets it. */
  sawElision = false;
  #depth = 0;

  constructor(text: string, isExample: boolean) {
    this.text = text;
    this.isExample = isExample;
  }

  /** Passes spaces and comments, and returns the next character; empty at the end of the text. */
  peek(acrossLines: boolean = this.ignoreNewlines): string {
    const text = this.text;
    let at = this.at;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      if (code === 32 || code === 9 || code === 13 || (code === 10 && acrossLines)) at++;
      else if (code === 35 || (code === 47 && (text[at + 1] === "/" || text[at + 1] === "*"))) at = this.#comment(at);
      else break;
    }
    this.at = at;
    return at < text.length ? text[at] : "";
  }

  /** Passes `token` if it comes next. */
  accept(token: string): boolean {
    if (this.peek() !== token[0] || (token.length > 1 && !this.text.startsWith(token, this.at))) return false;
    this.at += token.length;
    return true;
  }

  expect(token: string): void {
    if (!this.accept(token)) this.expected(`\`${token}\``);
  }

  /** Passes a name that starts at the cursor; empty where there is none. */
  identifier(): string {
    const { text, at: start } = this;
    let end = start;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      // This pattern is slow to build, so it stands where it is first needed.
      if (code > 127) return this.match(/[\p{ID_Start}_][\p{ID_Continue}-]*/uy);
      const isLetter = (code >= 97 && code <= 122) || code === 95 || (code >= 65 && code <= 90);
      if (!isLetter && (end === start || !(code === 45 || (code >= 48 && code <= 57)))) break;
    }
    this.at = end;
    return text.slice(start, end);
  }

  expectIdentifier(): string {
    this.peek();
    return this.identifier() || this.expected("a name");
  }

  acceptKeyword(word: string): boolean {
    if (this.peek() !== word[0]) return false;
    const start = this.at;
    if (this.identifier() === word) return true;
    this.at = start;
    return false;
  }

  acceptElision(): boolean {
    const isLetter = this.text.charCodeAt(this.at) >= 97 && this.text.charCodeAt(this.at) <= 122;
    if (!this.isExample || isLetter || !this.match(ELISION)) return false;
    return this.sawElision = true;
  }

  /** Passes what a sticky pattern matches at the cursor, if it does. */
  pass(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  /** The same, giving the text that was passed; empty where there is no match. */
  match(pattern: RegExp): string {
    const start = this.at;
    return this.pass(pattern) ? this.text.slice(start, this.at) : "";
  }

  /** Goes one level deeper and sets how line ends count there. Pass the result to `leave`. */
  enter(ignoreNewlines: boolean): boolean {
    if (++this.#depth > LIMITS.hclDepth) {
      throw new LimitError(`HCL is nested deeper than the limit of ${LIMITS.hclDepth} levels`, this.at);
    }
    const outer = this.ignoreNewlines;
    this.ignoreNewlines = ignoreNewlines;
    return outer;
  }

  leave(outer: boolean): void {
    this.#depth--;
    this.ignoreNewlines = outer;
  }

  /** Drops the references, from index `first` on, that start at one of a loop's own variables. */
  forgetBound({ keyName, valueName }: Pick<ForExpression, "keyName" | "valueName">, first: number): void {
    for (const reference of this.references.splice(first)) {
      const root = reference.kind === "traversal" ? reference.source : reference;
      const name = root.kind === "variable" && root.name;
      if (name !== keyName && name !== valueName) this.references.push(reference);
    }
  }

  /** A fault after which reading can go on. */
  fault(message: string, offset: number): void {
    if (!this.isExample) throw new HclError(message, offset);
    if (this.faults.length < MAX_FAULTS) this.faults.push(new HclError(message, offset));
  }

  expected(what: string): never {
    const code = this.text.codePointAt(this.at);
    const found = code === undefined
      ? "the end of the text"
      : code === 10
      ? "the end of the line"
      : code > 32 && code < 127
      ? `\`${String.fromCharCode(code)}\``
      : `the character U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
    throw new HclError(`expected ${what}, found ${found}`, this.at, false);
  }

  #comment(start: number): number {
    const inline = this.text.startsWith("/*", start);
    const close = this.text.indexOf(inline ? "*/" : "\n", start + (inline ? 2 : 1));
    if (close < 0 && inline) throw new HclError("this comment is never closed with `*/`", start);
    const end = close < 0 ? this.text.length : close + (inline ? 2 : 0);
    if (this.isExample && ELIDING_COMMENT.test(this.text.slice(start, end))) this.sawElision = true;
    return end;
  }
}
