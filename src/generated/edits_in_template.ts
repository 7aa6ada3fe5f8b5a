import { offsetInTemplate } from "../project/templates.ts";
import type { Edit } from "../support/edit.ts";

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
