import { LIMITS } from "../support/limits.ts";
import { readBytes } from "../support/read_file.ts";
import type { FileLister } from "./list_files.ts";
import { orUnreadable, type Unreadable } from "./load_page.ts";

/** Nearly every page is smaller. */
export const BUFFER_BYTES = 256 * 1024;

/** Reads many files in turn into one buffer, and examines only those that are special or large. */
export class PageReader {
  readonly #lister: FileLister;
  readonly #buffer = new Uint8Array(BUFFER_BYTES);

  constructor(lister: FileLister) {
    this.#lister = lister;
  }

  /** The bytes of a file that was listed. They hold until the next call. */
  read(path: string): Uint8Array | Unreadable {
    const file = this.#lister.absolute(path);
    // To open a pipe would wait for ever, and a link may lead to one.
    return orUnreadable(() =>
      !this.#lister.isSpecial(path) && this.#readIfSmall(file) || readBytes(file, LIMITS.pageBytes)
    );
  }

  #readIfSmall(path: string): Uint8Array | undefined {
    const file = Deno.openSync(path);
    try {
      for (let size = 0; size < BUFFER_BYTES;) {
        const count = file.readSync(this.#buffer.subarray(size));
        if (count === null) return this.#buffer.subarray(0, size);
        size += count;
      }
      return undefined;
    } finally {
      file.close();
    }
  }
}
