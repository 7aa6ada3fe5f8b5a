import { attempt } from "./attempt.ts";
import { compareText } from "./collections.ts";
import { type Decoded, decodeText, normalizeLineEnds } from "./decode_text.ts";
import { causeOf, LimitError, UserError } from "./errors.ts";
import { LIMITS } from "./limits.ts";

/** A file's text, with its own line ends. */
export interface FileText extends Pick<Decoded, "text" | "encoding"> {
  /** In bytes. */
  size: number;
}

const NOT_REGULAR = "it is not a regular file";

/** A file's bytes. */
export function readBytes(path: string, maxBytes: number): Uint8Array {
  checkedSize(path, maxBytes);
  return Deno.readFileSync(path);
}

/** The same, read on another thread. */
export async function readBytesAside(path: string, maxBytes: number): Promise<Uint8Array> {
  checkedSize(path, maxBytes);
  return await Deno.readFile(path);
}

/** All of stdin. */
export async function readStdin(maxBytes: number): Promise<Uint8Array> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for await (const chunk of Deno.stdin.readable) {
    assertWithin(size += chunk.length, maxBytes);
    chunks.push(chunk);
  }
  return await new Blob(chunks).bytes();
}

/** Reads a file in any encoding that `decodeText` knows. */
export function readDecoded(path: string, maxBytes: number): FileText {
  const size = checkedSize(path, maxBytes);
  // Deno reads UTF-8 with no buffer in between. Any other encoding leaves one of these marks.
  const text = Deno.readTextFileSync(path);
  if (!text.includes("\0") && !text.includes("\ufffd") && !text.startsWith("\ufeff")) {
    return { text, encoding: "utf-8", size };
  }
  return { ...decodeText(Deno.readFileSync(path)), size };
}

/** The text of a file that the run cannot do without. `what` names its role in the error. */
export function readText(path: string, what: string, maxBytes: number = LIMITS.configBytes): string {
  try {
    return normalizeLineEnds(readDecoded(path, maxBytes).text);
  } catch (error) {
    throw new UserError(`cannot read ${what} ${path}: ${causeOf(error)}`);
  }
}

/** The text of a file that the run can do without. There is none where it cannot be read. */
export function readIfThere(path: string): string {
  return attempt(() => normalizeLineEnds(readDecoded(path, LIMITS.pageBytes).text)) ?? "";
}

/** What is in a folder that the run can do without, in order. */
export function listIfThere(folder: string): Deno.DirEntry[] {
  return attempt(() => Array.from(Deno.readDirSync(folder)))?.sort((a, b) => compareText(a.name, b.name)) ?? [];
}

/** Whether a path was refused for being one such as /dev/stdin, which Deno opens only with every permission. */
export function isDeviceOrPipe(error: unknown): boolean {
  return error instanceof Deno.errors.NotCapable
    ? error.message.includes("--allow-all")
    : causeOf(error) === NOT_REGULAR;
}

/** Whether anything stands at a path. Something that cannot be examined counts, so that reading it tells why. */
export function exists(path: string): boolean {
  try {
    Deno.statSync(path);
    return true;
  } catch (error) {
    return !(error instanceof Deno.errors.NotFound || error instanceof Deno.errors.NotADirectory);
  }
}

/** This is looked at first, so that a huge file, a device or a pipe is never read. */
function checkedSize(path: string, maxBytes: number): number {
  const { isFile, isDirectory, size } = Deno.statSync(path);
  if (!isFile) throw new Error(isDirectory ? "it is a directory" : NOT_REGULAR);
  assertWithin(size, maxBytes);
  return size;
}

function assertWithin(size: number, maxBytes: number): void {
  if (size > maxBytes) throw new LimitError(`it is larger than the limit of ${maxBytes / 2 ** 20} MiB`);
}
