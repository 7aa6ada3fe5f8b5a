import {
  type ClientCapabilities,
  ErrorCodes,
  type InitializeParams,
  ResponseError,
  type ServerCapabilities,
  TextDocuments,
  TextDocumentSyncKind,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { CheckOptions } from "../check/workspace.ts";
import { DEFAULT_CONFIG } from "../config/config.ts";
import { causeOf } from "../support/errors.ts";
import { exists } from "../support/read_file.ts";
import { VERSION } from "../support/version.ts";
import { fileOf } from "./buffers.ts";
import { ACTION_KINDS, codeActions } from "./code_actions.ts";
import { completionsAt } from "./completion.ts";
import { connect } from "./connect.ts";
import { toDiagnostic } from "./diagnostics.ts";
import { hoverAt } from "./hover.ts";
import { Notices } from "./notices.ts";
import { OpenPage } from "./open_page.ts";
import { Project } from "./project.ts";

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  codeActionProvider: { codeActionKinds: ACTION_KINDS },
  hoverProvider: true,
  completionProvider: { triggerCharacters: ["`"] },
};

/** Answers an editor on stdio until it is done or gone. Returns the exit status, once no build is left. */
export async function serve(options: CheckOptions): Promise<number> {
  const { connection, ended } = connect();
  const documents = new TextDocuments(TextDocument);
  const notices = new Notices(connection);
  const project = new Project(options, documents, notices, () => documents.keys().forEach(publishSoon));
  const due = new Set<string>();
  let client: ClientCapabilities = {};

  /** Works on a document's text as it is now. A fault is told once, and ends only this answer. */
  async function withPage<T>(uri: string, work: (page: OpenPage) => Promise<T>): Promise<T | null> {
    try {
      const document = documents.get(uri);
      const page = document && project.snapshot && OpenPage.of(document, project.snapshot);
      return page ? await work(page) : null;
    } catch (error) {
      notices.fail("page", error);
      return null;
    }
  }

  /** Edits that are already waiting are read first, so that a burst of them is checked once. */
  function publishSoon(uri: string): void {
    if (due.has(uri) || !project.snapshot) return;
    due.add(uri);
    setTimeout(async () => {
      due.delete(uri);
      const [version, { snapshot }] = [documents.get(uri)?.version, project];
      const found = await withPage(uri, async (page) => (await page.findings()).map((one) => toDiagnostic(one, page)));
      if (version !== documents.get(uri)?.version || snapshot !== project.snapshot) return;
      await connection.sendDiagnostics({ uri, version, diagnostics: found ?? [] }).catch(() => {});
    });
  }

  connection.onInitialize((params) => {
    client = params.capabilities;
    enterWorkspace(params);
    return { capabilities: CAPABILITIES, serverInfo: { name: "swissshepherd", version: VERSION } };
  });
  connection.onShutdown(() => project.stop());
  documents.onDidOpen(({ document }) => project.opened(document.uri));
  documents.onDidChangeContent(({ document }) => publishSoon(document.uri));
  documents.onDidClose(({ document }) => {
    project.closed(document.uri);
    publishSoon(document.uri);
  });
  const onDisk = ({ uri }: { uri: string }): void => {
    const file = fileOf(uri);
    if (file) project.changed(file);
  };
  documents.onDidSave(({ document }) => onDisk(document));
  connection.onDidChangeWatchedFiles(({ changes }) => changes.forEach(onDisk));
  connection.onHover(({ textDocument, position }) => withPage(textDocument.uri, (page) => hoverAt(page, position)));
  connection.onCompletion(({ textDocument, position }) =>
    withPage(textDocument.uri, (page) => completionsAt(page, position))
  );
  connection.onCodeAction((params, token) => {
    const versions = (): string => documents.all().map(({ uri, version }) => `${uri} ${version}`).join();
    const asked = versions();
    const stillWaits = async (): Promise<boolean> => {
      await new Promise((resolve) => setTimeout(resolve));
      return !token.isCancellationRequested && versions() === asked;
    };
    const takesVersions = client.workspace?.workspaceEdit?.documentChanges === true;
    return withPage(params.textDocument.uri, (page) => codeActions(page, params, { takesVersions, stillWaits }));
  });
  documents.listen(connection);
  connection.listen();

  const status = await ended;
  await project.stop();
  return status;
}

/** Paths in flags and in the config are from the working directory, and editors start a server anywhere. */
function enterWorkspace({ workspaceFolders, rootUri, rootPath }: InitializeParams): void {
  const uris = [...workspaceFolders?.map(({ uri }) => uri) ?? [], rootUri];
  const folders = [...uris.map((uri) => uri && fileOf(uri)), rootPath].flatMap((folder) => folder || []);
  const having = (name: string): string | undefined => folders.find((folder) => exists(`${folder}/${name}`));
  const root = [DEFAULT_CONFIG, "docs/resources", "website/docs"].map(having).find(Boolean) ?? folders[0];
  try {
    if (root) Deno.chdir(root);
  } catch (error) {
    throw new ResponseError(ErrorCodes.InvalidParams, `cannot enter the workspace ${root}: ${causeOf(error)}`);
  }
}
