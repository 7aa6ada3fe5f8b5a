import { type Loaded, loadPage, type Unreadable } from "./load_page.ts";
import { claimByContent, declaresSecondName, type TypeMatches } from "./match_pages.ts";
import type { Match, Survey } from "./survey.ts";

/** Gives the targets that no file is named for to the pages that document them. Returns the pages that it read. */
export async function claimPages(matched: TypeMatches, survey: Survey): Promise<Map<Match, Loaded | Unreadable>> {
  const loaded = await claimUnnamed(matched, survey);
  await claimSecondNames(matched, survey, loaded);
  return loaded;
}

/** Reads the pages that no name matched, where that can change what this run reports. */
async function claimUnnamed(
  { type, matches, pageless }: TypeMatches,
  survey: Survey,
): Promise<Map<Match, Loaded | Unreadable>> {
  const { config, selection, lister, provider } = survey;
  const loaded = new Map<Match, Loaded | Unreadable>();
  const orphans = pageless.size > 0 ? matches.filter(({ standing }) => standing === "orphan") : [];
  const isWanted = (name: string): boolean => selection.hasName(type.name, name);
  if (![...pageless].some(isWanted) && !orphans.some(({ ownName }) => isWanted(ownName))) return loaded;
  for (const match of orphans) {
    const file = await loadPage(lister.absolute(match.path), type, config);
    loaded.set(match, file);
    if ("page" in file) claimByContent(match, file.page, pageless, provider);
  }
  for (const { targets } of orphans) for (const name of targets) pageless.delete(name);
  return loaded;
}

/** Where the config lists no aliases, a page may declare one: it names a target with its own schema as its other name. */
async function claimSecondNames(
  { type, matches, pageless }: TypeMatches,
  survey: Survey,
  loaded: Map<Match, Loaded | Unreadable>,
): Promise<void> {
  const { config, selection, lister, provider } = survey;
  if (!type.kind || config.file_aliases.size > 0 || pageless.size === 0) return;
  const byName = new Map(matches.map((match) => [match.targets[0], match]));
  for (const name of [...pageless].filter((name) => selection.hasName(type.name, name))) {
    for (const match of provider.twinsOf(type.kind, name).flatMap((twin) => byName.get(twin) ?? [])) {
      const file = loaded.get(match) ?? await loadPage(lister.absolute(match.path), type, config);
      loaded.set(match, file);
      if ("page" in file && declaresSecondName(file.page, name) && pageless.delete(name)) match.targets.push(name);
    }
  }
}
