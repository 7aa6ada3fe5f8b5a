import { attempt } from "../support/attempt.ts";
import { FACTS_KEY, FACTS_VERSION } from "./facts_key.ts";
import { NO_FACTS } from "./no_facts.ts";
import type { Outline } from "./outline_json.ts";
import type { SchemaKind } from "./schema.ts";

/** The facts that a schema file has for one provider. */
export interface StoredFacts {
  /** Undefined where there are facts. */
  whyNoFacts?: string;
  /** A target's JSON, parsed on request and not yet checked. */
  of(kind: SchemaKind, name: string): unknown;
}

/** Finds the facts for the provider with the key `source`. It never throws: the schema is of use without them. */
export function storedFacts(bytes: Uint8Array, file: Outline, source: string): StoredFacts {
  const parse = (outline: Outline | undefined): unknown =>
    outline && attempt(() => JSON.parse(new TextDecoder().decode(bytes.subarray(outline.start, outline.end))));
  const none = (whyNoFacts: string): StoredFacts => ({ whyNoFacts, of: () => undefined });
  const stored = file.members?.get(FACTS_KEY);
  if (!stored) return none(NO_FACTS.plainSchema);
  const kinds = stored.members?.get("targets")?.members;
  if (!kinds || parse(stored.members?.get("version")) !== FACTS_VERSION) return none(NO_FACTS.otherFormat);
  // A file's one provider may have been given another key, as tfplugindocs needs.
  const isAlone = file.members?.get("provider_schemas")?.members?.size === 1;
  if (!isAlone && parse(stored.members?.get("provider")) !== source) return none(NO_FACTS.plainSchema);
  return { of: (kind, name) => parse(kinds.get(kind)?.members?.get(kind === "provider" ? kind : name)) };
}
