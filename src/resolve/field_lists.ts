import type { Entry, Heading, Label, Passage, Run, Section } from "../page/page.ts";
import { groupOf, opensOtherGroup } from "../page/phrases/group.ts";
import type { Body, Field } from "../schema/schema.ts";

/** The two halves of a reference. They are resolved apart. */
export type Side = "arguments" | "attributes";

/** One place in a target's schema that has fields: its root, a block or an object. */
export interface SchemaPath {
  /** Empty at a root. */
  name: string;
  /** The names from the root to here, with dots. */
  dotted: string;
  parent: SchemaPath | undefined;
  field: Field | undefined;
  body: Body;
  target: string;
  children: ReadonlyMap<string, SchemaPath>;
  /** The lists that document its fields. */
  lists: FieldList[];
  /** The entries, in its parent's lists, that document the block itself. */
  entries: Entry[];
  /** Fields that count as documented with no entry: the page describes them in prose. */
  described: Set<string> | undefined;
  /** The same place in other targets, to whose pages this one sends the reader. */
  deferredTo: Body[] | undefined;
}

/** Entries under one `Required`, `Optional` or `Read-Only` line, or all of a list that has none. */
export interface Group {
  /** Set where the group's title stands in for a label on each entry. */
  label: Label | undefined;
  entries: Entry[];
}

/** The entries that describe one block, and the paths that they serve. */
export interface FieldList {
  side: Side;
  section: Section;
  /** What sets it apart from the list before it. */
  opener: "section" | "heading" | "lead-in" | "prose" | "indent" | "dotted";
  /** Where that opener, or else its first entry, stands. */
  start: number;
  heading: Heading | undefined;
  /** The dotted names that its opener gives, whether or not the schema has them. */
  names: string[][];
  /** Whether those names are set as code, so that a near miss is a fault and not a manner of speech. */
  isNameExact: boolean;
  /** Whether its heading is in none of the forms that the user allows. */
  isOutOfStyle: boolean;
  /** Names of other blocks around its opener, which may be its ancestors. The nearest comes first. */
  hints: string[];
  /** The list that it stands under or after. */
  context: FieldList | undefined;
  runs: Run[];
  groups: Group[];
  /** The first entry of each name. */
  byName: Map<string, Entry>;
  /** Its entries that are indented under a block or a map, as if they were inside it. */
  misindented: { entry: Entry; under: Entry }[];
  paths: SchemaPath[];
  /** Whether it is taken for the root's only because it has a section of its own: none of its entries is a field. */
  isTopic: boolean;
  /** Whether a path uses it because the page says "same as". */
  isBorrowed: boolean;
  /**
   * Set where its opener does not name its block: `misnamed` was placed by its fields alone, `mistitled` by the
   * generator's anchor, and `unknown` fits nowhere.
   */
  fault: "misnamed" | "mistitled" | "unknown" | undefined;
}

/** The names from the root to a path. */
export function namesTo({ parent, name }: SchemaPath): string[] {
  return parent ? [...namesTo(parent), name] : [];
}

/** The path that some names lead to from another. */
export function pathBelow(top: SchemaPath | undefined, names: readonly string[]): SchemaPath | undefined {
  return names.reduce((path, name) => path?.children.get(name), top);
}

/** Whether a path is another, or inside it. */
export function isWithin(path: SchemaPath | undefined, top: SchemaPath): boolean {
  return path !== undefined && (path === top || isWithin(path.parent, top));
}

/** A list's entries, group after group. */
export function entriesOf({ groups }: FieldList): Entry[] {
  return groups.length === 1 ? groups[0].entries : groups.flatMap((group) => group.entries);
}

/** The paragraphs that lead up to a list's runs. */
export function introOf({ runs }: FieldList): Passage[] {
  return runs.length === 1 ? runs[0].intro : runs.flatMap((run) => run.intro);
}

/** The paragraphs that lead up to the run that holds an entry. */
export function introOfEntry({ runs }: FieldList, entry: Entry): Passage[] {
  return runs.find(({ entries }) => entries.includes(entry))?.intro ?? [];
}

/** The names that a list's opener gives, without their parents. */
export function lastNames({ names }: FieldList): string[] {
  return names.map((path) => path[path.length - 1]);
}

/** Whether a path has a list on one side. */
export function hasListOn({ lists }: SchemaPath, side: Side): boolean {
  return lists.some((list) => list.side === side);
}

/** Whether a field has an entry, on either side. */
export function hasEntry({ lists }: SchemaPath, name: string): boolean {
  return lists.some(({ byName }) => byName.has(name));
}

/** Whether the page describes a field in any way: by an entry, in prose, or by sending the reader elsewhere. */
export function isDocumented(path: SchemaPath, name: string): boolean {
  return hasEntry(path, name) || path.described?.has(name) === true ||
    path.deferredTo?.some((body) => body.fields.has(name)) === true;
}

/** Whether the section that a list stands in tells arguments from attributes. */
export function isInReferenceSection({ section }: FieldList): boolean {
  return section.kind === "arguments" || section.kind === "attributes";
}

/** A list with no entries yet. */
export function newList(
  base: Pick<FieldList, "side" | "section">,
  opener: FieldList["opener"],
  start: number,
  context: FieldList | undefined,
): FieldList {
  return {
    side: base.side,
    section: base.section,
    opener,
    start,
    heading: undefined,
    names: [],
    isNameExact: false,
    isOutOfStyle: false,
    hints: [],
    context,
    runs: [],
    groups: [{ label: undefined, entries: [] }],
    byName: new Map(),
    misindented: [],
    paths: [],
    isTopic: false,
    isBorrowed: false,
    fault: undefined,
  };
}

/** Adds an entry to a list's last group. */
export function addEntry(list: FieldList, entry: Entry): void {
  list.groups[list.groups.length - 1].entries.push(entry);
  if (entry.parents.length === 0 && !list.byName.has(entry.name)) list.byName.set(entry.name, entry);
}

const NO_LABEL = { label: "Optional", givesLabel: false } as const;

/** Adds a run to a list, in a new group where it opens one. */
export function addRun(list: FieldList, run: Run): void {
  list.runs.push(run);
  let group = run.heading && groupOf(run.heading.text);
  for (const { text } of run.intro) group = groupOf(text) ?? (opensOtherGroup(text) ? NO_LABEL : group);
  if (group) {
    if (list.groups[list.groups.length - 1].entries.length === 0) list.groups.pop();
    list.groups.push({ label: group.givesLabel ? group.label : undefined, entries: [] });
  }
  for (const entry of run.entries) addEntry(list, entry);
}
