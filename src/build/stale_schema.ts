import { join } from "node:path";
import { attempt } from "../support/attempt.ts";
import { absolutePath } from "../support/paths.ts";
import { listIfThere } from "../support/read_file.ts";
import { isGoFile, isSourceFolder } from "./main_package.ts";
import { sha256 } from "../support/sha256.ts";
import { openUserCache } from "./user_cache.ts";

/** The time and the digest of each Go file, by its path in the provider's directory. */
type Snapshot = Record<string, [time: number, digest: string | undefined]>;

/** The longest pause between two files that git writes in one go: in a new clone, and in a pull or a switch. */
const PAUSE_MS = { clone: 30_000, update: 5000, moreForEachFile: 2 };
/** A tree is a new clone where no Go file is older than the schema file by more than this. */
const CLONE_MS = 300_000;

/** A Go file that has plainly changed, come or gone since a schema file was written. */
export function changedGoFile(directory: string, schemaFile: string): string | undefined {
  const written = timeOf(schemaFile);
  if (written === undefined) return undefined;
  const times = goFileTimes(directory);
  const record = openUserCache()?.read(recordKey(directory, schemaFile));
  return record
    ? firstDifference(directory, times, JSON.parse(new TextDecoder().decode(record)))
    : newestIfLater(times, written);
}

/**
 * Notes the Go source as it is before a build. Call the result once the schema file is written: for as long as that
 * file stays, changes are then told by content and not by time.
 */
export function recordSource(directory: string, schemaFile: string): () => void {
  const cache = openUserCache();
  if (!cache) return () => {};
  const snapshot: Snapshot = {};
  for (const [path, time] of goFileTimes(directory)) snapshot[path] = [time, digestOf(join(directory, path))];
  return () => cache.write(recordKey(directory, schemaFile), [new TextEncoder().encode(JSON.stringify(snapshot))]);
}

function recordKey(directory: string, schemaFile: string): unknown[] {
  const places = [directory, schemaFile].map((path) => attempt(() => Deno.realPathSync(path)));
  return ["source", places, timeOf(schemaFile)];
}

function firstDifference(directory: string, times: Map<string, number>, snapshot: Snapshot): string | undefined {
  for (const [path, time] of times) {
    const [timeThen, digestThen] = snapshot[path] ?? [];
    if (time !== timeThen && digestOf(join(directory, path)) !== digestThen) return path;
  }
  return Object.keys(snapshot).find((path) => !times.has(path));
}

/** A checkout writes its files in an unbroken run, in any order. An edit comes after a pause. */
function newestIfLater(times: Map<string, number>, written: number): string | undefined {
  const isClone = times.values().every((time) => time > written - CLONE_MS);
  const pause = (isClone ? PAUSE_MS.clone : PAUSE_MS.update) + times.size * PAUSE_MS.moreForEachFile;
  const later = [...times].filter(([, time]) => time > written).sort(([, a], [, b]) => a - b);
  const hasPause = later.some(([, time], index) => time - (later[index - 1]?.[1] ?? written) > pause);
  return hasPause ? later.at(-1)?.[0] : undefined;
}

function goFileTimes(directory: string): Map<string, number> {
  // Deno checks an absolute path against its permissions sooner than a relative one.
  const top = absolutePath(directory);
  const times = new Map<string, number>();
  const visit = (prefix: string): void => {
    for (const { name, isDirectory } of listIfThere(`${top}/${prefix}`)) {
      const time = !isDirectory && isGoFile(name) ? timeOf(`${top}/${prefix}${name}`) : undefined;
      if (time !== undefined) times.set(prefix + name, time);
      else if (isDirectory && isSourceFolder(name)) visit(`${prefix}${name}/`);
    }
  };
  visit("");
  return times;
}

function timeOf(path: string): number | undefined {
  return attempt(() => Deno.statSync(path).mtime?.getTime());
}

function digestOf(path: string): string | undefined {
  return attempt(() => sha256(Deno.readFileSync(path)));
}
