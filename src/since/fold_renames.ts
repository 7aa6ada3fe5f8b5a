import { entryOf } from "../baseline/baseline_file.ts";
import { isGap } from "../baseline/wider_faults.ts";
import type { SchemaChange } from "../history/diff/schema_change.ts";
import { compareFindings, type DetailedFinding } from "../lint/finding.ts";
import type { Linter } from "../lint/linter.ts";
import { keepsEdit } from "../lint/stages/fix_safety.ts";
import type { Extras, OpenFile, Verdict } from "../lint/types.ts";
import { stemOf } from "../project/match_pages.ts";
import type { Provider } from "../schema/schema.ts";
import type { Edit } from "../support/edit.ts";
import type { Explained } from "./explain_findings.ts";
import { namesOf, renameEditsIn } from "./rename_edits.ts";

/** Makes one finding, with one fix, of all that a renamed field or type has brought to a file. */
export function foldRenames(
  file: OpenFile,
  verdict: Verdict,
  explained: Explained,
  linter: Linter,
  { fixOf }: Extras,
): void {
  const { job, loaded, template } = file;
  if (!("page" in loaded)) return;
  const renameOf = (finding: DetailedFinding): SchemaChange | undefined =>
    finding.change && !finding.isOld
      ? explained.get(entryOf(finding))?.find(({ code }) => code === "renamed")
      : undefined;
  for (const [rename, group] of Map.groupBy(verdict.findings, renameOf)) {
    const uses = group.filter((finding) => !isGap(finding) && finding.code !== "example-missing-argument").sort(
      compareFindings,
    );
    if (!rename || uses.length === 0) continue;
    const first = uses.find(({ code }) => code === "phantom-field" || code === "orphan-page") ?? uses[0];
    const others = group.filter((finding) => finding !== first);
    const fix = (): Edit[] => renameEditsIn(loaded.page, rename, uses);
    const provenance = { isGenerated: verdict.isOverwritten, template: verdict.isOverwritten ? template : undefined };
    const isOrphan = job.standing === "orphan";
    first.fixable = !isOrphan && !linter.isSchemaStale && fix().length > 0 && keepsEdit(loaded.page, provenance, fix);
    if (!verdict.isOverwritten) first.text = describe(rename, isOrphan, linter.project.provider);
    if (others.some(({ level }) => level === "error")) first.level = "error";
    first.merges = [
      ...first.merges ?? [],
      ...others.flatMap(({ code, block, field, subject, merges = [] }) => [{ code, block, field, subject }, ...merges]),
    ];
    for (const finding of group) fixOf?.delete(finding);
    if (first.fixable) fixOf?.set(first, fix);
    verdict.findings = verdict.findings.filter((finding) => !others.includes(finding));
  }
}

function describe(rename: SchemaChange, isOrphan: boolean, provider: Provider): string {
  const { before, after } = namesOf(rename);
  return isOrphan && !rename.path
    ? `this is the page of \`${after}\` now; rename the file to \`${stemOf(after, provider)}\`, and then run --fix`
    : `this file still has \`${before}\`; write \`${after}\``;
}
