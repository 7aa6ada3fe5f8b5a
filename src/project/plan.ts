import type { DocType } from "../config/doc_type.ts";
import { versionNeededFor } from "../schema/kind_support.ts";
import type { Provider } from "../schema/schema.ts";
import { UserError } from "../support/errors.ts";
import { counted } from "../support/wording.ts";
import { claimPages } from "./claim_pages.ts";
import { describeProject } from "./describe_project.ts";
import type { Discovery, Job, Match, Pageless, Plan } from "./discovery.ts";
import { type FoundPages, normalTemplate } from "./find_pages.ts";
import { matchByName, stemOf, type TypeMatches } from "./match_pages.ts";
import { planExamples } from "./plan_examples.ts";
import { layoutOf } from "./project.ts";
import { sameShapeFinder } from "./same_shape_types.ts";
import { assertOneTarget, type Selection } from "./selection.ts";

/** Settles which pages and example files a run checks. */
export async function planRun(discovery: Discovery): Promise<Plan> {
  const { jobs, pageless, notes, shadowed } = await planPages(discovery);
  const { examples, unchecked: uncheckedExamples } = await planExamples(discovery, jobs);
  const unchecked = [
    { paths: shadowed, noun: "page", reason: "the other layout has a page for the same target" },
    ...uncheckedExamples,
  ];
  return { jobs: jobs.concat(examples), pageless, unchecked, notes, project: describeProject(discovery, examples) };
}

/** Matches pages to targets, and keeps those that the run asks about. */
export async function planPages(
  discovery: Discovery,
): Promise<Pick<Plan, "jobs" | "pageless" | "notes"> & { shadowed: string[] }> {
  const { found, selection, provider } = discovery;
  const byType = matchTypes(discovery);
  let jobs: Job[] = [];
  const pageless: Pageless[] = [];
  const notes: string[] = [];
  const shadowed: string[] = [];
  for (const matched of byType) {
    const { type } = matched;
    await claimPages(matched, discovery);
    const own = jobsOf(matched, selection);
    jobs = jobs.concat(own);
    const sameShapeOf = sameShapeFinder(matched, provider);
    const misnamed = new Map(
      own.filter(({ suggestion }) => suggestion).map(({ suggestion, ownName }) => [suggestion?.name, ownName]),
    );
    const hasPrefix = matched.pageless.size > 0 && namesFilesInFull(matched, provider);
    for (const name of matched.pageless) {
      if (!selection.hasName(type.name, name)) continue;
      const paths = expectedPaths(type, stemOf(name, provider), found);
      if (hasPrefix) paths.unshift(...expectedPaths(type, name, found));
      if (paths.some((path) => selection.hasPath(path))) {
        pageless.push({
          type,
          name,
          expectedPath: paths[0],
          misnamedAs: misnamed.get(name),
          sameShape: sameShapeOf(name),
        });
      }
    }
    for (const { path, ownName } of matched.shadowed) {
      if (selection.hasPath(path) && selection.hasName(type.name, ownName)) shadowed.push(path);
    }
    if (!matched.isKindAbsent || own.length === 0) continue;
    if (type.kind === "resource") throw noResourcesError(own, provider);
    notes.push(absentKindNote(type, own.length));
  }
  return { jobs, pageless, notes, shadowed };
}

/** Every Terraform gives resources, so here the schema or the pages are wrong, and a pass would say that they agree. */
function noResourcesError(jobs: Job[], { source }: Provider): UserError {
  return new UserError(
    `the schema of ${source} has no resource at all, so ${counted(jobs.length, "page")} of resources, such as ${
      jobs[0].path
    }, ` +
      "cannot be checked; renew the schema, or remove the pages if the provider has no resources",
  );
}

function absentKindNote({ name, kind }: DocType, pages: number): string {
  const needed = kind && versionNeededFor(kind);
  const unchecked = `${counted(pages, "page")} of that type could not be held against it`;
  return `the schema has no ${name} at all, so ${unchecked}${needed ? `; ${needed}` : ""}`;
}

/** The types that the run asks about, each matched by name. Refuses a `--target` that is not one target of them. */
function matchTypes({ config, found, selection: { restriction }, provider }: Discovery): TypeMatches[] {
  const match = (type: DocType): TypeMatches => matchByName(type, found.byType.get(type) ?? [], provider, config);
  const byType = config.types.filter(({ name }) => !restriction.type || name === restriction.type).map(match);
  const { type, target } = restriction;
  if (!target || (type && byType[0].matches.some(({ ownName }) => ownName === target))) return byType;
  // The refusal names the types that do have the target.
  assertOneTarget(restriction, (type ? config.types.map(match) : byType).map(namesOf), provider);
  return byType;
}

function jobsOf({ matches }: TypeMatches, selection: Selection): Job[] {
  const jobs: Job[] = [];
  matches.forEach((match) => {
    const selected = selection.hasPath(match.path) ? selectedNames(match, selection) : undefined;
    if (!selected?.length) return;
    jobs.push({ ...match, selected });
  });
  return jobs;
}

function namesOf({ type, matches, pageless }: TypeMatches): { type: string; names: string[] } {
  const withPage = matches.flatMap(({ targets, ownName }) =>
    type.kind === "provider" ? [ownName] : [ownName, ...targets]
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

/** Whether most pages of a type have the provider's prefix in their file's name. */
function namesFilesInFull({ matches }: TypeMatches, { prefix }: Provider): boolean {
  const pages = matches.filter(({ targets }) => targets[0]?.startsWith(`${prefix}_`));
  return pages.filter(({ path }) => path.includes(`/${prefix}_`)).length * 2 > pages.length;
}

/** Where a target's page may stand; first, where it would fit in with the provider's other pages. */
function expectedPaths(type: DocType, stem: string, { files }: FoundPages): string[] {
  const layout = layoutOf(files.find((file) => file.type.kind !== "provider")?.path ?? "");
  const paths = type.website_paths.map((template) => normalTemplate(template).replaceAll("{name}", stem));
  return paths.toSorted((a, b) => Number(layoutOf(b) === layout) - Number(layoutOf(a) === layout));
}
