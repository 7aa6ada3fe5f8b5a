import type { Run } from "../lint/run_check.ts";
import { once } from "../support/memoize.ts";
import { folderOf, isExamplePath } from "../project/example_files.ts";
import { stemOf } from "../project/match_pages.ts";
import { addressOf, folderOfKind, layoutOf, pageExtension } from "../project/project.ts";

/**
 * Tells which file of today stands for a path in a baseline: itself, unless its page has moved to the other layout,
 * or has another extension or name. `target` is what the page documented, where its name did not say so.
 */
export function followPages(run: Run): (path: string, target?: string) => string {
  const { plan, found, lister, projectFindings } = run;
  const checked = new Set([...plan.jobs.map(({ path }) => path), ...projectFindings.map(({ ownPath }) => ownPath)]);
  const pages = once(() => new Set(found.files.map(({ path }) => path)));
  const heirs = once(() => pathsByKey(run));
  return (path, target) => {
    if (checked.has(path)) return path;
    if (isExamplePath(path)) {
      const beside = lister.below(folderOf(path), 0).filter(isExamplePath);
      return beside.length === 1 ? beside[0] : path;
    }
    const heir = heirs().get(keyOf(path, run)) ?? heirs().get(keyOf(path, run, target)) ?? path;
    // A page that is still there gives way only to its like in the other layout.
    return pages().has(path) && layoutOf(heir) === layoutOf(path) ? path : heir;
  };
}

/** Later claims to a key are the better ones. */
function pathsByKey(run: Run): Map<string, string> {
  const { plan, found, projectFindings, provider } = run;
  const byRank = found.files.toSorted((a, b) => b.rank - a.rank);
  const paths = [...projectFindings.map(({ ownPath }) => ownPath), ...byRank.map(({ path }) => path)];
  const byKey = new Map(paths.map((path) => [keyOf(path, run), path]));
  for (const { path, type, targets, standing } of plan.jobs) {
    const folder = standing === "example" ? undefined : folderOfKind(type.kind);
    if (folder) { for (const name of targets) byKey.set(`${folder}/${stemOf(name, provider)}`, path); }
  }
  return byKey;
}

/** What a path has in common with its page's path in any layout. */
function keyOf(path: string, { provider }: Run, target?: string): string {
  const address = addressOf(path);
  if (address) return `${address.folder}/${stemOf(target ?? address.slug, provider)}`;
  return path.slice(layoutOf(`${path}/`)?.length, path.length - pageExtension(path).length);
}
