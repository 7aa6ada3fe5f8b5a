import { inScope, namesTarget } from "../config/scope.ts";
import type { Run } from "../lint/run_check.ts";
import { isInPreset } from "../lint/strictness.ts";
import { commonPagesLinkedIn } from "../project/common_links.ts";
import type { Job } from "../project/discovery.ts";
import { addressOf, FOLDERS } from "../project/project.ts";
import { RULES } from "../rules/registry.ts";
import type { Rule } from "../rules/rule.ts";
import { hasIdentities } from "../schema/kind_support.ts";
import { memoize, once } from "../support/memoize.ts";
import type { Entry } from "./match_entries.ts";
import { isGap } from "./wider_faults.ts";

/** Whether a run would have found an entry's fault; if not, whether that is the run's limit or the config's wish. */
export type Search = "searched" | "outside" | "turned off";

/** Tells for each entry how far a run looked for it. */
export function searchOf(run: Run): (entry: Entry) => Search {
  const { config } = run.workspace;
  const wasChecked = checkedPaths(run);
  const jobs = new Map(run.plan.jobs.map((job) => [job.path, job]));
  const lacksSchema = absentFromSchema(run, jobs);
  const { project } = run.plan;
  const borrows = memoize((path) =>
    jobs.has(path) && commonPagesLinkedIn(project.textOf(path), path, project).length > 0
  );
  const ruleOf = new Map(RULES.flatMap((rule) => Object.keys(rule.codes).map((code) => [code, rule])));
  return ({ path, code }) => {
    const rule = ruleOf.get(code);
    // A later release may have written a code that this one lacks.
    if (!rule || !wasChecked(path)) return "outside";
    const declared = rule.codes[code];
    if (!isInPreset(declared, config) || (rule.needsFacts && !run.provider.hasFacts)) return "outside";
    if ((run.staleness && !declared.isFixTextual) || lacksSchema(path, code)) return "outside";
    // Its gap may be told on a page of common arguments, which a confined run has not checked.
    if (run.selection.isRestricted && isGap({ code }) && borrows(path)) return "outside";
    return isTurnedOn(rule, code, jobs.get(path), run) ? "searched" : "turned off";
  };
}

/** A whole run has looked at every path that it did not pass over, and so also at those that are gone. */
function checkedPaths({ plan, selection, checked }: Run): (path: string) => boolean {
  const passedOver = new Set([
    ...checked.filter(({ style }) => !style).map(({ job }) => job.path),
    ...plan.unchecked.flatMap(({ paths }) => paths),
  ]);
  const whole = new Set([
    ...plan.jobs.filter(({ selected, targets }) => selected.length >= targets.length).map(({ path }) => path),
    ...plan.pageless.map(({ expectedPath }) => expectedPath),
  ]);
  return (path) => !passedOver.has(path) && (!selection.isRestricted || whole.has(path));
}

/** An older Terraform leaves whole kinds, and identities, out of the schema. */
function absentFromSchema({ provider }: Run, jobs: Map<string, Job>): (path: string, code: string) => boolean {
  const identities = once(() => hasIdentities(provider));
  return (path, code) => {
    if (code === "import-identity" && !identities()) return true;
    const kind = code === "missing-page" ? FOLDERS.get(addressOf(path)?.folder ?? "") : jobs.get(path)?.type.kind;
    return kind !== undefined && kind !== "provider" && provider.names(kind).size === 0;
  };
}

function isTurnedOn({ name, reach }: Rule, code: string, job: Job | undefined, { linter, workspace }: Run): boolean {
  const active = linter.rules.find(({ rule }) => rule.name === name);
  if (!active?.codes.has(code)) return false;
  const waived = reach === "any" || reach === "file" ? [] : workspace.config.ignore_contents_check;
  return !job ||
    job.selected.some((own) =>
      inScope(active.settings, job.type.name, own) && !namesTarget(waived, job.type.name, own)
    );
}
