import type { Config } from "../../config/config.ts";
import type { Discovery } from "../../project/discovery.ts";
import { pagesNamedForTargets } from "../../project/match_pages.ts";
import { FACT_KINDS } from "../../schema/fact_style.ts";
import { evenSample } from "../../support/collections.ts";
import { formsOfPages } from "../../write/facts/page_forms.ts";
import { countFacts, type FactCount, resolvePages } from "./count_facts.ts";
import { HABIT_PAGES } from "./habits.ts";

/** Enough pages to tell a habit, and few enough for a run on one file. */
const SAMPLE_SIZE = 48;
/** Below this share, to ask for the rest would be a flood. */
const AS_A_RULE = 2 / 3;

/** The config with its `factStyle`, from an even sample of all the pages, whatever the run is confined to. */
export async function withStatedFacts(config: Config, discovery: Discovery): Promise<Config> {
  const { infersFacts: isInferred = false, state_facts } = config;
  const { hasFacts } = discovery.provider;
  if (state_facts.length === 0 && !(isInferred && hasFacts)) return config;
  const pages = hasFacts ? await resolvePages(evenSample(pagesNamedForTargets(discovery), SAMPLE_SIZE), discovery) : [];
  const counts = countFacts(pages, discovery.provider);
  const kinds = isInferred
    ? counts.filter(isHabit).map(({ kind }) => kind)
    : FACT_KINDS.filter((kind) => state_facts.includes(kind));
  if (kinds.length === 0) return config;
  const usesExport = counts.some(({ exported, owed, described }) => exported > 0 && exported * 2 > owed - described);
  const leftToExport = counts
    .filter(({ kind, owed, stated, described }) =>
      kinds.includes(kind) && (usesExport || Math.max(stated, described) * 2 < owed)
    )
    .map(({ kind }) => kind);
  return { ...config, state_facts: kinds, factStyle: { kinds, isInferred, forms: formsOfPages(pages), leftToExport } };
}

/** The export's own sentence shows a choice, however few pages have it. */
function isHabit({ owed, stated, exported }: FactCount): boolean {
  return (stated >= HABIT_PAGES || exported > 0) && stated >= owed * AS_A_RULE;
}
