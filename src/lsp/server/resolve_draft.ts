import { type CancellationToken, type CodeAction, LSPErrorCodes, ResponseError } from "vscode-languageserver";
import type { Promised } from "../features/draft_actions.ts";
import { draftInPage } from "../features/drafts.ts";
import type { Session } from "./session.ts";

/** Gives an offer to draft its edit, from the text as it is now. Where there is none to give, the writer is told why. */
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
