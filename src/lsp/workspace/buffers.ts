import { dirname, join, relative, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { TextDocuments } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { attempt } from "../../support/attempt.ts";
import { type Decoded, decodeText } from "../../support/decode_text.ts";
import { LIMITS } from "../../support/limits.ts";
import { isInFolder } from "../../support/paths.ts";
import { readBytes } from "../../support/read_file.ts";

/** The editor's open documents as files of the provider's directory. Paths are relative to that, with `/`. */
export class Buffers {
  readonly #documents: TextDocuments<TextDocument>;
  readonly #root: string;

  constructor(documents: TextDocuments<TextDocument>, root: string) {
    this.#documents = documents;
    this.#root = resolve(root);
  }

  /** Undefined for a document that is no file, or is elsewhere. */
  pathOf(uri: string): string | undefined {
    const file = fileOf(uri);
    return file && pathWithin(this.#root, file);
  }

  paths(): string[] {
    return this.#documents.keys().flatMap((uri) => this.pathOf(uri) ?? []);
  }

  at(path: string): TextDocument | undefined {
    return this.#documents.all().find(({ uri }) => this.pathOf(uri) === path);
  }

  /** An open file goes by the editor's own spelling. */
  uriOf(path: string): string {
    return this.at(path)?.uri ?? pathToFileURL(join(this.#root, path)).href;
  }

  /** An open file's text with its own line ends, and the form that it would be saved in. */
  read(path: string): Decoded | undefined {
    const text = this.at(path)?.getText();
    if (text === undefined) return undefined;
    const saved = attempt(() => decodeText(readBytes(join(this.#root, path), LIMITS.pageBytes)));
    return { encoding: "utf-8", hasBom: false, ...saved, text: text.replace(/^\ufeff/, "") };
  }
}

/** The path of a `file:` URI. */
export function fileOf(uri: string): string | undefined {
  return attempt(() => fileURLToPath(uri));
}

/** A file's path below a folder, though either may be reached through a symbolic link. */
export function pathWithin(folder: string, file: string): string | undefined {
  const below = (top: string, inner: string): string | undefined =>
    isInFolder(top, inner) ? relative(top, inner).replaceAll(sep, "/") : undefined;
  return below(folder, file) ?? below(realPathOf(folder), realPathOf(file));
}

/** The real path of something that need not exist. */
export function realPathOf(path: string): string {
  const parent = dirname(path);
  return attempt(() => Deno.realPathSync(path)) ??
    (parent === path ? path : join(realPathOf(parent), relative(parent, path)));
}
