import type { Entry, Label } from "../../page/page.ts";
import {
  dottedPath,
  type FieldList,
  isInReferenceSection,
  type Resolution,
  type SchemaPath,
} from "../../resolve/resolution.ts";
import { type Field, isConfigurable, isSettableBlock } from "../../schema/schema.ts";
import type { Details, Fix, PageContext } from "../rule.ts";
import { type CODES, OPTIONS, type SchemaDocsOptions } from "./declaration.ts";

export type Context = PageContext<SchemaDocsOptions, keyof typeof CODES>;

/** An entry with what the schema says of it. */
export interface Listed {
  entry: Entry;
  list: FieldList;
  /** The entry's own label, or else its group's. */
  label: Label | undefined;
  /** The field at each path that the list serves and that has it. None makes it a phantom. */
  fields: Field[];
  /** The first of those paths; for a phantom, the list's first. */
  path: SchemaPath | undefined;
}

/** A page's resolved lists, less what `skip_blocks` takes out. Every sub-check works from this. */
export interface Reference
  extends Pick<Context, "page" | "type" | "name" | "targets" | "options" | "report" | "wants" | "reports">, Resolution {
  /** Each entry once. Values and other text that only looks like an entry are left out. */
  listed: Listed[];
  isSkipped(path: SchemaPath, name: string): boolean;
  /** Whether the page is held to reference style, as generated pages and the index are not. */
  hasHouseStyle: boolean;
}

/** Prepares a page for the sub-checks. */
export function toReference(context: Context): Reference {
  const { lists: all, roots, paths } = context.resolution();
  const { skipped, isSkipped } = skipping(context, roots);
  const lists = all.filter(({ paths }) => paths.length === 0 || paths.some((path) => !skipped.has(path)));
  const listed: Listed[] = [];
  for (const list of lists) {
    for (const group of list.groups) {
      for (const entry of group.entries) {
        if (entry.parents.length > 0) continue;
        const item = toListed(entry, list, entry.labelText ? entry.label : group.label);
        if ((entry.isCertain || item.fields.length > 0) && !(item.path && isSkipped(item.path, entry.name))) {
          listed.push(item);
        }
      }
    }
  }
  const hasHouseStyle = context.page.style === "reference" && context.type.kind !== "provider";
  const { page, type, name, targets, options, report, wants, reports } = context;
  return {
    page,
    type,
    name,
    targets,
    options,
    report,
    wants,
    reports,
    roots,
    paths,
    lists,
    listed,
    isSkipped,
    hasHouseStyle,
  };
}

function toListed(entry: Entry, list: FieldList, label: Label | undefined): Listed {
  const { paths } = list;
  if (paths.length === 1) {
    const field = paths[0].body.fields.get(entry.name);
    return { entry, list, label, fields: field ? [field] : [], path: paths[0] };
  }
  const fields: Field[] = [];
  let first: SchemaPath | undefined;
  for (const path of paths) {
    const field = path.body.fields.get(entry.name);
    if (!field) continue;
    fields.push(field);
    first ??= path;
  }
  return { entry, list, label, fields, path: first ?? paths.at(0) };
}

/** The details that tie a finding to an entry. */
export function about({ entry, path }: Listed, fix?: Fix): Details {
  return { field: entry.name, block: path && dottedPath(path), fix };
}

/** Whether an entry stands where its section says that it is an argument, or an attribute. */
export function isUnder(side: FieldList["side"], { list }: Listed): boolean {
  return list.side === side && isInReferenceSection(list);
}

/** The label that the schema gives a field; undefined where it does not tell. */
export function schemaLabel(field: Field): Label | undefined {
  if (field.form === "member") return undefined;
  if (field.form === "block" ? !isSettableBlock(field) : !isConfigurable(field)) return "Read-Only";
  return field.required ? "Required" : "Optional";
}

/** The label that all these fields have, if they agree. */
export function sharedLabel(fields: readonly Field[]): Label | undefined {
  const label = fields.length > 0 ? schemaLabel(fields[0]) : undefined;
  for (let index = 1; index < fields.length; index++) if (schemaLabel(fields[index]) !== label) return undefined;
  return label;
}

/** Whether a path lies inside an attribute that only the provider sets. */
export function isInsideReadOnly(path: SchemaPath | undefined): boolean {
  const field = path?.field;
  if (!field) return false;
  return ((field.form === "nested" || field.form === "attribute") && !isConfigurable(field)) ||
    isInsideReadOnly(path.parent);
}

/** A path for a message: the block's name, or what the root is. */
export function placeOf(path: SchemaPath): string {
  return path.parent ? `\`${dottedPath(path)}\`` : "the top level";
}

function skipping(
  { options, page }: Context,
  roots: SchemaPath[],
): Pick<Reference, "isSkipped"> & { skipped: Set<SchemaPath> } {
  const skipped = new Set<SchemaPath>();
  const ends: { parent: SchemaPath; name: string }[] = [];
  const skipAll = (path: SchemaPath): void => {
    skipped.add(path);
    path.children.forEach(skipAll);
  };
  // The generator documents timeouts as any other block, and there is no Timeouts section to check instead.
  const isDefault = options.skip_blocks === OPTIONS.skip_blocks.fallback;
  for (const dotted of page.style === "tfplugindocs" && isDefault ? [] : options.skip_blocks) {
    const names = dotted.split(".");
    const name = names.pop() ?? "";
    for (const root of roots) {
      const parent = names.reduce<SchemaPath | undefined>((path, step) => path?.children.get(step), root);
      const path = parent?.children.get(name);
      if (parent) ends.push({ parent, name });
      if (path) skipAll(path);
    }
  }
  const isSkipped = (path: SchemaPath, name: string): boolean => {
    for (const end of ends) if (end.parent === path && end.name === name) return true;
    return skipped.size > 0 && skipped.has(path);
  };
  return { skipped, isSkipped };
}
