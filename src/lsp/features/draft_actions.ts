import { type CancellationToken, type CodeAction, LSPErrorCodes, ResponseError } from "vscode-languageserver";
import type { DetailedFinding } from "../../lint/finding.ts";
import { keyOf } from "../../fix/fix_text.ts";
import type { Client } from "../server/client.ts";
import { draftInPage } from "./drafts.ts";
import type { OpenPage } from "../workspace/open_page.ts";
import type { Session } from "../server/session.ts";

/** What an action without its edit is to draft. With no `gap` it is the whole page. */
interface Promised {
  uri: string;
  gap?: string;
}

/**
 * The action that drafts a gap, or else all of a page's. A draft reads many other pages, and editors ask at each move of
 * the cursor, so it is made only once it is chosen, where the editor allows that.
 */
export async function offerDraft(
  { snapshot, job }: OpenPage,
  client: Client,
  about: Omit<CodeAction, "title">,
  finding?: DetailedFinding,
): Promise<CodeAction[]> {
  const gap = finding && keyOf(finding);
  const title = finding ? titleOf(finding) : "Draft all that this page lacks";
  const data: Promised = { uri: snapshot.buffers.uriOf(job.path), gap };
  if (client.resolvesEdits) return [{ ...about, title, data }];
  const { edit } = await draftInPage(snapshot, job, client, gap);
  return edit ? [{ ...about, title, edit }] : [];
}

/** Gives such an action its edit, from the text as it is now. Where there is none to give, the writer is told why. */
export async function resolveDraft(
  action: CodeAction,
  session: Session,
  token: CancellationToken,
): Promise<CodeAction> {
  const { uri, gap }: Partial<Promised> = action.data ?? {};
  if (typeof uri !== "string") return action;
  const { stillWaits, client } = session.asker(token);
  const { edit, said } = await session.withPage(uri, ({ snapshot, job }) => draftInPage(snapshot, job, client, gap)) ??
    {};
  if (!await stillWaits()) throw new ResponseError(LSPErrorCodes.ContentModified, "the open files have changed");
  if (!edit && said) session.notices.answer(said);
  return { ...action, edit };
}

function titleOf({ code, block, field, subject }: DetailedFinding): string {
  const name = code === "undocumented-block" ? block : [block, field ?? subject].filter(Boolean).join(".");
  return name ? `Draft ${code}: ${name}` : `Draft ${code}`;
}
