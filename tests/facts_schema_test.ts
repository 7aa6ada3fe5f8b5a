import assert from "node:assert/strict";
import { asMarkdown } from "../src/lsp/features/passages.ts";
import { traitsOf } from "../src/output/field_traits.ts";
import { formatSchemaJson, formatSchemaTree } from "../src/output/schema_tree.ts";
import { NO_FACTS } from "../src/schema/no_facts.ts";
import { readSchema } from "../src/schema/read_schema.ts";
import { factsByPath } from "./support/facts_provider.ts";
import { attribute, block, schemaFile, target } from "./support/schemas.ts";

const SHAPE = target({
  size: "optional",
  key: attribute("optional", { write_only: true }),
  rule: block({ a: "optional" }),
});
const PLAIN = JSON.parse(schemaFile({ resource_schemas: { acme_a: SHAPE, acme_b: SHAPE } }, "acme"));
const open = (json, source) => readSchema(new TextEncoder().encode(JSON.stringify(json)), "schema.json", { source });
const stored = (resource) => ({ version: 1, provider: "acme", targets: { resource } });
const withFacts = (resource) => open({ ...PLAIN, swissshepherd_facts: stored(resource) });

Deno.test("types of one shape have each their own facts", async () => {
  const provider = await withFacts({
    acme_a: { importable: true, fields: { "rule.a": { default: "x" } } },
    acme_b: { importable: false, fields: {} },
  });
  const [a, b] = ["acme_a", "acme_b"].map((name) => provider.body("resource", name));
  assert.deepEqual([provider.hasFacts, provider.whyNoFacts], [true, undefined]);
  assert.deepEqual([a.facts, factsByPath(a)], [{ importable: true }, { "rule.a": { default: "x" } }]);
  assert.deepEqual([b.facts, factsByPath(b)], [{ importable: false }, {}]);
});

Deno.test("a file with no facts, or with facts of another version or shape, opens without them", async () => {
  const known = stored({ acme_a: { importable: true } });
  for (const facts of [undefined, null, 1, "x", [], {}, { ...known, version: 2 }, { ...known, targets: [] }]) {
    const provider = await open({ ...PLAIN, swissshepherd_facts: facts });
    assert.deepEqual([provider.hasFacts, provider.whyNoFacts, provider.body("resource", "acme_a").facts], [
      false,
      facts === undefined ? NO_FACTS.plainSchema : NO_FACTS.otherFormat,
      undefined,
    ]);
  }
});

Deno.test("a fact of the wrong shape is left out, and the others stay", async () => {
  const size = { default: {}, values: [[]], range: { min: "1", max: 2 }, replacement: "often", conflictsWith: [1] };
  const provider = await withFacts({
    acme_a: { importable: "yes", timeouts: { create: "1m", read: 5 }, fields: { size, key: 3, "gone.a": {} } },
    acme_b: [],
  });
  const body = provider.body("resource", "acme_a");
  assert.deepEqual([body.facts, factsByPath(body)], [{ timeouts: { read: 5 } }, { size: { range: { max: 2 } } }]);
  assert.equal(provider.body("resource", "acme_b").facts, undefined);
});

Deno.test("in a file of several providers, the facts are of the one that they name", async () => {
  const { acme } = PLAIN.provider_schemas;
  const file = { provider_schemas: { acme, other: acme }, swissshepherd_facts: stored({}) };
  assert.deepEqual([(await open(file, "acme")).hasFacts, (await open(file, "other")).hasFacts], [true, false]);
});

Deno.test("the tree and the JSON show the facts, and that a field is write-only", async () => {
  const provider = await withFacts({
    acme_a: {
      importable: true,
      timeouts: { create: 600, delete: 90 },
      fields: {
        size: { default: "s", values: ["s", "m"], ignoresCase: true, replacement: "always", conflictsWith: ["rule.a"] },
        "rule.a": { range: { min: 0 }, replacement: "never" },
      },
    },
  });
  const shown = [{ type: "resource", name: "acme_a", body: provider.body("resource", "acme_a") }];
  assert.deepEqual(formatSchemaTree(shown).split("\n"), [
    "resource acme_a (importable, create timeout 10m, delete timeout 90s)",
    "  key   string, optional, write-only",
    "  rule  block list, optional",
    "    a  string, optional, at least 0",
    '  size  string, optional, default "s", one of "s" | "m" in any case, forces replacement, conflicts with rule.a',
    "",
  ]);
  const [{ importable, timeouts, fields: [size, key] }] = JSON.parse(formatSchemaJson(shown));
  assert.deepEqual(
    [importable, timeouts.create, size.default, size.ignores_case, size.conflicts_with, key.write_only],
    [true, 600, "s", true, ["rule.a"], true],
  );
});

Deno.test("in a hover, a value stays text, and a long list is cut", async () => {
  const values = Array.from({ length: 25 }, (_, index) => index);
  const provider = await withFacts({
    acme_a: { fields: { size: { default: "`[a](https://b)*\n" }, key: { values } } },
  });
  const hover = (name) => asMarkdown([{ text: traitsOf(provider.body("resource", "acme_a").fields.get(name)) }]);
  assert.equal(hover("size"), 'string, optional, default `"\\u0060[a](https://b)*\\n"`');
  assert.match(hover("key"), / 19 and 5 more$/);
});
