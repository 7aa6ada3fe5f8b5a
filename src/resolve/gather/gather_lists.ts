import type { Entry, Heading, Page, Run, Section } from "../../page/page.ts";
import { isCallout } from "../../page/phrases/callout.ts";
import { groupOf } from "../../page/phrases/group.ts";
import { gatherGenerated, isGeneratedShape } from "./gather_generated.ts";
import { matchTemplates } from "./heading_templates.ts";
import { bestFit, nameHeading, nameLeadIn, type Naming } from "./naming.ts";
import { withNumberedFields } from "./numbered_fields.ts";
import { addEntry, addRun, type FieldList, lastNames, newList, type Side } from "../field_lists.ts";
import type { SchemaIndex } from "../schema_index.ts";
import { withSlashedPaths } from "./slashed_paths.ts";

/** A heading that names no block but its side, as in `### Attribute Reference`. */
const SIDE_TITLE = /^(?:(argument)|attribute)s?(?: reference)?:?$/i;

/**
 * Joins a page's runs into lists, and notes what each list's heading or lead-in calls it.
 * Whatever is unclear becomes a list of its own, to be placed by its fields.
 */
export function gatherLists(
  page: Page,
  sections: readonly Section[],
  schema: SchemaIndex,
  templates: readonly string[],
): FieldList[] {
  const gatherer = new Gatherer(schema, templates);
  const hasArguments = sections.some(({ kind }) => kind === "arguments" || kind === "schema");
  let hasBegun = false;
  for (const section of sections) {
    const side = sideOf(section) ?? (!hasArguments && holdsArguments(section, schema) ? "arguments" : undefined);
    hasBegun ||= side !== undefined;
    if (isGeneratedShape(section)) {
      for (const list of gatherGenerated(section, page, schema)) gatherer.lists.push(list);
    } // Blocks are also documented under an H2 of their own, or left below a later section.
    else if (side || (hasBegun && section.kind !== "example" && section.kind !== "title" && !isPlainImport(section))) {
      gatherer.gather(section, side ?? "arguments");
    }
  }
  // Below the import, any list but a block's is about the import or the identity.
  return gatherer.lists.filter(({ section, isNameExact }) => section.kind !== "import" || isNameExact);
}

/** The half of the reference that a section's heading announces, if any. */
export function sideOf({ kind, heading }: Section): Side | undefined {
  if (kind === "arguments" || kind === "schema") return "arguments";
  if (kind !== "other") return kind === "attributes" ? kind : undefined;
  const named = /\b(?:(argument|parameter|input)|attribute|output)s?\b/i.exec(heading?.text ?? "");
  return named ? named[1] ? "arguments" : "attributes" : undefined;
}

/** On a page that lacks the heading, the reference is known by its names: those of the root, or of a block in it. */
function holdsArguments({ kind, runs }: Section, { roots }: SchemaIndex): boolean {
  const paths = roots.flatMap((root) => [root, ...kind === "title" ? root.children.values() : []]);
  return kind !== "import" && kind !== "timeouts" &&
    runs.some(({ entries }) =>
      entries.some(({ isCertain }) => isCertain) && bestFit(paths, entries) * 2 > entries.length
    );
}

/** Most imports are prose and code under one word, which can name no list. */
function isPlainImport({ kind, heading, runs }: Section): boolean {
  return kind === "import" && heading?.content.text === "Import" &&
    runs.every((run) => !run.heading && run.entries.length === 0);
}

class Gatherer {
  readonly lists: FieldList[] = [];
  readonly #schema: SchemaIndex;
  readonly #templates: readonly string[];
  readonly #roots = new Map<Side, FieldList>();

  constructor(schema: SchemaIndex, templates: readonly string[]) {
    this.#schema = schema;
    this.#templates = templates;
  }

  gather(section: Section, side: Side): void {
    const root = this.#rootOf(section, side);
    /** The lists of the headings that enclose the run. */
    const enclosing: { depth: number; list: FieldList }[] = [];
    /** The list that was last opened by name, and the one that the last run went to. */
    let current = root;
    let previous = root;
    for (const written of section.runs) {
      const run = withNumberedFields(withSlashedPaths(written, this.#schema), this.#schema);
      const { heading } = run;
      if (heading) {
        while (enclosing.length > 0 && enclosing[enclosing.length - 1].depth >= heading.depth) enclosing.pop();
        const outer = enclosing.at(-1)?.list ?? root;
        current = previous = this.#underHeading(heading, run, outer, current);
        enclosing.push({ depth: heading.depth, list: current });
      }
      const list = run.entries.length === 0
        ? current
        : this.#listFor(run, current, previous, enclosing.at(-1)?.list ?? root);
      const resumed = list.opener === "lead-in" && list.runs.length === 0
        ? this.#resumedEntries(run, list, previous)
        : [];
      if (resumed.length > 0) {
        addRun(list, { ...run, entries: run.entries.slice(0, -resumed.length) });
        for (const entry of resumed) addEntry(previous, entry);
        continue;
      }
      addRun(list, run);
      if (list.opener === "lead-in" || list.opener === "section") current = list;
      if (run.entries.length > 0) previous = list;
    }
  }

  #rootOf(section: Section, side: Side): FieldList {
    const isStandard = section.kind === side || section.kind === "schema";
    const root = (isStandard ? this.#roots.get(side) : undefined) ??
      this.#open({ side, section }, isStandard ? "section" : "heading", section.start, undefined);
    if (isStandard) this.#roots.set(side, root);
    else if (section.heading && section.kind !== "example" && section.kind !== "title") {
      root.heading = section.heading;
      this.#name(root, this.#nameHeading(section.heading, section.runs[0]?.entries ?? [], []));
    }
    return root;
  }

  #open(
    base: Pick<FieldList, "side" | "section">,
    opener: FieldList["opener"],
    start: number,
    context: FieldList | undefined,
  ): FieldList {
    const list = newList(base, opener, start, context);
    this.lists.push(list);
    return list;
  }

  #name(list: FieldList, naming: Naming | undefined): void {
    if (!naming) return;
    list.names = naming.names;
    list.isNameExact = naming.isExact;
    list.hints.unshift(...naming.hints);
  }

  /** Above the block's own entry, however that is spelt, a heading is a topic of the list around it. */
  #nameHeading(heading: Heading, entries: Entry[], templates: readonly string[]): Naming | undefined {
    const naming = nameHeading(heading, entries, this.#schema, templates);
    if (!naming || naming.fit > 0 || naming.isExact) return naming;
    const paths = naming.names.flatMap((names) => this.#schema.matching(names));
    const isMisnamedOwner = ({ name, children }: Entry): boolean =>
      this.#schema.named(name).length === 0 && children.length > 0 && bestFit(paths, children) * 2 > children.length;
    return entries.length === 1 && isMisnamedOwner(entries[0]) ? undefined : naming;
  }

  #underHeading(heading: Heading, run: Run, outer: FieldList, current: FieldList): FieldList {
    const templates = outer.section.kind === "schema" ? [] : this.#templates;
    const naming = this.#nameHeading(heading, run.entries, templates);
    if (groupOf(heading.text) && !(naming?.isExact || (naming && naming.fit > this.#fit(outer, run.entries)))) {
      return this.#fit(current, run.entries) > this.#fit(outer, run.entries) ? current : outer;
    }
    const sideTitle = naming?.fit ? null : SIDE_TITLE.exec(heading.text);
    const side = sideTitle ? sideTitle[1] ? "arguments" : "attributes" : outer.side;
    const list = this.#open({ side, section: outer.section }, "heading", heading.start, outer);
    list.heading = heading;
    list.hints = lastNames(outer).concat(outer.hints);
    // Under a block's heading, such a title lists that block's fields.
    if (sideTitle) {
      return Object.assign(list, {
        names: outer.names,
        isNameExact: outer.isNameExact,
        hints: outer.hints,
        heading: undefined,
      });
    }
    list.isOutOfStyle = !naming && templates.length > 0 &&
      matchTemplates(templates, heading.text).length === 0;
    this.#name(list, naming);
    return list;
  }

  #listFor(run: Run, current: FieldList, previous: FieldList, outer: FieldList): FieldList {
    const { entries } = run;
    const prose = run.intro.filter((paragraph) => !isCallout(paragraph));
    const isFresh = current.byName.size === 0;
    if (prose.length === 0 && isFresh && previous === current) return current;
    const fit = this.#fit(current, entries);
    for (const paragraph of prose.toReversed()) {
      const naming = nameLeadIn(paragraph.text, entries, this.#schema, fit);
      if (!naming) continue;
      if (isFresh && current.opener === "heading") {
        if (current.names.length === 0 && this.#goesOnWithOuter(current, entries, naming)) break;
        const isSame = lastNames(current).includes(naming.names[0].at(-1) ?? "");
        // The lead-in is nearer to the list, and may name more blocks than the heading.
        if (naming.fit > fit || current.names.length === 0 || (isSame && naming.names.length > current.names.length)) {
          this.#name(current, naming);
        } else current.hints.unshift(...naming.hints);
        return current;
      }
      if (isFresh && current.opener === "section" && fit > naming.fit && fit * 2 > entries.length) break;
      const list = this.#open(current, "lead-in", paragraph.start, current);
      list.hints = lastNames(outer).concat(outer.hints);
      this.#name(list, naming);
      return list;
    }
    if (isFresh && previous === current) return current;

    const isGroup = prose.some(({ text }) => groupOf(text));
    const list = prose.length === 0 && !run.afterBreak ? previous : current;
    const listFit = list === current ? fit : this.#fit(list, entries);
    if (
      listFit < 0
        ? prose.length === 0 || isGroup
        : this.#continues(list, listFit, entries, prose.length > 0 && !isGroup)
    ) return list;
    const root = this.#roots.get(list.side);
    if (
      root && root !== list && root.section === list.section &&
      this.#continues(root, this.#fit(root, entries), entries, true)
    ) return root;
    const context = previous.opener === "prose" && listFit === 0 ? previous : list;
    return this.#open(list, "prose", prose.at(-1)?.start ?? entries[0].item.start, context);
  }

  /** Under a heading that names no block, entries that fit the list around it better only mention the named one. */
  #goesOnWithOuter({ context }: FieldList, entries: Entry[], mentioned: Naming): boolean {
    if (!context || mentioned.fit === 0) return false;
    const fit = this.#fit(context, entries);
    return fit > mentioned.fit && this.#continues(context, fit, entries, true);
  }

  /** A block's list may be set directly below its entry. The list that it broke into then goes on with no mark. */
  #resumedEntries({ entries }: Run, list: FieldList, broken: FieldList): Entry[] {
    if (!lastNames(list).includes(broken.groups[broken.groups.length - 1].entries.at(-1)?.name ?? "")) return [];
    const first = entries.findIndex((entry) =>
      this.#fit(list, [entry]) === 0 && this.#fit(broken, [entry]) === 1 && !broken.byName.has(entry.name)
    );
    const rest = first > 0 ? entries.slice(first) : [];
    return this.#fit(broken, rest) * 2 > rest.length ? rest : [];
  }

  /** Whether entries go on with a list: they are its block's fields, and after prose they are new to it. */
  #continues(list: FieldList, fit: number, entries: Entry[], afterProse: boolean): boolean {
    const repeats = afterProse ? entries.filter(({ name }) => list.byName.has(name)).length : 0;
    return fit > 0 && (fit - repeats) * 2 > entries.length;
  }

  /** How many of the entries are fields of a list's block; -1 where its block is not known yet. */
  #fit(list: FieldList, entries: Entry[]): number {
    if (list.opener === "section") return bestFit(this.#schema.roots, entries);
    let fit = -1;
    for (const names of list.names) {
      const paths = this.#schema.named(names[names.length - 1]);
      if (paths.length > 0) fit = Math.max(fit, bestFit(paths, entries));
    }
    return fit;
  }
}
