import type { Body } from "../../schema/schema.ts";
import type { Passage } from "../../page/page.ts";
import { memoizeFor, memoizeLast } from "../../support/memoize.ts";
import { introOf, type SchemaPath } from "../resolution.ts";
import type { Reading } from "./claim.ts";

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
