import { isAbsolute, resolve } from "node:path";
import { findProvider, hasPages, type Home, isSameFolder } from "../../lint/workspace/find_provider.ts";
import { type CheckOptions, openWorkspaceIn } from "../../lint/workspace/workspace.ts";
import { attempt } from "../../support/attempt.ts";
import { exists } from "../../support/read_file.ts";
import { normalTemplate } from "../../project/find_pages.ts";
import { pathWithin } from "./buffers.ts";

/** A provider, and the run of the command whose findings the editor is to show. */
export interface Invocation extends Home {
  /** Where the command is run. */
  folder: string;
  options: CheckOptions;
}

/** What the server was started with. */
export interface Start {
  options: CheckOptions;
  /** The workspace's root. An editor that has opened a lone file gives none. */
  top: string | undefined;
}

/** The provider that the command would take in the workspace's root. */
interface Own extends Invocation {
  /** How the paths of its pages and examples begin. */
  places: string[];
}

/** The provider of a file or a folder: the workspace's own, or else the nearest one above it. */
export function locate(path: string, start: Start): Invocation | undefined {
  const own = ownProvider(start);
  const found = findProvider(path);
  if (own && isOfOwn(path, own, found)) return own;
  if (!found) return undefined;
  const options = optionsFor(found, start, !own || !start.top);
  return { root: found.root, config: options.config ?? found.config, folder: found.root, options };
}

/** A folder in the provider's that has docs is a provider too, but not of the files that the outer one checks. */
function isOfOwn(path: string, own: Own, found: Home | undefined): boolean {
  if (found && isSameFolder(found.root, own.root)) return true;
  const inner = pathWithin(own.root, path);
  if (inner === undefined) return false;
  const isNested = found !== undefined && pathWithin(own.root, found.root) !== undefined;
  return !isNested || own.places.some((place) => inner.startsWith(place));
}

function ownProvider({ options, top: folder = resolve(".") }: Start): Own | undefined {
  const workspace = attempt(() => openWorkspaceIn(folder, options, () => () => {}));
  if (workspace) {
    const { root, config: { types, file } } = workspace;
    if (!options.providerDir && !hasPages(root, types)) return undefined;
    const places = types.flatMap(({ website_paths }) =>
      website_paths.map((path) => normalTemplate(path).split("{")[0])
    );
    return { root, config: resolve(folder, file), folder, options, places: [...places, "examples/"] };
  }
  // What is wrong is told once a file of the provider is open.
  const home = findProvider(resolve(folder, options.providerDir ?? "."));
  const config = options.config ? resolve(folder, options.config) : home?.config;
  return home && { root: home.root, config, folder, options, places: [] };
}

/**
 * The flags were written for the workspace's own provider, and its schema would give another only false findings. So
 * another takes a path only where it has such a file itself, unless the workspace has no provider and they are shared.
 */
function optionsFor({ root }: Home, { options, top = resolve(".") }: Start, isShared: boolean): CheckOptions {
  const placed = (path: string | undefined): string | undefined => {
    if (path === undefined) return undefined;
    const [inTop, inRoot] = [resolve(top, path), resolve(root, path)];
    if (isShared) return exists(inTop) && !exists(inRoot) ? inTop : inRoot;
    return !isAbsolute(path) && exists(inRoot) && pathWithin(root, inRoot) ? inRoot : undefined;
  };
  return {
    ...options,
    providerDir: root,
    providerSource: isShared ? options.providerSource : undefined,
    config: placed(options.config),
    schemaJson: placed(options.schemaJson),
    providerBinary: placed(options.providerBinary),
    baseline: placed(options.baseline),
  };
}
