import { attributeOf } from "../hcl/find.ts";
import type { Block } from "../hcl/syntax.ts";
import type { Snippet } from "../page/read_snippets.ts";
import { once } from "../support/memoize.ts";
import { readIfThere } from "../support/read_file.ts";
import { folderOf } from "./example_files.ts";
import type { FileLister } from "./list_files.ts";

// A folder of example files is a module, a collection of snippets that each stand alone, or an archive.

const ARCHIVE = /\/_?(?:archive[ds]?|deprecated|legacy|obsolete|old|outdated|unmaintained)\//i;
const EXAMPLE_PATH = /\bexamples\/[^\s"`]+\.tf\b/g;

/** Whether a file is below a folder whose name says that nobody keeps it up. */
export function isArchived(path: string): boolean {
  return ARCHIVE.test(path);
}

/**
 * Gives the test of whether a folder's files make one configuration: it can be run, no two files declare the same
 * thing, and the templates do not deal the files out to several pages.
 */
export function moduleTest(
  lister: FileLister,
  examplesIn: (folder: string) => readonly Snippet[],
): (folder: string) => boolean {
  const shownFolders = once(() => lister.below("templates").flatMap((path) => foldersShownBy(lister.absolute(path))));
  return (folder) => {
    const files = examplesIn(folder);
    const canRun = lister.below(folder, 0).includes(`${folder}/main.tf`) || files.some(configuresTerraform);
    return canRun && !repeatAddress(files) && shownFolders().filter((shown) => shown === folder).length <= 1;
  };
}

function configuresTerraform({ body }: Snippet): boolean {
  return body !== undefined && body.blocks.some(({ type }) => type === "terraform" || type === "provider");
}

function repeatAddress(files: readonly Snippet[]): boolean {
  const headers = files.flatMap(({ body }) => [...new Set(body?.blocks.filter(isNamedByHeader).map(headerOf))]);
  return new Set(headers).size < headers.length;
}

function isNamedByHeader({ type, labels, body }: Block): boolean {
  return labels.length > 0 && !(type === "provider" && attributeOf(body, "alias"));
}

function headerOf({ type, labels }: Block): string {
  return [type, ...labels.map(({ text }) => text)].join(" ");
}

function foldersShownBy(template: string): string[] {
  return [...new Set(readIfThere(template).match(EXAMPLE_PATH)?.map(folderOf))];
}
