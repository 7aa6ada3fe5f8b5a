import {
  type Connection,
  type InitializeParams,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from "vscode-languageserver";
import type { CheckOptions } from "../../lint/workspace/workspace.ts";
import { DEFAULT_CONFIG } from "../../config/config.ts";
import { exists } from "../../support/read_file.ts";
import { VERSION } from "../../support/version.ts";
import { fileOf } from "../workspace/buffers.ts";
import { Client } from "./client.ts";
import { ACTION_KINDS, codeActions } from "../features/code_actions.ts";
import { COMMANDS, runCommand } from "./commands.ts";
import { completionsAt } from "../features/completion.ts";
import { connect } from "./connect.ts";
import { resolveDraft } from "./resolve_draft.ts";
import { hoverAt } from "../features/hover.ts";
import { Session } from "./session.ts";

/** Answers an editor on stdio until it is done or gone. Returns the exit status, once no build is left. */
export async function serve(options: CheckOptions): Promise<number> {
  const { connection, ended } = connect();
  let session: Session | undefined;
  connection.onInitialize((params) => {
    session = new Session(connection, new Client(params.capabilities), { options, top: rootOf(params) });
    answerRequests(connection, session);
    return { capabilities: capabilitiesFor(session.client), serverInfo: { name: "swissshepherd", version: VERSION } };
  });
  connection.onShutdown(() => session?.stop());
  connection.listen();

  const status = await ended;
  await session?.stop();
  return status;
}

function capabilitiesFor({ takesActions, resolvesEdits, appliesEdits }: Client): ServerCapabilities {
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    codeActionProvider: takesActions ? { codeActionKinds: ACTION_KINDS, resolveProvider: resolvesEdits } : appliesEdits,
    executeCommandProvider: appliesEdits ? { commands: COMMANDS } : undefined,
    hoverProvider: true,
    completionProvider: { triggerCharacters: ["`"] },
  };
}

function answerRequests(connection: Connection, session: Session): void {
  const { client } = session;
  connection.onHover(async ({ textDocument, position }) => {
    const found = await session.withPage(textDocument.uri, (page) => hoverAt(page, position));
    return found && client.hover(found);
  });
  connection.onCompletion(async ({ textDocument, position }) => {
    const items = await session.withPage(textDocument.uri, (page) => completionsAt(page, position));
    return items && items.map((item) => client.completion(item));
  });
  connection.onCodeAction(async (params, token) => {
    const asker = session.asker(token);
    const actions = await session.withPage(params.textDocument.uri, (page) => codeActions(page, params, asker));
    return actions && client.actions(actions);
  });
  connection.onCodeActionResolve((action, token) => resolveDraft(action, session, token));
  connection.onExecuteCommand((params, token) => runCommand(params, session, token));
}

/** The folder that paths in flags are from, since editors start a server anywhere. */
function rootOf({ workspaceFolders, rootUri, rootPath }: InitializeParams): string | undefined {
  const uris = [...workspaceFolders?.map(({ uri }) => uri) ?? [], rootUri];
  const folders = [...uris.map((uri) => uri && fileOf(uri)), rootPath].flatMap((folder) => folder || []);
  const having = (name: string): string | undefined => folders.find((folder) => exists(`${folder}/${name}`));
  return [DEFAULT_CONFIG, "docs/resources", "website/docs"].map(having).find(Boolean) ?? folders[0];
}
