import { FACTS_KEY, FACTS_VERSION } from "../../src/schema/facts_key.ts";
import { schemaFile, target } from "./schemas.ts";

/** A schema file whose resources are each `{ fields, facts, ...targetFacts }`, with `facts` by dotted path. */
export function schemaWithFacts(resources) {
  const each = (make) => Object.fromEntries(Object.entries(resources).map(([name, own]) => [name, make(own)]));
  const schema = JSON.parse(schemaFile({ resource_schemas: each(({ fields }) => target(fields)) }));
  const resource = each(({ facts, importable, timeouts }) => ({ fields: facts, importable, timeouts }));
  return JSON.stringify({ ...schema, [FACTS_KEY]: { version: FACTS_VERSION, targets: { resource } } });
}

/** The setup of `acme_queue` with these facts, for `provider` and `findingsOf`. */
export function withFacts(resource, setup = {}) {
  return { ...setup, files: { "schema.json": schemaWithFacts({ acme_queue: resource }), ...setup.files } };
}
