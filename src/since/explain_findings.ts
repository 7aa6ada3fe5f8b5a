import { entryOf } from "../baseline/baseline_file.ts";
import type { SchemaChange } from "../history/diff/schema_change.ts";
import type { SchemaDiff } from "../history/diff/schema_diff.ts";
import type { DetailedFinding } from "../lint/finding.ts";
import { lintPages } from "../lint/lint_pages.ts";
import type { Linter } from "../lint/linter.ts";
import type { OpenFile } from "../lint/types.ts";
import type { Page } from "../page/page.ts";
import { parseFile } from "../project/load_page.ts";
import { otherVersion } from "../rules/examples/doubt.ts";
import { changesAt } from "./changes_behind.ts";

/** The findings of one file that the schema's change has brought, by `entryOf`, each with what changed. */
export type Explained = Map<string, SchemaChange[]>;

/** A file's text before the change. Undefined where the file is new, and `same` where the change left it alone. */
export type OldText = { text: string } | "same" | undefined;

/**
 * Tells which of a file's new findings are the schema's doing: those that its old text would have had too. Doubt that an
 * edit to the file has brought stays, and so does that about an example of another version.
 */
export async function explainFindings(
  fresh: readonly DetailedFinding[],
  file: OpenFile,
  old: OldText,
  diff: SchemaDiff,
  linter: Linter,
): Promise<Explained> {
  const { job, loaded } = file;
  const explained: Explained = new Map();
  if (!old || !("page" in loaded)) return explained;
  const { page } = loaded;
  const targets = job.targets.length > 0 ? job.targets : [job.ownName];
  const candidates = fresh.map((finding) => ({
    finding,
    changes: changesAt(finding, job.type.kind, targets, page.text, diff),
  }))
    .filter(({ finding, changes }) => changes.length > 0 && !(finding.doubt && showsOtherVersion(finding, page)));
  const unedited = candidates.length > 0 && old !== "same" ? await findingsOn(old.text, file, linter) : undefined;
  for (const { finding, changes } of candidates) {
    const key = entryOf(finding);
    if (unedited && old !== "same") {
      const before = unedited.get(key);
      const isDoubtOlder = before?.doubt && mentionsOf(finding, old.text) === mentionsOf(finding, page.source);
      if (!before || (finding.doubt && !isDoubtOlder)) continue;
    }
    explained.set(key, changes);
  }
  return explained;
}

async function findingsOn(text: string, file: OpenFile, linter: Linter): Promise<Map<string, DetailedFinding>> {
  const { path, type } = file.job;
  const loaded = await parseFile({ text, size: text.length, encoding: "utf-8" }, path, type, linter.workspace.config);
  const [{ findings }] = await lintPages([{ ...file, loaded }], linter);
  return new Map(findings.map((finding) => [entryOf(finding), finding]));
}

/** The lines that have a finding's field. Where they differ, the edit was about that field. */
function mentionsOf({ field }: DetailedFinding, text: string): string {
  return field ? text.replaceAll("\\_", "_").split("\n").filter((line) => line.includes(field)).join("\n") : text;
}

function showsOtherVersion({ line = 1 }: DetailedFinding, page: Page): boolean {
  const at = page.lines.startOf(line);
  return page.fences.some((fence) => fence.start <= at && at < fence.end && otherVersion(page, fence));
}
