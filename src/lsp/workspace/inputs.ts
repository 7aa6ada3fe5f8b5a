import { basename, dirname, join, resolve } from "node:path";
import { isGoFile, isSourceFolder } from "../../build/main_package.ts";
import type { Workspace } from "../../lint/workspace/workspace.ts";
import { DEFAULT_CONFIG } from "../../config/config.ts";
import { attempt } from "../../support/attempt.ts";
import { exists, listIfThere, readIfThere } from "../../support/read_file.ts";
import { isExamplePath } from "../../project/example_files.ts";
import { pageExtension } from "../../project/project.ts";
import { realPathOf } from "./buffers.ts";
import type { Invocation } from "./locate.ts";

const LIST_FILE = /_file\s*=\s*"([^"\n]+)"/g;
const MODULE_FILE = /^go\.(?:mod|sum|work)$/;
/** Hidden files, Go's tests, and what editors write beside a file as they save it. */
const NO_INPUT = /^[.#]|~$|^\d+$|_test\.go$|\.(?:tmp|sw.)$/;

/** The config, wherever one may come, and the files that it and the flags name, as real paths. */
export function namedFiles({ root, folder, config }: Invocation, workspace: Workspace | undefined): string[] {
  const read = workspace?.config.isWritten ? workspace.config : { file: config ?? "", folder: dirname(config ?? ".") };
  const lists = Array.from(readIfThere(read.file).matchAll(LIST_FILE), ([, path]) => resolve(read.folder, path));
  const configs = [config, read.file, ...[root, folder].map((place) => join(place, DEFAULT_CONFIG))];
  const { file, binary } = workspace?.origin ?? {};
  const named = [...configs, ...lists, workspace?.config.baseline, file, binary];
  return [...new Set(named.flatMap((path) => path ? realPathOf(path) : []))];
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
  return !NO_INPUT.test(name) && (pageExtension(name) !== "" || isExamplePath(name) || /\.tmpl$|^[^.]*$/.test(name));
}
