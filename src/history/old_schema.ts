import { join } from "node:path";
import { loadProvider } from "../build/load_provider.ts";
import { hasGoSource } from "../build/main_package.ts";
import { FailedTool } from "../build/run_tool.ts";
import type { SchemaOrigin } from "../build/schema_origin.ts";
import { openUserCache } from "../build/user_cache.ts";
import { readSchema, readSchemaFile, type Wanted } from "../schema/read_schema.ts";
import type { Provider } from "../schema/schema.ts";
import { UserError } from "../support/errors.ts";
import { absolutePath, isInFolder } from "../support/paths.ts";
import { exists } from "../support/read_file.ts";
import { sha256 } from "../support/sha256.ts";
import { VERSION } from "../support/version.ts";
import { readBlob } from "./git/tree.ts";
import { isOutside, joinPath, pathInFolder, selfAndAncestors } from "./git/tree_paths.ts";
import { changedGoInput } from "./go_inputs.ts";
import { goModulePaths } from "./go_modules.ts";
import { pathInRepository } from "./path_in_repository.ts";
import type { Revision } from "./revision.ts";

/** The schema of the revision before, and where it is from. Its address is today's. */
export interface OldSchema {
  provider: Provider;
  source: "given" | "empty" | "tracked" | "unchanged" | "built";
}

/** Today's schema and how it was got. `sinceSchema` is the flag of that name. */
export interface Today {
  provider: Provider;
  origin: SchemaOrigin;
  sinceSchema?: string;
}

const REMEDY = "pass its schema with --since-schema FILE";
/** Version managers look for these from the provider's directory upward. */
const PIN_FILES = [".tool-versions", ".go-version"];

/** Reads or builds the old schema. Where it cannot be had, that is an error, and never an empty past. */
export async function loadOldSchema(revision: Revision, today: Today): Promise<OldSchema> {
  const { provider, source } = await findOldSchema(revision, today);
  today.origin.progress.explain?.(`schema of ${revision.ref}: ${source}`);
  return { provider: source === "unchanged" ? provider : { ...provider, address: today.provider.address }, source };
}

async function findOldSchema(revision: Revision, { provider, origin, sinceSchema }: Today): Promise<OldSchema> {
  // The only provider in a file is taken under any address, since the provider may have moved.
  const wanted: Wanted = { guess: () => Promise.resolve(provider.source) };
  if (sinceSchema !== undefined) return { provider: await readSchemaFile(sinceSchema, wanted), source: "given" };
  if (revision.isEmpty) return { provider: await emptyLike(provider), source: "empty" };

  const tracked = origin.file === undefined ? undefined : await readTracked(revision, origin.file, wanted);
  if (tracked) return { provider: tracked, source: "tracked" };
  if (hasGoSource(origin.directory) && await changedGoInput(revision) === undefined) {
    return { provider, source: "unchanged" };
  }
  return { provider: await storedOrBuilt(revision, provider, origin, wanted), source: "built" };
}

/**
 * A build's own cache is looked up by `go list`, which would double a run's time. A commit's source never changes, and
 * while today's schema is the same, neither have the tools in any way that shows.
 */
async function storedOrBuilt(
  revision: Revision,
  today: Provider,
  origin: SchemaOrigin,
  wanted: Wanted,
): Promise<Provider> {
  const store = origin.noCache || origin.refresh === "write" ? undefined : openUserCache();
  const slot = ["old schema", absolutePath(origin.directory)];
  const key = new TextEncoder().encode(sha256(`${VERSION} ${revision.commit} ${revision.folder.before}`, today.json));
  const stored = store?.read(slot);
  if (stored && key.every((byte, index) => stored[index] === byte)) {
    return await readSchema(stored.subarray(key.length), "the cached schema", wanted);
  }
  const built = await buildOld(revision, { ...origin, source: today.source, toolDirectory: origin.directory });
  if (built.hasFacts) store?.write(slot, [key, built.json]);
  return built;
}

async function emptyLike({ source, prefix }: Provider): Promise<Provider> {
  const json = JSON.stringify({ provider_schemas: { [source]: {} } });
  return { ...await readSchema(new TextEncoder().encode(json), "the empty schema"), prefix };
}

async function readTracked(revision: Revision, file: string, wanted: Wanted): Promise<Provider | undefined> {
  const read = async (path: string): Promise<Provider | undefined> => {
    const root = await revision.layOut(["file", path], () => ({ paths: [path] }));
    const old = join(root, pathInFolder(revision.folder.before, path));
    const top = join(root, pathInFolder(revision.folder.before, "."));
    // A link that leaves the repository leads to today's schema.
    if (!exists(old) || !isInFolder(Deno.realPathSync(top), Deno.realPathSync(old))) return undefined;
    return await readSchemaFile(old, wanted).catch((error) => {
      if (!(error instanceof UserError)) throw error;
      throw new UserError(
        `the schema file of ${nameOf(revision)} cannot be used; ${REMEDY}:\n${error.message.replaceAll(old, path)}`,
      );
    });
  };
  const path = pathInRepository(revision, file);
  if (isOutside(path)) return undefined;
  const inPlace = await read(path);
  if (inPlace) return inPlace;
  const moved = (await revision.fileChanges()).find(({ after }) => after === path)?.before;
  return moved === undefined ? undefined : await read(moved);
}

async function buildOld(revision: Revision, origin: SchemaOrigin): Promise<Provider> {
  const { repository, folder } = revision;
  const pins = selfAndAncestors(folder.before).flatMap((around) => PIN_FILES.map((name) => joinPath(around, name)));
  const directory = await revision.layOut(["go"], async (tree) => {
    const modules = await goModulePaths(repository.cwd, folder.before, async (path) => {
      const entry = tree.get(path);
      return entry && await readBlob(repository, entry);
    });
    return { paths: [...modules, ...pins], except: /_test\.go$/ };
  });
  if (!hasGoSource(directory)) {
    throw new UserError(`${nameOf(revision)} has neither a schema file nor Go source to build one from; ${REMEDY}`);
  }
  const progress = Object.assign(
    (step: string, status?: () => string) => origin.progress(`${step} for ${revision.ref}`, status),
    { explain: origin.progress.explain },
  );
  const fromSource = { file: undefined, binary: undefined, isPiped: false, refresh: false } as const;
  try {
    return await loadProvider({ ...origin, ...fromSource, directory, progress });
  } catch (error) {
    // An interruption and a timeout have statuses of their own.
    if (!(error instanceof UserError) || error.status !== 2) throw error;
    const said = error instanceof FailedTool ? error.message.replace(/;.*:\n/, ":\n") : error.message;
    throw new UserError(`${nameOf(revision)} does not build; name a revision that does, or ${REMEDY}.\n${said}`);
  }
}

function nameOf({ ref, commit = "" }: Revision): string {
  return `the earlier revision (\`${ref}\`, commit ${commit.slice(0, 10)})`;
}
