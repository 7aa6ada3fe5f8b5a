import type { Traceable } from "../../generated/trace_page.ts";
import type { Job } from "../../project/discovery.ts";
import type { ResolvedPage } from "../../resolve/resolved_page.ts";
import type { Code, Diagnostic } from "../../rules/rule.ts";
import type { ActiveRule } from "../active_rules.ts";
import type { DetailedFinding } from "../finding.ts";
import type { Setting } from "../types.ts";
import type { Waivers } from "../waivers.ts";

/** A diagnostic on its way to be a finding. */
export interface Candidate {
  readonly diagnostic: Diagnostic;
  readonly rule: ActiveRule;
  /** What the rule declares of the diagnostic's code. */
  readonly declared: Code;
  /** What the stages so far have made of it. Each fills in its own keys. */
  readonly finding: DetailedFinding;
}

/** What the stages know of the page that a diagnostic is about. */
export interface StagePage extends Traceable {
  job: Job;
  waivers: Waivers;
  resolved(): ResolvedPage;
}

/** What the stages work with. */
export interface StageContext extends Setting {
  /** Undefined for a diagnostic about the whole provider, or about a file that could not be read. */
  page?: StagePage;
}

/** One step between a rule and the output. It returns whether the candidate is kept. */
export type Stage = (candidate: Candidate, context: StageContext) => boolean;
