import { isAbsolute, join } from "node:path";
import type { SchemaOrigin } from "../../build/schema_origin.ts";
import type { Progress } from "../../build/session.ts";
import type { Config } from "../../config/config.ts";
import { UserError } from "../../support/errors.ts";
import { absolutePath, pathFrom, wayTo } from "../../support/paths.ts";
import { exists } from "../../support/read_file.ts";
import { RELEASE } from "../../support/release.ts";
import { type Place, settlePlace } from "./settle_place.ts";

/** What to check, and against what. Each option is the flag of the same name, and overrides the config. */
export interface CheckOptions {
  /** The config file. By default the working directory's `.swissshepherd.hcl`, or else the provider's. */
  config?: string;
  /** The output of `terraform providers schema -json`; `-` for stdin. */
  schemaJson?: string;
  /** The provider's address, such as `registry.terraform.io/acme/cloud`. */
  providerSource?: string;
  /** The provider's source, with its pages. By default it is looked for from the working directory upward. */
  providerDir?: string;
  /** A built provider to take the schema from. */
  providerBinary?: string;
  /** Builds the schema anew, whatever is cached, and writes it to the schema file if one is set. */
  refreshSchema?: boolean;
  /** Neither reads nor writes the user's cache. */
  noCache?: boolean;
  /** The bound on each subprocess, in seconds. */
  timeout?: number;
  /** `accuracy` leaves out the style codes. */
  preset?: "all" | "accuracy";
  /** A file of known findings, which are left out. */
  baseline?: string;
  /** Leaves out no known finding, whatever the config says. */
  noBaseline?: boolean;
  /** Makes every sure accuracy finding an error, as the config's `strict` does when it names this release. */
  strict?: boolean;
  /** A git revision. Only what the working tree has brought since its merge base with that is reported, strictly. */
  since?: string;
  /** The schema of that revision, where it is neither tracked nor can be built. */
  sinceSchema?: string;
  /** The facts of the Go code that the pages state. */
  stateFacts?: ("default" | "values" | "replacement" | "conflicts" | "import")[];
  /** Only this target. */
  target?: string;
  /** Only this type. */
  type?: string;
  /** Only targets that start with this. */
  prefix?: string;
  /** Only the targets that these pages document. */
  files?: string[];
}

/** The config with the flags laid over it. */
export interface Workspace {
  config: Config;
  /** The provider's directory. */
  root: string;
  /** A path in that directory, from the working directory. */
  shownPath(ownPath: string): string;
  /** The same for a patch, which cannot lead upward: in a subfolder, it is from the provider's directory. */
  patchPath(ownPath: string): string;
  origin: SchemaOrigin;
}

/** A cold build of the largest providers takes a good part of this. */
const DEFAULT_TIMEOUT_SECONDS = 1800;

/** Settles where everything is, for a run in the working directory. It reads nothing but the config. */
export function openWorkspace(options: CheckOptions, progress: Progress, place = settlePlace(options, ".")): Workspace {
  return workspaceOf(options, progress, place, ".");
}

/** The same for a run in any folder, whatever the process's working directory is. All that it opens is absolute. */
export function openWorkspaceIn(folder: string, options: CheckOptions, progress: Progress): Workspace {
  const here = absolutePath(folder);
  const [config, providerDir, providerBinary, baseline] = [
    options.config,
    options.providerDir,
    options.providerBinary,
    options.baseline,
  ].map((path) => path && pathFrom(here, path));
  const files = options.files?.map((file) => pathFrom(here, file));
  const given = { ...options, config, providerDir, providerBinary, baseline, files };
  return workspaceOf(given, progress, settlePlace(given, here), here);
}

function workspaceOf(
  options: CheckOptions,
  progress: Progress,
  { root, config: loaded }: Place,
  here: string,
): Workspace {
  const config = {
    ...loaded,
    preset: options.preset ?? loaded.preset,
    baseline: options.noBaseline ? "" : options.baseline ?? loaded.baseline,
    strict: options.strict || options.since ? RELEASE : loaded.strict,
    state_facts: options.stateFacts ?? loaded.state_facts,
    infersFacts: loaded.infersFacts && !options.stateFacts,
  };
  if (!exists(root)) {
    throw new UserError(`the provider directory ${root} does not exist; check --provider-dir or \`provider_dir\``);
  }
  const { schemaJson, providerBinary } = options;
  const isPiped = schemaJson === "-";
  if (isPiped && (options.refreshSchema || providerBinary)) {
    const other = options.refreshSchema ? "--refresh-schema" : "--provider-binary";
    throw new UserError(`\`--schema-json -\` reads the schema from stdin, and ${other} builds it; pass one of them`);
  }
  const file = isPiped
    ? undefined
    : schemaJson
    ? pathFrom(exists(pathFrom(here, schemaJson)) ? here : root, schemaJson)
    : config.schema_json
    ? pathFrom(root, config.schema_json)
    : undefined;
  return {
    config,
    root,
    ...spellingsOf(root, here),
    origin: {
      directory: root,
      source: options.providerSource || config.provider_source || undefined,
      isSourceStored: !options.providerSource,
      file,
      isPiped,
      binary: providerBinary,
      // A binary on the command line overrides the config's schema file, as any flag does.
      refresh: options.refreshSchema ? "write" : providerBinary && !schemaJson ? "bypass" : false,
      noCache: options.noCache,
      timeoutSeconds: options.timeout ?? DEFAULT_TIMEOUT_SECONDS,
      progress,
    },
  };
}

function spellingsOf(root: string, here: string): Pick<Workspace, "shownPath" | "patchPath"> {
  const asItIs = (path: string): string => path;
  const way = root === here ? "." : wayTo(here, root);
  if (way === ".") return { shownPath: asItIs, patchPath: asItIs };
  if (way.split("/").every((step) => step === "..")) {
    const [top, from] = [absolutePath(root), absolutePath(here)];
    return { shownPath: (path) => wayTo(from, absolutePath(top, path)), patchPath: asItIs };
  }
  const folder = way.startsWith("..") && isAbsolute(root) ? join(root).replaceAll("\\", "/").replace(/\/$/, "") : way;
  const shownPath = (path: string): string => `${folder}/${path}`;
  return { shownPath, patchPath: shownPath };
}
