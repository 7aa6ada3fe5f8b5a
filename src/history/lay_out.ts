import { dirname, isAbsolute, join, parse, posix, relative, sep } from "node:path";
import { attempt } from "../support/attempt.ts";
import { wayTo } from "../support/paths.ts";
import { exists } from "../support/read_file.ts";
import { checkOut } from "./git/check_out.ts";
import type { Repository } from "./git/repository.ts";
import { LINK_MODE, readBlob, type Tree, type TreeEntry } from "./git/tree.ts";
import { isOutside, joinPath, selfAndAncestors } from "./git/tree_paths.ts";

/** What to take from a commit, by path from the top of the repository. */
export interface Selection {
  /** Files, and folders with all that is below them. One outside the repository has no past, and is linked to. */
  paths: string[];
  /** Files to do without. */
  except?: RegExp;
}

/** A layout repeats this many names from the end of the repository's own path, so that `../sdk` has a place in it. */
const MIRRORED_NAMES = 3;
/** As many links as Linux follows for one path. */
const MAX_LINKS = 40;

/** Where the top of the repository is in a layout. Its name stays, since that may be all that names the provider. */
export function topInLayout({ cwd }: Repository): string {
  return join(...cwd.slice(parse(cwd).root.length).split(sep).slice(-MIRRORED_NAMES));
}

/** Writes a selection of a commit to a folder, with all that its links lead to. Gives the paths written there. */
export async function layOut(
  repository: Repository,
  tree: Tree,
  selection: Selection,
  { folder, scratch }: { folder: string; scratch: string },
): Promise<string[]> {
  const { files, links } = await select(repository, tree, selection);
  const top = join(folder, topInLayout(repository));
  await checkOut(repository, files, top, scratch);
  for (const [path, target] of links) {
    // As it was committed, an absolute link would lead to today's files, and one that leaves the repository to none.
    const link = join(top, path);
    if (!attempt(() => Deno.lstatSync(link).isSymlink)) continue;
    const way = isOutside(target) ? join(repository.cwd, target) : relative(dirname(link), join(top, target)) || ".";
    if (Deno.readLinkSync(link) === way) continue;
    Deno.removeSync(link);
    Deno.symlinkSync(way, link);
  }
  // In order, so that nothing is written through the link of a folder around it.
  for (const path of selection.paths.filter(isOutside).sort()) {
    const [real, link] = [join(repository.cwd, path), join(top, path)];
    if (!link.startsWith(folder + sep) || !exists(real) || exists(link)) continue;
    Deno.mkdirSync(dirname(link), { recursive: true });
    Deno.symlinkSync(real, link, { type: "dir" });
  }
  return Array.from(files.keys(), (path) => join(topInLayout(repository), path));
}

async function select(
  repository: Repository,
  tree: Tree,
  { paths, except }: Selection,
): Promise<{ files: Tree; links: Map<string, string> }> {
  const files = new Map<string, TreeEntry>();
  const links = new Map<string, string>();
  const seen = new Set<string>();
  let wanted = new Set(paths);
  for (let round = 0; wanted.size > 0 && round < MAX_LINKS; round++) {
    for (const path of wanted) seen.add(path);
    // A link or a submodule may stand in place of a folder on the way, and attributes decide how files are written.
    const onTheWay = new Set(
      [...wanted].flatMap(selfAndAncestors).flatMap((path) => [
        path,
        joinPath(path, ".gitattributes"),
      ]),
    );
    const next = new Set<string>();
    for (const [path, entry] of tree) {
      const isBelow = selfAndAncestors(path).some((folder) => wanted.has(folder));
      if (!onTheWay.has(path) && (!isBelow || except?.test(path))) continue;
      files.set(path, entry);
      if (entry.mode !== LINK_MODE) continue;
      const target = links.get(path) ?? targetOf(repository, path, await readBlob(repository, entry));
      links.set(path, target);
      if (isBelow) next.add(target);
      for (const inner of wanted) {
        if (inner.startsWith(`${path}/`)) next.add(joinPath(target, inner.slice(path.length)));
      }
    }
    wanted = next.difference(seen);
  }
  return { files, links };
}

function targetOf({ cwd }: Repository, link: string, written: string): string {
  return wayTo(cwd, isAbsolute(written) ? written : join(cwd, posix.dirname(link), written));
}
