import { dirname } from "node:path";
import { attempt } from "../support/attempt.ts";
import { LIMITS } from "../support/limits.ts";
import { isInFolder } from "../support/paths.ts";
import { exists, readBytes } from "../support/read_file.ts";
import { writeAtomic } from "../support/write_atomic.ts";
import type { FileLister } from "../project/list_files.ts";

/** One file's bytes before and after its fixes. */
export interface Change {
  /** Relative to the provider's directory. */
  path: string;
  before: Uint8Array;
  after: Uint8Array;
  /** Set for a file that is not there yet. Its `before` is empty. */
  isNew?: boolean;
}

/** A file that fixing must not touch. It is told in a note, and is no failure. */
export class LeftAlone extends Error {
  override name = "LeftAlone";

  constructor(readonly path: string, readonly reason: string) {
    super(`${path} ${reason}`);
  }
}

/** The provider's files as the fixes so far leave them, whether or not those are written. */
export class PendingFiles {
  readonly #changes = new Map<string, Change>();
  readonly #lister: FileLister;
  readonly writes: boolean;

  constructor(lister: FileLister, writes: boolean) {
    this.#lister = lister;
    this.writes = writes;
  }

  changes(): Change[] {
    return [...this.#changes.values()];
  }

  read(path: string): Uint8Array {
    return this.#changes.get(path)?.after ?? readBytes(this.#lister.absolute(path), LIMITS.pageBytes);
  }

  /** Makes changes that belong together: none of them unless each can be made. */
  apply(changes: Change[]): void {
    for (const { path, before, isNew } of changes) {
      const file = this.#lister.absolute(path);
      if (!isInside(file, this.#lister.absolute(""))) {
        throw new LeftAlone(path, "leads outside the provider's directory");
      }
      if (isNew && (this.#changes.has(path) || isThere(file))) throw new LeftAlone(path, "is there already");
      if (!this.writes || isNew) continue;
      if (!isSame(readBytes(file, LIMITS.pageBytes), before)) {
        throw new LeftAlone(path, "changed while it was being fixed");
      }
      if (((Deno.statSync(file).mode ?? 0o200) & 0o222) === 0) throw new Error(`${path} is read-only`);
    }
    for (const change of changes) {
      const { path, after } = change;
      if (this.writes) writeAtomic(this.#lister.absolute(path), after);
      this.#changes.set(path, { ...this.#changes.get(path) ?? change, after });
    }
  }
}

function isSame(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}

/** A link that leads nowhere is there too. */
function isThere(file: string): boolean {
  return attempt(() => Deno.lstatSync(file)) !== undefined;
}

/** A new file is where the nearest folder above it is. */
function isInside(file: string, root: string): boolean {
  if (!exists(file)) return isInside(dirname(file), root);
  return isInFolder(Deno.realPathSync(root), Deno.realPathSync(file));
}
