import { loadPage } from "./load_page.ts";
import { FOLDERS } from "./site.ts";
import type { Job, Survey } from "./survey.ts";

/** `examples/FOLDER/TARGET/*.tf` belongs to that target, as tfplugindocs lays them out; any other file to none. */
export async function planExamples(
  { config, lister, selection, provider }: Survey,
  pageJobs: Job[],
): Promise<Job[]> {
  const paths = config.checks.get("examples")?.enabled ? lister.below("examples") : [];
  if (paths.length === 0) return [];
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
  return jobs;
}
