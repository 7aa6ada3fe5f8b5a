import { basename, dirname, join } from "node:path";
import { type Config, DEFAULT_CONFIG, defaultConfig, loadConfig } from "../../config/config.ts";
import type { DocType } from "../../config/doc_type.ts";
import { RULES } from "../../rules/registry.ts";
import { attempt } from "../../support/attempt.ts";
import { absolutePath } from "../../support/paths.ts";
import { normalTemplate } from "../../project/find_pages.ts";

/** Where a provider stands. The paths are absolute. */
export interface Home {
  /** The provider's directory. */
  root: string;
  /** Its config file, if it has one. */
  config: string | undefined;
}

/**
 * The provider that a file or a folder belongs to, looking upward as far as the top of its repository. The nearest
 * config counts, unless it is another provider's. The path need not exist, and a bad config is left for its reader to tell.
 */
export function findProvider(path: string): Home | undefined {
  const folders = foldersUpFrom(path);
  const top = folders.findIndex((folder) => isThere(join(folder, DEFAULT_CONFIG)));
  const { types } = defaultConfig(RULES);
  const nearest = (top < 0 ? folders : folders.slice(0, top)).find((folder) => hasPages(folder, types));
  if (top < 0) return nearest === undefined ? undefined : { root: nearest, config: undefined };

  const file = join(folders[top], DEFAULT_CONFIG);
  const config = attempt(() => loadConfig(file, RULES, folders[top])) ?? defaultConfig(RULES);
  const own = config.provider_dir || (hasPages(folders[top], config.types) ? folders[top] : undefined);
  if (nearest && own && !isSameFolder(nearest, own)) return { root: nearest, config: undefined };
  // A config that names no provider, and stands beside none, serves each one below it.
  return { root: nearest ?? own ?? providerAbove(path, config) ?? folders[top], config: file };
}

/** The nearest folder, from this one upward, that has pages of a config's types. */
export function providerAbove(path: string, { types }: Config): string | undefined {
  return foldersUpFrom(path).find((folder) => hasPages(folder, types));
}

/** Whether a folder has a place for pages of these types. The `docs/` in a provider's `website/` makes no second one. */
export function hasPages(folder: string, types: readonly DocType[]): boolean {
  const places = new Set(types.flatMap(({ website_paths }) => website_paths.map(placeOf)));
  const hasPlace = (top: string): boolean => places.values().some((place) => isThere(absolutePath(top, place)));
  return hasPlace(folder) && !(basename(folder) === "website" && hasPlace(dirname(folder)));
}

/** Whether two paths lead to one folder, through links or not. */
export function isSameFolder(one: string, other: string): boolean {
  const [a, b] = [one, other].map((path) => attempt(() => Deno.realPathSync(path)) ?? absolutePath(path));
  return a === b;
}

/** The folder that a path template lists, or the one file that it names. */
function placeOf(template: string): string {
  return normalTemplate(template).replace(/[^/]*\{name\}.*/, "");
}

function foldersUpFrom(path: string): string[] {
  const folder = absolutePath(path);
  const isTop = dirname(folder) === folder || isThere(join(folder, ".git"));
  return isTop ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

/** What may not be looked at does not count, since the search passes through folders that are not the user's. */
function isThere(path: string): boolean {
  return attempt(() => Deno.statSync(path)) !== undefined;
}
