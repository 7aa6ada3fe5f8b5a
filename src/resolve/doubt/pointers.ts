import type { Body } from "../../schema/schema.ts";
import type { Passage } from "../../page/page.ts";
import { retiresType } from "../../page/phrases/deferral.ts";
import { memoizeFor, memoizeLast } from "../../support/memoize.ts";
import { introOf, type SchemaPath } from "../field_lists.ts";
import { shapeOf } from "../schema_index.ts";
import { type GapEvidence, lineAt, type Reading } from "./evidence.ts";

/** The page opens by retiring its type in favour of one with the same fields, whose page is the one that is kept up. */
export function hasSuccessor({ gap: { path } }: GapEvidence, reading: Reading): string | undefined {
  const own = reading.resolution.roots.find(({ target }) => target === path.target)?.body;
  const succeeds = (other: Body): boolean => !other.deprecated && own !== undefined && shapeOf(other) === shapeOf(own);
  const notice = reading.page.sections[0].paragraphs.find((paragraph) =>
    retiresType(paragraph.text) && targetsOf(reading)(paragraph).some(succeeds)
  );
  return notice && `${lineAt(reading, notice.start)} retires this type for one that has the same fields`;
}

/** Of a path's own entries and the prose of its lists, the first that points to a target with most of these fields. */
export function pointerFrom(
  path: SchemaPath,
  names: readonly string[],
  reading: Reading,
  needed?: string,
): Passage | undefined {
  return pointerAmong(passagesAbout(path), names, reading, needed);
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
  reading: Reading,
  needed?: string,
): Passage | undefined {
  const hasMost = ({ fields }: Body): boolean =>
    (needed === undefined || fields.has(needed)) && names.filter((name) => fields.has(name)).length * 2 > names.length;
  return passages.find((passage) => targetsOf(reading)(passage).some(hasMost));
}

const targetsOf = memoizeLast(({ findTargets }: Reading) => memoizeFor(({ text }: Passage) => findTargets(text)));
