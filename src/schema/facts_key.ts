/** The top-level key of a schema file that holds `{ version, provider, targets: { KIND: { NAME: facts } } }`. */
export const FACTS_KEY = "swissshepherd_facts";
/** Raise it when a key changes its meaning. A new key needs no new version: a reader passes over those it does not know. */
export const FACTS_VERSION = 1;

/** Terraform's JSON with the facts of one provider added. `targets` is JSON too. */
export function withFacts(schema: Uint8Array, provider: string, targets: string): Uint8Array {
  const end = schema.lastIndexOf("}".charCodeAt(0));
  const added = new TextEncoder().encode(
    `,"${FACTS_KEY}":{"version":${FACTS_VERSION},"provider":${JSON.stringify(provider)},"targets":${targets}}}\n`,
  );
  const whole = new Uint8Array(end + added.length);
  whole.set(schema.subarray(0, end));
  whole.set(added, end);
  return whole;
}
