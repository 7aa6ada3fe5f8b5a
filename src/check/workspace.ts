import { isAbsolute, join, relative } from "node:path";
import { type Config, loadConfig } from "../config/config.ts";
import { RULES } from "../rules/registry.ts";
import type { SchemaOrigin } from "../build/load_provider.ts";
import type { Progress } from "../build/session.ts";
import { UserError } from "../support/errors.ts";
import { exists } from "../support/read_file.ts";

/** What to check, and against what. Each option is the flag of the same name, and overrides the config. */
export interface CheckOptions {
  /** The config file. By default `.swissshepherd.hcl`, if it is there. */
  config?: string;
  /** The output of `terraform providers schema -json`; `-` for stdin. */
  schemaJson?: string;
  /** The provider's address, such as `registry.terraform.io/acme/cloud`. */
  providerSource?: string;
  /** The provider's source, with its pages. By default the working directory. */
  providerDir?: string;
  /** A built provider to take the schema from. */
  providerBinary?: string;
  /** Builds the schema anew, whatever is cached, and writes it to the schema file if one is set. */
  refreshSchema?: boolean;
  /** The bound on each subprocess, in seconds. */
  timeout?: number;
  /** `accuracy` leaves out the style codes. */
  preset?: "all" | "accuracy";
  /** A file of known findings, which are left out. */
  baseline?: string;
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
  /** What turns a path in that directory into one from the working directory. */
  pathPrefix: string;
  origin: SchemaOrigin;
}

/** A cold build of the largest providers takes a good part of this. */
const DEFAULT_TIMEOUT_SECONDS = 1800;

/** Settles where everything is. It reads nothing but the config. */
export function openWorkspace(
  options: CheckOptions,
  progress: Progress,
  loaded: Config = loadConfig(options.config, RULES),
): Workspace {
  const config = { ...loaded, preset: options.preset ?? loaded.preset, baseline: options.baseline ?? loaded.baseline };
  const root = options.providerDir || config.provider_dir || ".";
  if (!exists(root)) {
    throw new UserError(`the provider directory ${root} does not exist; check --provider-dir or \`provider_dir\``);
  }
  const { underRoot, pathPrefix } = pathsOf(root);
  const { schemaJson, providerBinary } = options;
  const isPiped = schemaJson === "-";
  if (isPiped && (options.refreshSchema || providerBinary)) {
    const other = options.refreshSchema ? "--refresh-schema" : "--provider-binary";
    throw new UserError(`\`--schema-json -\` reads the schema from stdin, and ${other} builds it; pass one of them`);
  }
  const file = isPiped
    ? undefined
    : schemaJson
    ? exists(schemaJson) ? schemaJson : underRoot(schemaJson)
    : config.schema_json
    ? underRoot(config.schema_json)
    : undefined;
  return {
    config,
    root,
    pathPrefix,
    origin: {
      directory: root,
      source: options.providerSource || config.provider_source || undefined,
      isSourceStored: !options.providerSource,
      file,
      isPiped,
      binary: providerBinary,
      // A binary on the command line overrides the config's schema file, as any flag does.
      refresh: options.refreshSchema ? "write" : providerBinary && !schemaJson ? "bypass" : false,
      timeoutSeconds: options.timeout ?? DEFAULT_TIMEOUT_SECONDS,
      progress,
    },
  };
}

function pathsOf(root: string): { underRoot(path: string): string; pathPrefix: string } {
  if (root === ".") return { underRoot: (path) => path, pathPrefix: "" };
  const fromHere = relative(".", root);
  const shown = fromHere.startsWith("..") && isAbsolute(root) ? join(root) : fromHere;
  const folder = shown.replaceAll("\\", "/").replace(/\/$/, "");
  return { underRoot: (path) => isAbsolute(path) ? path : join(root, path), pathPrefix: folder && `${folder}/` };
}
