import type { UserCache } from "../build/user_cache.ts";
import type { Config } from "../config/config.ts";
import type { Job } from "../project/discovery.ts";
import type { Loaded, Unreadable } from "../project/load_page.ts";
import type { Project, Template } from "../project/project.ts";
import type { Restriction } from "../project/selection.ts";
import type { Fix } from "../rules/rule.ts";
import type { Provider } from "../schema/schema.ts";
import type { ActiveRule } from "./active_rules.ts";
import type { DetailedFinding } from "./finding.ts";
import type { HabitSource } from "./habits/field_habits.ts";
import type { PresetChoice } from "./habits/preset.ts";
import type { Workspace } from "./workspace/workspace.ts";

/** What is the same for every page of a run. */
export interface Setting {
  workspace: Workspace;
  project: Project;
  rules: readonly ActiveRule[];
  /** Whether the schema may be older than the code, so that no edit may rest on it. */
  isSchemaStale: boolean;
  /** Under `--since`, the change to the schema that is known to have brought a finding. */
  changeBehind?: (finding: DetailedFinding) => string | undefined;
}

/** What a caller wants of a page's check beyond the findings. */
export interface Extras {
  withSourceLines?: boolean;
  /** Is filled with the fix of each finding that has one. Findings that are fixed together share one. */
  fixOf?: Map<DetailedFinding, Fix>;
}

/** A job with what its file holds. */
export interface OpenFile {
  job: Job;
  loaded: Loaded | Unreadable;
  template: Template | undefined;
  /** Its own way to the rest of the provider, where what it asks is recorded. */
  project?: Project;
}

/** What the rules made of one file. */
export interface Verdict {
  /** Unsorted. */
  findings: DetailedFinding[];
  waived: number;
  /** Whether an edit to the file alone would be lost at the next generation. */
  isOverwritten: boolean;
  describesIdentity: boolean;
}

/** What became of one file. */
export interface Checked extends Verdict {
  job: Job;
  /** Undefined where the file could not be read. */
  style: "reference" | "tfplugindocs" | undefined;
  isGenerated: boolean;
  usedMdast: boolean;
}

/** A job with its file's bytes, or with the example that the plan has parsed. */
export interface ReadFile extends Pick<OpenFile, "job" | "template"> {
  file: Uint8Array | Loaded | Unreadable;
}

/** What is inferred from the pages where there is no config. */
export interface Conventions {
  /** The config, with what was inferred. */
  config: Config;
  choice: PresetChoice | undefined;
  /** Unset, habits are sought among the run's own pages. */
  habits?: HabitSource;
}

/** How to run a check. */
export interface RunOptions extends Restriction {
  preset?: Config["preset"];
  withSourceLines?: boolean;
  /** The schema, where an earlier run has it. Stdin can be read only once. */
  provider?: Provider;
  /** Whether a provider with no page at all is taken as it is, and not for a wrong directory. */
  mayHaveNoPages?: boolean;
  /** Gives conventions that were inferred elsewhere, as from the revision before. */
  conventionsFor?(provider: Provider): Promise<Conventions | undefined>;
  /** Opens the place where findings are kept between runs. A run that edits gives none. */
  openStore?(): Promise<UserCache | undefined>;
}
