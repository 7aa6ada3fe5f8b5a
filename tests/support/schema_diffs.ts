import { SchemaDiff } from "../../src/history/diff/schema_diff.ts";
import { readSchema } from "../../src/schema/read_schema.ts";
import { fieldAt } from "../../src/schema/schema.ts";
import { schemaFile, target } from "./schemas.ts";

/** A provider from its kinds. `facts` are those of `acme_queue`, by dotted path; the target's own are under "". */
async function providerOf({ facts, ...kinds }) {
  const json = JSON.stringify({ ...JSON.parse(schemaFile(kinds)), test_facts: facts });
  const provider = await readSchema(new TextEncoder().encode(json), "schema.json");
  for (const [path, own] of Object.entries(facts ? { "": {}, ...facts } : {})) {
    const root = provider.body("resource", "acme_queue");
    (path ? fieldAt(root, path.split(".")) : root).facts = own;
  }
  return provider;
}

export const diffOf = async (before, after) => new SchemaDiff(await providerOf(before), await providerOf(after));
export const queue = (fields, facts) => ({ resource_schemas: { acme_queue: target(fields) }, facts });
