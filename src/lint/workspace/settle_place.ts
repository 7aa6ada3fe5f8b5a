import { dirname, isAbsolute } from "node:path";
import { type Config, DEFAULT_CONFIG, defaultConfig, loadConfig } from "../../config/config.ts";
import { RULES } from "../../rules/registry.ts";
import { UserError } from "../../support/errors.ts";
import { absolutePath, pathFrom, wayTo } from "../../support/paths.ts";
import { exists } from "../../support/read_file.ts";
import { pageExtension } from "../../project/project.ts";
import { findProvider, hasPages, type Home, isSameFolder, providerAbove } from "./find_provider.ts";

/** What the user said of where things are, as paths that can be opened. */
export interface Given {
  config?: string;
  providerDir?: string;
  files?: string[];
}

/** The provider's directory, as a path that can be opened, and its config. */
export interface Place {
  root: string;
  config: Config;
}

/** Settles which provider and which config a run in the folder `here` is about. */
export function settlePlace(given: Given, here: string): Place {
  const own = pathFrom(here, DEFAULT_CONFIG);
  const file = given.config ?? (exists(own) ? own : undefined);
  return file === undefined ? findPlace(given, here) : placeWithConfig(file, given, here);
}

/** A config that is named, or in the working directory, has its paths from the working directory. */
function placeWithConfig(file: string, { config: named, providerDir }: Given, here: string): Place {
  const config = loadConfig(file, RULES, here);
  const root = providerDir || config.provider_dir || spelledLike(here, providerAbove(here, config) ?? here);
  const passedOver = pathFrom(root, DEFAULT_CONFIG);
  if (named === undefined && !isSameFolder(root, here) && exists(passedOver)) {
    config.warnings.push(`${passedOver} is not used, since the working directory has a config of its own`);
  }
  return { root, config };
}

function findPlace({ providerDir, files = [] }: Given, here: string): Place {
  const home = providerDir ? homeOfDirectory(providerDir) : findProvider(here) ?? homeOfFiles(files);
  const start = providerDir || here;
  const file = home?.config && spelledLike(start, home.config);
  return {
    root: !home || absolutePath(home.root) === absolutePath(start) ? start : spelledLike(start, home.root),
    config: file ? loadConfig(file, RULES, dirname(file)) : defaultConfig(RULES),
  };
}

/** The flag overrides `provider_dir`, unless it names only the folder of a config that says where the pages are. */
function homeOfDirectory(directory: string): Home | undefined {
  const home = exists(directory) ? findProvider(directory) : undefined;
  if (!home || isSameFolder(home.root, directory)) return home;
  if (!home.config || !isSameFolder(dirname(home.config), directory)) return undefined;
  return hasPages(directory, defaultConfig(RULES).types) ? { ...home, root: directory } : home;
}

/** Outside any provider, the FILE arguments tell which is meant. */
function homeOfFiles(files: string[]): Home | undefined {
  const folders = new Set(files.map((file) => pageExtension(file) ? dirname(file) : file));
  const homes = [...folders].flatMap((folder) => findProvider(folder) ?? []);
  const other = homes.find(({ root }) => root !== homes[0].root);
  if (!other) return homes[0];
  const [first, second] = [homes[0], other].map(({ root }) => wayTo(".", root));
  throw new UserError(`the files are of several providers, such as ${first} and ${second}; check one at a time`);
}

/** A path that was found is absolute only where the search began at an absolute one. */
function spelledLike(start: string, found: string): string {
  return isAbsolute(start) ? absolutePath(found) : wayTo(".", found);
}
