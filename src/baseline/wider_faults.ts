import { shapeOf } from "../resolve/schema_index.ts";
import { type Body, fieldAt } from "../schema/schema.ts";
import { nearest } from "../support/nearest.ts";
import type { Fault } from "./baseline_file.ts";

/** Codes for something that the docs leave out, each with the schema path of that. The root's is empty. */
const GAPS = new Map<string, (fault: Fault) => string>([
  ["missing-page", () => ""],
  ["undocumented-schema", () => ""],
  ["undocumented-block", ({ block }) => block],
  ["undocumented-field", ({ block, subject }) => block ? `${block}.${subject}` : subject],
  ["undocumented-region", () => "region"],
  ["missing-timeouts", () => "timeouts"],
  ["undocumented-timeout", ({ subject }) => `timeouts.${subject}`],
]);

/** Faults that keep a check from looking further, each with what it may turn out to have kept from sight. */
const SCREENS = new Map<string, (behind: Fault, screen: Fault) => boolean>([
  ["file-unreadable", () => true],
  ["missing-page", ({ code }) => code === "missing-section" || code === "missing-signature"],
  ["orphan-page", (_, { subject: suggestion }) => suggestion !== ""],
  ["frontmatter-syntax", ({ code }) => code.startsWith("frontmatter-") || code === "subcategory"],
  ["example-syntax", ({ code }) => code.startsWith("example-")],
  ["example-unknown-type", ({ code }) => code.startsWith("example-")],
  ["example-unknown-argument", (behind, screen) => behind.code.startsWith("example-") && isSuggestedBy(behind, screen)],
  ["phantom-field", (behind, screen) => !behind.code.startsWith("example-") && isSuggestedBy(behind, screen)],
]);

/** Whether a fault is a gap in the docs. */
export function isGap({ code }: Pick<Fault, "code">): boolean {
  return GAPS.has(code);
}

/** Whether one gap is part of another, as a field is of a block with no list. A second one just like it is not. */
export function isPartOf(part: Fault, whole: Fault): boolean {
  const [inner, outer] = [pathOf(part), pathOf(whole)];
  if (!inner || !outer || (part.code === whole.code && inner.length === outer.length)) return false;
  return part.code !== "missing-page" && outer.every((name, index) => name === inner[index]);
}

/**
 * Whether accepting one fault accepts another, which may have been there all along: a gap inside it, or what came to
 * light when it was fixed. `bodies` are the schemas of the page's targets.
 */
export function covers(accepted: Fault, isFixed: boolean, fault: Fault, bodies: () => readonly Body[]): boolean {
  if (isPartOf(fault, accepted)) return true;
  if (isFixed && fault.code !== accepted.code && SCREENS.get(accepted.code)?.(fault, accepted)) return true;
  const mayHideSameShape = accepted.code === "undocumented-block" || (isFixed && isGap(accepted));
  return mayHideSameShape && bodies().some((body) => isInSameShapeBlock(fault, accepted, body));
}

/** A misspelt or misplaced name was not compared with its field, or the fields inside that. */
function isSuggestedBy({ code, block, subject }: Fault, typo: Fault): boolean {
  if (block === typo.block) return nearest(typo.subject, [subject]) !== undefined;
  if (code === "undocumented-field" && subject === typo.subject) return true;
  const [inner, outer] = [stepsOf(block), stepsOf(typo.block)];
  return inner.length > outer.length && outer.every((name, index) => name === inner[index]) &&
    nearest(typo.subject, [inner[outer.length]]) !== undefined;
}

/** Blocks of one name and shape are reported once, under the first of them that has the gap. */
function isInSameShapeBlock(fault: Fault, accepted: Fault, root: Body): boolean {
  const [own, reported] = [pathOf(fault), pathOf(accepted)];
  const block = stepsOf(accepted.block);
  const body = fieldAt(root, block)?.body;
  if (!own || !reported || !body) return false;
  return own.some((name, index) => {
    const sameShape = name === block.at(-1) ? fieldAt(root, own.slice(0, index + 1))?.body : undefined;
    return sameShape !== undefined && shapeOf(sameShape) === shapeOf(body) &&
      reported.slice(block.length).every((step, offset) => step === own[index + 1 + offset]);
  });
}

function pathOf(fault: Fault): string[] | undefined {
  const path = GAPS.get(fault.code)?.(fault);
  return path === undefined ? undefined : stepsOf(path);
}

function stepsOf(path: string): string[] {
  return path === "" ? [] : path.split(".");
}
