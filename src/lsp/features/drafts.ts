import type { WorkspaceEdit } from "vscode-languageserver";
import { lintJobs } from "../../lint/lint_jobs.ts";
import { findingsOf } from "../../lint/run_check.ts";
import type { DraftScope } from "../../draft/draft_run.ts";
import { keyOf } from "../../fix/fix_text.ts";
import type { Job } from "../../project/discovery.ts";
import type { Client } from "../server/client.ts";
import type { Snapshot } from "../workspace/snapshot.ts";
import { UnsavedFiles } from "../workspace/unsaved_files.ts";
import { toWorkspaceEdit } from "./workspace_edit.ts";

/** What a request comes to: an edit, something to say, or both. */
export interface Outcome {
  edit?: WorkspaceEdit;
  said?: string;
}

/** Drafts the one gap of a page that has this key, or else all of them, as `draft FILE` does. */
export function draftInPage(snapshot: Snapshot, job: Job, client: Client, gap?: string): Promise<Outcome> {
  return draft(snapshot, client, {
    jobs: [job],
    withNewPages: false,
    reported: (_, findings) => findings.filter((finding) => gap === undefined || keyOf(finding) === gap),
  });
}

/** Drafts all that the baseline does not hide, as `draft` does. */
export async function draftProvider(snapshot: Snapshot, client: Client): Promise<Outcome> {
  const { run: { plan, projectFindings }, reported } = snapshot;
  const outcome = await draft(snapshot, client, { jobs: plan.jobs, withNewPages: client.createsFiles, reported });
  const lacksPages = !client.createsFiles && projectFindings.some(({ draftable }) => draftable);
  const note = lacksPages
    ? " This editor cannot create files, so run `swissshepherd draft` for the missing pages."
    : "";
  return { ...outcome, said: outcome.said + note };
}

async function draft(snapshot: Snapshot, client: Client, scope: DraftScope): Promise<Outcome> {
  const { draftRun } = await import("../../draft/draft_run.ts");
  const { changes, summary, notes, failures } = await draftRun(snapshot.run, new UnsavedFiles(snapshot), {
    ...scope,
    isApplied: true,
  });
  const edit = changes.length > 0 ? toWorkspaceEdit(changes, snapshot.buffers, client.takesVersions) : undefined;
  const asides = [...notes, ...failures, ...edit ? [] : await whichGenerator(snapshot, scope)];
  return { edit, said: [summary.join(" "), ...asides].join("\n") };
}

/** Where nothing was drafted, the gaps may be a generator's to fill. */
async function whichGenerator({ run }: Snapshot, { jobs, withNewPages }: DraftScope): Promise<string[]> {
  const { generatorNotes } = await import("../../draft/generator_notes.ts");
  const checked = await lintJobs([...jobs], run.linter, run.lister, {});
  const saved = { ...run, checked, projectFindings: withNewPages ? run.projectFindings : [] };
  return generatorNotes(saved, findingsOf(saved));
}
