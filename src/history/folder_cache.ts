import { join } from "node:path";
import { attempt } from "../support/attempt.ts";
import { listIfThere } from "../support/read_file.ts";
import { sha256 } from "../support/sha256.ts";
import { writeAtomic } from "../support/write_atomic.ts";

/** Fills a new folder, and gives the paths of the files in it. */
export type Fill = (folder: string) => Promise<string[]>;

/** Raise it when what goes into a folder changes. */
const FORMAT = 1;
/** Short, since Windows bounds the length of a path. */
const KEY_LENGTH = 24;
const FINISHED = /^[\da-f]{24}$/;
const UNFINISHED = /^[\da-f-]{36}\.tmp$/;
const MANIFEST = ".manifest.json";
/** This many folders always stay, and up to `most` while a run may still be reading them. */
const BOUNDS = { kept: 6, most: 48, inUseMs: 2 * 60 * 60 * 1000 };

/** Folders that are kept between runs. Each comes and goes by one rename, so runs need no lock. */
export class FolderCache {
  readonly #directory: string;

  /** Throws where the directory cannot be written. */
  constructor(directory: string) {
    this.#directory = directory;
    Deno.mkdirSync(directory, { recursive: true, mode: 0o700 });
    // CI often keeps its cache inside the checkout, where these files would count as new.
    writeAtomic(join(directory, ".gitignore"), "*\n");
  }

  /** The folder for a key of all that decides its content. One that is absent or damaged is filled anew. */
  async get(key: unknown[], fill: Fill): Promise<string> {
    const folder = join(this.#directory, sha256(JSON.stringify([FORMAT, key])).slice(0, KEY_LENGTH));
    attempt(() => Deno.utimeSync(folder, new Date(), new Date()));
    if (isWhole(folder)) return folder;
    const unfinished = this.#newName();
    try {
      Deno.mkdirSync(unfinished);
      const sizes = (await fill(unfinished)).map((path) => [path, sizeOf(join(unfinished, path))]);
      Deno.writeTextFileSync(join(unfinished, MANIFEST), JSON.stringify(sizes));
      this.#publish(unfinished, folder);
    } finally {
      attempt(() => Deno.removeSync(unfinished, { recursive: true }));
    }
    this.#prune();
    return folder;
  }

  /** A rename never replaces a folder with files in it, so of several runs the first wins. */
  #publish(unfinished: string, folder: string): void {
    const isInPlace = (): boolean => attempt(() => Deno.renameSync(unfinished, folder) ?? true) ?? isWhole(folder);
    if (isInPlace()) return;
    this.#discard(folder);
    if (!isInPlace()) throw new Error(`${folder} is damaged, and cannot be replaced`);
  }

  #prune(): void {
    const folders = listIfThere(this.#directory).map(({ name }) => {
      const path = join(this.#directory, name);
      return { name, path, used: attempt(() => Number(Deno.lstatSync(path).mtime)) ?? Date.now() };
    });
    let rank = 0;
    for (const { name, path, used } of folders.sort((a, b) => b.used - a.used)) {
      const isIdle = used < Date.now() - BOUNDS.inUseMs;
      const isSurplus = FINISHED.test(name) && ++rank > (isIdle ? BOUNDS.kept : BOUNDS.most);
      if (isSurplus || (isIdle && UNFINISHED.test(name))) this.#discard(path);
    }
  }

  #discard(folder: string): void {
    const aside = this.#newName();
    attempt(() => Deno.renameSync(folder, aside));
    attempt(() => Deno.removeSync(aside, { recursive: true }));
  }

  #newName(): string {
    return join(this.#directory, `${crypto.randomUUID()}.tmp`);
  }
}

/** A cleaner of old files, or a restore that was cut short, can leave a part of a folder. */
function isWhole(folder: string): boolean {
  return attempt(() => {
    const sizes: [string, number][] = JSON.parse(Deno.readTextFileSync(join(folder, MANIFEST)));
    return sizes.every(([path, size]) => sizeOf(`${folder}/${path}`) === size);
  }) ?? false;
}

function sizeOf(path: string): number {
  const info = attempt(() => Deno.lstatSync(path));
  return !info ? -1 : info.isFile ? info.size : 0;
}
