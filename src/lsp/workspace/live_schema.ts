import { loadProvider, staleSchemaNote, storedSchemaOf } from "../../build/load_provider.ts";
import type { SchemaOrigin } from "../../build/schema_origin.ts";
import type { Provider } from "../../schema/schema.ts";
import { attempt } from "../../support/attempt.ts";
import type { Notices } from "../server/notices.ts";

/** The last good schema, renewed in the background when what it comes from changes. */
export class LiveSchema {
  provider: Provider | undefined;
  /** Whether it may be older than the code: it is being renewed, that failed, or the schema file is stale. */
  isStale = false;
  readonly #notices: Notices;
  readonly #onChange: () => void;
  #sourceEdits = 0;
  #key = "";
  #staleness = "";
  #controller = new AbortController();
  #loading = Promise.resolve();

  constructor(notices: Notices, onChange: () => void) {
    this.#notices = notices;
    this.#onChange = onChange;
  }

  /** Notes that the Go source has changed. A build of half-written files must not be told as a failure. */
  outdate(): void {
    this.#controller.abort();
    this.#sourceEdits++;
  }

  /** Starts to load the schema, unless nothing has changed since the last try. A build that is overtaken is ended. */
  follow(origin: SchemaOrigin): void {
    const key = JSON.stringify([origin, [storedSchemaOf(origin), origin.binary].map(stampOf), this.#sourceEdits]);
    if (key === this.#key) return;
    this.#key = key;
    this.isStale = true;
    const ended = this.stop();
    const { signal } = this.#controller = new AbortController();
    this.#loading = ended.then(() => this.#load({ ...origin, signal }));
  }

  /** Waits for the load that is under way, however it ends. */
  get loading(): Promise<void> {
    return this.#loading;
  }

  /** Ends any build, and waits until its processes and files are gone. */
  stop(): Promise<void> {
    this.#controller.abort();
    return this.#loading;
  }

  async #load(origin: SchemaOrigin): Promise<void> {
    try {
      const provider = await loadProvider(origin);
      const staleness = await staleSchemaNote(origin);
      origin.signal?.throwIfAborted();
      this.provider = provider;
      this.isStale = staleness !== undefined;
      // The note names the file that changed last, which is no reason to tell it again.
      this.#staleness = staleness ? this.#staleness || `${staleness} Fixes that rest on the schema are held back.` : "";
      this.#notices.warn("schema", this.#staleness);
      this.#onChange();
    } catch (error) {
      if (origin.signal?.aborted) return;
      const outcome = this.provider ? "Going on with the last good schema." : "Nothing is checked until it is mended.";
      this.#notices.fail("schema", error, outcome);
    }
  }
}

function stampOf(path: string | undefined): unknown {
  const file = path === undefined ? undefined : attempt(() => Deno.statSync(path));
  return file && [file.mtime, file.ctime, file.size];
}
