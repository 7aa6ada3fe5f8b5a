import { basename, dirname } from "node:path";
import type { TextDocuments } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { DEFAULT_CONFIG } from "../../config/config.ts";
import { pageExtension } from "../../project/project.ts";
import { fileOf, pathWithin, realPathOf } from "./buffers.ts";
import { isDocsInput } from "./inputs.ts";
import { locate, type Start } from "./locate.ts";
import { looksLikePage } from "./looks_like_page.ts";
import type { Notices } from "../server/notices.ts";
import { OpenProvider } from "./open_provider.ts";

/** The providers of the files that have been open, each with its own config, schema and builds. */
export class OpenProviders {
  /** By the real path of the provider's directory. */
  readonly #byRoot = new Map<string, OpenProvider>();
  /** A document keeps its provider, so that a config that is broken for a moment does not move it to another. */
  readonly #byDocument = new Map<string, OpenProvider>();
  readonly #documents: TextDocuments<TextDocument>;
  readonly #notices: Notices;
  readonly #onChange: (uri: string) => void;
  readonly #start: Start;

  /** `onChange` is called for each open document whose findings may have changed with the disk. */
  constructor(start: Start, documents: TextDocuments<TextDocument>, notices: Notices, onChange: (uri: string) => void) {
    this.#start = start;
    this.#documents = documents;
    this.#notices = notices;
    this.#onChange = onChange;
  }

  /** The provider of an open document. */
  of(uri: string): OpenProvider | undefined {
    return this.#byDocument.get(uri);
  }

  /** The provider of any file or folder. */
  at(path: string): OpenProvider | undefined {
    const invocation = locate(path, this.#start);
    if (!invocation) return undefined;
    const root = realPathOf(invocation.root);
    const openProvider: OpenProvider = this.#byRoot.get(root) ??
      new OpenProvider(invocation, this.#documents, this.#notices.about(basename(root)), () => {
        for (const [uri, owner] of this.#byDocument) if (owner === openProvider) this.#onChange(uri);
      });
    this.#byRoot.set(root, openProvider);
    return openProvider;
  }

  /** Notes a document that the editor has opened. */
  opened(document: TextDocument): void {
    const file = fileOf(document.uri);
    if (!file) return;
    const openProvider = this.at(file);
    if (openProvider && pathWithin(openProvider.root, file)) {
      this.#byDocument.set(document.uri, openProvider);
      if (isDocsInput(file)) openProvider.opened(document.uri);
    } else if (pageExtension(file) && looksLikePage(document.getText())) {
      // Any other Markdown file is none of our business.
      this.#notices.warn(`no provider ${dirname(file)}`, noProviderFor(file));
    }
  }

  /** Notes one that it has closed. */
  closed(document: TextDocument): void {
    this.of(document.uri)?.closed(document);
    this.#byDocument.delete(document.uri);
  }

  /** Notes that the editor has saved a file or seen it change, which may give an open page its provider. */
  changed(file: string): void {
    for (const openProvider of this.#byRoot.values()) openProvider.changed(file);
    for (const document of this.#documents.all()) if (!this.of(document.uri)) this.opened(document);
  }

  /** Ends all work in the background. */
  async stop(): Promise<void> {
    await Promise.all(this.#byRoot.values().map((openProvider) => openProvider.stop()));
  }
}

function noProviderFor(file: string): string {
  return `the pages in ${dirname(file)} are not checked, since they belong to no provider: no folder above them has ` +
    `a ${DEFAULT_CONFIG}, or pages under docs/ or website/docs/.`;
}
