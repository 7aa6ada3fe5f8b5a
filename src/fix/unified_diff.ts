import { diffLines } from "./diff_lines.ts";
import type { Change } from "./pending_files.ts";

const CONTEXT = 3;

/** A patch that `git apply` takes. It is made of the files' own bytes, so it holds for any encoding. */
export function unifiedDiff({ path, before, after, isNew }: Change): Uint8Array {
  const lines = diffLines(isNew ? [] : splitLines(before), splitLines(after));
  let patch = `--- ${isNew ? "/dev/null" : quotePath(`a/${path}`)}\n+++ ${quotePath(`b/${path}`)}\n`;
  const isShown = lines.map((_, index) =>
    lines.slice(Math.max(0, index - CONTEXT), index + CONTEXT + 1).some(([mark]) => mark !== " ")
  );
  let [oldLine, newLine] = [isNew ? 0 : 1, 1];
  for (let start = 0, end = 0; start < lines.length; start = end) {
    while (end < lines.length && isShown[end] === isShown[start]) end++;
    const stretch = lines.slice(start, end);
    const [oldCount, newCount] = ["+", "-"].map((other) => stretch.filter(([mark]) => mark !== other).length);
    if (isShown[start]) {
      patch += `@@ -${oldLine},${oldCount} +${newLine},${newCount} @@\n`;
      for (const [mark, text] of stretch) {
        patch += mark + text + (text.endsWith("\n") ? "" : "\n\\ No newline at end of file\n");
      }
    }
    oldLine += oldCount;
    newLine += newCount;
  }
  return Uint8Array.from(patch, (char) => char.charCodeAt(0));
}

/** Each with its line end, and one character to a byte. */
function splitLines(bytes: Uint8Array): string[] {
  let text = "";
  for (let at = 0; at < bytes.length; at += 8192) text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return text.split(/(?<=\n)/);
}

/** Git's form for a path with anything unusual in it: in double quotes, with those bytes in octal. */
function quotePath(path: string): string {
  if (/^[\w./@+-]+$/.test(path)) return path;
  const escape = (byte: number): string =>
    byte < 32 || byte > 126 || byte === 34 || byte === 92
      ? `\\${byte.toString(8).padStart(3, "0")}`
      : String.fromCharCode(byte);
  return `"${Array.from(new TextEncoder().encode(path), escape).join("")}"`;
}
