import type { Config } from "../config/config.ts";
import { describeSite } from "../survey/describe_site.ts";
import { matchByName } from "../survey/match_pages.ts";
import type { Survey } from "../survey/survey.ts";
import { checkJobs } from "./check_jobs.ts";
import { Checker } from "./checker.ts";
import { isOtherHouseStyle } from "./house_style.ts";
import type { Workspace } from "./workspace.ts";

/** A preset, and what about the pages speaks for it. */
export interface PresetChoice {
  preset: Config["preset"];
  reason: string;
}

/** Enough pages to tell a house style, and few enough for a run on one file. */
const SAMPLE_SIZE = 21;

/** The preset that suits a provider. It looks at an even sample of all its pages, whatever the run is confined to. */
export async function choosePreset(workspace: Workspace, survey: Survey): Promise<PresetChoice> {
  const { config, found, provider, lister } = survey;
  const claimed = config.types.filter(({ kind }) => kind && kind !== "provider")
    .flatMap((type) => matchByName(type, found.byType.get(type) ?? [], provider, config).matches)
    .filter(({ targets }) => targets.length > 0);
  const size = Math.min(SAMPLE_SIZE, claimed.length);
  const sample = Array.from({ length: size }, (_, index) => claimed[Math.floor((index + 0.5) * claimed.length / size)]);
  const jobs = sample.map((match) => ({ ...match, selected: match.targets }));
  const checked = await checkJobs(jobs, new Checker(workspace, describeSite(survey, [])), lister, {});
  if (checked.filter(({ isGenerated }) => isGenerated).length * 2 > size) {
    return { preset: "accuracy", reason: "the pages are generated" };
  }
  return isOtherHouseStyle(checked)
    ? { preset: "accuracy", reason: "the pages follow another house style" }
    : { preset: "all", reason: "the pages follow the built-in house style" };
}
