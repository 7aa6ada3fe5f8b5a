import type { Fence } from "../../page/page.ts";
import { speaksOfDocument, subjectOfValues } from "../../page/phrases/values.ts";
import type { Field } from "../../schema/schema.ts";
import { matchesOf } from "../../support/matches.ts";
import { escapeRegExp } from "../../support/wording.ts";
import type { SchemaPath } from "../field_lists.ts";
import { mentionedNames } from "../gather/naming.ts";

const KEY = /(\w+)"?\s*[=:]/g;

/** A list whose names are mostly no fields where it stands. */
export interface OddList {
  names: readonly string[];
  /** The headings above it, as written. */
  titles: string;
  /** The paragraph or the entry that leads into it. */
  leadIn: string;
  /** The paths whose fields it may be about, the nearest first. */
  places: readonly SchemaPath[];
}

/** The field whose values or keys a list gives. */
export interface Holder {
  path: SchemaPath;
  field: Field;
  /** Whether the list's heading or lead-in names it, and so tells the reader of it. */
  isNamed: boolean;
}

/** Decides what a list holds, from its lead-in, the schema and the page's examples. Undefined means fields. */
export function holderOf({ names, titles, leadIn, places }: OddList, fences: readonly Fence[]): Holder | undefined {
  const named = new Set([...titles.toLowerCase().split(/\W+/), ...mentionedNames(leadIn)]);
  const subject = subjectOfValues(leadIn);
  const isOfDocument = speaksOfDocument(`${titles} ${leadIn}`);
  const areMost = (known: readonly unknown[]): boolean =>
    names.filter((name) => known.includes(name)).length * 2 > names.length;
  for (const path of places) {
    for (const field of path.body.fields.values()) {
      // A list that has the field itself is one of fields.
      if (field.body || names.includes(field.name)) continue;
      if (field.name === subject) return { path, field, isNamed: true };
      if (areMost(field.facts?.values ?? [])) return { path, field, isNamed: false };
      if (hasKeys(path, field, isOfDocument)) {
        const isNamed = named.has(field.name);
        if (isNamed || areMost(keysShown(field, fences))) return { path, field, isNamed };
      } else if (path.parent && valuesShown(path, field, fences).some((value) => names.includes(value))) {
        return { path, field, isNamed: false };
      }
    }
  }
  return undefined;
}

/** A map has keys, and so has a string that the page calls a document. */
function hasKeys({ lists }: SchemaPath, { name, type: { kind } }: Field, isOfDocument: boolean): boolean {
  if (kind !== "string") return kind === "map" || kind === "dynamic";
  return isOfDocument || lists.some(({ byName }) => speaksOfDocument(byName.get(name)?.description.text ?? ""));
}

/** The keys in each `field = { ... }` of the examples. */
function keysShown({ name }: Field, fences: readonly Fence[]): string[] {
  const bodies = capturesIn(fences, `\\b${escapeRegExp(name)} *= *(?:\\w+\\()?\\{((?:\\$\\{[^{}]*\\}|[^{}]){0,5000})`);
  return bodies.flatMap((body) => matchesOf(body, KEY).map(([, key]) => key));
}

/** The value in each `block { field = "..." }` of the examples. */
function valuesShown(block: SchemaPath, { name }: Field, fences: readonly Fence[]): string[] {
  return capturesIn(
    fences,
    `\\b${escapeRegExp(block.name)}[ =]*\\{[^{}]{0,1000}?\\b${escapeRegExp(name)} *= *"(\\w+)"`,
  );
}

function capturesIn(fences: readonly Fence[], source: string): string[] {
  const pattern = new RegExp(source, "g");
  return fences.flatMap(({ code }) => matchesOf(code, pattern).map(([, capture]) => capture));
}
