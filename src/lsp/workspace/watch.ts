import { attempt } from "../../support/attempt.ts";
import { causeOf, UserError } from "../../support/errors.ts";
import type { Notices } from "../server/notices.ts";

/** Describes changes in a set of folders. Not every editor can watch files for a server, so it does so itself. */
export class Watch {
  readonly #watchers = new Map<string, Deno.FsWatcher>();
  #wanted = new Map<string, [folder: string, recursive: boolean]>();
  readonly #notices: Notices;
  readonly #onChange: (file: string) => void;

  constructor(notices: Notices, onChange: (file: string) => void) {
    this.#notices = notices;
    this.#onChange = onChange;
  }

  /** From now on, watches the files in the `flat` folders, and all below the `deep` ones. */
  async follow(flat: string[], deep: string[]): Promise<void> {
    const wanted = this.#wanted = new Map();
    for (const folder of [...flat, ...deep]) {
      const recursive = deep.includes(folder);
      // A folder that was removed and made again, as a generator does, needs a new watcher.
      const found = attempt(() => Deno.statSync(folder));
      if (found) wanted.set(JSON.stringify([folder, recursive, found.ino, found.birthtime]), [folder, recursive]);
    }
    const unwanted = [...this.#watchers].filter(([key]) => !wanted.has(key));
    for (const [key, watcher] of unwanted) {
      this.#watchers.delete(key);
      attempt(() => watcher.close());
    }
    // Deno lets go of a closed watcher's path a turn later, and would end a new watch of that path with it.
    if (unwanted.length > 0) await new Promise((resolve) => setTimeout(resolve, 1));
    for (const [key, [folder, recursive]] of this.#wanted) {
      if (!this.#watchers.has(key)) this.#listen(key, folder, recursive);
    }
  }

  async #listen(key: string, folder: string, recursive: boolean): Promise<void> {
    try {
      const watcher = Deno.watchFs(folder, { recursive });
      this.#watchers.set(key, watcher);
      for await (const { kind, paths } of watcher) if (kind !== "access") paths.forEach((file) => this.#onChange(file));
    } catch (error) {
      this.#watchers.delete(key);
      if (error instanceof Deno.errors.NotFound) return;
      const cause = new UserError(`cannot watch for changes: ${causeOf(error)}`);
      this.#notices.fail("watch", cause, "Only the files that this editor saves are followed.");
    }
  }
}
