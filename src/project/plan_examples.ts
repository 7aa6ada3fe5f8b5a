import { asksForEarlierRelease } from "../page/requirements.ts";
import { folderOf, isExamplePath, readExamples } from "./example_files.ts";
import { isArchived } from "./example_folders.ts";
import { loadPage } from "./load_page.ts";
import { FOLDERS } from "./project.ts";
import type { Discovery, Job, Unchecked } from "./discovery.ts";

/** A file in `examples/FOLDER/TARGET/` belongs to that target, as tfplugindocs lays them out; any other to none. */
export async function planExamples(
  discovery: Discovery,
  pageJobs: Job[],
): Promise<{ examples: Job[]; unchecked: Unchecked[] }> {
  const { config, lister, selection, provider } = discovery;
  const paths = config.checks.get("examples")?.enabled ? lister.below("examples") : [];
  if (paths.length === 0) return { examples: [], unchecked: [] };
  const withPage = new Set(pageJobs.flatMap(({ type, selected }) => selected.map((name) => `${type.name}/${name}`)));
  const jobs: Job[] = [];
  const archived: string[] = [];
  for (const path of paths.filter(isExamplePath)) {
    const [, folder, inner, rest] = path.split("/");
    const kind = rest === undefined ? undefined : FOLDERS.get(folder);
    const type = config.types.find((candidate) => kind ? candidate.kind === kind : candidate.kind === "provider") ??
      config.types[0];
    const ownName = kind ? inner : inner === undefined ? "examples" : folder;
    if (
      !selection.hasName(type.name, ownName) || !(selection.hasPath(path) || withPage.has(`${type.name}/${ownName}`))
    ) continue;
    // A page that shows such a file is then checked in its place.
    if (isArchived(path)) {
      archived.push(path);
      continue;
    }
    const targets = kind && provider.names(kind).has(ownName) ? [ownName] : [];
    const loaded = await loadPage(lister.absolute(path), type, config);
    jobs.push({ path, type, standing: "example", ownName, targets, selected: [ownName], loaded });
  }
  const folders = new Set(jobs.map(({ path }) => folderOf(path)));
  const pinned = new Set(folders.values().filter((folder) => isPinned(folder, discovery)));
  const examples = jobs.filter(({ path }) => !pinned.has(folderOf(path)));
  const unchecked = [{
    paths: jobs.map(({ path }) => path).filter((path) => pinned.has(folderOf(path))),
    noun: "example file",
    reason: "the folder asks for an earlier release of the provider",
  }, { paths: archived, noun: "example file", reason: "the folder's name says that it is not kept up" }];
  return { examples, unchecked };
}

/** Whether one of a folder's files asks for an earlier release. */
function isPinned(folder: string, { lister, provider }: Discovery): boolean {
  return readExamples(folder, lister, "required_providers").some(({ body }) =>
    body && asksForEarlierRelease(body, provider.name)
  );
}
