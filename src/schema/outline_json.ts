import { LimitError } from "../support/errors.ts";

/** Where a JSON value stands in the bytes. Objects near the top also list their members. */
export interface Outline {
  start: number;
  end: number;
  members?: Map<string, Outline>;
}

/** Bytes that are not JSON. */
export class JsonError extends Error {
  override name = "JsonError";
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

const [QUOTE, BACKSLASH, COMMA, COLON, OPEN_BRACE, CLOSE_BRACE] = Array.from('"\\,:{}', (char) => char.charCodeAt(0));
const UTF8 = new TextDecoder();
const CUT_SHORT = "it ends in the middle of a value, so it was probably cut short";

/**
 * Finds the members of the top `levels` of objects, and only skips over what is deeper. That is several times
 * as quick as parsing it all, and a run for one target needs few of the values.
 */
export function outlineJson(bytes: Uint8Array, levels: number, maxDepth: number): Outline {
  let at = bytes[0] === 0xef ? 3 : 0;

  function peek(): number {
    while (at < bytes.length && bytes[at] <= 32) at++;
    if (at >= bytes.length) throw new JsonError(CUT_SHORT, at);
    return bytes[at];
  }

  function expect(byte: number): void {
    if (peek() !== byte) throw new JsonError(`expected \`${String.fromCharCode(byte)}\``, at);
    at++;
  }

  function value(level: number): Outline {
    const isListed = peek() === OPEN_BRACE && level < levels;
    const start = at;
    if (!isListed) return { start, end: at = skipValue(bytes, start, maxDepth) };
    const members = new Map<string, Outline>();
    for (at++; peek() !== CLOSE_BRACE;) {
      if (members.size > 0) expect(COMMA);
      expect(QUOTE);
      const keyStart = at;
      at = skipString(bytes, at);
      const key = UTF8.decode(bytes.subarray(keyStart, at - 1));
      expect(COLON);
      members.set(key.includes("\\") ? key.replaceAll("\\/", "/") : key, value(level + 1));
    }
    return { start, end: ++at, members };
  }

  if (peek() !== OPEN_BRACE) throw new JsonError("it does not start with `{`", at);
  const outline = value(0);
  while (at < bytes.length && bytes[at] <= 32) at++;
  if (at < bytes.length) throw new JsonError("there is more text after the closing `}`", at);
  return outline;
}

/** The offset after the quote that closes a string whose content starts at `at`. */
function skipString(bytes: Uint8Array, at: number): number {
  while (at < bytes.length) {
    const byte = bytes[at++];
    if (byte === QUOTE) return at;
    if (byte === BACKSLASH) at++;
  }
  throw new JsonError(CUT_SHORT, bytes.length);
}

/** The hottest loop of a small run: one pass, with no call in it. */
function skipValue(bytes: Uint8Array, at: number, maxDepth: number): number {
  const length = bytes.length;
  let depth = 0;
  while (at < length) {
    let byte = bytes[at++];
    if (byte === 34) { // "
      while (at < length && (byte = bytes[at++]) !== 34) if (byte === 92) at++;
    } else if ((byte | 32) === 123) { // { or [
      if (++depth > maxDepth) throw new LimitError("it is nested too deep", at);
    } else if ((byte | 32) === 125) { // } or ]
      if (--depth <= 0) return at + depth;
    } else if (depth === 0 && byte === COMMA) return at - 1;
  }
  throw new JsonError(CUT_SHORT, length);
}
