/** A type as far as a hand-written page tells them apart: list, set, map and object are all one. */
export type RoughType = "string" | "number" | "bool" | "collection";

/** A type that an entry states, and for a collection, that of its elements. */
export interface StatedType {
  text: string;
  type: RoughType;
  element: RoughType | undefined;
  /** Whether it is written as in Go: `[]string`, `map[string]int` or `TypeString`. */
  isInGo?: boolean;
  /** In Terraform's own notation, as `map(string)` is: whether it is a map, and so no list or set. */
  isMap?: boolean;
}

const SCALARS: [RoughType, RegExp][] = [
  ["string", /^strings?$/i],
  ["number", /^(?:number|int(?:eger|32|64)?|float(?:64)?|double|long)s?$/i],
  ["bool", /^bool(?:ean)?s?$/i],
];
const COLLECTION =
  /^(?:list|set|map|array|object|(?:configuration )?block)(?:$|(?: of |: ?\[|\s?[(<[])`?(\w+)`?[\])>]?$)/i;

const GO_TYPE = /^(?:(?:\[\]|map\[\w+\])(\w+)|Type(String|Int|Float|Bool|List|Set|Map))$/;

/** The type that one trait of an entry states, if it is nothing but a type. */
export function statedType(trait: string): StatedType | undefined {
  const text = trait.trim().replace(/^type: /i, "").replace(/^`(.*)`$/, "$1");
  const [inGo, element, sdkType] = GO_TYPE.exec(text) ?? [];
  if (inGo) {
    return { text, type: scalarOf(sdkType ?? "") ?? "collection", element: scalarOf(element ?? ""), isInGo: true };
  }
  const scalar = scalarOf(text);
  if (scalar) return /s$/i.test(text) ? undefined : { text, type: scalar, element: undefined };
  const collection = COLLECTION.exec(text);
  if (!collection) return undefined;
  const notation = /^(list|set|map)\(/.exec(text)?.[1];
  const isMap = notation ? notation === "map" : undefined;
  return { text, type: "collection", element: scalarOf(collection[1] ?? ""), isMap };
}

function scalarOf(word: string): RoughType | undefined {
  return SCALARS.find(([, pattern]) => pattern.test(word))?.[0];
}

/** Whether a description opens by calling its field a collection. */
export function callsList(description: string): boolean {
  return /^(?:(?:The|An?) )?(?:list|set|array|map) of\b/i.test(description);
}

/** Whether a description opens by calling its field a list, of whichever sort. */
export function callsSequence(description: string): boolean {
  return /^(?:(?:The|An?) )?(?:list|set|array) of\b/i.test(description);
}
