import { isGatedEntry } from "../page/phrases/edition.ts";
import { nearest } from "../support/nearest.ts";
import { type Demands, findGaps, type Gap } from "./gaps.ts";
import type { Listed, Listing } from "./listing.ts";
import { type FieldList, hasEntry, isInReferenceSection } from "./resolution.ts";

/** An entry that names no field where it stands. */
export interface Phantom {
  listed: Listed;
  /** The gap that it was meant to fill, which is then not reported apart. */
  meant: Gap | undefined;
}

/** Where a page and its schema differ, with one item for each slip. */
export interface Mismatches {
  phantoms: Phantom[];
  gaps: Gap[];
}

/** Holds entries and fields against each other, both ways. `allowed` names the entries that are never phantom. */
export function findMismatches(listing: Listing, demands: Demands, allowed: readonly string[]): Mismatches {
  const gaps = new Set(findGaps(listing, demands));
  const strangers = listing.listed.filter((listed) => isPhantom(listed) && !allowed.includes(listed.entry.name));
  const phantoms: Phantom[] = [];
  for (const [list, own] of Map.groupBy(strangers, (listed) => listed.list)) {
    const beside = [...gaps].filter(({ path }) => list.paths.includes(path));
    const unwrapped = claimFlattened(own, beside);
    for (const listed of own.filter((listed) => !unwrapped.has(listed))) {
      const meant = gapMeantBy(listed.entry.name, list, [...gaps]);
      if (meant) gaps.delete(meant);
      phantoms.push({ listed, meant });
    }
  }
  return { phantoms, gaps: [...gaps] };
}

function isPhantom({ entry, fields, list }: Listed): boolean {
  if (fields.length > 0 || list.paths.length === 0) return false;
  const isAside = !isInReferenceSection(list) && list.section.kind !== "schema" && !entry.labelText &&
    list.names.length === 0;
  return !isAside && !isGatedEntry(entry);
}

/** The entries that are the fields of something that the list leaves out. That gap is the slip, and they are not. */
function claimFlattened(strangers: Listed[], gaps: Gap[]): Set<Listed> {
  const claimed = new Set<Listed>();
  for (const gap of gaps) {
    const inside = strangers.filter((listed) => !claimed.has(listed) && gap.field.body?.fields.has(listed.entry.name));
    const isMisplaced = ({ entry }: Listed): boolean => gaps.some(({ field }) => field.name === entry.name);
    if (inside.length < (gap.kind === "block" ? 1 : 2) || inside.every(isMisplaced)) continue;
    gap.flattened = inside.map(({ entry }) => entry);
    for (const listed of inside) claimed.add(listed);
  }
  return claimed;
}

/** A gap of the entry's own list under a near name, else one of another list under the same name. */
function gapMeantBy(name: string, { paths }: FieldList, gaps: Gap[]): Gap | undefined {
  const own = gaps.filter(({ kind, path, field }) =>
    paths.includes(path) && (kind === "field" || !hasEntry(path, field.name))
  );
  const near = nearest(name, own.map(({ field }) => field.name));
  return own.find(({ field }) => field.name === near) ??
    gaps.find(({ kind, field, path }) =>
      kind === "field" && field.name === name && paths.some(({ target }) => target === path.target)
    );
}
