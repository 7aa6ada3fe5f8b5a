import { escapeRegExp } from "../../support/wording.ts";
import { overlap, similarity } from "../bind/choose_lists.ts";
import { blockOf } from "../compare/gaps.ts";
import { isWithin } from "../field_lists.ts";
import type { ResolvedPage } from "../resolved_page.ts";
import { type GapEvidence, lineAt } from "./evidence.ts";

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
