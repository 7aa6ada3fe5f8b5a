import { type CancellationToken, type Connection, TextDocuments } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { fileOf } from "../workspace/buffers.ts";
import type { Client } from "./client.ts";
import type { Asker } from "../features/code_actions.ts";
import { toDiagnostic } from "../features/diagnostics.ts";
import type { Start } from "../workspace/locate.ts";
import { Notices } from "./notices.ts";
import { OpenPage } from "../workspace/open_page.ts";
import { OpenProviders } from "../workspace/open_providers.ts";

/** An editor's open documents with their providers. It keeps their findings published. */
export class Session {
  readonly connection: Connection;
  readonly client: Client;
  readonly notices: Notices;
  readonly providers: OpenProviders;
  readonly #documents = new TextDocuments(TextDocument);
  readonly #due = new Set<string>();
  #isStopped = false;

  constructor(connection: Connection, client: Client, start: Start) {
    const documents = this.#documents;
    this.connection = connection;
    this.client = client;
    this.notices = new Notices(connection);
    this.providers = new OpenProviders(start, documents, this.notices, (uri) => this.#publishSoon(uri));
    const onDisk = ({ uri }: { uri: string }): void => {
      const file = fileOf(uri);
      if (file) this.providers.changed(file);
    };
    documents.onDidOpen(({ document }) => this.providers.opened(document));
    documents.onDidChangeContent(({ document }) => this.#publishSoon(document.uri));
    documents.onDidClose(({ document }) => {
      this.providers.closed(document);
      this.#publishSoon(document.uri);
    });
    documents.onDidSave(({ document }) => onDisk(document));
    connection.onDidChangeWatchedFiles(({ changes }) => changes.forEach(onDisk));
    documents.listen(connection);
  }

  /** Works on a document's text as it is now. A fault is told once, and ends only this answer. */
  async withPage<T>(uri: string, work: (page: OpenPage) => Promise<T>): Promise<T | null> {
    const [document, openProvider] = [this.#documents.get(uri), this.providers.of(uri)];
    try {
      const page = document && openProvider?.snapshot && OpenPage.of(document, openProvider.snapshot);
      return page ? await work(page) : null;
    } catch (error) {
      openProvider?.notices.fail("page", error);
      return null;
    }
  }

  /** The open documents that have a provider. */
  openUris(): string[] {
    return this.#documents.keys().filter((uri) => this.providers.of(uri));
  }

  /** The editor as it asks for edits, which are of no use once it has cancelled, or any text has changed. */
  asker(token: CancellationToken): Asker {
    const versions = (): string => this.#documents.all().map(({ uri, version }) => `${uri} ${version}`).join();
    const asked = versions();
    return {
      client: this.client,
      async stillWaits() {
        await new Promise((resolve) => setTimeout(resolve));
        return !token.isCancellationRequested && versions() === asked;
      },
    };
  }

  /** Ends all work in the background. */
  stop(): Promise<void> {
    this.#isStopped = true;
    return this.providers.stop();
  }

  /** Edits that are already waiting are read first, so that a burst of them is checked once. */
  #publishSoon(uri: string): void {
    const openProvider = this.providers.of(uri);
    // No findings would read as none, while the schema is yet to come.
    if (this.#due.has(uri) || (openProvider && !openProvider.snapshot)) return;
    this.#due.add(uri);
    const now = () => ({ version: this.#documents.get(uri)?.version, snapshot: this.providers.of(uri)?.snapshot });
    setTimeout(async () => {
      this.#due.delete(uri);
      const { version, snapshot } = now();
      const found = await this.withPage(
        uri,
        async (page) => (await page.findings()).map((one) => toDiagnostic(one, page)),
      );
      if (this.#isStopped || version !== now().version || snapshot !== now().snapshot) return;
      await this.connection.sendDiagnostics({ uri, version, diagnostics: found ?? [] }).catch(() => {});
    });
  }
}
