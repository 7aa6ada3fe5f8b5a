import { isAbsolute, posix } from "node:path";
import { type Config, DEFAULT_CONFIG } from "../config/config.ts";
import { readBlob, type Tree } from "./git/tree.ts";
import { isOutside, isWithin, joinPath, pathInFolder, selfAndAncestors } from "./git/tree_paths.ts";
import { pathInRepository } from "./path_in_repository.ts";
import type { Revision } from "./revision.ts";

const FOLDERS = ["docs", "website/docs", "examples", "templates", ".release"];
/** The files that tell the provider's address, and whether and how its pages are generated. */
const PROJECT_FILE = new RegExp(
  "^(?:(?:tools|scripts|\\.config|\\.github/workflows|cmd(?:/[^/]+){0,2})/)?" +
    "(?:go\\.mod|(?:main|tools|generate)\\.go|(?:GNU)?[Mm]akefile|[Jj]ustfile|[^/]+\\.(?:sh|ya?ml))$",
);
const QUOTED = /"([^"\n]+)"/g;

/**
 * Lays out what a check of the old revision reads, and gives the provider's directory there: pages, examples,
 * templates, the config with the files that it names, and any `files` of today's, such as the schema file.
 */
export async function layOutDocs(revision: Revision, config: Config, files: readonly string[] = []): Promise<string> {
  const { before } = revision.folder;
  const [configFile, ...others] = [config.file, ...files].map((file) => pathInRepository(revision, file));
  const pages = config.types.flatMap((type) => type.website_paths).filter((path) => !isAbsolute(path));
  const named = [...FOLDERS, ...pages.map(folderOfPattern)].map((path) => joinPath(before, path));
  const paths = [...new Set([...named, ...others])].filter((path) => !isOutside(path));
  const configs = [configFile, ...selfAndAncestors(before).map((folder) => joinPath(folder, DEFAULT_CONFIG))];
  return await revision.layOut(["docs", paths, configs], async (tree) => ({
    paths: [
      ...paths,
      ...tree.keys().filter((path) => isWithin(before, path) && PROJECT_FILE.test(pathInFolder(before, path))),
      ...await namedByConfigs(revision, tree, configs),
    ],
  }));
}

/** An old config may not be valid today, so each string in it is tried as a path. One too many does no harm. */
async function namedByConfigs({ repository, folder }: Revision, tree: Tree, configs: string[]): Promise<string[]> {
  const paths: string[] = [];
  for (const config of new Set(configs)) {
    const entry = tree.get(config);
    if (!entry) continue;
    paths.push(config);
    for (const [, text] of (await readBlob(repository, entry)).matchAll(QUOTED)) {
      if (text.includes("/") && text.includes("{name}")) paths.push(joinPath(folder.before, folderOfPattern(text)));
      const places = [posix.dirname(config), folder.before, "."].map((from) => joinPath(from, text));
      paths.push(...places.filter((path) => tree.has(path)));
    }
  }
  return paths.filter((path) => !isOutside(path));
}

function folderOfPattern(pattern: string): string {
  return pattern.replace(/[^/]*\{name\}.*/s, "");
}
