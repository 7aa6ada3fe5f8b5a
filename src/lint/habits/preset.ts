import type { Config } from "../../config/config.ts";
import { evenSample } from "../../support/collections.ts";
import { pagesNamedForTargets } from "../../project/match_pages.ts";
import type { Discovery, Job } from "../../project/discovery.ts";
import { HABIT_PAGES } from "./habits.ts";

/** A preset, and what about the pages speaks for it. */
export interface PresetChoice {
  preset: Config["preset"];
  reason: string;
}

/** A page, and what the rules found on it under the preset `all`. */
interface Checked {
  job: Job;
  isGenerated: boolean;
  findings: readonly { code: string }[];
}

const TITLE_CODES = ["title-format", "missing-title"];
/** The built-in house style, part by part: the codes of a page that departs from each. */
const CONVENTIONS = [
  TITLE_CODES,
  ["missing-section", "unknown-section", "section-order", "frontmatter-registry", "frontmatter-validate"],
  ["malformed-entry", "multiline-entry", "indented-entry", "missing-label", "label-on-attribute"],
  ["unordered"],
  ["weak-description"],
  ["import-format", "import-wording"],
];
/** Enough pages to tell a house style, and few enough for a run on one file. */
const SAMPLE_SIZE = 21;

/** An even sample of all the provider's pages, whatever the run is confined to. */
export function samplePages(discovery: Discovery): Job[] {
  return evenSample(pagesNamedForTargets(discovery), SAMPLE_SIZE).map((match) => ({
    ...match,
    selected: match.targets,
  }));
}

/** The preset that suits the provider of these pages. */
export function presetFor(sample: readonly Checked[]): PresetChoice {
  if (sample.filter(({ isGenerated }) => isGenerated).length * 2 > sample.length) {
    return { preset: "accuracy", reason: "the pages are generated" };
  }
  return isOtherHouseStyle(sample)
    ? { preset: "accuracy", reason: "the pages follow another house style" }
    : { preset: "all", reason: "the pages follow the built-in house style" };
}

/** Whether many pages have another form of title, or most depart from half of the conventions or more. */
export function isOtherHouseStyle(checked: readonly Checked[]): boolean {
  const pages = checked.filter(({ job }) => job.targets.length > 0 && job.standing !== "example");
  const countWith = (codes: string[]): number =>
    pages.filter(({ findings, isGenerated }) => isGenerated || findings.some(({ code }) => codes.includes(code)))
      .length;
  const titled = countWith(TITLE_CODES);
  if (titled * 2 > pages.length || (titled >= HABIT_PAGES && titled * 4 > pages.length)) return true;
  return CONVENTIONS.filter((codes) => countWith(codes) * 2 > pages.length).length * 2 >= CONVENTIONS.length;
}
