import type { Passage } from "../../page/page.ts";
import { retiresType } from "../../page/phrases/deferral.ts";
import type { Body } from "../../schema/schema.ts";
import { memoizeFor, memoizeLast } from "../../support/memoize.ts";
import { introOf, type SchemaPath } from "../field_lists.ts";
import { otherTargetsOf } from "../prose/deferrals.ts";
import type { ResolvedPage } from "../resolved_page.ts";
import { shapeOf } from "../schema_index.ts";
import { type GapEvidence, lineAt } from "./evidence.ts";

/** The page opens by retiring its type in favour of one with the same fields, whose page is the one that is kept up. */
export function hasSuccessor({ gap: { path } }: GapEvidence, resolved: ResolvedPage): string | undefined {
  const own = resolved.roots.find(({ target }) => target === path.target)?.body;
  const succeeds = (other: Body): boolean => !other.deprecated && own !== undefined && shapeOf(other) === shapeOf(own);
  const notice = resolved.page.sections[0].paragraphs.find((paragraph) =>
    retiresType(paragraph.text) && targetsOf(resolved)(paragraph).some(succeeds)
  );
  return notice && `${lineAt(resolved, notice.start)} retires this type for one that has the same fields`;
}

/** Of a path's own entries and the prose of its lists, the first that points to a target with most of these fields. */
export function pointerFrom(
  path: SchemaPath,
  names: readonly string[],
  resolved: ResolvedPage,
  needed?: string,
): Passage | undefined {
  return pointerAmong(passagesAbout(path), names, resolved, needed);
}

/** A path's own entries, and the prose of its lists. */
export function passagesAbout({ entries, lists }: SchemaPath): Passage[] {
  const prose = lists.flatMap((list) => list.opener === "section" ? list.section.paragraphs : introOf(list));
  return [...entries.map(({ item }) => item), ...prose];
}

/** The first passage that names or links a target with most of these fields, and with the `needed` one. */
export function pointerAmong(
  passages: readonly Passage[],
  names: readonly string[],
  resolved: ResolvedPage,
  needed?: string,
): Passage | undefined {
  const hasMost = ({ fields }: Body): boolean =>
    (needed === undefined || fields.has(needed)) && names.filter((name) => fields.has(name)).length * 2 > names.length;
  return passages.find((passage) => targetsOf(resolved)(passage).some(hasMost));
}

const targetsOf = memoizeLast((resolved: ResolvedPage) =>
  memoizeFor(({ text }: Passage) => otherTargetsOf(resolved)(text))
);
