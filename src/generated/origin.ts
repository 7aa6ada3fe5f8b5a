import { LineIndex } from "../support/line_index.ts";
import type { Place } from "../project/project.ts";
import { offsetInTemplate } from "../project/templates.ts";
import type { Known } from "./pieces.ts";
import { type Traceable, tracePage } from "./trace_page.ts";
import { entryDescribedAt, isInList } from "./written_list.ts";

/** Where text of a generated page is to be edited. A description is looked for only when a finding is reported. */
export type Origin =
  | { kind: "template"; offset: number }
  | ({ kind: "file" } & Place)
  | { kind: "description"; text: string; offset: number }
  | { kind: "none" };

/** For what the generator itself writes. */
export const NO_ORIGIN: Origin = { kind: "none" };

/** What a generated page's text at an offset is taken from. */
export function originAt(traceable: Traceable, at: number): Origin {
  const { page: { source: page }, provenance: { template, list } } = traceable;
  const described = (start: number, end: number): Origin => ({
    kind: "description",
    text: page.slice(start, end),
    offset: at - start,
  });
  if (isInList(list, at)) {
    const entry = entryDescribedAt(list, at);
    return entry ? described(entry.words.start, entry.words.end) : NO_ORIGIN;
  }
  const offset = template && offsetInTemplate(page, { start: at, end: at }, template.text);
  if (offset !== undefined) return { kind: "template", offset };
  const found = tracePage(traceable).sourceAt(at);
  if (!found) return NO_ORIGIN;
  const { source, text } = found;
  if (source.kind === "description" && text === "") {
    return described(page.lastIndexOf("\n", at) + 1, page.indexOf("\n", at));
  }
  // The marks between the directives of `# {{.Name}} ({{.Type}})` are no text of the template's to speak of.
  const isBareMarkup = source.kind === "template" && !(source.isOwnText && /^.*\w/.test(text.slice(found.offset)));
  return isBareMarkup ? NO_ORIGIN : originIn(found, found.offset);
}

/** The same for an offset in a piece. */
export function originIn({ source, text }: Known, offset: number): Origin {
  switch (source.kind) {
    case "template":
      return { kind: "template", offset: source.start + (source.isOwnText ? offset : 0) };
    case "file": {
      // The fence's own lines are none of the file's.
      const { line } = new LineIndex(text).locate(Math.min(offset, text.lastIndexOf("\n")));
      return { kind: "file", path: source.path, line: source.line + Math.max(line - 1, 1) };
    }
    case "description":
      return { kind: "description", text, offset };
    case "schema":
    case "generator":
      return NO_ORIGIN;
  }
}
