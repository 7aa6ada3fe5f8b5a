import { linkedFragments } from "../../page/passages.ts";
import { sharedTextsLinkedIn } from "../../project/shared_pages.ts";
import { escapeRegExp } from "../../support/wording.ts";
import { overlap } from "../bind/choose_lists.ts";
import { isNamed } from "../bind/fitting_paths.ts";
import { listsByAnchor } from "../bind/list_anchors.ts";
import { blockOf, type Gap } from "../compare/gaps.ts";
import type { FieldList, SchemaPath } from "../field_lists.ts";
import type { ResolvedPage } from "../resolved_page.ts";
import { type GapEvidence, lineAt } from "./evidence.ts";
import { passagesAbout } from "./pointers.ts";

/** The text around the list links to a guide, or a page of common arguments, that lists what is missing. */
export function isOnSharedPage({ gap }: GapEvidence, resolved: ResolvedPage): string | undefined {
  const { owner, names } = missingOf(gap);
  const lists = (text: string): boolean =>
    isMost(names, (name) => new RegExp(`^[ \\t]*[*+|-] *[\`*]+${escapeRegExp(name)}[\`*]`, "m").test(text));
  const pointer = [...new Set([owner, gap.path])].flatMap(passagesAbout).find(({ text }) =>
    sharedTextsLinkedIn(text, resolved.file.path, resolved.project).some(lists)
  );
  return pointer && `${lineAt(resolved, pointer.start)} links to a page that lists it`;
}

/** What is missing stands in a list that the block's entry links to, or in one that names no block and fits this one too. */
export function isInSharedList({ gap }: GapEvidence, resolved: ResolvedPage): string | undefined {
  const { page } = resolved;
  const { owner, names } = missingOf(gap);
  if (!owner.parent) return undefined;
  const others = resolved.lists.filter((list) =>
    list.opener !== "section" && list.opener !== "indent" && !list.paths.includes(owner) &&
    isMost(names, (name) => list.byName.has(name))
  );
  if (others.length === 0) return undefined;
  const byAnchor = listsByAnchor(page, resolved.lists);
  const linked = owner.entries.flatMap(({ item }) => linkedFragments(item.text)).flatMap((at) =>
    byAnchor.get(at) ?? []
  );
  const isCommon = (list: FieldList): boolean =>
    list.paths.every((path) => path.parent === owner.parent && !isNamed(list, path)) &&
    overlap(list, owner) * 2 > list.byName.size;
  const list = others.find((other) => linked.includes(other) || isCommon(other));
  return list && `the list at ${lineAt(resolved, list.start)} has it, and may serve this block too`;
}

/** The names that a gap lacks, and the path whose fields they are. */
function missingOf(gap: Gap): { owner: SchemaPath; names: string[] } {
  const block = blockOf(gap);
  return block ? { owner: block, names: [...block.body.fields.keys()] } : { owner: gap.path, names: [gap.field.name] };
}

function isMost(names: string[], isListed: (name: string) => boolean): boolean {
  return names.filter(isListed).length * 2 > names.length;
}
