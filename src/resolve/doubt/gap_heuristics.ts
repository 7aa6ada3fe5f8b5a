import { openCommentOf, openFencesOf } from "../../page/markup_faults.ts";
import { blockOf } from "../compare/gaps.ts";
import type { ResolvedPage } from "../resolved_page.ts";
import { type Evidence, type GapEvidence, lineAt, type SilenceEvidence } from "./evidence.ts";
import { looseNames } from "./loose_names.ts";
import { pointerAmong, pointerFrom } from "./pointers.ts";

/** The name has an entry in a list that was bound to another block, though its opener names this one too. */
export function isInListThatNamesBlock(
  { gap: { field, path } }: GapEvidence,
  resolved: ResolvedPage,
): string | undefined {
  const namesBlock = ({ text }: { text: string }): boolean => text.split(/\W+/).includes(path.name);
  const list = path.parent &&
    resolved.lists.find((list) =>
      list.byName.has(field.name) && !list.paths.some(({ name }) => name === path.name) && list.opener !== "section" &&
      [...list.heading ? [list.heading] : [], ...list.runs[0]?.intro ?? []].some(namesBlock)
    );
  return list && `the list at ${lineAt(resolved, list.start)} has it, and names this block too`;
}

/** Several missing names end in one that the page lists and that is no field: they are told as a pattern. */
export function isMadeOfListedPart(
  { gap: { field, path }, others }: GapEvidence,
  resolved: ResolvedPage,
): string | undefined {
  const words = field.name.split("_");
  for (const ending of words.slice(1).map((_, index) => words.slice(index + 1).join("_"))) {
    if (others.filter((other) => other.path === path && other.field.name.endsWith(`_${ending}`)).length < 2) continue;
    const loose = looseNames(ending, path.target, resolved).find(({ opensItem }) => opensItem);
    if (loose) return `${lineAt(resolved, loose.at)} lists \`${ending}\`, which may stand for it`;
  }
  return undefined;
}

/** A fence or a comment that is never closed takes in the text below it. */
export function isBehindOpenFence(_evidence: Evidence, resolved: ResolvedPage): string | undefined {
  const fence = openFencesOf(resolved.page).find(({ hidesText }) => hidesText);
  const open = fence ?? openCommentOf(resolved.page);
  return open &&
    `the ${fence ? "fence" : "comment"} at ${lineAt(resolved, open.start)} is never closed, and hides what follows`;
}

/** The page has half or more of a block's fields in such places. */
export function hasFieldsNamedElsewhere({ gap }: GapEvidence, resolved: ResolvedPage): string | undefined {
  // The entries that stand in the wrong list are the finding itself, and no sign against it.
  const names = [...gap.field.body?.fields.keys() ?? []];
  if (names.length <= (gap.flattened?.length ?? 0) * 2) return undefined;
  const at = placeOfMost(
    names.filter((name) => !gap.flattened?.some((entry) => entry.name === name)),
    gap.path.target,
    resolved,
  );
  return at === undefined ? undefined : `${lineAt(resolved, at)} names its fields, where they fit no block`;
}

/** A small block's entry may tell its fields in plain words, as "a list of scope and tag pairs" does. */
export function isDescribedInOwnEntry({ gap }: GapEvidence, resolved: ResolvedPage): string | undefined {
  const block = blockOf(gap);
  if (!block || block.body.fields.size < 2) return undefined;
  const entry = block.entries.find(({ description }) =>
    new Set(description.text.split(/\W+/)).isSupersetOf(block.body.fields)
  );
  return entry && `its entry on ${lineAt(resolved, entry.start)} has the names of its fields as words`;
}

/** The text around the list names or links another target, which has most of what is missing. */
export function hasFieldsInLinkedTarget({ gap, others }: GapEvidence, resolved: ResolvedPage): string | undefined {
  const block = blockOf(gap);
  const beside = others.filter(({ path }) => path === gap.path).map(({ field }) => field.name);
  const pointer = (block && pointerFrom(block, [...block.body.fields.keys()], resolved)) ??
    (beside.length > 1 ? pointerFrom(gap.path, beside, resolved, gap.field.name) : undefined);
  return pointer && `${lineAt(resolved, pointer.start)} points to another type that has these fields`;
}

/** A block with the same fields has a list, which may be meant for both. */
export function hasSameShapeWithList(
  { gap: { kind, field: { body } } }: GapEvidence,
  resolved: ResolvedPage,
): string | undefined {
  if (kind !== "block" || !body) return undefined;
  const sameShape = resolved.paths.find(({ lists, body: { fields } }) =>
    lists.length > 0 && fields.size === body.fields.size && fields.keys().every((name) => body.fields.has(name))
  );
  return sameShape &&
    `the list at ${lineAt(resolved, sameShape.lists[0].start)} has the same fields, and may serve it too`;
}

/** Fields that stand with no block around them are those of several blocks, and so may be told once for all. */
export function isCommonToSiblings({ gap: { path, field, flattened } }: GapEvidence): string | undefined {
  const sibling = flattened &&
    path.children.values().find(({ name, body }) =>
      name !== field.name && flattened.length > 1 && flattened.every((entry) => body.fields.has(entry.name))
    );
  return sibling && `\`${sibling.name}\` has these fields too, so the list may be meant for several blocks`;
}

/** Entries in another list have the missing names, and each says that it is for this block. */
export function isInEntriesThatNameBlock({ gap }: GapEvidence, resolved: ResolvedPage): string | undefined {
  const block = blockOf(gap);
  const owner = block ?? gap.path;
  if (!owner.parent) return undefined;
  const names = block ? [...block.body.fields.keys()] : [gap.field.name];
  const list = resolved.lists.find(({ byName, paths }) =>
    !paths.includes(owner) &&
    names.filter((name) => byName.get(name)?.item.text.includes(`\`${owner.name}\``)).length * 2 > names.length
  );
  return list && `entries in the list at ${lineAt(resolved, list.start)} have it, and name this block`;
}

/** The page has most of the names, so its form was not understood. */
export function namesThemAnyway({ names, target }: SilenceEvidence, resolved: ResolvedPage): string | undefined {
  const at = placeOfMost(names, target, resolved);
  return at === undefined ? undefined : `${lineAt(resolved, at)} tells of this, in a form that was not understood`;
}

/** The page names or links another target that has most of the fields, or for the index, a guide. */
export function pointsElsewhere({ names, target }: SilenceEvidence, resolved: ResolvedPage): string | undefined {
  const { sections, links } = resolved.page;
  const pointer = target.includes("_")
    ? names.length > 1 ? pointerAmong(sections.flatMap(({ paragraphs }) => paragraphs), names, resolved) : undefined
    : links.find(({ url }) => url.includes("guides/"));
  return pointer && `${lineAt(resolved, pointer.start)} points to another page, which may have them`;
}

/** The first place of these names, where the page has half of them or more with no entry. */
function placeOfMost(names: readonly string[], target: string, resolved: ResolvedPage): number | undefined {
  const places: number[] = [];
  for (const [index, name] of names.entries()) {
    // Each search reads the whole page.
    if ((index - places.length) * 2 > names.length) break;
    const [first] = looseNames(name, target, resolved);
    if (first) places.push(first.at);
  }
  return places.length > 0 && places.length * 2 >= names.length ? places.reduce((a, b) => Math.min(a, b)) : undefined;
}
