import type { Config } from "../config/config.ts";
import type { DocType } from "../config/doc_type.ts";
import type { Page } from "../page/page.ts";
import { readExampleFile, readPage } from "../page/read_page.ts";
import { type Decoded, decodeText, normalizeLineEnds } from "../support/decode_text.ts";
import { causeOf, LimitError } from "../support/errors.ts";
import { LIMITS } from "../support/limits.ts";
import { LineIndex } from "../support/line_index.ts";
import { type FileText, readDecoded } from "../support/read_file.ts";
import { isExamplePath } from "./example_files.ts";

/** A file that was read and parsed. */
export interface Loaded {
  page: Page;
  size: number;
  encoding: Decoded["encoding"];
}

/** Why a file cannot be checked. */
export interface Unreadable {
  problem: string;
  line: number;
}

/** Reads a page or an example file. What is wrong with one file never ends the run. */
export function loadPage(path: string, type: DocType, config: Config): Promise<Loaded | Unreadable> {
  return parseFile(orUnreadable(() => readDecoded(path, LIMITS.pageBytes)), path, type, config);
}

/** The text of a page or an example file. */
export function decodePage(bytes: Uint8Array): FileText | Unreadable {
  return orUnreadable(() => {
    const { text, encoding } = decodeText(bytes);
    return { text, encoding, size: bytes.length };
  });
}

/** What reading gives, or else why it failed. */
export function orUnreadable<T>(read: () => T): T | Unreadable {
  try {
    return read();
  } catch (error) {
    return { problem: causeOf(error), line: 1 };
  }
}

/** Parses a file that has been read. */
export async function parseFile(
  file: FileText | Unreadable,
  path: string,
  type: DocType,
  config: Config,
): Promise<Loaded | Unreadable> {
  if ("problem" in file) return file;
  const text = normalizeLineEnds(file.text);
  try {
    return { page: await parsePage(text, path, type, config), size: file.size, encoding: file.encoding };
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return { problem: error.message, line: new LineIndex(text).locate(error.offset).line };
  }
}

/** The model of a file's text. Throws `LimitError`. */
export async function parsePage(text: string, path: string, type: DocType, config: Config): Promise<Page> {
  if (isExamplePath(path)) return readExampleFile(text);
  const { arguments_heading, attributes_heading } = type;
  return await readPage(text, { style: config.doc_style, arguments_heading, attributes_heading });
}
