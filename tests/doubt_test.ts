import assert from "node:assert/strict";
import { cli } from "./support/process.ts";
import { brief, fence, findingsOf, inDirectory, NAME, page, provider, queue } from "./support/provider.ts";
import { attribute, block, objects, target } from "./support/schemas.ts";

const name = "required";
const optional = (...names) => Object.fromEntries(names.map((field) => [field, "optional"]));
const rest = (text) => `${NAME}\n${text}`;
const entry = (field, label = "Optional") => `* \`${field}\` - (${label}) Text.`;
const accuracy = (setup) => findingsOf(setup, { preset: "accuracy" });
const topic = (fields) => ({
  kinds: { resource_schemas: { acme_topic: target(fields) } },
  config: 'check "file_match" { enabled = false }',
});

/** For each sign, a page and the reason that all of its findings must give. */
const HEURISTICS = {
  "a name outside any entry": [
    { fields: { name, size: "optional" }, rest: "## Tuning\n\nRaise `size` for load." },
    /line 19 names it/,
  ],
  "a block's fields outside any list": [
    {
      fields: { name, retry: block(optional("limit", "wait")) },
      args: rest(entry("retry")),
      title: "# acme_queue\n\nGive `limit` and `wait`.",
    },
    /names its fields/,
  ],
  "a field that only one of a list's blocks has": [{
    fields: { name, read: block({ limit: "optional", key: name }), write: block(optional("limit")) },
    args: rest(
      `${entry("read")}\n${entry("write")}\n\nThe \`read\` and \`write\` blocks support:\n\n${entry("key")}\n${
        entry("limit")
      }`,
    ),
  }, /serves 2 blocks/],
  "a block's fields in a guide": [{
    fields: { name, retry: block(optional("limit", "wait")) },
    args: rest("* `retry` - (Optional) See [the guide](../guides/retries.md)."),
    files: {
      "docs/guides/retries.md": `---\npage_title: Retries\n---\n\n# Retries\n\n${entry("limit")}\n${entry("wait")}\n`,
    },
  }, /links to a page that lists it/],
  "a block's fields as plain words": [{
    fields: { name, tag: block(optional("scope", "key")) },
    args: rest("* `tag` - (Optional) Each has a scope + key."),
  }, /fields as words/],
  "a linked list beside a common one": [{
    fields: {
      name,
      sql: block(optional("plugin", "roles", "url", "ca")),
      sql_ha: block(optional("plugin", "roles", "url", "ca")),
    },
    args: [
      `${NAME}\n\nThese are common to all engines:\n\n${entry("plugin")}\n${entry("roles")}\n\nThe engines:\n`,
      ...["sql", "sql_ha"].map((engine) => `* \`${engine}\` - (Optional) See [its options](#sql-options).`),
      `\n### SQL Options\n\n${entry("url")}\n${entry("ca")}`,
    ].join("\n"),
  }, /may serve this block too/],
  "timeouts that are told in prose": [{
    fields: { name, timeouts: block(optional("create")) },
    args: `${NAME}\n\nIt supports create timeouts, of an hour by default.`,
  }, /tells of them in another place/],
  "timeouts under the import": [{
    fields: { name, timeouts: block(optional("create")) },
    rest: "## Import\n\n### Timeouts\n\n* `create` - (Default `5m`)",
  }, /tells of them in another place/],
  "a section on fixed waits": [{ rest: "## Timeouts\n\n* Staging - 15 minutes." }, /other waits/],
  "common arguments on the index": [{
    fields: { name, size: "optional" },
    args: `Besides the [common ones](../index.md#common):\n\n${NAME}`,
    files: { "docs/index.md": `# Acme\n\n## Common\n\n${entry("size")}\n` },
    config: 'check "schema_docs" { ignore_codes = ["phantom-field"] }',
  }, /links to a page that lists it/],
  "the type of what an ID holds": [
    { fields: { name, id: "computed" }, attrs: "* `id` - (int) Number." },
    /type of the ID/,
  ],
  "a list that names the block too": [{
    fields: { name, main: block(optional("host", "key")), spare: block(optional("port", "key")) },
    args: rest(
      `### main\n\nThe last also holds for spare.\n\n${entry("host")}\n${entry("key")}\n\n### spare\n\n${
        entry("port")
      }`,
    ),
  }, /names this block too/],
  "a pattern of names": [
    {
      fields: { name, ...optional("disk_share", "net_share") },
      args: rest(`\n### Classes\n\nEach class has:\n\n* \`share\` - Its share.`),
    },
    /lists `share`/,
  ],
  "another type": [
    {
      ...topic(optional("a", "b")),
      fields: { name, ...optional("a", "b") },
      args: `It wraps \`acme_topic\`.\n\n${NAME}`,
    },
    /points to another type/,
  ],
  "a twin block": [
    {
      fields: { name, main: block(optional("host")), spare: block(optional("host")) },
      args: rest(`${entry("spare")}\n\n### main\n\n${entry("host")}`),
    },
    /has the same fields/,
  ],
  "a block among the attributes": [
    { fields: { name, rule: block(optional("verb")) }, attrs: "* `rule` - Rules." },
    /as an attribute/,
  ],
  "a field that the schema disowns": [{
    fields: { name, tier: attribute("optional", { description: "Internal use only." }) },
  }, /not for users/],
  "a form that was not understood": [
    { fields: { name, size: "optional" }, args: "Set `name`, and maybe `size`." },
    /not understood/,
  ],
  "a name of another place": [
    { fields: { name, state: objects("computed", ["code"]) }, attrs: "* `state` - State.\n* `code` - Code." },
    /in another place/,
  ],
  "a heading that names no block": [
    {
      fields: { name, retry: block({ limit: name }) },
      args: rest(`${entry("retry")}\n\n### \`backoff\` Block\n\n${entry("limit", "Required")}`),
    },
    /may name a topic/,
  ],
  "Required on an optional field": [{ fields: { name: "optional" } }, /cannot express/],
  "a deprecation on another line": [{
    fields: { name: "required deprecated" },
    title: "# acme_queue\n\n~> `name` is deprecated.",
  }, /line 3 may say so/],
  "a deprecation in other words": [
    { fields: { name: "required deprecated" }, args: `${NAME} It will be removed.` },
    /other words/,
  ],
  "a type that a string encodes": [{ args: "* `name` - (Required, Map) Names, as JSON." }, /encodes/],
  "a twin type with a page": [{ kinds: { resource_schemas: { acme_queue_v2: target({ name }) } } }, /its other name/],
};
for (const [sign, [setup, reason]] of Object.entries(HEURISTICS)) {
  Deno.test(`doubts ${sign}`, async () => {
    const findings = await accuracy(setup);
    assert.ok(findings.length > 0);
    for (const { confidence, level, fixable, doubt = "", message } of findings) {
      assert.deepEqual([confidence, level, fixable, message.includes(doubt)], ["low", "warning", false, true], message);
      assert.match(doubt, reason);
    }
  });
}

const SURE = {
  "a new name, on a page with other doubts": { fields: { name: "optional", size: "optional" } },
  "a name that another entry only mentions": {
    fields: { name, size: "optional" },
    args: `${NAME} Conflicts with \`size\`.`,
  },
  "a name that a linked guide lacks": {
    fields: { name, size: "optional" },
    args: `See [the guide](../guides/tuning.md).\n\n${NAME}`,
    files: { "docs/guides/tuning.md": `# Tuning\n\n${entry("wait")}\n` },
  },
  "Required beside a default": {
    fields: { name, size: "optional" },
    args: rest(`${entry("size", "Required")} Defaults to 5.`),
  },
};
for (const [what, setup] of Object.entries(SURE)) {
  Deno.test(`is sure of ${what}`, async () => {
    const { confidence, level, doubt } = (await accuracy(setup)).find(({ field }) => field === "size");
    assert.deepEqual([confidence, level, doubt], ["high", "error", undefined]);
  });
}

Deno.test("a doubtful finding keeps its level where the config sets that, or prescribes the style", async () => {
  const configs = [
    'check "schema_docs" { severity = "error" }',
    'check "schema_docs" { block_heading_styles = ["{Block}"] }',
    'type "resource" {\nschema_kind = "resource"\nwebsite_paths = ["docs/resources/{name}.md"]\n}',
  ];
  for (const config of configs) {
    const [{ confidence, level }] = await accuracy({ fields: { name: "optional" }, config });
    assert.deepEqual([confidence, level], ["low", "error"]);
  }
});

Deno.test("the summary counts the doubtful and the unchecked apart", () => {
  const files = { "website/docs/r/queue.html.markdown": page() };
  return inDirectory(
    provider({ fields: { name: "optional" }, files, config: 'check "file_match" { enabled = false }' }),
    async (directory) => {
      const { code, stderr } = await cli(directory);
      assert.equal(code, 0);
      assert.match(stderr, /0 errors, 0 warnings, and 1 finding in doubt.\nNot checked: 1 page, such as website/);
    },
  );
});

/** One slip, and the one finding that it gives. */
const SLIPS = {
  "a word too few in a name": [
    { fields: { name, vlan_id: "optional" }, args: rest(entry("vlan")) },
    "phantom-field vlan",
    /did you mean `vlan_id`/,
  ],
  "a name that is only like another": [
    { fields: { name, max_size: "computed" }, attrs: "* `max_size` - A.\n* `min_size` - B." },
    "phantom-field min_size",
    /correct or remove/,
  ],
  "another word for a required argument": [
    { example: fence(queue('  label = "a"')) },
    "example-unknown-argument label",
    /did you mean `name`/,
  ],
  "a misnamed page": [
    {
      kinds: { resource_schemas: { acme_topics: target({ name }) } },
      files: { "docs/resources/topic.md": "# acme_topic\n" },
    },
    "orphan-page",
    /rename the file to `topics`/,
  ],
};
for (const [what, [setup, expected, message]] of Object.entries(SLIPS)) {
  Deno.test(`gives one finding for ${what}`, async () => {
    const findings = await accuracy(setup);
    assert.deepEqual(brief(findings), [expected]);
    assert.match(findings[0].message, message);
  });
}

Deno.test("labels among the attributes, and Terraform's own arguments, claim nothing", async () => {
  const fields = { name, id: "optional computed" };
  assert.deepEqual(
    await accuracy({ fields, args: rest(entry("depends_on")), attrs: "* `id` - (Required String) ID." }),
    [],
  );
});

Deno.test("an example under a summary about an earlier version is in doubt, and one after it is not", async () => {
  const old = fence(queue('  name = "a"\n  interval = 5'));
  const example = `<details>\n<summary>\n<i>Before v2</i>\n</summary>\n\n${old}\n\n</details>\n\n${old}`;
  assert.deepEqual((await accuracy({ example })).map(({ confidence }) => confidence), ["low", "high"]);
});

Deno.test("one stray entry does not make a block surely unlisted where most of its fields have a list", async () => {
  const names = ["flavor", "count", "volume"];
  const nodes = () => block({ ...Object.fromEntries(names.map((name) => [name, "optional"])), ips: "computed" });
  const list = names.map((name) => `* \`${name}\` - (Optional) Text.`).join("\n");
  const found = await accuracy({
    fields: { name: "required", core: nodes(), task: nodes() },
    example: "None.",
    args:
      `${NAME}\n* \`core\` - (Optional) Core.\n* \`task\` - (Optional) Task.\n\nThe \`machines\` block supports:\n\n${list}`,
    attrs: "* `ips` - Addresses.",
  });
  assert.deepEqual(found.filter(({ code, confidence }) => code === "undocumented-block" && confidence === "high"), []);
});

Deno.test("a data source with all of its resource's options may ignore one, and one with a few filters does not", async () => {
  const options = ["zone", "size", "owner", "tier", "purge"];
  const fieldsOf = (names) => ({ name: "required", ...Object.fromEntries(names.map((name) => [name, "optional"])) });
  const listOf = (names) => [NAME, ...names.map((name) => `* \`${name}\` - (Optional) Text.`)].join("\n");
  const confidenceWith = async (names) => {
    const text = page({ title: "# Data Source: acme_queue", example: "None.", args: listOf(names.slice(0, -1)) });
    const kinds = { data_source_schemas: { acme_queue: target(fieldsOf(names)) } };
    const setup = { fields: fieldsOf(options), args: listOf(options), example: "None.", kinds };
    return (await accuracy({ ...setup, files: { "docs/data-sources/queue.md": text } })).map((found) =>
      found.confidence
    );
  };
  assert.deepEqual(await confidenceWith(options), ["low"]);
  assert.deepEqual(await confidenceWith(options.slice(3)), ["high"]);
});
