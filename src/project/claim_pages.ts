import type { Page, Section } from "../page/page.ts";
import { speaksOfAlias } from "../page/phrases/alias.ts";
import type { Provider } from "../schema/schema.ts";
import { once } from "../support/memoize.ts";
import { nearest } from "../support/nearest.ts";
import { SearchBudget } from "../support/search_budget.ts";
import { borrowersOf, mayBeCommonPage } from "./common_links.ts";
import { describeProject } from "./describe_project.ts";
import { loadPage } from "./load_page.ts";
import { stemOf, type TypeMatches } from "./match_pages.ts";
import { layoutOf, typeNamesIn } from "./project.ts";
import type { Discovery, Match } from "./discovery.ts";

/** From this many files on, what they add to their targets' names is the provider's way of naming files. */
const CONVENTIONAL_AFFIX_FILES = 2;

/** What claiming needs of a page. */
interface Outline extends Pick<Page, "text" | "source" | "title" | "headings" | "fences"> {
  sections: Pick<Section, "kind" | "heading" | "start" | "end" | "paragraphs">[];
}

/** What the steps of claiming share. */
interface Claiming extends Discovery, TypeMatches {
  read(match: Match): Promise<Outline | undefined>;
  isWanted(name: string): boolean;
}

/** Gives the targets that no file is named for to the pages that document them, and tells what orphans were meant for. */
export async function claimPages(matched: TypeMatches, discovery: Discovery): Promise<void> {
  const { config, lister, selection } = discovery;
  const known = new Map<Match, Outline | undefined>();
  const claiming: Claiming = {
    ...discovery,
    ...matched,
    async read(match) {
      if (!known.has(match)) {
        const file = await loadPage(lister.absolute(match.path), matched.type, config);
        known.set(match, "page" in file ? outlineOf(file.page) : undefined);
      }
      return known.get(match);
    },
    isWanted: (name) => selection.hasName(matched.type.name, name),
  };
  await claimUnnamed(claiming);
  await claimFurtherTitles(claiming);
  await claimSecondNames(claiming);
  await explainOrphans(claiming);
}

/** The lists are let go. If V8 found the first entries alive, it would put all later ones among the old objects. */
function outlineOf({ text, source, title, headings, fences, sections }: Page): Outline {
  const bare = sections.map(({ kind, heading, start, end, paragraphs }) => ({ kind, heading, start, end, paragraphs }));
  return { text, source, title, headings, fences, sections: bare };
}

/** The pages that no name matched, where they can change what this run reports. */
function orphansOf({ matches, pageless, isWanted }: Claiming): Match[] {
  const orphans = matches.filter(({ standing }) => standing === "orphan");
  return pageless.values().some(isWanted) || orphans.some(({ ownName }) => isWanted(ownName)) ? orphans : [];
}

async function claimUnnamed(claiming: Claiming): Promise<void> {
  const { pageless, provider, read } = claiming;
  const orphans = pageless.size > 0 ? orphansOf(claiming) : [];
  for (const match of orphans) {
    const page = await read(match);
    if (page) claimByContent(match, page, pageless, provider);
  }
  for (const { targets } of orphans) for (const name of targets) pageless.delete(name);
  claimByAffix(orphans, claiming);
}

/** Where several files have their targets' names with one prefix or suffix, so has a file whose title tells nothing. */
function claimByAffix(unnamed: Match[], { pageless, provider }: Claiming): void {
  const affixes = unnamed.filter(({ standing }) => standing === "renamed")
    .map(({ ownName, targets: [name] }) => stemOf(ownName, provider).split(stemOf(name, provider)))
    .filter((parts) => parts.length === 2);
  for (const { 0: [before, after], length } of Map.groupBy(affixes, (parts) => parts.join("/")).values()) {
    for (const match of length >= CONVENTIONAL_AFFIX_FILES ? unnamed : []) {
      const stem = stemOf(match.ownName, provider);
      if (match.standing !== "orphan" || !stem.startsWith(before) || !stem.endsWith(after)) continue;
      const name = `${provider.prefix}_${stem.slice(before.length, stem.length - after.length)}`;
      if (!pageless.delete(name)) continue;
      match.standing = "renamed";
      match.targets = [name];
      match.isByAffix = true;
    }
  }
}

/** A page may go on, under a further H1, with a target whose name extends its own. */
async function claimFurtherTitles({ matches, pageless, provider, read, isWanted }: Claiming): Promise<void> {
  if (pageless.size === 0) return;
  const byFirst = Map.groupBy(matches, ({ targets: [first] }) => first);
  for (const name of [...pageless]) {
    const hosts = Array.from(name.matchAll(/_/g), ({ index }) => name.slice(0, index))
      .filter((first) => isWanted(name) || isWanted(first)).flatMap((first) => byFirst.get(first) ?? []);
    for (const match of hosts) {
      const titles = (await read(match))?.sections.flatMap(({ kind, heading }) =>
        kind === "title" && heading ? [heading.text] : []
      );
      if (titles?.some((title) => typeNamesIn(title, provider).includes(name)) && pageless.delete(name)) {
        match.targets.push(name);
      }
    }
  }
}

/** Where the config lists no aliases, a page may declare one: it names a target with its own schema as its other name. */
async function claimSecondNames(
  { type: { kind }, matches, pageless, config, provider, read, isWanted }: Claiming,
): Promise<void> {
  if (!kind || config.file_aliases.size > 0 || pageless.size === 0) return;
  const byName = new Map(matches.map((match) => [match.targets[0], match]));
  for (
    const [sameShaped, names] of Map.groupBy(
      [...pageless].filter(isWanted),
      (name) => provider.sameSchemaAs(kind, name),
    )
  ) {
    const open = new Set(names);
    for (const match of sameShaped.flatMap((sameShape) => byName.get(sameShape) ?? [])) {
      const page = await read(match);
      if (!page) continue;
      for (const name of new Set(page.text.replaceAll("\\_", "_").match(/\w+/g)).intersection(open)) {
        if (declaresSecondName(page, name) && pageless.delete(name)) match.targets.push(name);
      }
    }
  }
}

/** An orphan may be a misnamed page, a second page of a target, or one on a use of it. */
async function explainOrphans(claiming: Claiming): Promise<void> {
  const { matches, shadowed, pageless, provider, read } = claiming;
  const open = new Set(pageless);
  const budget = new SearchBudget();
  const byTarget = once(() =>
    new Map(matches.toReversed().flatMap((match) => match.targets.map((name) => [name, match] as const)))
  );
  const project = once(() => describeProject(claiming, []));
  const isCommon = ({ path }: Match, { source }: Outline): boolean =>
    open.size > 0 && mayBeCommonPage(path, source, claiming) && borrowersOf(path, project()).length > 0;
  for (const match of orphansOf(claiming)) {
    const page = await read(match);
    if (!page || isCommon(match, page)) continue;
    const [titled = match.ownName] = typeNamesIn(page.title?.text ?? "", provider);
    const other = byTarget().get(titled);
    if (other && layoutOf(other.path) !== layoutOf(match.path)) {
      shadowed.push(...matches.splice(matches.indexOf(match), 1));
      continue;
    }
    const declared = declaredTypes(page);
    const isOfTitled = other && declared.includes(titled) && !declared.includes(match.ownName);
    const misspelt = budget.allows(open.size) ? nearest(match.ownName, open) : undefined;
    if (isOfTitled && !misspelt && match.ownName.startsWith(`${titled}_`)) {
      match.suggestion = { name: titled, hasPage: true, isUseCase: true };
      continue;
    }
    const shown = declared.includes(match.ownName) ? undefined : declared.findLast((name) => open.has(name));
    const name = misspelt ?? shown;
    if (name) open.delete(name);
    match.suggestion = name ? { name, hasPage: false } : other && { name: titled, hasPage: true };
  }
}

function declaredTypes({ fences }: Outline): string[] {
  return fences.flatMap(({ code }) =>
    Array.from(code.matchAll(/^[ \t]*(?:resource|data) +"(\w+)"/gm), ([, name]) => name)
  );
}

/** Lets a page that no target claims take the pageless targets that it names as its subject. */
function claimByContent(match: Match, page: Outline, pageless: Set<string>, provider: Provider): void {
  const inHeadings = page.headings.flatMap(({ text }) =>
    match.type.kind === "function" ? text.match(/\w+/g) ?? [] : typeNamesIn(text, provider)
  );
  const isFamilyPage = match.ownName.endsWith("_iam");
  const named = isFamilyPage ? [...inHeadings, ...familyNames(match, page, provider)] : inHeadings;
  match.targets = [...new Set(named)].filter((name) => pageless.has(name)).sort();
  if (match.targets.length === 0) return;
  match.standing = match.targets.length === 1 && !isFamilyPage ? "renamed" : "claimed";
}

/** `X_iam` is the family name of `X_iam_member` and its like, which such a page need only mention. */
function familyNames({ ownName }: Match, page: Outline, provider: Provider): string[] {
  const mentioned = typeNamesIn(page.text, provider).filter((name) => name.startsWith(`${ownName}_`));
  return [...mentioned, ...declaredTypes(page).filter((name) => name.includes("_iam_"))];
}

/** Whether a page's title, opening or section on aliases says that its subject also goes by this name. */
function declaresSecondName({ text, sections, title }: Outline, name: string): boolean {
  const isListed = sections.some(({ heading, start, end }) =>
    heading && speaksOfAlias(heading.text) && text.slice(start, end).includes(`\`${name}\``)
  );
  return isListed || title?.text.split(/\W+/).includes(name) ||
    sections[0].paragraphs.some(({ text }) => text.includes(`\`${name}\``) && speaksOfAlias(text));
}
