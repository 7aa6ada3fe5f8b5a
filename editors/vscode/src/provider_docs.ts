import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { looksLikePage } from "../../../src/lsp/workspace/looks_like_page.ts";

const CONFIG = ".swissshepherd.hcl";
const PAGE_FOLDERS = ["docs", "website/docs"].flatMap((layout) =>
  ["resources", "data-sources", "ephemeral-resources", "list-resources", "actions", "functions", "r", "d"]
    .map((folder) => `${layout}/${folder}`)
);
/** Many a project that is no provider has a `docs/resources`, so a few of its pages are read. */
const PAGES_READ = 5;

/** Whether a file or a folder is in a provider that has docs, or is that provider. */
export function isInProvider(path: string): boolean {
  if (existsSync(join(path, CONFIG)) || PAGE_FOLDERS.some((folder) => hasProviderPages(join(path, folder)))) {
    return true;
  }
  return dirname(path) !== path && isInProvider(dirname(path));
}

function hasProviderPages(folder: string): boolean {
  try {
    return readdirSync(folder).filter((name) => /\.(?:md|markdown)$/.test(name)).slice(0, PAGES_READ)
      .some((name) => looksLikePage(readFileSync(join(folder, name), "utf8")));
  } catch {
    return false;
  }
}
