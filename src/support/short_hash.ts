/**
 * FNV-1a, in eight hexadecimal digits. It tells texts apart without `node:crypto`, which a short run should not load.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * assert.equal(shortHash("foobar"), "bf9cf968");
 * ```
 */
export function shortHash(text: string): string {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(text)) hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}
