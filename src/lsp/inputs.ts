import { basename, dirname, join, resolve } from "node:path";
import { isGoFile, isSourceFolder } from "../build/main_package.ts";
import type { CheckOptions, Workspace } from "../check/workspace.ts";
import { DEFAULT_CONFIG } from "../config/config.ts";
import { attempt } from "../support/attempt.ts";
import { exists, listIfThere, readIfThere } from "../support/read_file.ts";
import { pageExtension } from "../survey/site.ts";
import { realPathOf } from "./buffers.ts";

const LIST_FILE = /_file\s*=\s*"([^"\n]+)"/g;
const MODULE_FILE = /^go\.(?:mod|sum|work)$/;
/** Hidden files, Go's tests, and what editors write beside a file as they save it. */
const NO_INPUT = /^[.#]|~$|^\d+$|_test\.go$|\.(?:tmp|sw.)$/;

/** The files that the flags and the config name, as real paths. */
export function namedFiles(options: CheckOptions, workspace: Workspace | undefined): string[] {
  const config = options.config ?? DEFAULT_CONFIG;
  const lists = Array.from(readIfThere(config).matchAll(LIST_FILE), ([, path]) => path);
  const { file, binary } = workspace?.origin ?? {};
  return [config, ...lists, workspace?.config.baseline, file, binary].flatMap((path) =>
    path ? realPathOf(resolve(path)) : []
  );
}

/** The nearest folder above a file that exists, which is where to see the file come. */
export function folderAbove(file: string): string {
  const folder = dirname(file);
  return exists(folder) || folder === file ? folder : folderAbove(folder);
}

/** The folders of a provider's directory that may hold pages or Go source. */
export function foldersIn(root: string): string[] {
  return listIfThere(root).filter(({ name }) => isSourceFolder(name)).map(({ name }) => join(root, name))
    .filter((path) => attempt(() => Deno.statSync(path).isDirectory));
}

/** Whether a path in the provider's directory may go into its program: Go source, or a file that a package may embed. */
export function isGoInput(root: string, path: string): boolean {
  const name = basename(path);
  if (NO_INPUT.test(name) || !path.split("/").slice(0, -1).every(isSourceFolder)) return false;
  if (isGoFile(name) || MODULE_FILE.test(name)) return true;
  if (/^(?:docs|website|examples|templates)(?:\/|$)/.test(path)) return false;
  for (let folder = path; folder !== "."; folder = dirname(folder)) {
    if (listIfThere(join(root, folder)).some((entry) => isGoFile(entry.name))) return true;
  }
  return false;
}

/** Whether a path may be a page, an example, a template or a folder of those. */
export function isDocsInput(path: string): boolean {
  const name = basename(path);
  return !NO_INPUT.test(name) && (pageExtension(name) !== "" || /\.(?:tf|tmpl)$|^[^.]*$/.test(name));
}
