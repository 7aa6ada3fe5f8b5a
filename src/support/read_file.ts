import { type Decoded, decodeText, normalizeLineEnds } from "./decode_text.ts";
import { causeOf, LimitError, UserError } from "./errors.ts";
import { LIMITS } from "./limits.ts";

/** A file's text, with its own line ends. */
export interface FileText extends Pick<Decoded, "text" | "encoding"> {
  /** In bytes. */
  size: number;
}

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
  if (!isFile) throw new Error(isDirectory ? "it is a directory" : "it is not a regular file");
  if (size > maxBytes) throw new LimitError(`it is larger than the limit of ${maxBytes / 2 ** 20} MiB`);
  return size;
}
