import { causeOf, UserError } from "../support/errors.ts";

/** Folders that hold no pages of the provider's own: translations, and tools' working files. So do hidden ones. */
const PASSED_OVER = ["cdktf", "node_modules"];

/** Lists the files below a provider's directory, each folder once. Paths are relative to it, with `/`. */
export class FileLister {
  readonly #root: string;
  readonly #listed = new Map<string, { files: string[]; folders: string[] }>();
  readonly #special = new Set<string>();

  constructor(root: string) {
    this.#root = root;
  }

  /** The files below a folder, down to `depth` more levels, in order. None where the folder is absent. */
  below(folder: string, depth = Infinity, ancestors: readonly string[] = []): string[] {
    const { files, folders } = this.#list(folder);
    if (depth === 0 || folders.length === 0) return files;
    const real = Deno.realPathSync(this.absolute(folder));
    if (ancestors.includes(real)) {
      throw new UserError(`${this.absolute(folder)} is a symbolic link that leads back to ${real}; remove the loop`);
    }
    return files.concat(...folders.map((inner) => this.below(inner, depth - 1, [...ancestors, real])));
  }

  /** A path that can be opened. */
  absolute(path: string): string {
    return this.#root === "." || /^(?:\/|[A-Za-z]:)/.test(path) ? path || "." : `${this.#root}/${path}`;
  }

  /** Whether a path that was listed is a link, a pipe or a device, and no plain file. */
  isSpecial(path: string): boolean {
    return this.#special.has(path);
  }

  #list(folder: string): { files: string[]; folders: string[] } {
    let listing = this.#listed.get(folder);
    if (listing) return listing;
    const prefix = folder && `${folder}/`;
    const files: string[] = [];
    const folders: string[] = [];
    try {
      for (const entry of Deno.readDirSync(this.absolute(folder))) {
        const { name } = entry;
        if (name[0] === "." || PASSED_OVER.includes(name)) continue;
        const isFolder = !entry.isFile &&
          (entry.isDirectory || (entry.isSymlink && this.#leadsToFolder(prefix + name)));
        (isFolder ? folders : files).push(name);
        if (!isFolder && !entry.isFile) this.#special.add(prefix + name);
      }
    } catch (error) {
      if (!(error instanceof Deno.errors.NotFound || error instanceof Deno.errors.NotADirectory)) {
        throw new UserError(`cannot list the folder ${this.absolute(folder)}: ${causeOf(error)}`);
      }
    }
    const toPaths = (names: string[]): string[] => names.sort().map((name) => prefix + name);
    this.#listed.set(folder, listing = { files: toPaths(files), folders: toPaths(folders) });
    return listing;
  }

  #leadsToFolder(path: string): boolean {
    try {
      return Deno.statSync(this.absolute(path)).isDirectory;
    } catch (error) {
      // A broken link to a page is that page's finding; one in place of a folder would hide many.
      if (error instanceof Deno.errors.FilesystemLoop && !/\.\w+$/.test(path)) {
        throw new UserError(`${this.absolute(path)} is a symbolic link that leads back to itself; remove the loop`);
      }
      return false;
    }
  }
}
