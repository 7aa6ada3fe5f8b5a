import type { DocType } from "../config/doc_type.ts";
import type { Entry, Label, Page, Span } from "../page/page.ts";
import type { Project } from "../project/project.ts";
import type { Field, Target } from "../schema/schema.ts";
import { type FieldList, isInReferenceSection, type SchemaPath } from "./field_lists.ts";

/** A page with what it documents. */
export interface PageSubject {
  page: Page;
  file: { path: string };
  type: DocType;
  /** The target that findings are reported under. */
  name: string;
  /** Several for a shared page, whose lists then serve them all. */
  targets: readonly Target[];
  project: Project;
}

/** A page whose lists are bound to its targets' schemas. Rules, heuristics and the writer all work from this. */
export interface ResolvedPage extends PageSubject {
  /** One for each target of the page. */
  roots: SchemaPath[];
  /** Parents before children. */
  paths: SchemaPath[];
  /** In the order of the page, though indented and dotted lists come last. Lists of values are left out. */
  lists: FieldList[];
  /** Each entry once. Values and other text that only looks like an entry are left out. */
  listed: Listed[];
  /** Where each target has a part of the page to itself, that part. */
  parts: ReadonlyMap<string, Span>;
  /** Whether `withoutBlocks` has taken a field out. */
  isSkipped(path: SchemaPath, name: string): boolean;
}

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

/** Whether an entry stands where its section says that it is an argument, or an attribute. */
export function isUnder(side: FieldList["side"], { list }: Listed): boolean {
  return list.side === side && isInReferenceSection(list);
}
