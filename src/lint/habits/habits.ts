import { fieldAt } from "../../schema/schema.ts";
import { evenSample } from "../../support/collections.ts";
import { matchesOf } from "../../support/matches.ts";
import type { Project } from "../../project/project.ts";
import type { Match } from "../../project/discovery.ts";

/** From this many pages on, what they share is a habit and no mistake. */
export const HABIT_PAGES = 5;
/** So many of the pages that seem to leave a field out are read in full, since they may defer to another. */
const SAMPLE_SIZE = 7;
/** The name that a line opens with, after a bullet or in markup, without the path before it. */
const OPENING_NAME = /^[ \t]*(?:[*+|-] +(?:<a [^<>\n]*>(?:<\/a>)? *)?[[`*]*|(?:#+ +)?\[?[`*]+)(?:\w+\.)*([\w\\]+)/gm;

/** A field that the provider's pages leave out as a rule. */
export interface Habit {
  /** Its dotted path. */
  field: string;
  /** The pages that leave it out. */
  followers: readonly Match[];
  /** How many pages have a target with the field. */
  holders: number;
}

/** The pages among which habits are sought. */
export interface PageIndex {
  project: Project;
  /** Every page that documents a target, whatever the run is confined to. */
  pages(): Promise<readonly Match[]>;
  /** Checks a page, for the fields that it lacks. */
  omissionsOn(page: Match): Promise<readonly string[]>;
}

/** Tells a habit from a mistake, by the schema and the pages' plain text. It has only a few pages checked. */
export class Habits {
  readonly #pageIndex: PageIndex;
  /** By path. The text is kept, since an editor's changes. */
  readonly #names = new Map<string, { text: string; names: Set<string> }>();

  constructor(pageIndex: PageIndex) {
    this.#pageIndex = pageIndex;
  }

  /** The habit of leaving this field out, if the provider has it. */
  async of(field: string): Promise<Habit | undefined> {
    const holders = await this.holdersOf(field);
    const isEnough = ({ length }: readonly Match[]): boolean => length >= HABIT_PAGES && length * 2 >= holders.length;
    if (!isEnough(holders)) return undefined;
    const name = field.slice(field.lastIndexOf(".") + 1);
    const silent = holders.filter(({ path }) => !this.#namesIn(path).has(name));
    if (!isEnough(silent)) return undefined;
    const sample = evenSample(silent, SAMPLE_SIZE);
    const { length } = await this.#lacking(field, sample);
    const followers = length === sample.length ? silent : length > 0 ? await this.#lacking(field, silent) : [];
    return isEnough(followers) ? { field, followers, holders: holders.length } : undefined;
  }

  /** The pages that document a target with this field. */
  async holdersOf(field: string): Promise<Match[]> {
    const { provider } = this.#pageIndex.project;
    const steps = field.split(".");
    return (await this.#pageIndex.pages()).filter(({ type: { kind }, targets }) =>
      kind && targets.some((target) => fieldAt(provider.body(kind, target), steps))
    );
  }

  async #lacking(field: string, pages: readonly Match[]): Promise<Match[]> {
    const lacking: Match[] = [];
    for (const page of pages) if ((await this.#pageIndex.omissionsOn(page)).includes(field)) lacking.push(page);
    return lacking;
  }

  #namesIn(path: string): ReadonlySet<string> {
    const text = this.#pageIndex.project.textOf(path);
    const known = this.#names.get(path);
    if (known?.text === text) return known.names;
    const names = new Set(matchesOf(text, OPENING_NAME).map(([, name]) => name.replaceAll("\\", "")));
    this.#names.set(path, { text, names });
    return names;
  }
}
