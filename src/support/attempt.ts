/**
 * What `work` gives, or undefined where it throws. It is for what a run can do without.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * assert.equal(attempt(() => JSON.parse("{")), undefined);
 * ```
 */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
