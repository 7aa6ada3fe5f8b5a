import { memoizeLast } from "../../support/memoize.ts";
import { escapeRegExp } from "../../support/wording.ts";
import { overlap, similarity } from "../bind/choose_lists.ts";
import { significantWords } from "../bind/opener_words.ts";
import { blockOf } from "../compare/gaps.ts";
import { type FieldList, hasEntry, isWithin } from "../field_lists.ts";
import type { ResolvedPage } from "../resolved_page.ts";
import { type GapEvidence, lineAt } from "./evidence.ts";

/** With more entries than this that fit no field, one that looks alike is chance. */
const FEW_UNKNOWNS = 5;

/** An entry that fits no field has half of the name's words, so the two findings may be one mistake. */
export function mayBeMisnamed(
  { gap: { path, field, flattened } }: GapEvidence,
  resolved: ResolvedPage,
): string | undefined {
  if (flattened || hasEntry(path, field.name)) return undefined;
  const own = significantWords(field.name);
  const isAlike = (words: readonly string[]): boolean => {
    const shared = words.filter((word) => word !== "id" && word !== "name" && own.includes(word));
    return shared.length > 0 &&
      words.filter((word) => own.includes(word)).length * 2 >= Math.max(words.length, own.length);
  };
  const unknowns = path.lists.flatMap(unknownsIn);
  const entry = unknowns.length > FEW_UNKNOWNS
    ? undefined
    : unknowns.find(({ name }) => isAlike(significantWords(name)));
  return entry && `\`${entry.name}\` on ${lineAt(resolved, entry.start)} fits no field, and may be meant for it`;
}

const unknownsIn = memoizeLast(({ byName, paths }: FieldList) =>
  byName.values().filter(({ name, isCertain }) => isCertain && !paths.some(({ body }) => body.fields.has(name)))
    .take(FEW_UNKNOWNS + 1).toArray()
);

/** The block's only list has fields that it lacks, and fits another block better: it may have no list at all. */
export function hasAnothersList({ gap: { kind, path } }: GapEvidence, resolved: ResolvedPage): string | undefined {
  const [list, ...more] = path.lists;
  if (kind !== "field" || !path.parent || !list || more.length > 0 || list.isBorrowed) return undefined;
  if (new Set(list.paths.map(({ name }) => name)).size > 1 && list.names.length > 1) return undefined;
  const owner = list.paths.find((other) =>
    overlap(list, other) > overlap(list, path) && similarity(list, other) > similarity(list, path)
  );
  return owner &&
    `the list at ${lineAt(resolved, list.start)} fits \`${owner.dotted}\` better, and may be only for that`;
}

/** The block has no list, and only a dotted name that serves another of its name too says that the page describes it. */
export function isOnlyOnSharedPath({ gap: { path } }: GapEvidence, resolved: ResolvedPage): string | undefined {
  if (!path.parent || path.lists.length > 0) return undefined;
  const shared = resolved.lists.find(({ opener, paths }) =>
    opener === "dotted" && paths.length > 1 && paths.some((inner) => isWithin(inner.parent, path))
  );
  return shared && `the block has no list, and the entry on ${lineAt(resolved, shared.start)} may be for a namesake`;
}

/** For a block of one field, an entry and an example say all that a list would. */
export function isShownByExample({ gap }: GapEvidence, resolved: ResolvedPage): string | undefined {
  const block = gap.flattened ? undefined : blockOf(gap);
  if (!block || block.entries.length === 0 || block.body.fields.size !== 1 || block.children.size > 0) return undefined;
  const [name] = block.body.fields.keys();
  const shows = new RegExp(`\\b${escapeRegExp(block.name)} *\\{\\s*${escapeRegExp(name)} *=`);
  const fence = resolved.page.fences.find(({ code }) => shows.test(code));
  return fence && `the example at ${lineAt(resolved, fence.start)} shows its one field`;
}
