import { inScope } from "../config/scope.ts";
import type { Job } from "../project/discovery.ts";
import type { Unreadable } from "../project/load_page.ts";
import { fileCheck } from "../rules/file_check.ts";
import { activate } from "./active_rules.ts";
import type { DetailedFinding } from "./finding.ts";
import { PageLint } from "./page_lint.ts";
import { runStages } from "./stages/run_stages.ts";
import type { Extras, OpenFile, Setting, Verdict } from "./types.ts";

/** Runs the rules on some files together, one rule at a time, with no regard to the provider's habits. */
export async function lintPages(files: OpenFile[], setting: Setting, extras: Extras = {}): Promise<Verdict[]> {
  const { workspace, rules, isSchemaStale, changeBehind } = setting;
  const lints = files.map(({ job, loaded, template, project = setting.project }) =>
    "page" in loaded
      ? new PageLint({ workspace, rules, isSchemaStale, changeBehind, project }, job, loaded, template)
      : undefined
  );
  const all = lints.filter((lint) => lint !== undefined);
  for (const lint of all) await lint.readCode();
  await Promise.all(all.map((lint) => lint.readCommonPages()));
  for (const lint of all) lint.resolveLists();
  for (const active of rules) {
    active.rule.checkPages(all.map((lint) => lint.turnTo(active)).filter((context) => context !== undefined));
    for (const lint of all) lint.finishRule(extras);
  }
  return files.map(({ job, loaded }, index) => {
    const lint = lints[index];
    return {
      findings: "problem" in loaded ? reportUnreadable(job, loaded, setting) : lint?.findings ?? [],
      waived: lint?.waivers.count ?? 0,
      isOverwritten: lint?.provenance.isGenerated ?? false,
      describesIdentity: lint?.describesIdentity() ?? false,
    };
  });
}

/** A file that was not checked is reported whichever rules are on: silence would read as a pass. */
function reportUnreadable(
  { type, selected: [name], path }: Job,
  { problem, line }: Unreadable,
  setting: Setting,
): DetailedFinding[] {
  const settings = setting.workspace.config.checks.get(fileCheck.name);
  if (!settings || !inScope({ ...settings, types: [], targets: [], prefixes: [] }, type.name, name)) return [];
  const place = { type: type.name, name, path, line, column: 1 };
  const diagnostic = { code: "file-unreadable", place, message: `the file was not checked: ${problem}` };
  return runStages([diagnostic], activate(fileCheck, settings, setting.workspace.config), setting);
}
