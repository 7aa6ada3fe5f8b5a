import type { Entry } from "../../page/page.ts";
import { nearest } from "../../support/nearest.ts";
import { SearchBudget } from "../../support/search_budget.ts";
import { type FieldList, hasEntry } from "../field_lists.ts";
import type { Listed, ResolvedPage } from "../resolved_page.ts";
import { squash } from "../schema_index.ts";
import { type CoverageOptions, findGaps, type Gap } from "./gaps.ts";
import { renamedAs } from "./renamed.ts";
import { findUnknownEntries, type UnknownEntry } from "./stale_entries.ts";

/** An entry that names no field where it stands. */
export interface Phantom {
  listed: UnknownEntry;
  /** The gap that it was meant to fill, which is then not reported apart. */
  suggestion: Gap | undefined;
  /** Set where the entry counts as its field's all the same, and only its indent or its spelling misleads. */
  nearMiss?: { indentedUnder: Entry } | { spelling: string };
  /** Set where the page has so many that nothing is guessed of this one. */
  isPastSearch?: boolean;
}

/** Where a page and its schema differ, with one item for each mistake. */
export interface Mismatches {
  phantoms: Phantom[];
  gaps: Gap[];
}

/** Compares entries and fields with each other, both ways. `allowed` names the entries that are never phantom. */
export function findMismatches(
  resolved: ResolvedPage,
  coverage: CoverageOptions,
  allowed: readonly string[],
): Mismatches {
  const gaps = new Set(findGaps(resolved, coverage));
  const unknowns = findUnknownEntries(resolved).filter(({ entry }) => !allowed.includes(entry.name));
  const phantoms: Phantom[] = [];
  const budget = new SearchBudget();
  for (const [list, own] of Map.groupBy(unknowns, (listed) => listed.list)) {
    const beside = [...gaps].filter(({ path }) => list.paths.includes(path));
    const unwrapped = claimFlattened(own, beside);
    for (const listed of own.filter((listed) => !unwrapped.has(listed))) {
      const isPastSearch = !budget.allows(gaps.size + list.paths[0].body.fields.size + resolved.paths.length);
      const suggestion = isPastSearch ? undefined : gapSuggestedBy(listed.entry.name, list, [...gaps], resolved);
      if (suggestion) gaps.delete(suggestion);
      phantoms.push({ listed, suggestion, isPastSearch });
    }
  }
  for (const list of resolved.lists) {
    if (list.misindented.length === 0 && !hasUncertainEntry(list)) continue;
    const nearMisses = nearMissesIn(list, gaps, budget);
    for (const { suggestion } of nearMisses) if (suggestion) gaps.delete(suggestion);
    phantoms.push(...nearMisses);
  }
  return { phantoms, gaps: [...gaps] };
}

/** The entries that are the fields of something that the list leaves out. That gap is the mistake, and they are not. */
function claimFlattened(unknowns: Listed[], gaps: Gap[]): Set<Listed> {
  const claimed = new Set<Listed>();
  for (const gap of gaps.filter(({ field }) => field.body)) {
    const inside = unknowns.filter((listed) => !claimed.has(listed) && gap.field.body?.fields.has(listed.entry.name));
    const isMisplaced = ({ entry }: Listed): boolean => gaps.some(({ field }) => field.name === entry.name);
    if (inside.length < (gap.kind === "block" ? 1 : 2) || inside.every(isMisplaced)) continue;
    gap.flattened = inside.map(({ entry }) => entry);
    for (const listed of inside) claimed.add(listed);
  }
  return claimed;
}

/** A gap of the entry's own list under a near name, else one of another list under the same name. */
function gapSuggestedBy(name: string, { paths }: FieldList, gaps: Gap[], resolved: ResolvedPage): Gap | undefined {
  const own = gaps.filter(({ kind, path, field }) =>
    paths.includes(path) && (kind === "field" || !hasEntry(path, field.name))
  );
  const near = nearest(name, own.map(({ field }) => field.name));
  if (near) return own.find(({ field }) => field.name === near);
  const moved = gaps.find(({ kind, field, path }) =>
    kind === "field" && field.name === name && paths.some(({ target }) => target === path.target)
  );
  return moved ?? renamedAs(name, own, resolved.paths);
}

function hasUncertainEntry({ groups }: FieldList): boolean {
  return groups.some(({ entries }) => entries.some(({ isCertain }) => !isCertain));
}

/** The entries of a list that are indented under the wrong thing, or spell a field as the API does. */
function nearMissesIn(list: FieldList, gaps: ReadonlySet<Gap>, budget: SearchBudget): Phantom[] {
  const [path] = list.paths;
  const listedAs = (entry: Entry): Listed => ({ entry, list, label: undefined, fields: [], path });
  const nearMisses: Phantom[] = list.misindented.map(({ entry, under }) => ({
    listed: listedAs(entry),
    suggestion: undefined,
    nearMiss: { indentedUnder: under },
  }));
  for (const entry of path ? list.byName.values() : []) {
    if (
      entry.isCertain || !/[a-z\d][A-Z-]/.test(entry.name) || entry.description.text === "" ||
      list.paths.some(({ body }) => body.fields.has(entry.name)) || !budget.allows(path.body.fields.size)
    ) continue;
    const spelling = path.body.fields.keys().find((name) => squash(name) === squash(entry.name));
    const suggestion = gaps.values().find((gap) =>
      gap.kind === "field" && gap.path === path && gap.field.name === spelling
    );
    // With no gap to fill, it may be a key of some value that the description lists.
    if (spelling && (suggestion || (entry.isWellFormed && list.section.kind !== "schema"))) {
      nearMisses.push({ listed: listedAs(entry), suggestion, nearMiss: { spelling } });
    }
  }
  return nearMisses;
}
