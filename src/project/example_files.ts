import { parseFence, type Snippet } from "../page/read_snippets.ts";
import { readIfThere } from "../support/read_file.ts";
import type { FileLister } from "./list_files.ts";

/** Whether a file is Terraform code: a configuration or a query. */
export function isExamplePath(path: string): boolean {
  return path.endsWith(".tf") || isQueryPath(path);
}

/** Whether a file is for `terraform query`. */
export function isQueryPath(path: string): boolean {
  return path.endsWith(".tfquery.hcl");
}

export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/"));
}

/** The example files directly in a folder, or those of them that have a word. */
export function readExamples(folder: string, lister: FileLister, word = ""): Snippet[] {
  return lister.below(folder, 0).filter(isExamplePath)
    .map((path) => readIfThere(lister.absolute(path)))
    .filter((code) => code.includes(word))
    .map((code) => parseFence({ start: 0, end: code.length, language: "terraform", code }));
}
