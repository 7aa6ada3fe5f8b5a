import type { Config } from "../config/config.ts";
import type { DocType } from "../config/doc_type.ts";
import type { Provider } from "../schema/schema.ts";
import type { FoundPages } from "./find_pages.ts";
import type { FileLister } from "./list_files.ts";
import type { Loaded, Unreadable } from "./load_page.ts";
import type { Selection } from "./selection.ts";
import type { Project } from "./project.ts";

/** How a file stands to the schema. */
export type Standing =
  /** It documents targets, under their own name, an alias, or as a shared page. */
  | "claimed"
  /** It documents one target, under a name that is not that target's. */
  | "renamed"
  /** It should document a target and does not. */
  | "orphan"
  /** There is nothing to compare it with: a guide, or a page of a kind that the schema file lacks. */
  | "free"
  /** A `.tf` or `.tfquery.hcl` file under `examples/`. */
  | "example";

/** The target that an orphan was written for. */
export interface Suggestion {
  name: string;
  /** Whether another page documents it. */
  hasPage: boolean;
  /** Whether the orphan is named for that target and a topic, and its examples are of that target. */
  isUseCase?: boolean;
}

/** A file with what it documents. */
export interface Match {
  path: string;
  type: DocType;
  standing: Standing;
  /** The name that the file's own name stands for, whether or not the schema has it. */
  ownName: string;
  /** The target of that name comes first. */
  targets: string[];
  suggestion?: Suggestion;
  /** Set where only the form of its neighbours' file names gave it its target. That is too little to fail a build on. */
  isByAffix?: boolean;
}

/** A target that no page documents. */
export interface Pageless {
  type: DocType;
  name: string;
  expectedPath: string;
  /** The name of the orphan in this run that was written for it. */
  misnamedAs: string | undefined;
  /** A documented target of which it seems to be another name. */
  sameShape: string | undefined;
}

/** A file to check. */
export interface Job extends Match {
  /** The names that the run asks about, of those that the file stands for. Findings go under the first. */
  selected: string[];
  /** Set for an example file, which planning has read. */
  loaded?: Loaded | Unreadable;
}

/** Files that a run passes over for one reason. */
export interface Unchecked {
  paths: string[];
  noun: string;
  reason: string;
}

/** All that a run is to do. */
export interface Plan {
  jobs: Job[];
  pageless: Pageless[];
  project: Project;
  unchecked: Unchecked[];
  /** What the user should know was not judged. */
  notes: string[];
}

/** What planning works from. */
export interface Discovery {
  config: Config;
  lister: FileLister;
  found: FoundPages;
  selection: Selection;
  provider: Provider;
}
