import { isAbsolute, join } from "node:path";
import { attempt } from "../support/attempt.ts";
import { LIMITS } from "../support/limits.ts";
import { readBytes } from "../support/read_file.ts";
import { sha256 } from "../support/sha256.ts";
import { writeAtomic } from "../support/write_atomic.ts";

/** Raise it when an entry's form changes, or the way in which a schema is got. */
const FORMAT = 2;
const BOUNDS = { entries: 100, bytes: 512 * 2 ** 20 };
const DIGEST_LENGTH = 64;
const ENTRY = /^[\da-f]{64}\.entry$/;
const UNFINISHED_ENTRY = /^\.[\da-f]{64}\.entry\.\w+\.tmp$/;
/** No write takes this long, so its run was killed. */
const ABANDONED_MS = 60 * 60 * 1000;

/**
 * Bytes that are kept between runs, under a key of all that decides them. An entry is the SHA-256 of its content and
 * then the content. It is replaced in one step, so runs need no lock. No fault of the cache fails a run.
 */
export class UserCache {
  readonly #directory: string;
  readonly #bounds: typeof BOUNDS;

  constructor(directory: string, bounds = BOUNDS) {
    this.#directory = directory;
    this.#bounds = bounds;
  }

  /** Undefined where there is no entry, or a damaged one. */
  read(key: unknown[]): Uint8Array | undefined {
    const path = this.#pathOf(key);
    const entry = attempt(() => readBytes(path, LIMITS.schemaBytes + DIGEST_LENGTH));
    const content = entry?.subarray(DIGEST_LENGTH);
    if (!content || new TextDecoder().decode(entry?.subarray(0, DIGEST_LENGTH)) !== sha256(content)) return undefined;
    attempt(() => Deno.utimeSync(path, new Date(), new Date()));
    return content;
  }

  /** Keeps the parts end to end as an entry, and drops those that have gone unused the longest. */
  write(key: unknown[], parts: readonly Uint8Array[]): void {
    const path = this.#pathOf(key);
    const entry = new Uint8Array(parts.reduce((sum, { length }) => sum + length, DIGEST_LENGTH));
    let at = DIGEST_LENGTH;
    for (const part of parts) {
      entry.set(part, at);
      at += part.length;
    }
    new TextEncoder().encodeInto(sha256(entry.subarray(DIGEST_LENGTH)), entry);
    attempt(() => Deno.lstatSync(path).isFile || Deno.removeSync(path));
    attempt(() => {
      Deno.mkdirSync(this.#directory, { recursive: true, mode: 0o700 });
      writeAtomic(path, entry);
    });
    attempt(() => this.#prune());
  }

  #pathOf(key: unknown[]): string {
    return join(this.#directory, `${sha256(JSON.stringify([FORMAT, key]))}.entry`);
  }

  #prune(): void {
    const files = Array.from(Deno.readDirSync(this.#directory)).flatMap(({ name }) => {
      const info = attempt(() => Deno.statSync(join(this.#directory, name)));
      return info ? [{ name, size: info.size, used: Number(info.mtime) }] : [];
    });
    let [entries, bytes] = [0, 0];
    for (const { name, size, used } of files.sort((a, b) => b.used - a.used)) {
      const isSurplus = ENTRY.test(name) && (++entries > this.#bounds.entries || (bytes += size) > this.#bounds.bytes);
      const isAbandoned = UNFINISHED_ENTRY.test(name) && used < Date.now() - ABANDONED_MS;
      if (isSurplus || isAbandoned) attempt(() => Deno.removeSync(join(this.#directory, name)));
    }
  }
}

/** The cache of whoever runs us. Undefined where it is turned off, or has no place. */
export function openUserCache(): UserCache | undefined {
  const directory = cacheDirectory(Deno.build.os, (name) => Deno.env.get(name));
  return directory === undefined ? undefined : new UserCache(directory);
}

/** Where a system keeps caches. A relative path would lead into the provider's directory, and counts as none. */
export function cacheDirectory(os: string, variable: (name: string) => string | undefined): string | undefined {
  const below = (name: string, ...folders: string[]): string | undefined => {
    const base = variable(name);
    return base && isAbsolute(base) ? join(base, ...folders) : undefined;
  };
  if (variable("SWISSSHEPHERD_CACHE_DIR") === "off") return undefined;
  const usual = os === "windows"
    ? below("LOCALAPPDATA", "swissshepherd")
    : below("HOME", os === "darwin" ? "Library/Caches" : ".cache", "swissshepherd");
  return below("SWISSSHEPHERD_CACHE_DIR") ?? below("XDG_CACHE_HOME", "swissshepherd") ?? usual;
}
