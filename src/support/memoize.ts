/** Enough for the largest providers, and a bound on what a long-lived caller holds. */
const MAX_RESULTS = 20000;

/**
 * Remembers what a pure function gives for each text. Headings and names recur across a provider's pages.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * const wordsOf = memoize((text) => text.split(" "));
 * assert.equal(wordsOf("a b"), wordsOf("a b"));
 * ```
 */
export function memoize<T extends NonNullable<unknown>>(compute: (text: string) => T): (text: string) => T {
  const results = new Map<string, T>();
  return (text) => {
    let result = results.get(text);
    if (result === undefined) {
      if (results.size === MAX_RESULTS) results.clear();
      results.set(text, result = compute(text));
    }
    return result;
  };
}

/** The same for each object, for as long as that lives. */
export function memoizeFor<K extends object, T extends NonNullable<unknown>>(compute: (key: K) => T): (key: K) => T {
  const results = new WeakMap<K, T>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) results.set(key, result = compute(key));
    return result;
  };
}

/**
 * The same for the last object alone. Use it where the result refers to a page: V8's quick collections take all values
 * of a weak map for alive.
 */
export function memoizeLast<K extends object, T>(compute: (key: K) => T): (key: K) => T {
  let last: { key: K; result: T } | undefined;
  return (key) => (last = last?.key === key ? last : { key, result: compute(key) }).result;
}

/** Puts off working out a value until it is first asked for. */
export function once<T extends NonNullable<unknown>>(compute: () => T): () => T {
  let result: T | undefined;
  return () => result ??= compute();
}
