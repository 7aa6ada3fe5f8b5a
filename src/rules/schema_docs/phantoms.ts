import type { Phantom } from "../../resolve/compare/mismatches.ts";
import { entriesOf, type FieldList, hasEntry } from "../../resolve/field_lists.ts";
import type { Listed } from "../../resolve/resolved_page.ts";
import { memoizeFor, memoizeLast } from "../../support/memoize.ts";
import { suggestionFor } from "../../support/nearest.ts";
import { about, asFinding, placeOf, type ReferenceContext, remedyAt } from "./reference.ts";
import { renameFix } from "./rename_entry.ts";

/** Words an entry that has no field. */
export function reportPhantom(reference: ReferenceContext, phantom: Phantom, others: Phantom[]): void {
  const { listed, suggestion, nearMiss } = phantom;
  const [path] = listed.list.paths;
  const place = path.parent ? placeOf(path) : `\`${path.target}\``;
  const message = nearMiss && "indentedUnder" in nearMiss
    ? `\`${listed.entry.name}\` is indented under \`${nearMiss.indentedUnder.name}\`, but is a field of ${place}; remove the indent`
    : `\`${listed.entry.name}\` is not a field of ${place}${
      nearMiss ? `; write \`${nearMiss.spelling}\`` : hintFor(reference, phantom)
    }`;
  reference.report("phantom-field", listed.entry.start, message, {
    ...about(listed, renameFix(reference, phantom)),
    level: listed.isByNeighbours || ((nearMiss || isInLooseForm(listed)) && !suggestion) ? "warning" : undefined,
    needsStrict: isInMostlyPhantomList(phantom, others) || lacksUsualLabel(phantom),
    evidence: { kind: "phantom", phantom, others },
    acceptedBy: suggestion || nearMiss ? undefined : { key: "allow_phantoms", value: listed.entry.name },
    merges: suggestion && [asFinding(suggestion)],
  });
}

/** Releases before `strict` passed such a list. */
function isInMostlyPhantomList({ listed: { list } }: Phantom, others: Phantom[]): boolean {
  const count = unexplainedByList(others).get(list)?.length ?? 0;
  return count > 1 && count * 2 > list.byName.size;
}

const unexplainedByList = memoizeLast((phantoms: Phantom[]) =>
  Map.groupBy(phantoms.filter(({ suggestion, nearMiss }) => !suggestion && !nearMiss), ({ listed }) => listed.list)
);

/** They also passed an entry with no label among entries that have one. */
function lacksUsualLabel({ listed: { entry, list }, suggestion, nearMiss }: Phantom): boolean {
  return !suggestion && !nearMiss && !entry.span && !entry.labelText && isMostlyLabelled(list);
}

const isMostlyLabelled = memoizeFor((list: FieldList): boolean => {
  const entries = entriesOf(list);
  return entries.filter(({ labelText }) => labelText).length * 2 > entries.length;
});

/**
 * An entry among the examples, or of a block in the page's opening; or one with no plain label, whose type is set as code or whose section has a title of
 * the author's own.
 */
function isInLooseForm({ entry, list }: Listed): boolean {
  if (list.section.kind === "example" || (list.section.kind === "title" && list.paths[0].parent)) return true;
  return (!entry.labelText || entry.hasOddTraits) &&
    (entry.isTypeAsCode || (list.section.kind === "other" && list.names.length === 0));
}

function hintFor(reference: ReferenceContext, { listed: { entry, list }, suggestion, isPastSearch }: Phantom): string {
  const remedy = (byHand: string): string => remedyAt(reference, entry.start, byHand);
  // No guess at what was meant helps where the schema has changed under a generated list.
  if (isPastSearch || reference.provenance.listsBy === "generator") return `; ${remedy("correct or remove the entry")}`;
  if (suggestion) {
    return suggestion.field.name === entry.name
      ? `; it belongs in the list of ${placeOf(suggestion.path)}`
      : `; did you mean \`${suggestion.field.name}\`?`;
  }
  const [path] = list.paths;
  // An entry under the name of its own block is meant for the one member that has none.
  const open = entry.name === path.name ? [...path.body.fields.keys()].filter((name) => !hasEntry(path, name)) : [];
  if (open.length === 1) return `; did you mean \`${open[0]}\`?`;
  const relatives = [...path.parent ? [path.parent] : [], ...path.children.values(), ...reference.paths];
  const owner = relatives.find(({ body, target }) => target === path.target && body.fields.has(entry.name));
  if (owner) return `, but of ${placeOf(owner)}; ${remedy("move or remove the entry")}`;
  // A field that has an entry in this list is not what this one was meant for.
  return suggestionFor(entry.name, path.body.fields.keys().filter((name) => !list.byName.has(name))) ||
    `; ${remedy("correct or remove the entry")}`;
}
