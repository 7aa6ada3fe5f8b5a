import type { Entry } from "../../page/page.ts";
import { nearest } from "../../support/nearest.ts";
import { SearchBudget } from "../../support/search_budget.ts";
import { type Demands, findGaps, type Gap } from "./gaps.ts";
import { renamedAs } from "./renamed.ts";
import { findStrangers, type Stranger } from "./stale_entries.ts";
import type { Listed, Listing } from "./listing.ts";
import { type FieldList, hasEntry } from "../field_lists.ts";
import { squash } from "../schema_index.ts";

/** An entry that names no field where it stands. */
export interface Phantom {
  listed: Stranger;
  /** The gap that it was meant to fill, which is then not reported apart. */
  meant: Gap | undefined;
  /** Set where the entry counts as its field's all the same, and only its indent or its spelling misleads. */
  slip?: { indentedUnder: Entry } | { spelling: string };
  /** Set where the page has so many that nothing is guessed of this one. */
  isPastSearch?: boolean;
}

/** Where a page and its schema differ, with one item for each slip. */
export interface Mismatches {
  phantoms: Phantom[];
  gaps: Gap[];
}

/** Holds entries and fields against each other, both ways. `allowed` names the entries that are never phantom. */
export function findMismatches(listing: Listing, demands: Demands, allowed: readonly string[]): Mismatches {
  const gaps = new Set(findGaps(listing, demands));
  const strangers = findStrangers(listing).filter(({ entry }) => !allowed.includes(entry.name));
  const phantoms: Phantom[] = [];
  const budget = new SearchBudget();
  for (const [list, own] of Map.groupBy(strangers, (listed) => listed.list)) {
    const beside = [...gaps].filter(({ path }) => list.paths.includes(path));
    const unwrapped = claimFlattened(own, beside);
    for (const listed of own.filter((listed) => !unwrapped.has(listed))) {
      const isPastSearch = !budget.allows(gaps.size + list.paths[0].body.fields.size + listing.paths.length);
      const meant = isPastSearch ? undefined : gapMeantBy(listed.entry.name, list, [...gaps], listing);
      if (meant) gaps.delete(meant);
      phantoms.push({ listed, meant, isPastSearch });
    }
  }
  for (const list of listing.lists) {
    if (list.misindented.length === 0 && !hasUncertainEntry(list)) continue;
    const slips = slipsIn(list, gaps, budget);
    for (const { meant } of slips) if (meant) gaps.delete(meant);
    phantoms.push(...slips);
  }
  return { phantoms, gaps: [...gaps] };
}

/** The entries that are the fields of something that the list leaves out. That gap is the slip, and they are not. */
function claimFlattened(strangers: Listed[], gaps: Gap[]): Set<Listed> {
  const claimed = new Set<Listed>();
  for (const gap of gaps.filter(({ field }) => field.body)) {
    const inside = strangers.filter((listed) => !claimed.has(listed) && gap.field.body?.fields.has(listed.entry.name));
    const isMisplaced = ({ entry }: Listed): boolean => gaps.some(({ field }) => field.name === entry.name);
    if (inside.length < (gap.kind === "block" ? 1 : 2) || inside.every(isMisplaced)) continue;
    gap.flattened = inside.map(({ entry }) => entry);
    for (const listed of inside) claimed.add(listed);
  }
  return claimed;
}

/** A gap of the entry's own list under a near name, else one of another list under the same name. */
function gapMeantBy(name: string, { paths }: FieldList, gaps: Gap[], listing: Listing): Gap | undefined {
  const own = gaps.filter(({ kind, path, field }) =>
    paths.includes(path) && (kind === "field" || !hasEntry(path, field.name))
  );
  const near = nearest(name, own.map(({ field }) => field.name));
  if (near) return own.find(({ field }) => field.name === near);
  const moved = gaps.find(({ kind, field, path }) =>
    kind === "field" && field.name === name && paths.some(({ target }) => target === path.target)
  );
  return moved ?? renamedAs(name, own, listing.paths);
}

function hasUncertainEntry({ groups }: FieldList): boolean {
  return groups.some(({ entries }) => entries.some(({ isCertain }) => !isCertain));
}

/** The entries of a list that are indented under the wrong thing, or spell a field as the API does. */
function slipsIn(list: FieldList, gaps: ReadonlySet<Gap>, budget: SearchBudget): Phantom[] {
  const [path] = list.paths;
  const listedAs = (entry: Entry): Listed => ({ entry, list, label: undefined, fields: [], path });
  const slips: Phantom[] = list.misindented.map(({ entry, under }) => ({
    listed: listedAs(entry),
    meant: undefined,
    slip: { indentedUnder: under },
  }));
  for (const entry of path ? list.byName.values() : []) {
    if (
      entry.isCertain || !/[a-z\d][A-Z-]/.test(entry.name) || entry.description.text === "" ||
      list.paths.some(({ body }) => body.fields.has(entry.name)) || !budget.allows(path.body.fields.size)
    ) continue;
    const spelling = path.body.fields.keys().find((name) => squash(name) === squash(entry.name));
    const meant = gaps.values().find((gap) => gap.kind === "field" && gap.path === path && gap.field.name === spelling);
    // With no gap to fill, it may be a key of some value that the description lists.
    if (spelling && (meant || (entry.isWellFormed && list.section.kind !== "schema"))) {
      slips.push({ listed: listedAs(entry), meant, slip: { spelling } });
    }
  }
  return slips;
}
