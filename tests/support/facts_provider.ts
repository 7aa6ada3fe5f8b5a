import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { readSchemaFile } from "../../src/schema/read_schema.ts";
import { cli, ROOT } from "./process.ts";
import { inDirectory } from "./provider.ts";

/** Runs `work` in a copy of the Go provider that has every kind of fact in both SDKs, with these files added. */
export function withFactsProvider(files, work) {
  return inDirectory(files, (directory) => {
    cpSync(join(ROOT, "tests/fixtures/facts_provider"), directory, { recursive: true, force: false });
    return work(directory);
  });
}

/** Has the command build the main package in `directory`, and gives the provider of the schema file that it wrote. */
export function buildFacts(directory, env = {}) {
  return inDirectory({}, async (out) => {
    const file = join(out, "schema.json");
    const args = ["schema", "--provider-source", "example/acme", "--schema-json", file];
    const { code, stderr } = await cli(directory, args, { env });
    assert.equal(code, 0, stderr);
    return await readSchemaFile(file);
  });
}

/** The facts of a body's fields at any depth, by dotted path. */
export function factsByPath(body, prefix = "") {
  const all = {};
  for (const { name, facts, body: inner } of body.fields.values()) {
    if (facts) all[prefix + name] = facts;
    if (inner) Object.assign(all, factsByPath(inner, `${prefix}${name}.`));
  }
  return all;
}
