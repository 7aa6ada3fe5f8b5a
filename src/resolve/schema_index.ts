import type { Body, Field, Target } from "../schema/schema.ts";
import { append } from "../support/collections.ts";
import { memoize } from "../support/memoize.ts";
import type { SchemaPath } from "./field_lists.ts";

const NONE: readonly SchemaPath[] = [];
const NO_CHILDREN: SchemaPath["children"] = new Map();
const OPENING_LENGTH = 3;

/** Every path of a page's targets, with the look-ups that keep resolving linear in their number. */
export class SchemaIndex {
  readonly roots: SchemaPath[];
  /** Parents before children. */
  readonly paths: SchemaPath[] = [];
  readonly #byName = new Map<string, SchemaPath[]>();
  #byField: Map<string, SchemaPath[]> | undefined;
  #byKey: Map<string, string[]> | undefined;
  #openings: Set<string> | undefined;

  constructor(targets: readonly Target[]) {
    this.roots = targets.map(({ name, body }) => this.#add(name, body, undefined, undefined));
  }

  /** Whether there is any path but the roots. */
  hasBlocks(): boolean {
    return this.#byName.size > 0;
  }

  /** The blocks and objects of this name, at any depth. */
  named(name: string): readonly SchemaPath[] {
    return this.#byName.get(name) ?? NONE;
  }

  /** The paths that a dotted name may stand for: those whose ancestors include its parents, in order. */
  matching(names: readonly string[]): readonly SchemaPath[] {
    const named = this.named(names[names.length - 1]);
    return names.length === 1 ? named : named.filter((path) => specificity(names, path) > 0);
  }

  /** The paths that have a field of this name. */
  withField(name: string): readonly SchemaPath[] {
    if (!this.#byField) {
      this.#byField = new Map();
      for (const path of this.paths) for (const field of path.body.fields.keys()) append(this.#byField, field, path);
    }
    return this.#byField.get(name) ?? NONE;
  }

  /** The block names that these words spell, whatever their case, spacing and number. Those in their number come first. */
  spelledBy(words: string): readonly string[] {
    const names = this.#namesByKey().get(looseKey(words)) ?? [];
    const isExact = (name: string): number => Number(squash(name) === squash(words));
    return names.length > 1 ? names.toSorted((a, b) => isExact(b) - isExact(a)) : names;
  }

  /** Whether these letters and digits, alone or with more after them, may spell a block's name. */
  mayOpenName(letters: string): boolean {
    this.#openings ??= new Set([...this.#namesByKey().keys()].map((key) => key.slice(0, OPENING_LENGTH)));
    // The singular may lack the last three of these letters.
    return letters.length < OPENING_LENGTH + 3 || this.#openings.has(letters.slice(0, OPENING_LENGTH).toLowerCase());
  }

  #namesByKey(): Map<string, string[]> {
    if (!this.#byKey) {
      this.#byKey = new Map();
      for (const name of this.#byName.keys()) append(this.#byKey, looseKey(name), name);
    }
    return this.#byKey;
  }

  #add(target: string, body: Body, parent: SchemaPath | undefined, field: Field | undefined): SchemaPath {
    const name = field?.name ?? "";
    const path: SchemaPath = {
      name,
      dotted: parent?.parent ? `${parent.dotted}.${name}` : name,
      parent,
      field,
      body,
      target,
      children: NO_CHILDREN,
      lists: [],
      entries: [],
      described: undefined,
      deferredTo: undefined,
    };
    this.paths.push(path);
    if (field) append(this.#byName, field.name, path);
    let children: Map<string, SchemaPath> | undefined;
    body.fields.forEach((child) => {
      if (child.body) (children ??= new Map()).set(child.name, this.#add(target, child.body, path, child));
    });
    path.children = children ?? NO_CHILDREN;
    return path;
  }
}

/**
 * How closely a dotted name spells a path that ends in its last segment: 0 where it cannot be that path,
 * 1 for a bare name, more for each parent that it gives, and most for the full path.
 */
export function specificity(names: readonly string[], path: SchemaPath): number {
  let remaining = names.length - 1;
  let skipped = 0;
  let ancestor = path.parent;
  for (; remaining > 0 && ancestor; ancestor = ancestor.parent) {
    if (ancestor.name === names[remaining - 1]) remaining--;
    else skipped++;
  }
  if (remaining > 0) return 0;
  if (names.length === 1) return 1;
  return skipped > 0 ? names.length : names.length + (ancestor?.parent ? 0.5 : 100);
}

/** The same for two bodies with the same field names. */
export function shapeOf(body: Body): string {
  return [...body.fields.keys()].sort().join();
}

/** A word in lower case and in the singular, as far as endings tell. */
export const looseKey: (words: string) => string = memoize((words) => {
  const key = squash(words);
  return key.endsWith("s") ? key.replace(/ies$/, "y").replace(/(?<=ss|x|ch|sh)es$|(?<!s)s$/, "") : key;
});

/** The same for each word of a text. */
export function looseKeysOf(text: string): string[] {
  return text.toLowerCase().split(/[^a-z\d]+/).map(looseKey);
}

/** The letters and digits of a name, in lower case. */
export function squash(words: string): string {
  return words.toLowerCase().replace(/[^a-z\d]+/g, "");
}
