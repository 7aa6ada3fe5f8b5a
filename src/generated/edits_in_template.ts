import type { Origin } from "./origin.ts";
import type { Traceable } from "./trace_page.ts";
import type { Edit } from "../rules/rule.ts";
import { LineIndex } from "../support/line_index.ts";
import { offsetInTemplate } from "../project/templates.ts";
import type { DetailedFinding } from "../lint/finding.ts";

/** The same edits for a page's template. Undefined unless each can be made there, and adds no directive. */
export function editsInTemplate(page: string, edits: readonly Edit[], template: string): Edit[] | undefined {
  const moved: Edit[] = [];
  for (const edit of edits) {
    const start = offsetInTemplate(page, edit, template);
    if (start === undefined || edit.text.includes("{{")) return undefined;
    moved.push({ start, end: start + edit.end - edit.start, text: edit.text });
  }
  return moved.sort((a, b) => a.start - b.start);
}

/** A finding that also names the file and line that have its text, where that can be told. */
export function withOrigin(
  finding: DetailedFinding,
  origin: Origin,
  { provenance: { template }, project }: Traceable,
  shownPath: (ownPath: string) => string,
): DetailedFinding {
  if (origin.kind === "none") return finding;
  if (origin.kind === "template") {
    if (!template) return finding;
    const [path, { line }] = [shownPath(template.path), new LineIndex(template.text).locate(origin.offset)];
    return {
      ...finding,
      template: path,
      templateLine: line,
      message: `${finding.message} (template: ${path}:${line})`,
    };
  }
  const place = origin.kind === "file" ? origin : project.placeOfText(origin.text, origin.offset);
  if (!place) return finding;
  const [path, { line }] = [shownPath(place.path), place];
  return { ...finding, origin: path, originLine: line, message: `${finding.message} (origin: ${path}:${line})` };
}
