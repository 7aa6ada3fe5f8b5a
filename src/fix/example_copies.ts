import type { Run } from "../lint/run_check.ts";
import type { Fence, Page, Span } from "../page/page.ts";
import { isAboutOtherVersions } from "../page/phrases/versions.ts";
import { readPage } from "../page/read_page.ts";
import { reachOf } from "../page/waiver_reach.ts";
import { addressOf, FOLDERS } from "../project/project.ts";
import { loadTemplate } from "../project/templates.ts";
import { otherVersion } from "../rules/examples/doubt.ts";
import { decodeText, normalizeLineEnds } from "../support/decode_text.ts";
import { LimitError } from "../support/errors.ts";
import type { PendingFiles } from "./pending_files.ts";

/**
 * Where pages and their templates show an example file whole, by path, templates first. These change with the file, as
 * the next generation would have them. A copy that a page keeps as it is on purpose is not among them.
 */
export async function copiesOf(code: string, run: Run, files: PendingFiles): Promise<Map<string, Span[]>> {
  const { project } = run.plan;
  const textOf = (path: string): string => normalizeLineEnds(decodeText(files.read(path)).text);
  const copies = new Map<string, Span[]>();
  for (const path of project.paths().filter((path) => project.textOf(path).includes(code))) {
    const template = loadTemplate(path, run.lister);
    const isInTemplate = template?.text.includes(code) === true;
    const isIncluded = !isInTemplate && /\b(?:tf|code)file\b/.test(template?.text ?? "");
    for (const file of template && isInTemplate ? [template.path, path] : [path]) {
      const page = await pageOf(textOf(file));
      const spans = page?.fences.filter((fence) => isIncluded || !isKeptOnPurpose(fence, page, path))
        .flatMap((fence) => spanOf(code, fence, page) ?? []);
      if (spans?.length) copies.set(file, spans);
    }
  }
  return copies;
}

/** Undefined where the fence has more than the code. */
function spanOf(code: string, { start, end }: Fence, { source }: Page): Span | undefined {
  const at = source.indexOf(code, start);
  const around = source.slice(start, at) + source.slice(at + code.length, end);
  return at >= 0 && at < end && /^\s*[`~]{3,}.*\s+[`~]{3,}\s*$/.test(around)
    ? { start: at, end: at + code.length }
    : undefined;
}

/** Whether a fence shows another version, or the page waives what is wrong with it. */
function isKeptOnPurpose(fence: Fence, page: Page, path: string): boolean {
  const isWaived = page.waivers.some((waiver) => {
    const { start, end } = reachOf(waiver, page);
    return !waiver.isInCode && start < fence.end && end > fence.start &&
      waiver.items.some(({ code }) => code.startsWith("example-"));
  });
  const isOfTarget = FOLDERS.get(addressOf(path)?.folder ?? "") !== undefined;
  return isWaived || otherVersion(page, fence) !== undefined || (!isOfTarget && isAboutOtherVersions(page, path));
}

/** Undefined for a page that is past a limit. */
async function pageOf(text: string): Promise<Page | undefined> {
  try {
    return await readPage(text, { style: "auto", arguments_heading: "", attributes_heading: "" });
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}
