import { type PresetChoice, presetFor, samplePages } from "./habits/preset.ts";
import { describeProject } from "../project/describe_project.ts";
import type { Discovery } from "../project/discovery.ts";
import { lintJobs } from "./lint_jobs.ts";
import { Linter } from "./linter.ts";
import type { Workspace } from "./workspace/workspace.ts";

/** Checks a sample of the pages, to learn which preset suits them. */
export async function choosePreset(workspace: Workspace, discovery: Discovery): Promise<PresetChoice> {
  const linter = new Linter(workspace, discovery, describeProject(discovery, []));
  return presetFor(await lintJobs(samplePages(discovery), linter, discovery.lister, {}));
}
