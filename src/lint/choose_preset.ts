import { type PresetChoice, presetFor, samplePages } from "./habits/preset.ts";
import { describeSite } from "../project/describe_project.ts";
import type { Survey } from "../project/discovery.ts";
import { checkJobs } from "./lint_jobs.ts";
import { Checker } from "./linter.ts";
import type { Workspace } from "./workspace/workspace.ts";

/** Checks a sample of the pages, to learn which preset suits them. */
export async function choosePreset(workspace: Workspace, survey: Survey): Promise<PresetChoice> {
  const checker = new Checker(workspace, survey, describeSite(survey, []));
  return presetFor(await checkJobs(samplePages(survey), checker, survey.lister, {}));
}
