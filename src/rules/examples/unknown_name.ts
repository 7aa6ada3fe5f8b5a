import { attributeOf } from "../../hcl/find.ts";
import type { Attribute, Block, Body as Written } from "../../hcl/syntax.ts";
import { type Body, type Field, isConfigurable } from "../../schema/schema.ts";
import { memoizeFor } from "../../support/memoize.ts";
import { differsByOneWord, nearest, soleTypo } from "../../support/nearest.ts";
import { SearchBudget } from "../../support/search_budget.ts";
import { mayBeOtherName } from "./rename.ts";

/** A place in the schema of the block being checked. */
export interface Place {
  body: Body;
  names: string[];
  /** What the example has there. */
  written: Written;
}

/** What a name that the schema lacks is likely meant for. */
export interface Guess {
  /** Another name of this place. */
  near: string | undefined;
  /** The path of the block that does have the name. */
  home: string[] | undefined;
}

/** `others` are the names that the language allows there. */
export function guessAt(name: string, isBlock: boolean, place: Place, root: Body, others: readonly string[]): Guess {
  if (!budgetOf(place.written).allows(place.body.fields.size)) return { near: undefined, home: undefined };
  const settable = [...place.body.fields.values()].filter(isSettable);
  // A renamed argument has mostly gained or lost a word.
  const near = nearest(name, [...settable.map((field) => field.name), ...others]) ??
    settable.find((field) =>
      field.required && sharesStem(name, field.name) && !namesSetIn(place.written).has(field.name)
    )?.name;
  const isNeeded = near && place.body.fields.get(near)?.required;
  const home = isNeeded ? undefined : homeOf(name, isBlock, root, place.names);
  return { near: near ?? (home ? undefined : soleCandidate(name, isBlock, settable, place)), home };
}

const budgetOf = memoizeFor((_written: Written) => new SearchBudget());

/** The one unset field that is a word off; or the one required field that is missing, where no other name is unknown. */
function soleCandidate(name: string, isBlock: boolean, settable: Field[], place: Place): string | undefined {
  const unset = settable.filter((field) => !namesSetIn(place.written).has(field.name) && !field.deprecated);
  const wordOff = unset.filter((field) =>
    differsByOneWord(name, field.name) && (isBlock ? field.body : field.form !== "block") && !isImplicitId(field, place)
  );
  if (wordOff.length > 0) return wordOff.length === 1 ? wordOff[0].name : undefined;
  const needed = place.written.elided || unknownIn(place).length > 1 ? [] : unset.filter(({ required }) => required);
  return needed.length === 1 && (needed[0].form === "block") === isBlock ? needed[0].name : undefined;
}

/** The SDK gives every type an `id` that looks optional, and that is not there to be set. */
function isImplicitId({ name, computed, description }: Field, { names }: Place): boolean {
  return name === "id" && names.length === 0 && computed && description === "";
}

/** The names that an example sets in a place, and that the schema lacks there. */
export function unknownIn({ body, written }: Place): string[] {
  return unknownByBody(written)(body);
}

const unknownByBody = memoizeFor((written: Written) =>
  memoizeFor(({ fields }: Body) => [...namesSetIn(written)].filter((name) => !fields.has(name)))
);

/** The one unset field that an item's name is a typo from, where nothing says that it means something else. */
export function correctionOf(item: Attribute | Block, { body, written }: Place): Field | undefined {
  const name = "name" in item ? item.name : item.type;
  const unset = body.fields.values().filter((field) => isSettable(field) && !namesSetIn(written).has(field.name));
  const field = body.fields.get(soleTypo(name, unset.map((field) => field.name)) ?? "");
  if (!field || field.deprecated || body.fields.has(name) || mayBeOtherName(name, field.name)) return undefined;
  // One of a thing is not several, and only a literal shows which it is.
  const words = [name, field.name].map((text) => text.replace(/s(?=_|$)/g, ""));
  const isLiteral = !("value" in item) || ["literal", "tuple", "object"].includes(item.value.kind);
  return words[0] !== words[1] || isLiteral ? field : undefined;
}

/** A member of an object has no flags of its own. */
export function isSettable(field: Field): boolean {
  return field.form === "member" || isConfigurable(field);
}

/** The field that a block sets. */
export function fieldNameOf({ type, labels }: Block): string {
  return type === "dynamic" && labels.length > 0 ? labels[0].text : type;
}

export function sets(written: Written, field: string): boolean {
  return attributeOf(written, field) !== undefined || written.blocks.some((block) => fieldNameOf(block) === field);
}

export const namesSetIn = memoizeFor(({ attributes, blocks }: Written) =>
  new Set([...attributes.map(({ name }) => name), ...blocks.map(fieldNameOf)])
);

function sharesStem(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  return long.startsWith(`${short}_`) || long.endsWith(`_${short}`);
}

/** The shallowest block that has a field of this name to set, of those around, beside and just below a place. */
function homeOf(name: string, isBlock: boolean, root: Body, from: string[]): string[] | undefined {
  const queue: Pick<Place, "body" | "names">[] = [{ body: root, names: [] }];
  for (const { body, names } of queue) {
    const field = body.fields.get(name);
    if (field && isSettable(field) && (!isBlock || field.body)) return names;
    if (names.some((step, index) => step !== from[index])) continue;
    for (const inner of body.fields.values()) {
      if (inner.body && isConfigurable(inner)) queue.push({ body: inner.body, names: [...names, inner.name] });
    }
  }
  return undefined;
}
