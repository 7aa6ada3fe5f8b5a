import type { UserCache } from "../../build/user_cache.ts";
import { Answers, DependencyTracker } from "../../project/dependency_tracker.ts";
import type { Job } from "../../project/discovery.ts";
import { memoize } from "../../support/memoize.ts";
import { absolutePath } from "../../support/paths.ts";
import { sha256 } from "../../support/sha256.ts";
import type { Checked, ReadFile, RunOptions, Setting } from "../types.ts";
import { digestOf, runKey } from "./run_key.ts";
import { decodeResult, decodeResults, encodeResult, encodeResults, type StoredResult } from "./stored_results.ts";

/** The share of reused pages below which the results are stored anew. */
const SAVED_BELOW = 0.997;

/** A page that has to be checked, through this tracker. */
export interface Miss {
  tracker: DependencyTracker;
  keep(checked: Checked): void;
}

/** Each page's findings from the last run of this kind, for the pages that nothing has changed for. */
export class ResultCache {
  /** How many pages were not checked again. */
  reused = 0;
  readonly #store: UserCache;
  readonly #slot: unknown[];
  readonly #runKey: string;
  readonly #answers: Answers;
  readonly #before: Map<string, StoredResult>;
  readonly #after = new Map<string, StoredResult>();
  readonly #digestOf = memoize((asked) => digestOf(this.#answers.to(asked)));

  constructor(store: UserCache, setting: Setting, { type, prefix, files, withSourceLines }: RunOptions) {
    const { root, config, shownPath } = setting.workspace;
    this.#store = store;
    // One way of running has one entry, so that old results push no schema out of the cache.
    this.#slot = [
      "findings",
      absolutePath(root),
      absolutePath("."),
      shownPath(""),
      config.file,
      config.preset,
      type,
      prefix,
      files?.length ? "files" : "all",
      withSourceLines,
    ];
    this.#runKey = runKey(setting);
    this.#answers = new Answers(setting.project);
    this.#before = decodeResults(this.#runKey, store.read(this.#slot));
  }

  /** The file's result, if neither it nor any answer that it got has changed. */
  find(read: ReadFile): Checked | Miss {
    const { job } = read;
    const [id, key] = [`${job.type.name} ${job.path}`, keyOf(read)];
    const stored = this.#before.get(id);
    if (stored?.key === key && stored.asked.every(([asked, digest]) => this.#digestOf(asked) === digest)) {
      this.#after.set(id, stored);
      this.reused++;
      return Object.assign(decodeResult(stored.bytes), { job });
    }
    const tracker = new DependencyTracker(this.#answers);
    const keep = ({ job: _job, ...result }: Checked): void => {
      const asked = tracker.queries().map((text): [string, string] => [text, this.#digestOf(text)]);
      this.#after.set(id, { key, asked, bytes: encodeResult(result) });
    };
    return { tracker, keep };
  }

  /** Stores this run's results in place of the last one's, unless checking the few new ones again is quicker than that. */
  save(): void {
    if (this.reused < this.#after.size * SAVED_BELOW) {
      this.#store.write(this.#slot, encodeResults(this.#runKey, this.#after));
    }
  }
}

/** All that a check is handed: the job, the file and its template. */
function keyOf({ job, file, template }: ReadFile): string {
  const plain: Omit<Job, "type"> & { type: string } = { ...job, type: job.type.name };
  if (file instanceof Uint8Array) return sha256(JSON.stringify([plain, template]), file);
  if ("problem" in file) return sha256(JSON.stringify([plain, file]));
  return sha256(JSON.stringify([plain, template, file.size, file.encoding]), file.page.source);
}
