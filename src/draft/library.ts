import { referenceOf } from "../lint/reference_of.ts";
import type { Run } from "../lint/run_check.ts";
import type { DocType } from "../config/doc_type.ts";
import type { SampleTiers } from "../write/style/sample_pages.ts";
import { commonest } from "../write/style/vote.ts";
import { whatItIs } from "../page/phrases/borrowed_words.ts";
import { isArgument } from "../resolve/compare/schema_labels.ts";
import type { ReferenceContext } from "../rules/schema_docs/reference.ts";
import { describeType, type SchemaKind } from "../schema/schema.ts";
import { append, evenSample } from "../support/collections.ts";
import { memoizeFor } from "../support/memoize.ts";
import { pagesNamedForTargets } from "../project/match_pages.ts";
import type { Match } from "../project/discovery.ts";

/** What one page says of a field. */
export interface Saying {
  target: string;
  kind: SchemaKind | undefined;
  /** The dotted path of the field's block. */
  block: string;
  type: string;
  isArgument: boolean;
  /** Undefined where the entry opens with more than what the field is. */
  sentence: string | undefined;
}

/** So many pages of a type show its form, and so many show whether pages agree on a field's words. */
const MODELS = 150;
const WITNESSES = 40;
const ENTRY_NAME = /^[ \t]*[*+-] +`(?:[\w.]+\.)?(\w+)`/gm;

/** The provider's pages as they were before any draft. Each is parsed only when it is asked for. */
export class Library {
  /** Every page that is named for a target, whatever the run is confined to. */
  readonly pages: Match[];
  readonly #run: Run;
  readonly #byField = new Map<string, Match[]>();
  readonly #sayings = new Map<Match, Map<string, Saying[]>>();

  constructor(run: Run) {
    const { project } = run.plan;
    this.#run = run;
    this.pages = pagesNamedForTargets(run);
    for (const page of this.pages) {
      const names = new Set(Array.from(project.textOf(page.path).matchAll(ENTRY_NAME), ([, name]) => name));
      for (const name of names) append(this.#byField, name, page);
    }
  }

  /** The pages that are kept by hand, for a page to follow: those of its type, then those of the nearest other. */
  async modelsFor(type: DocType): Promise<SampleTiers> {
    const kinds = type.kind === "function" ? [] : ["resource", "data_source"];
    const others = this.#run.config.types.filter((other) => other !== type && kinds.includes(other.kind ?? ""));
    const tiers = await Promise.all([type, ...others].map(this.#samplesOf));
    return tiers.filter(({ length }) => length > 0);
  }

  /** Reads the pages that have words for these fields, and those of the target's same-name types. */
  async readAbout(target: string, names: Iterable<string>): Promise<void> {
    const pages = [...this.#sameNamePagesOf(target), ...[...names].flatMap((name) => this.#witnessesOf(name))];
    for (const page of new Set(pages)) {
      if (!this.#sayings.has(page)) this.#sayings.set(page, sayingsIn(await this.read(page)));
    }
  }

  /** What the pages of one target say of a field. `readAbout` comes first. */
  sayingsOn(target: string, name: string): Saying[] {
    return this.#sameNamePagesOf(target).flatMap((page) => this.#sayings.get(page)?.get(name) ?? []);
  }

  /** What a sample of all pages says of it. */
  sayingsOf(name: string): Saying[] {
    return this.#witnessesOf(name).flatMap((page) => this.#sayings.get(page)?.get(name) ?? []);
  }

  /** One page with its lists. Undefined where it cannot be read. */
  async read(match: Match): Promise<ReferenceContext | undefined> {
    const { linter } = this.#run;
    return referenceOf(linter, await linter.open(match));
  }

  readonly #samplesOf = memoizeFor(async (type: DocType): Promise<ReferenceContext[]> => {
    const samples: ReferenceContext[] = [];
    for (const page of evenSample(this.pages.filter((page) => page.type === type), MODELS)) {
      const sample = await this.read(page);
      if (sample && (!sample.provenance.isGenerated || sample.provenance.listsBy === "template")) samples.push(sample);
    }
    // The generator's shape is all or nothing, so a few such pages are no model for the rest, nor the reverse.
    const style = commonest(samples.map(({ page }) => page.style));
    return samples.filter(({ page }) => page.style === style);
  });

  #sameNamePagesOf(target: string): Match[] {
    return this.pages.filter(({ targets }) => targets.includes(target));
  }

  #witnessesOf(name: string): Match[] {
    return evenSample(this.#byField.get(name) ?? [], WITNESSES);
  }
}

function sayingsIn(reference: ReferenceContext | undefined): Map<string, Saying[]> {
  const sayings = new Map<string, Saying[]>();
  for (const { entry, list } of reference?.listed ?? []) {
    // An item that names several fields describes none of them alone.
    const isShared = list.runs.some(({ entries }) =>
      entries.some((other) => other.isExtra && other.item === entry.item)
    );
    const sentence = isShared ? undefined : whatItIs(entry.description.text, entry.name);
    for (const path of list.paths) {
      const field = path.body.fields.get(entry.name);
      if (!field) continue;
      append(sayings, entry.name, {
        target: path.target,
        kind: reference?.type.kind,
        block: path.dotted,
        type: describeType(field.type),
        isArgument: list.side === "arguments" && isArgument(path, field),
        sentence,
      });
    }
  }
  return sayings;
}
