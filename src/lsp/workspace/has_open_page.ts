import { join } from "node:path";
import type { Workspace } from "../../lint/workspace/workspace.ts";
import { readIfThere } from "../../support/read_file.ts";
import { isExamplePath } from "../../project/example_files.ts";
import type { FoundPages } from "../../project/find_pages.ts";
import type { Buffers } from "./buffers.ts";
import { looksLikePage } from "./looks_like_page.ts";

const PAGES_READ = 5;

/** Whether one of the open files is a page or an example of a provider. */
export function hasOpenPage(workspace: Workspace, { files }: FoundPages, buffers: Buffers): boolean {
  const pages = files.map(({ path }) => path);
  const open = buffers.paths().filter((path) =>
    pages.includes(path) || (pages.length > 0 && path.startsWith("examples/") && isExamplePath(path))
  );
  return open.length > 0 && isProvider(workspace, [...open, ...pages.slice(0, PAGES_READ)], buffers);
}

/** Many a project has a `docs/index.md`, and nobody has asked for its program to be built and run. */
function isProvider({ config, origin, root }: Workspace, sample: string[], buffers: Buffers): boolean {
  if (config.isWritten || origin.file || origin.binary || origin.source) return true;
  if (/^module .*terraform-provider-|\/terraform-plugin-/m.test(readIfThere(join(root, "go.mod")))) return true;
  return sample.some((path) => looksLikePage(buffers.at(path)?.getText() ?? readIfThere(join(root, path))));
}
