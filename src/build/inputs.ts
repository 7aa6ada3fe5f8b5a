import { type Address, formatAddress } from "../schema/provider_source.ts";
import { attempt } from "../support/attempt.ts";
import { sha256 } from "../support/sha256.ts";
import type { UserCache } from "./user_cache.ts";

/** One thing that decides a schema. Its value may be a secret, and is never shown or stored. */
export interface Input {
  kind: "Go package" | "Go setting" | "program" | "variable";
  /** For a program, a phrase that stands alone. */
  name: string;
  value: string;
}

/** What is kept of an input. */
type Trace = [kind: string, name: string, digest: string];

/** In hexadecimal. Enough to see a change, and too few to confirm a guess at a password: others may read a CI cache. */
const DIGEST_LENGTH = 4;
const MOST_NAMES = 5;

/** The inputs of one run, held against those of the provider's last run with this cache. */
export class InputHistory {
  readonly #cache: UserCache;
  readonly #address: string;
  readonly #now: Trace[];
  readonly #last: Trace[] | undefined;

  constructor(cache: UserCache, address: Address, inputs: Input[]) {
    this.#cache = cache;
    this.#address = formatAddress(address);
    this.#now = inputs.map(({ kind, name, value }) => [kind, name, sha256(`${name}=${value}`).slice(0, DIGEST_LENGTH)]);
    const stored = cache.read(["inputs", this.#address]);
    this.#last = stored && attempt(() => JSON.parse(new TextDecoder().decode(stored)));
  }

  /** Why the cache has no schema for this run. */
  explainMiss(): string {
    if (!this.#last) return `the cache has no earlier run of ${this.#address}`;
    const changes = Map.groupBy(changesBetween(this.#last, this.#now), ([kind]) => kind);
    if (changes.size === 0) return "its entry in the cache is gone or damaged";
    const listed = Array.from(changes, ([kind, group]) => describe(kind, group.map(([, name]) => name)));
    return `the last run differed in ${listed.join("; ")}`;
  }

  /** Makes this run the last. */
  keep(): void {
    const text = JSON.stringify(this.#now);
    if (text === JSON.stringify(this.#last)) return;
    this.#cache.write(["inputs", this.#address], [new TextEncoder().encode(text)]);
  }
}

/** In the order of the inputs, where a Go package stands before those that change only since they import it. */
function changesBetween(last: Trace[], now: Trace[]): [kind: string, name: string][] {
  const digestsOf = (traces: Trace[]): Map<string, string> =>
    new Map(traces.map(([kind, name, digest]) => [`${kind} ${name}`, digest]));
  const [before, after] = [last, now].map(digestsOf);
  const changed = now.flatMap(([kind, name, digest]): [string, string][] => {
    const old = before.get(`${kind} ${name}`);
    return old === digest ? [] : [[kind, old ? name : `${name} (new)`]];
  });
  const gone = last.filter(([kind, name]) => !after.has(`${kind} ${name}`));
  return [...changed, ...gone.map(([kind, name]): [string, string] => [kind, `${name} (gone)`])];
}

function describe(kind: string, names: string[]): string {
  if (kind === "program") return names.join("; ");
  // Any variable may be the one that changes on every run, so none is left unnamed.
  const shown = kind === "variable" ? names : names.slice(0, MOST_NAMES);
  const more = names.length > shown.length ? ` and ${names.length - shown.length} more` : "";
  return `the ${kind}${names.length > 1 ? "s" : ""} ${shown.join(", ")}${more}`;
}
