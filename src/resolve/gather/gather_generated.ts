import type { Anchor, Entry, Page, Run, Section } from "../../page/page.ts";
import { groupOf } from "../../page/phrases/group.ts";
import { bestFit } from "./naming.ts";
import { addRun, type FieldList, newList } from "../field_lists.ts";
import type { SchemaIndex } from "../schema_index.ts";

/** What the generator writes first in an entry's parentheses. */
const GENERATED_TYPE = /^(?:String|Number|Bool(?:ean)?|Dynamic|Object|Tuple|Block|Attributes|List|Set|Map)\b/;
const NESTED_TITLE = /^Nested Schema for ([\w.]+)$/;
const NESTED_ANCHOR = /^nested(?:block|att|objatt)--(.+)/;

/** Whether a section has the generator's own shape, where no prose opens a list. */
export function isGeneratedShape({ kind, runs }: Section): boolean {
  if (kind !== "schema") return false;
  return runs.some(({ entries }) => entries.some(hasType)) &&
    runs.every(({ heading, entries }) =>
      !heading || !entries.some(hasType) || NESTED_TITLE.test(heading.text) || groupOf(heading.text)
    );
}

/** The lists of such a section: one for the root, and one under each heading that is no group's. */
export function gatherGenerated(section: Section, { anchors }: Page, schema: SchemaIndex): FieldList[] {
  const base = { side: "arguments", section } as const;
  const root = newList(base, "section", section.start, undefined);
  const lists = [root];
  let list = root;
  /** The lists under the template's own headings that enclose the run. */
  let topics: FieldList[] = [];
  let nextAnchor = 0;
  for (const run of section.runs) {
    const { heading } = run;
    const title = heading && NESTED_TITLE.exec(heading.text);
    if (heading && !title && !groupOf(heading.text)) {
      topics = topics.filter((topic) => topic.heading && topic.heading.depth < heading.depth);
      const topic = { ...newList(base, "heading", heading.start, topics.at(-1) ?? list), heading };
      topics.push(topic);
      lists.push(topic);
    } else if (heading || run.entries.some(hasType)) topics = [];
    if (title) {
      let anchor: Anchor | undefined;
      while (nextAnchor < anchors.length && anchors[nextAnchor].start < heading.start) anchor = anchors[nextAnchor++];
      lists.push(list = newList(base, "heading", heading.start, root));
      list.heading = heading;
      nameNested(list, title[1].split("."), NESTED_ANCHOR.exec(anchor?.name ?? "")?.[1].split("--"), run, schema);
    } else if (heading?.depth === 3 && groupOf(heading.text) && !goesOnWith(list, run, root, schema)) list = root;
    addRun(topics.at(-1) ?? list, { ...run, entries: run.entries.map(asGenerated) });
  }
  return lists;
}

/** A page that is kept by hand may give a block's groups the headings that the generator keeps for the root's. */
function goesOnWith({ names, byName }: FieldList, { entries }: Run, root: FieldList, schema: SchemaIndex): boolean {
  const newTo = (listed: FieldList["byName"]): Entry[] => entries.filter(({ name }) => !listed.has(name));
  const fit = names.length > 0 ? bestFit(schema.matching(names[0]), newTo(byName)) : 0;
  return fit > bestFit(schema.roots, newTo(root.byName)) || (names.length > 0 && byName.size === 0);
}

/** Some releases of the generator wrote a sibling's path into the heading, and the right one into the anchor. */
function nameNested(
  list: FieldList,
  titled: string[],
  anchored: string[] | undefined,
  run: Run,
  schema: SchemaIndex,
): void {
  const fitOf = (names: string[]): number => bestFit(schema.matching(names), run.entries);
  const isMistitled = anchored && anchored.join() !== titled.join() && fitOf(anchored) > 0 &&
    fitOf(anchored) >= fitOf(titled);
  list.names = [isMistitled ? anchored : titled];
  list.isNameExact = true;
  if (isMistitled) list.fault = "mistitled";
}

/** A description is pasted in as it is, so its own lists mix with the entries. Only an entry has a type. */
function asGenerated(entry: Entry): Entry {
  const own = hasType(entry) || entry.labelText ? entry : { ...entry, isCertain: false, isPlausible: false };
  return entry.children.length === 0
    ? own
    : { ...own, children: entry.children.filter((child) => hasType(child) || child.labelText) };
}

function hasType({ others }: Entry): boolean {
  return GENERATED_TYPE.test(others[0] ?? "");
}
