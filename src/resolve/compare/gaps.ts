import type { Entry } from "../../page/page.ts";
import {
  type Field,
  hasConfigurableFields,
  isConfigurable,
  isSettableBlock,
  type ValueType,
} from "../../schema/schema.ts";
import { type FieldList, introOf, isDocumented, type SchemaPath } from "../field_lists.ts";
import type { ResolvedPage } from "../resolved_page.ts";
import { shapeOf } from "../schema_index.ts";
import { isArgument, isInsideReadOnly } from "./schema_labels.ts";

/** A field with no entry, or a block with no list. One gap stands for every path that one edit would fix. */
export interface Gap {
  kind: "field" | "block";
  /** The path that has the field or the block. */
  path: SchemaPath;
  field: Field;
  /** The list where an entry for it belongs, if there is one. */
  list: FieldList | undefined;
  /** Entries for its own fields that stand in that list, as if it were not there. */
  flattened?: Entry[];
  /** Set for a required field of a nested attribute, whose other fields need no entries. */
  isOnlyNeeded?: boolean;
}

/** Which fields must be documented. */
export interface CoverageOptions {
  /** Whether the fields of object-typed attributes must. */
  needsObjects: boolean;
  ignoresDeprecated: boolean;
  implicit: readonly string[];
}

/** What the page leaves out of the schema. */
export function findGaps(
  resolved: ResolvedPage,
  { needsObjects, ignoresDeprecated, implicit }: CoverageOptions,
): Gap[] {
  const gaps = new Map<string, Gap>();
  const add = (kind: Gap["kind"], path: SchemaPath, field: Field, isOnlyNeeded = false): void => {
    const list = homeOf(path, field);
    const owner = kind === "block" && field.body ? shapeOf(field.body) : list?.start ?? path.name;
    const key = `${kind} ${field.name} ${owner}`;
    if (!gaps.has(key)) gaps.set(key, { kind, path, field, list, isOnlyNeeded });
  };

  const visit = (path: SchemaPath): void => {
    for (const field of path.body.fields.values()) {
      const child = field.body && path.children.get(field.name);
      const isNamed = isDocumented(path, field.name);
      if ((isNamed && !child) || resolved.isSkipped(path, field.name)) continue;
      const hasList = child !== undefined && (child.lists.length > 0 || isWrapper(child));
      if (field.deprecated && ignoresDeprecated && !hasList) continue;
      const isCovered = hasList || child?.described || child?.deferredTo;
      if (child && field.form === "block" && !isCovered && hasConfigurableFields(child.body)) {
        addBlock(path, field, child);
      } else if (
        !isNamed && !(hasList && (field.form === "block" || child.lists.some(({ names }) => names.length > 0)))
      ) {
        if (!implicit.includes(field.name) && !isDescribedInProse(path, field)) add("field", path, field);
      } else if (child && (field.form === "block" || (needsObjects && !isTwoDeep(field.type)))) {
        if (isCovered || !isSettableObject(child)) visit(child);
        else addBlock(path, field, child);
      } else if (child && field.form === "nested" && isConfigurable(field)) visitRequired(child);
    }
  };
  // A nested attribute needs no list, but one that the page does give must have all that a reader has to set.
  const visitRequired = (path: SchemaPath): void => {
    if (path.lists.length === 0) return;
    for (const field of path.body.fields.values()) {
      const child = path.children.get(field.name);
      if (resolved.isSkipped(path, field.name) || implicit.includes(field.name)) continue;
      if (field.required && !isDocumented(path, field.name) && !child?.lists.length) add("field", path, field, true);
      else if (child && isConfigurable(field)) visitRequired(child);
    }
  };
  const addBlock = (parent: SchemaPath, field: Field, block: SchemaPath): void => {
    add("block", parent, field);
    visitListedBelow(block);
  };
  const visitListedBelow = ({ children }: SchemaPath): void => {
    for (const child of children.values()) {
      // A list that happens to share the name was not written for a block inside an undocumented one.
      if (child.field?.form === "block" && child.lists.some(({ paths }) => paths.length === 1)) visit(child);
      else visitListedBelow(child);
    }
  };
  resolved.roots.forEach(visit);
  return [...gaps.values()];
}

/** The block that has no list; undefined for a gap that is a field. */
export function blockOf({ kind, path, field }: Gap): SchemaPath | undefined {
  return kind === "block" ? path.children.get(field.name) : undefined;
}

/** How many blocks below a path have fields to set and no list either. */
export function countUnlistedBelow(path: SchemaPath): number {
  let count = 0;
  for (const child of path.children.values()) {
    if (child.field?.form === "block" && child.lists.length === 0 && hasConfigurableFields(child.body)) count++;
    count += countUnlistedBelow(child);
  }
  return count;
}

/** To use an attribute, a reader needs only its name, which a paragraph among the block's entries may give. */
function isDescribedInProse(path: SchemaPath, field: Field): boolean {
  return !isArgument(path, field) && field.name !== path.name &&
    path.lists.some((list) => introOf(list).some(({ text }) => text.includes(`\`${field.name}\``)));
}

/** A block that holds only blocks needs no list of its own where each of those has one. */
function isWrapper({ body, children }: SchemaPath): boolean {
  return children.size > 0 && children.size === body.fields.size &&
    [...children.values()].every(({ lists }) => lists.length > 0);
}

/** The generator looks through one collection only. */
function isTwoDeep(type: ValueType): boolean {
  return "element" in type && "element" in type.element;
}

function isSettableObject(path: SchemaPath): boolean {
  const { field, body } = path;
  return field !== undefined && body.fields.size > 0 && !isInsideReadOnly(path) &&
    (field.form !== "block" || isSettableBlock(field));
}

function homeOf(path: SchemaPath, field: Field): FieldList | undefined {
  const side = isArgument(path, field) ? "arguments" : "attributes";
  const onSide = path.lists.filter((list) => list.side === side);
  return onSide.find(({ opener }) => opener === "section") ?? onSide[0] ?? path.lists[0];
}
