import { isForInsiders } from "../../page/phrases/retirement.ts";
import { disownsField } from "../../page/phrases/schema_text.ts";
import { fieldsRetiredFrom } from "../../project/retired_fields.ts";
import { memoizeLast } from "../../support/memoize.ts";
import { significantWords } from "../bind/opener_words.ts";
import { type FieldList, hasEntry, namesTo } from "../field_lists.ts";
import type { ResolvedPage } from "../resolved_page.ts";
import { type GapEvidence, type Heuristic, lineAt } from "./evidence.ts";
import { looseNames } from "./loose_names.ts";
import { hasSuccessor } from "./pointers.ts";

/** With more entries than this that fit no field, one that looks alike is chance. */
const FEW_UNKNOWNS = 5;

/** What the provider itself says against a gap: in the schema, on the page, or in a guide. */
export const OMISSION_HEURISTICS: Heuristic<GapEvidence>[] = [
  isDisowned,
  isNamedElsewhere,
  hasSuccessor,
  isRetiredByGuide,
  mayBeMisnamed,
];

/** The provider may leave a field out on purpose. */
function isDisowned({ gap: { field: { description } } }: GapEvidence): string | undefined {
  return disownsField(description) || isForInsiders(description)
    ? "its description in the schema says that it is not for users"
    : undefined;
}

/** A field may linger in the schema after a guide has told users to drop it. None can drop a required one. */
function isRetiredByGuide({ gap: { path, field } }: GapEvidence, { project }: ResolvedPage): string | undefined {
  if (field.required) return undefined;
  const dotted = [...namesTo(path), field.name].join(".");
  const retired = fieldsRetiredFrom(path.target, project).find(({ name }) => name === dotted);
  return retired && `${retired.guide} says that it is removed or deprecated`;
}

/** The page has the name in a place that was bound to nothing. A mention in another field's entry documents nothing. */
function isNamedElsewhere(
  { gap: { kind, field, path } }: GapEvidence,
  resolved: ResolvedPage,
): string | undefined {
  if (kind === "block") return undefined;
  const loose = looseNames(field.name, path.target, resolved).find(({ within }) =>
    !within || path.entries.includes(within)
  );
  return loose &&
    `${lineAt(resolved, loose.at)} names it, ${
      loose.opensItem ? "in a list that fits no block" : "though not as an entry"
    }`;
}

/** An entry that fits no field has half of the name's words, so the two findings may be one mistake. */
function mayBeMisnamed(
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
