import { readSnippets } from "../page/read_snippets.ts";
import { asksForEarlierRelease } from "../page/requirements.ts";
import { loadPage } from "./load_page.ts";
import { FOLDERS } from "./site.ts";
import type { Job, Survey } from "./survey.ts";

/** `examples/FOLDER/TARGET/*.tf` belongs to that target, as tfplugindocs lays them out; any other file to none. */
export async function planExamples(
  survey: Survey,
  pageJobs: Job[],
): Promise<{ examples: Job[]; pinned: string[] }> {
  const { config, lister, selection, provider } = survey;
  const paths = config.checks.get("examples")?.enabled ? lister.below("examples") : [];
  if (paths.length === 0) return { examples: [], pinned: [] };
  const withPage = new Set(pageJobs.flatMap(({ type, selected }) => selected.map((name) => `${type.name}/${name}`)));
  const jobs: Job[] = [];
  for (const path of paths.filter((file) => file.endsWith(".tf"))) {
    const [, folder, inner, rest] = path.split("/");
    const kind = rest === undefined ? undefined : FOLDERS.get(folder);
    const type = config.types.find((candidate) => kind ? candidate.kind === kind : candidate.kind === "provider") ??
      config.types[0];
    const ownName = kind ? inner : inner === undefined ? "examples" : folder;
    if (
      !selection.hasName(type.name, ownName) || !(selection.hasPath(path) || withPage.has(`${type.name}/${ownName}`))
    ) continue;
    const targets = kind && provider.names(kind).has(ownName) ? [ownName] : [];
    const loaded = await loadPage(lister.absolute(path), type, config);
    jobs.push({ path, type, standing: "example", ownName, targets, selected: [ownName], loaded });
  }
  const pinned = new Set<string>();
  for (const folder of new Set(jobs.map(({ path }) => folderOf(path)))) {
    if (await isPinned(lister.below(folder, 0).map((path) => lister.absolute(path)), survey)) pinned.add(folder);
  }
  const examples = jobs.filter(({ path }) => !pinned.has(folderOf(path)));
  return { examples, pinned: jobs.map(({ path }) => path).filter((path) => pinned.has(folderOf(path))) };
}

function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/"));
}

/** Whether one of a folder's files asks for an earlier release. */
async function isPinned(paths: string[], { config, provider }: Survey): Promise<boolean> {
  for (const path of paths.filter((file) => file.endsWith(".tf"))) {
    const file = await loadPage(path, config.types[0], config);
    if ("problem" in file || !file.page.text.includes("required_providers")) continue;
    const [{ body }] = await readSnippets(file.page);
    if (body && asksForEarlierRelease(body, provider.name)) return true;
  }
  return false;
}
