import { relative } from "node:path";
import { attempt } from "../support/attempt.ts";
import { pageExtension } from "./project.ts";
import { UserError } from "../support/errors.ts";
import { didYouMean } from "../support/nearest.ts";
import { absolutePath } from "../support/paths.ts";
import { exists } from "../support/read_file.ts";

/** The FILE arguments, relative to the provider's directory. */
export interface FileArguments {
  paths: ReadonlySet<string>;
  /** Those that are folders, each as the start of the paths in it. */
  folders: readonly string[];
}

/** Works out where the FILE arguments stand. Undefined where there are none. */
export function locateFiles(files: readonly string[], root: string): FileArguments | undefined {
  if (files.length === 0) return undefined;
  const paths = new Set<string>();
  const folders: string[] = [];
  for (const file of files) {
    const { path, onDisk } = locate(file, root);
    paths.add(path);
    if (!pageExtension(path) && attempt(() => Deno.statSync(onDisk).isDirectory)) folders.push(path && `${path}/`);
  }
  return { paths, folders };
}

function locate(file: string, root: string): { path: string; onDisk: string } {
  const toOwn = (from: string, to: string): string => relative(from, to).replaceAll("\\", "/");
  if (!exists(file)) {
    const underRoot = absolutePath(root, file);
    if (root !== "." && exists(underRoot)) return locate(underRoot, root);
    // A deleted page is a fair argument, and so is any other deleted file. A bare word is a mistyped command.
    if (/^[\w-]+$/.test(file)) {
      throw new UserError(
        `\`${file}\` is no file and no command${
          didYouMean(file, ["check", "draft", "init", "explain", "schema", "changes", "lsp", "help"])
        }`,
      );
    }
    return { path: toOwn(root, file), onDisk: file };
  }
  let path = toOwn(root, file);
  try {
    if (path.startsWith("..")) path = toOwn(Deno.realPathSync(root), Deno.realPathSync(file));
  } catch {
    // Reading the page will tell what is wrong with it.
  }
  return { path, onDisk: file };
}
