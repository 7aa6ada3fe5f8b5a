import { inScope } from "../config/scope.ts";
import type { Pageless } from "../project/discovery.ts";
import type { Diagnostic } from "../rules/rule.ts";
import type { DetailedFinding } from "./finding.ts";
import { runStages } from "./stages/run_stages.ts";
import type { Setting } from "./types.ts";

/** Runs the rules on the provider as a whole, for the findings that are about no one page. */
export function lintProject(pageless: readonly Pageless[], isRestricted: boolean, setting: Setting): DetailedFinding[] {
  return setting.rules.flatMap((active) => {
    const { rule, settings, codes } = active;
    const diagnostics: Diagnostic[] = [];
    rule.checkProject?.({
      project: setting.project,
      pageless: pageless.filter(({ type, name }) => inScope(settings, type.name, name)),
      isRestricted,
      options: settings.options,
      report: (code, place, message, details) => diagnostics.push({ ...details, code, place, message }),
      wants: (code) => codes.has(code),
    });
    return runStages(diagnostics, active, setting);
  });
}
