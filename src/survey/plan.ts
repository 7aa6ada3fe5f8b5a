import type { DocType } from "../config/doc_type.ts";
import { flatMapped } from "../support/collections.ts";
import { counted } from "../support/wording.ts";
import { claimPages } from "./claim_pages.ts";
import { describeSite } from "./describe_site.ts";
import { type FoundPages, normalTemplate } from "./find_pages.ts";
import type { Loaded, Unreadable } from "./load_page.ts";
import { matchByName, stemOf, type TypeMatches } from "./match_pages.ts";
import { planExamples } from "./plan_examples.ts";
import { assertOneTarget, type Selection } from "./selection.ts";
import { layoutOf } from "./site.ts";
import type { Job, Match, Pageless, Plan, Survey } from "./survey.ts";

/** Matches pages to targets, and keeps those that the run asks about. */
export async function planRun(survey: Survey): Promise<Plan> {
  const { found, selection, provider } = survey;
  const byType = matchTypes(survey);
  let jobs: Job[] = [];
  const pageless: Pageless[] = [];
  const notes: string[] = [];
  for (const matched of byType) {
    const { type } = matched;
    const loaded = await claimPages(matched, survey);
    const own = jobsOf(matched, selection, loaded);
    jobs = jobs.concat(own);
    for (const name of matched.pageless) {
      if (!selection.hasName(type.name, name)) continue;
      const paths = expectedPaths(type, stemOf(name, provider), found);
      if (paths.some((path) => selection.hasPath(path))) {
        pageless.push({ type, name, expectedPath: paths[0] });
      }
    }
    if (matched.isKindAbsent && own.length > 0) {
      notes.push(
        `the schema has no ${type.name} at all (an older Terraform may have written it), so ${
          counted(own.length, "page")
        } of that type could not be held against it`,
      );
    }
  }
  const examples = await planExamples(survey, jobs);
  return { jobs: jobs.concat(examples), pageless, notes, site: describeSite(survey, examples) };
}

/** The types that the run asks about, each matched by name. Refuses a `--target` that is not one target of them. */
function matchTypes({ config, found, selection: { restriction }, provider }: Survey): TypeMatches[] {
  const match = (type: DocType): TypeMatches => matchByName(type, found.byType.get(type) ?? [], provider, config);
  const byType = config.types.filter(({ name }) => !restriction.type || name === restriction.type).map(match);
  const { type, target } = restriction;
  if (!target || (type && byType[0].matches.some(({ ownName }) => ownName === target))) return byType;
  // The refusal names the types that do have the target.
  assertOneTarget(restriction, (type ? config.types.map(match) : byType).map(namesOf), provider);
  return byType;
}

function jobsOf({ matches }: TypeMatches, selection: Selection, loaded: Map<Match, Loaded | Unreadable>): Job[] {
  const jobs: Job[] = [];
  matches.forEach((match) => {
    const selected = selection.hasPath(match.path) ? selectedNames(match, selection) : undefined;
    if (!selected?.length) return;
    const { path, type, standing, ownName, targets } = match;
    jobs.push({ path, type, standing, ownName, targets, selected, loaded: loaded.get(match) });
  });
  return jobs;
}

function namesOf({ type, matches, pageless }: TypeMatches): { type: string; names: string[] } {
  const withPage = flatMapped(
    matches,
    ({ targets, ownName }) => type.kind === "provider" ? [ownName] : [ownName, ...targets],
  );
  return { type: type.name, names: [...pageless, ...withPage] };
}

/** The names that the run asks about, of those that a file stands for. */
function selectedNames({ type, targets, ownName }: Match, selection: Selection): string[] {
  const names = targets.length > 0 && type.kind !== "provider" ? targets : [ownName];
  // A shared page may be asked for by its own name.
  if (selection.restriction.target && !names.includes(ownName) && selection.hasName(type.name, ownName)) return names;
  return names.filter((name) => selection.hasName(type.name, name));
}

/** Where a target's page may stand; first, where it would fit in with the provider's other pages. */
function expectedPaths(type: DocType, stem: string, { files }: FoundPages): string[] {
  const layout = layoutOf(files.find((file) => file.type.kind !== "provider")?.path ?? "");
  const paths = type.website_paths.map((template) => normalTemplate(template).replaceAll("{name}", stem));
  return paths.toSorted((a, b) => Number(layoutOf(b) === layout) - Number(layoutOf(a) === layout));
}
