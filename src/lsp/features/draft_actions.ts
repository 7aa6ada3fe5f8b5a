import type { CodeAction } from "vscode-languageserver";
import { keyOf } from "../../fix/fix_text.ts";
import type { DetailedFinding } from "../../lint/finding.ts";
import type { Client } from "../server/client.ts";
import type { OpenPage } from "../workspace/open_page.ts";
import { draftInPage } from "./drafts.ts";

/** What an action without its edit is to draft. With no `gap` it is the whole page. */
export interface Promised {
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

function titleOf({ code, block, field, subject }: DetailedFinding): string {
  const name = code === "undocumented-block" ? block : [block, field ?? subject].filter(Boolean).join(".");
  return name ? `Draft ${code}: ${name}` : `Draft ${code}`;
}
