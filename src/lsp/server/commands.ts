import { basename } from "node:path";
import {
  type CancellationToken,
  ErrorCodes,
  type ExecuteCommandParams,
  ResponseError,
  WorkspaceEdit,
} from "vscode-languageserver";
import { fileOf } from "../workspace/buffers.ts";
import { APPLY_COMMAND } from "./client.ts";
import { type Asker, codeActions, FIX_ALL } from "../features/code_actions.ts";
import { draftInPage, draftProvider, type Outcome } from "../features/drafts.ts";
import type { OpenPage } from "../workspace/open_page.ts";
import type { Session } from "./session.ts";

/** Null where the file is not being checked. */
type OnFile = (uri: string, session: Session, asker: Asker) => Promise<Outcome | null>;

/** Each takes the URI of an open file, and without one is run on them all. The last also takes that of a folder. */
const ON_FILES: ReadonlyMap<string, OnFile> = new Map<string, OnFile>([
  ["swissshepherd.lsp.fixAll", (uri, session, asker) => session.withPage(uri, (page) => fixAll(page, uri, asker))],
  [
    "swissshepherd.lsp.draftPage",
    (uri, session) => session.withPage(uri, ({ snapshot, job }) => draftInPage(snapshot, job, session.client)),
  ],
  ["swissshepherd.lsp.draftProvider", draftWhole],
]);
export const COMMANDS = [...ON_FILES.keys(), APPLY_COMMAND];

/** Runs a command. Its edit goes to the editor, which can undo it; the server writes no page. */
export async function runCommand(
  { command, arguments: [argument] = [] }: ExecuteCommandParams,
  session: Session,
  token: CancellationToken,
): Promise<null> {
  const onFile = ON_FILES.get(command);
  let said: string | undefined;
  if (onFile && argument === undefined) said = await runOnOpenFiles(onFile, session, token);
  else if (onFile && typeof argument === "string") {
    said = await apply(await runOnFile(onFile, argument, session, token), session);
  } else if (command === APPLY_COMMAND && WorkspaceEdit.is(argument)) said = await apply({ edit: argument }, session);
  else throw new ResponseError(ErrorCodes.InvalidParams, onFile ? `${command} takes a URI` : `no command ${command}`);
  if (said) session.notices.answer(said);
  return null;
}

/** Hands an edit to the editor, and returns what to tell the user. */
async function apply({ edit, said }: Outcome, { client, connection }: Session): Promise<string | undefined> {
  // An editor saves a refactoring of several files, which would otherwise each be left open, and a new one empty.
  const metadata = client.savesRefactorings ? { isRefactoring: true } : undefined;
  const result = edit && await connection.workspace.applyEdit({ edit, metadata });
  return result?.applied === false ? `The editor refused the edit. ${result.failureReason ?? ""}` : said;
}

/** For an editor that sends no argument, as Helix does. The protocol does not tell which file is in front. */
async function runOnOpenFiles(work: OnFile, session: Session, token: CancellationToken): Promise<string> {
  const open = session.openUris();
  const uris = work === draftWhole
    ? Array.from(Map.groupBy(open, (uri) => session.providers.of(uri)).values(), ([first]) => first)
    : open;
  const [ofEdited, ofOthers]: (string | undefined)[][] = [[], []];
  for (const uri of uris) {
    const outcome = await runOnFile(work, uri, session, token);
    const said = await apply(outcome, session);
    (outcome.edit ? ofEdited : ofOthers).push(said && `${basename(fileOf(uri) ?? uri)}: ${said}`);
  }
  const answers = (ofEdited.length > 0 ? ofEdited : ofOthers).filter(Boolean);
  return uris.length > 0 ? answers.join("\n") : "No file of a provider is open.";
}

async function runOnFile(work: OnFile, uri: string, session: Session, token: CancellationToken): Promise<Outcome> {
  await session.providers.of(uri)?.settled();
  const asker = session.asker(token);
  const outcome = await work(uri, session, asker);
  if (!outcome) return { said: "This file is not being checked." };
  return await asker.stillWaits() ? outcome : { said: "Nothing was changed, since the open files changed meanwhile." };
}

async function fixAll(page: OpenPage, uri: string, asker: Asker): Promise<Outcome> {
  const start = { line: 0, character: 0 };
  const params = { textDocument: { uri }, range: { start, end: start }, context: { diagnostics: [], only: [FIX_ALL] } };
  const [action] = await codeActions(page, params, asker);
  return action ? { edit: action.edit } : { said: "Nothing in this file has a safe fix." };
}

async function draftWhole(uri: string, { providers, client }: Session): Promise<Outcome | null> {
  const path = fileOf(uri);
  const openProvider = providers.of(uri) ?? (path ? providers.at(path) : undefined);
  const snapshot = await openProvider?.settled();
  if (!openProvider || !snapshot) return null;
  const finish = openProvider.notices.progressOf("drafting")("every page");
  return draftProvider(snapshot, client).finally(finish);
}
