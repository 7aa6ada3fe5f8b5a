import { editsInTemplate } from "../../generated/edits_in_template.ts";
import type { Provenance } from "../../generated/provenance.ts";
import type { Page } from "../../page/page.ts";
import type { Fix } from "../../rules/rule.ts";
import type { Candidate, StageContext } from "./stage.ts";

/** Offers a fix or a draft only for a sure finding, on a schema that is current, and where the edit would last. */
export function fixSafety(
  { diagnostic: { fix, isDraftable }, declared, finding }: Candidate,
  { page, isSchemaStale }: StageContext,
): boolean {
  if (finding.confidence === "low") return true;
  if (fix && page && (!isSchemaStale || declared.isFixTextual)) {
    finding.fixable = keepsEdit(page.page, page.provenance, fix);
  }
  if (isDraftable && !isSchemaStale && (!page || takesNewText(page.provenance))) finding.draftable = true;
  return true;
}

/** An edit to a generated page is lost at the next generation, unless its template takes it too. */
export function keepsEdit(
  page: Page,
  { template, isGenerated }: Pick<Provenance, "template" | "isGenerated">,
  fix: Fix,
): boolean {
  return template
    ? !template.isShared && editsInTemplate(page.source, fix(), template.text) !== undefined
    : !isGenerated;
}

/** The generator's own lists take none, and neither does a template that serves other pages too. */
function takesNewText({ listsBy, template, isGenerated }: Provenance): boolean {
  return !isGenerated || (listsBy === "template" && !template?.isShared);
}
