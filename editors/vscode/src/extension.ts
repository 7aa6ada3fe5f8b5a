import {
  commands,
  type ExtensionContext,
  type LogOutputChannel,
  type TextEditor,
  type Uri,
  window,
  workspace,
} from "vscode";
import { ExecuteCommandRequest, type LanguageClient } from "vscode-languageclient/node";
import { looksLikePage } from "../../../src/lsp/workspace/looks_like_page.ts";
import { isInProvider } from "./provider_docs.ts";
import { startClient } from "./start_client.ts";

/** The server does the work of these, under the same name after `swissshepherd.lsp.`. */
const EDITS = ["fixAll", "draftPage", "draftProvider"];

/** Undefined until provider docs have been seen. */
let server: Promise<LanguageClient | undefined> | undefined;
let output: LogOutputChannel | undefined;
let hasToldOfOutside = false;

/** VS Code calls this only in a trusted workspace, as the manifest asks. */
export function activate({ subscriptions }: ExtensionContext): void {
  subscriptions.push(
    commands.registerCommand("swissshepherd.restart", async () => void (isWanted() && await restart())),
    ...EDITS.map((name) => commands.registerCommand(`swissshepherd.${name}`, () => edit(`swissshepherd.lsp.${name}`))),
    workspace.onDidOpenTextDocument(({ uri }) => startFor([uri])),
    window.onDidChangeActiveTextEditor(tellIfOutside),
    workspace.onDidChangeWorkspaceFolders(() => server ? restart() : startFor(places())),
    workspace.onDidChangeConfiguration((change) => server && change.affectsConfiguration("swissshepherd") && restart()),
  );
  startFor(places());
  tellIfOutside(window.activeTextEditor);
}

/** Ends the server, and so any build. */
export async function deactivate(): Promise<void> {
  await (await server)?.dispose();
}

function folders(): Uri[] {
  return workspace.workspaceFolders?.map(({ uri }) => uri) ?? [];
}

function places(): Uri[] {
  return [...folders(), ...workspace.textDocuments.map(({ uri }) => uri)];
}

function startFor(uris: Uri[]): void {
  if (!server && uris.some(isProviderPlace)) void restart();
}

function isProviderPlace(uri: Uri): boolean {
  return uri.scheme === "file" && !isOutside(uri) && isInProvider(uri.fsPath);
}

function isOutside(uri: Uri): boolean {
  return folders().length > 0 && !workspace.getWorkspaceFolder(uri);
}

/** Such a page would otherwise look clean. */
function tellIfOutside(editor: TextEditor | undefined): void {
  if (hasToldOfOutside || editor?.document.uri.scheme !== "file") return;
  const { document } = editor;
  if (document.languageId !== "markdown" || !isOutside(document.uri) || !looksLikePage(document.getText())) return;
  hasToldOfOutside = true;
  void window.showInformationMessage("swissshepherd checks no page outside the workspace. Add its folder to check it.");
}

function isWanted(): boolean {
  if (server || places().some(isProviderPlace)) return true;
  void window.showInformationMessage("swissshepherd has found no provider's docs here. Open one of its pages first.");
  return false;
}

/** Restarts wait for each other, so that there is never a second server. */
function restart(): Promise<LanguageClient | undefined> {
  const channel = output ??= window.createOutputChannel("swissshepherd", { log: true });
  return server = Promise.resolve(server).then((last) => last?.dispose(), () => {}).then(() => startClient(channel));
}

async function edit(command: string): Promise<void> {
  if (!isWanted()) return;
  const last = await server;
  const client = last?.isRunning() ? last : await restart();
  if (!client) return;
  if (!client.initializeResult?.capabilities.executeCommandProvider?.commands.includes(command)) {
    return void window.showErrorMessage("The installed swissshepherd is too old for this command; upgrade it.");
  }
  const active = window.activeTextEditor?.document.uri;
  const candidates = [...active ? [active] : [], ...command.endsWith("Provider") ? folders() : []];
  const place = candidates.find(isProviderPlace);
  if (!place) return void window.showInformationMessage("Open a page of a provider in this workspace first.");
  await client.sendRequest(ExecuteCommandRequest.type, { command, arguments: [place.toString()] });
}
