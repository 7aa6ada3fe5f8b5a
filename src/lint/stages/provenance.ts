import { isMisreadDescription } from "../../generated/misread_descriptions.ts";
import { originAt } from "../../generated/origin.ts";
import { LineIndex } from "../../support/line_index.ts";
import type { Candidate, StageContext } from "./stage.ts";

/** On a generated page, names the file and line that have a finding's text, where that can be told, or drops a misreading. */
export function provenance(
  { diagnostic, finding }: Candidate,
  { page, project, workspace: { shownPath } }: StageContext,
): boolean {
  if (!page || page.provenance.listsBy === "hand") return true;
  if (isMisreadDescription(diagnostic, diagnostic.place.offset ?? 0, page)) return false;
  const origin = diagnostic.origin ?? originAt(page, diagnostic.place.offset ?? 0);
  const { template } = page.provenance;
  if (origin.kind === "template" && template) {
    finding.template = shownPath(template.path);
    finding.templateLine = new LineIndex(template.text).locate(origin.offset).line;
  }
  const place = origin.kind === "file"
    ? origin
    : origin.kind === "description" && project.placeOfText(origin.text, origin.offset);
  if (place) {
    finding.origin = shownPath(place.path);
    finding.originLine = place.line;
  }
  return true;
}
