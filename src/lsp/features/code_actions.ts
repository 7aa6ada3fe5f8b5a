import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  CodeActionTriggerKind,
  type WorkspaceEdit,
} from "vscode-languageserver";
import { compareFindings, type DetailedFinding } from "../../lint/finding.ts";
import { type Editable, openForEdits } from "../../fix/fix_file.ts";
import { type Draft, fixOne, fixText } from "../../fix/fix_text.ts";
import { LeftAlone } from "../../fix/pending_files.ts";
import type { Fix } from "../../rules/rule.ts";
import { loadTemplate } from "../../project/templates.ts";
import type { Client } from "../server/client.ts";
import { toDiagnostic } from "./diagnostics.ts";
import { offerDraft } from "./draft_actions.ts";
import type { OpenPage } from "../workspace/open_page.ts";
import { UnsavedFiles } from "../workspace/unsaved_files.ts";
import { waive } from "./waive.ts";
import { toWorkspaceEdit } from "./workspace_edit.ts";

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.swissshepherd`;
const DRAFT_ALL = `${CodeActionKind.Source}.draft.swissshepherd`;
export const ACTION_KINDS = [CodeActionKind.QuickFix, FIX_ALL, DRAFT_ALL];

/** What the editor that asks is like. */
export interface Asker {
  client: Client;
  /** Lets other messages through, and tells whether the answer is still wanted. */
  stillWaits(): Promise<boolean>;
}

/** The fixes, drafts and waivers of the findings on some lines, and those for the whole file. */
export async function codeActions(open: OpenPage, params: CodeActionParams, asker: Asker): Promise<CodeAction[]> {
  const { range, context: { only, triggerKind } } = params;
  const wants = (kind: string): boolean => !only || only.some((asked) => `${kind}.`.startsWith(`${asked}.`));
  const { job, snapshot } = open;
  const page = await open.page();
  const file = page && await openForEdits(job, snapshot.run, new UnsavedFiles(snapshot));
  if (!page || !file) return [];
  const { first, check } = file;
  const [fixes, drafts, waivers]: CodeAction[][] = [[], [], []];
  const offer = (actions: CodeAction[], draft: Draft | undefined, action: CodeAction): void => {
    const edit = draft && draft !== first ? editTo(draft, file, open, asker) : undefined;
    if (edit) actions.push({ ...action, edit });
  };

  // A waiver in a generated page is lost at the next generation, unless its own template takes it too.
  const template = loadTemplate(job.path, snapshot.run.lister);
  const takesWaivers = !first.isOverwritten || template?.isShared === false;
  const isHere = ({ line = 1 }: DetailedFinding): boolean => range.start.line < line && line <= range.end.line + 1;
  const tried = new Set<Fix>();
  for (const finding of wants(CodeActionKind.QuickFix) ? snapshot.reported(job.path, first.findings) : []) {
    if (!isHere(finding)) continue;
    if (!await asker.stillWaits()) return [];
    const about = { kind: CodeActionKind.QuickFix, diagnostics: [toDiagnostic(finding, open)] };
    // The baseline may have given back a copy, at another level.
    const fix = first.fixOf.get(finding) ??
      first.fixOf.entries().find(([own]) => compareFindings(own, finding) === 0)?.[1];
    if (fix && !tried.has(fix)) {
      tried.add(fix);
      const title = `Fix ${finding.code}${finding.field ? `: ${finding.field}` : ""}`;
      offer(fixes, await fixOne(first, fix, check), { ...about, title, isPreferred: true });
    }
    if (finding.draftable) drafts.push(...await offerDraft(open, asker.client, about, finding));
    const waived = takesWaivers && await waive(finding, page, file);
    if (!waived) continue;
    const title = `Waive ${waived.item} ${waived.isForPage ? "in this file" : "here"}`;
    offer(waivers, waived.draft, { ...about, title });
  }
  // Editors ask by themselves at each move of the cursor, and then show no action on the whole file.
  const wantsWhole = (kind: string): boolean =>
    wants(kind) && (!!only || triggerKind !== CodeActionTriggerKind.Automatic);
  if (wantsWhole(FIX_ALL)) {
    offer(fixes, await fixText(first, check), { kind: FIX_ALL, title: "Fix all that swissshepherd can" });
  }
  if (wantsWhole(DRAFT_ALL) && first.findings.some(({ draftable }) => draftable)) {
    drafts.push(...await offerDraft(open, asker.client, { kind: DRAFT_ALL }));
  }
  return await asker.stillWaits() ? [...fixes, ...drafts, ...waivers] : [];
}

function editTo(draft: Draft, file: Editable, { job, snapshot }: OpenPage, asker: Asker): WorkspaceEdit | undefined {
  const changes = file.changesTo(draft);
  try {
    // This writes nothing, and refuses what `--fix` would not touch.
    new UnsavedFiles(snapshot).apply(changes?.filter(({ path }) => path !== job.path) ?? []);
  } catch (error) {
    if (error instanceof LeftAlone) return undefined;
    throw error;
  }
  return changes && toWorkspaceEdit(changes, snapshot.buffers, asker.client.takesVersions);
}
