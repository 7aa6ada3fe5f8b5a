import type { Span } from "../markdown/syntax.ts";
import { readIfThere } from "../support/read_file.ts";
import { lineEnd, lineStart } from "../support/text_spans.ts";
import { generatorFlagsOf } from "./generator_flags.ts";
import type { FileLister } from "./list_files.ts";
import { layoutOf, type Template } from "./project.ts";

/** A page's own template, else the one for all pages of its folder. */
export function loadTemplate(pagePath: string, lister: FileLister): Template | undefined {
  const layout = layoutOf(pagePath);
  if (!layout) return undefined;
  const own = `templates${pagePath.slice(layout.length)}`;
  const folder = own.slice(0, own.lastIndexOf("/"));
  if (lister.below("templates", 0).length + lister.below(folder, 0).length === 0) return undefined;
  const beside = lister.below(folder, 0);
  const path = [`${own}.tmpl`, own].find((candidate) => beside.includes(candidate)) ??
    lister.below("templates", 0).find((candidate) => candidate === `${folder}.md.tmpl`);
  return path === undefined || generatorFlagsOf(lister).hasOtherTemplates
    ? undefined
    : { path, isShared: !path.startsWith(own), text: readIfThere(lister.absolute(path)) };
}

/** Where a stretch of a page stands in its template, if the lines that it touches are there word for word. */
export function offsetInTemplate(page: string, { start, end }: Span, template: string): number | undefined {
  const from = lineStart(page, start);
  const lines = page.slice(from, lineEnd(page, end));
  if (lines.trim() === "") return undefined;
  // Lines that recur are told apart by their order, which holds only where the template has them all.
  const [inPage, inTemplate] = [page, template].map((text) => placesOfLines(lines, text));
  return inPage.length === inTemplate.length ? inTemplate[inPage.indexOf(from)] + start - from : undefined;
}

function placesOfLines(lines: string, text: string): number[] {
  const places: number[] = [];
  for (let at = text.indexOf(lines); at >= 0; at = text.indexOf(lines, at + 1)) {
    if ((text[at - 1] ?? "\n") === "\n" && (text[at + lines.length] ?? "\n") === "\n") places.push(at);
  }
  return places;
}
