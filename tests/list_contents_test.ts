import assert from "node:assert/strict";
import { withFacts } from "./support/facts_pages.ts";
import { brief, fence, findingsOf, NAME, queue } from "./support/provider.ts";
import { attribute, block, objects } from "./support/schemas.ts";

const name = "required";
const entries = (...names) => names.map((field) => `* \`${field}\` - (Optional) Text.`).join("\n");
const indented = (text) => text.replace(/^/gm, "    ");
const accuracy = (setup) => findingsOf(setup, { preset: "accuracy" });
const map = attribute("optional", { type: ["map", "string"] });
const filter = block({ name, values: name });
const FILTER = `${NAME}\n* \`filter\` - (Optional) A name and its values.`;

const NO_FIELDS = {
  "values that a block's entry announces": {
    fields: { name, filter },
    args: `${FILTER} The name can be any of the following:\n${indented(entries("sites", "fuels"))}`,
  },
  "values that an example gives": {
    fields: { name, filter },
    example: fence(queue('  name = "a"\n  filter {\n    name = "sites"\n    values = "b"\n  }')),
    args: `${FILTER}\n${indented(entries("sites", "fuels"))}`,
  },
  "keys under a heading that names their map": {
    fields: { name, tuning: map },
    args: `${NAME}\n\n### Keys of tuning\n\n${entries("depth", "width")}`,
  },
  "keys that an example gives": {
    fields: { name, tuning: map },
    example: fence(queue('  name = "a"\n  tuning = {\n    depth = "${var.a}"\n    width = 2\n  }')),
    args: `${NAME}\n${entries("tuning")}\n\n### Extras\n\n${entries("depth", "width")}`,
  },
  "the keys of a document": {
    fields: { name, policy: "optional" },
    args: `${NAME}\n* \`policy\` - (Optional) JSON.\n\nIn \`policy\`, set:\n\n${entries("depth", "width")}`,
  },
  "values after a colon, with no indent": {
    fields: { name, mode: "optional", size: "optional" },
    args: `${NAME}\n${entries("mode")}\n\nValid values:\n\n* \`fast\` - Quick.\n${entries("size")}`,
  },
  "an entry that says its field is gone": { args: `${NAME}\n* \`size\` - (Optional) Size. Removed in 2.0.` },
};
for (const [what, setup] of Object.entries(NO_FIELDS)) {
  Deno.test(`reports nothing of ${what}`, async () => {
    assert.deepEqual((await accuracy(setup)).filter(({ rule }) => rule === "schema_docs"), []);
  });
}

const SURE = {
  "several attributes that are gone": [{ attrs: "* `alpha` - A.\n* `beta` - B." }, ["alpha", "beta"]],
  "twelve new fields": [
    { fields: { name, ...Object.fromEntries([..."abcdefghijkl"].map((letter) => [letter, "optional"])) } },
    [..."abcdefghijkl"],
  ],
  "a block's lost fields, beside a map": [{
    fields: { name, tuning: map, retry: block({ limit: "optional" }) },
    args: `${NAME}\n${entries("tuning", "retry")}\n\n### retry\n\nSee also \`tuning\`.\n\n${
      entries("limit", "depth", "width")
    }`,
  }, ["depth", "width"]],
  "a field that a guide names as the successor": [{
    fields: { name, size: "optional" },
    files: { "docs/guides/upgrade.md": "# Upgrading\n\n## acme_queue\n\n`depth` was removed in favour of `size`.\n" },
  }, ["size"]],
  "a field that a guide retires from another type": [{
    fields: { name, size: "optional" },
    files: { "docs/guides/upgrade.md": "# Up\n\n## acme_queue\n\nAs before.\n\n## Topics\n\n`size` was removed.\n" },
  }, ["size"]],
};
for (const [what, [setup, fields]] of Object.entries(SURE)) {
  Deno.test(`is sure of ${what}`, async () => {
    const findings = (await accuracy(setup)).filter(({ rule }) => rule === "schema_docs");
    assert.deepEqual(findings.map(({ field, confidence }) => [field, confidence]), fields.map((at) => [at, "high"]));
  });
}

Deno.test("a member under its parent's name is meant for the one that has no entry", async () => {
  const findings = await accuracy({
    fields: { name, vent: objects("computed", ["side", "port"]) },
    attrs: "* `vent` - Vents.\n  * `side` - Side.\n  * `vent` - Number.",
  });
  assert.deepEqual(brief(findings), ["phantom-field vent"]);
  assert.match(findings[0].message, /did you mean `port`/);
});

Deno.test("the Go code's allowed values tell a value from a phantom", async () => {
  const resource = { fields: { name, mode: "optional" }, facts: { mode: { values: ["fast", "safe"] } } };
  const args = `${NAME}\n${entries("mode")}\n* \`fast\` - Quick.\n* \`size\` - Size.`;
  assert.deepEqual(brief(await accuracy(withFacts(resource, { args }))), ["phantom-field size"]);
});

Deno.test("Required is surely wrong on a field that the Go code gives a default", async () => {
  const judged = async (value) => {
    const [found] = await accuracy(withFacts({ fields: { name: "optional" }, facts: { name: { default: value } } }));
    return [found.code, found.confidence, found.level];
  };
  assert.deepEqual(await judged("main"), ["wrong-label", "high", "warning"]);
  assert.deepEqual(await judged(""), ["wrong-label", "low", "warning"]);
});
