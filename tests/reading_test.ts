import assert from "node:assert/strict";
import { wideProvider } from "../scripts/growth_cases.ts";
import { brief, checkIn, fence, findingsOf, inDirectory, NAME, PAGE, provider } from "./support/provider.ts";
import { block, objects, target } from "./support/schemas.ts";

const name = "required";
const accuracy = async (setup) => brief(await findingsOf(setup, { preset: "accuracy" }));
const RETRY = `${NAME}\n* \`retry\` - (Optional) Policy.`;
const LIMIT = "* `limit` - (Required) Most attempts.";
const rest = (text) => `* \`name\` - (Required) Name.\n${text}`;

/** Each way of documenting `retry.limit` must both pass, and fail once the schema makes `limit` optional. */
const STYLES = {
  "a lead-in": `${RETRY}\n\n---\n\nA \`retry\` block supports the following:\n\n${LIMIT}`,
  "an anchored lead-in and a label on the next line":
    `${RETRY}\n\n<a name="n"></a>The \`retry\` block contains:\n\n* \`limit\` -\n  (Required)\n  Most.`,
  "a lead-in with no blank line above": `${RETRY}\nThe \`retry\` block supports:\n\n${LIMIT}`,
  "a bold lead-in": `${RETRY}\n\n**retry** supports:\n\n${LIMIT}`,
  "a lead-in in plain words": `${RETRY}\n\nRetry blocks take these:\n\n${LIMIT}`,
  "prose that names nothing": `${RETRY}\n\nEach of them has:\n\n${LIMIT}`,
  "indented entries": `${RETRY}\n    - \`limit\` - (Required) Most.`,
  "indented entries that a note breaks off": `${RETRY}\n\n~> Careful.\n\n    - \`limit\` - (Required) Most.`,
  "a side's title under a block's heading": `${RETRY}\n\n### retry\n\n#### Arguments\n\n${LIMIT}`,
  "entries indented by one space": `${RETRY}\n - \`limit\` - (Required) Most.`,
  "a lead-in that is one bold word": `${RETRY}\n\n**Retry**\n\n${LIMIT}`,
  "entries announced by a colon": `${RETRY} It has:\n${LIMIT}`,
  "entries below an entry with no bullet":
    `${NAME}\n\n\`retry\` (Optional) There is one. It has these fields\n\n${LIMIT}`,
  "a dotted entry": `${RETRY}\n* \`retry.0.limit\` - (Required) Most.`,
  "a splat entry": `${RETRY}\n* \`retry[*].limit\` - (Required) Most.`,
  "a table": `${RETRY}\n\n### retry\n\n| Name | Required | Description |\n|---|---|---|\n| \`limit\` | Yes | Most. |`,
  "an entry with no bullet": `${RETRY}\n\n### retry\n\n\`limit\` - (Required) Most.`,
  "a numbered list": `${RETRY}\n\n### Retries\n\n1. \`limit\` - (Required) Most.`,
  "a heading that only a link ties to it":
    `${NAME}\n* \`retry\` - (Optional) See [below](#trying-again).\n\n### Trying Again\n\n${LIMIT}`,
  "a list under the name that its entry gives":
    `${NAME}\n* \`retry\` - (Optional) A \`policy\` block.\n\nA \`policy\` block supports:\n\n${LIMIT}`,
  "an H2 of its own": `${RETRY}\n\n## Nested Blocks\n\n### retry\n\n${LIMIT}`,
  "a parent's list that goes on below":
    `* \`retry\` - (Optional) Policy.\n\nThe \`retry\` object supports:\n\n${LIMIT}\n${NAME}`,
  "root arguments after a break":
    `* \`retry\` - (Optional) Policy.\n* \`tags\` - Tags.\n\nThe \`retry\` block supports:\n\n${LIMIT}\n\n- - -\n\n${NAME}`,
  "a note directly above a break": `${RETRY}\n\n~> Careful.\n---\n\nA \`retry\` block supports:\n\n${LIMIT}`,
};
for (const [style, args] of Object.entries(STYLES)) {
  Deno.test(`reads ${style}`, async () => {
    // Entries are read even where they render as code, which is a finding of its own.
    const config = 'check "markup" { enabled = false }';
    assert.deepEqual(await accuracy({ fields: { name, retry: block({ limit: name }) }, args, config }), []);
    assert.deepEqual(await accuracy({ fields: { name, retry: block({ limit: "optional" }) }, args, config }), [
      "wrong-label limit",
    ]);
  });
}

const sameShaped = { a: block({ filter: block({ key: name }) }), b: block({ filter: block({ key: "optional" }) }) };
const PARENTS = "* `a` - (Optional) One.\n* `b` - (Optional) Two.";
const key = (label) => `* \`key\` - (${label}) Key.`;
const NAMESAKES = {
  "their paths, spelt with spaces": (a, b) => `${PARENTS}\n\n### b filter Block\n\n${b}\n\n### a filter Block\n\n${a}`,
  "heading nesting": (a, b) => `${PARENTS}\n\n### a\n\n#### filter\n\n${a}\n\n### b\n\n#### filter\n\n${b}`,
  "the anchors that entries link to": (a, b) =>
    `${PARENTS}\n\nThe \`a\` block has:\n\n* \`filter\` - (Optional) [Below](#x).\n\nThe \`b\` block has:\n\n* \`filter\` - (Optional) [Below](#y).\n\n` +
    `<a name="y"></a>The \`filter\` block has:\n\n${b}\n\n<a name="x"></a>The \`filter\` block has:\n\n${a}`,
};
for (const [means, write] of Object.entries(NAMESAKES)) {
  Deno.test(`tells lists of one name apart by ${means}`, async () => {
    assert.deepEqual(await accuracy({ fields: sameShaped, args: write(key("Required"), key("Optional")) }), []);
    assert.deepEqual(await accuracy({ fields: sameShaped, args: write(key("Optional"), key("Required")) }), [
      "wrong-label key",
      "wrong-label key",
    ]);
  });
}

const pair = { name, main: block({ host: name, port: "optional" }), spare: block({ host: name, port: "optional" }) };
const HOSTS = "* `host` - (Required) Host.\n* `port` - (Optional) Port.";
const BOTH = rest("* `main` - (Optional) First.\n* `spare` - (Optional) Second.");
const topic = (fields) => ({
  kinds: { resource_schemas: { acme_topic: target(fields) } },
  config: 'check "file_match" { enabled = false }',
});
const CASES = {
  "groups under an entry": [{
    fields: { name, retry: block({ limit: name, name: "optional" }) },
    args: `${RETRY}\n\n  #### Required\n\n  * \`limit\` - Most.\n\n  #### Optional\n\n  * \`name\` - Name.`,
  }],
  "a group that one word opens": [{
    fields: { name: "optional", arn: "computed" },
    args: "Optional\n\n* `name` - Name.\n\nComputed\n\n* `arn` - ARN.",
  }],
  "a backtick in a code tag": [{ args: `${NAME} It may hold <code>\`()</code>.` }],
  "a second name under a heading": [{
    kinds: { resource_schemas: { acme_lines: target({ name }) } },
    rest: "## Aliases\n\n* `acme_lines`",
  }],
  "a stale entry with its type in code": [{ args: rest("* `cpu` `(int: 0)` - Amount.") }, "phantom-field cpu"],
  "a stale entry under a heading in the author's words": [
    {
      fields: { name, arn: "computed" },
      text: `# acme_queue\n\n## Arguments\n\n${NAME}\n\n## Exported attributes\n\n* \`arn\` - ARN.\n* \`url\` - URL.\n`,
    },
    "phantom-field url",
  ],
  "timeouts in prose, above a list of something else": [{
    fields: { name, timeouts: block({ create: "optional" }) },
    rest: "## Timeouts\n\nSet `create`, or flush the cache:\n\n* Linux - `flush`",
  }],
  "a stale timeout with a capital": [{
    fields: { name, timeouts: block({ create: "optional" }) },
    rest: "## Timeouts\n\n* `Create` Fails after an hour.\n* `Delete` Fails after a minute.",
  }, "phantom-timeout Delete"],
  "lists of one name, by their fields": [{
    fields: { a: block({ f: block({ x: name }) }), b: block({ f: block({ y: name }) }) },
    args: `${PARENTS}\n\n### f\n\n* \`y\` - (Required) Y.\n\n### f\n\n* \`x\` - (Required) X.`,
  }],
  "one list for two names": [{
    fields: pair,
    args: `${BOTH}\n\nThe \`main\` and \`spare\` blocks support:\n\n${HOSTS}`,
  }],
  "a borrowed list": [{ fields: pair, args: `${BOTH} Same as \`main\`.\n\n### main\n\n${HOSTS}` }],
  "a list that is not borrowed": [
    { fields: pair, args: `${BOTH}\n\n### main\n\n${HOSTS}` },
    "undocumented-block spare",
  ],
  "one list for sibling blocks": [{ fields: pair, args: `${BOTH}\n\nEach server has:\n\n${HOSTS}` }],
  "two fields in one entry": [{
    fields: { a: "optional", b: "optional", c: "optional", d: "optional" },
    args: "* `a`, `b` - (Optional) Both.\n* `c/d` - (Optional) Both.",
  }],
  "values under a field, and after it": [{
    args: `${NAME}\n    * \`fast\` - Quick.\n* \`SLOW\` - Not quick.\n\nValid names are:\n\n* \`jobs\` - Jobs.`,
  }],
  "an entry that says it was removed": [{ args: rest("* `old` - (Removed in 2.0) Gone.") }],
  "a field that its block's entry sets in its text": [{
    fields: { name, on: block({ enabled: name }) },
    args: rest("* `on` - (Optional) Set `enabled = true`."),
  }],
  "a label under a conditional lead-in": [{
    fields: { name, key: "optional" },
    args: rest("\nIf you use keys, you must give:\n\n* `key` - (Required) Key."),
  }],
  "a list that its anchor alone names rightly": [{
    fields: pair,
    args: rest(
      `* \`main\` - (Optional) First.\n* \`spare\` - (Optional) [Below](#nested_spare).\n\nThe \`main\` block has:\n\n${HOSTS}\n\n<a name="nested_spare"></a>The \`main\` block has:\n\n${HOSTS}`,
    ),
  }],
  "an announced field that its parent has too": [{
    fields: { name, site: block({ name: "computed" }) },
    args: rest("* `site` - (Optional) It has:\n * `name` - Name."),
  }],
  "an identity, which is no argument": [{
    fields: { name, zone: "optional" },
    rest: "## Import\n\n### Identity Schema\n\n#### Optional\n\n* `name` (String)\n* `zone` (String)",
  }, "undocumented-field zone"],
  "values indented by one space": [{ args: `${NAME}\n - \`fast\` - Quick.` }],
  "a phantom in bold": [{ attrs: "* **old_url** - Gone." }, "phantom-field old_url"],
  "a phantom under an H2 of its block's": [{
    fields: { name, state: block({ code: "computed" }) },
    rest: "## `state` Block\n\n* `code` - Code.\n* `old` - Gone.",
  }, "phantom-field old"],
  "a made-up name for one of two like blocks": [{
    fields: { a: block({ log: block({ url: name, level: name }) }), b: block({ log: block({ url: name }) }) },
    args:
      `${PARENTS}\n\nA \`b\` block has:\n\n* \`log\` - (Optional) A \`b_log\` block.\n\nA \`log\` block has:\n\n* \`url\` - (Required) U.\n* \`level\` - (Required) L.\n\nA \`b_log\` block has:\n\n* \`url\` - (Required) U.`,
  }],
  "an argument in its block's entry, beside a list of attributes": [{
    fields: { name, window: block({ start: name, length: "computed" }) },
    args: rest("* `window` - (Optional) Give `start`."),
    attrs: "* `window.0.length` - Length.",
  }],
  "a phantom below a callout on another field": [
    { args: rest("\n~> Mind `name`.\n\n* `size` - (Optional) Capacity.") },
    "phantom-field size",
  ],
  "an attribute that a paragraph tells of": [{
    fields: { name, ids: "computed" },
    attrs: "`ids` is set to the matches.",
  }],
  "a map's keys under a lead-in that names its user": [{
    fields: { rule: block({ name, params: "optional" }) },
    args:
      `* \`rule\` - (Optional) Rule.\n\nA \`rule\` block has:\n\n${NAME}\n* \`params\` - (Optional) Map.\n\nA \`params\` block is used in a \`rule\` and takes:\n\n${NAME}\n* \`value\` - (Required) Value.`,
  }],
  "the keys of a map": [{
    fields: { name, labels: "optional" },
    args: rest("* `labels` - (Optional) Labels.\n\n### labels\n\n* `team` - (Optional) Team."),
  }],
  "fields that an entry names in its text": [{
    fields: { name, filter: block({ name, values: name }) },
    args: rest("* `filter` - (Optional) One or more name/value pairs."),
  }],
  "a wrapper, by the block inside it": [{
    fields: { name, hosts: block({ items: block({ host: name, port: "optional" }) }) },
    args: rest(`* \`hosts\` - (Optional) Hosts.\n\n### Hosts\n\n${HOSTS}`),
  }],
  "the list of a phantom block, once": [{
    args: rest(`* \`retry\` - (Optional) Policy.\n\n### \`retry\` Block\n\n${LIMIT}`),
  }, "phantom-field retry"],
  "the list of a gated block": [{
    fields: { name, tls: block({ limit: name }) },
    args: rest(`* \`retry\` - (Optional, Beta) Policy.\n\nThe \`retry\` block has:\n\n${LIMIT}`),
  }, "undocumented-block tls"],
  "members of a plain object, in either section": [{
    fields: { name, grants: objects("optional", ["role", "who"]) },
    args: rest("* `grants` - (Optional) Grants.\n\n### grants\n\n* `role` - (Required) Role."),
  }],
  "a path with a placeholder": [{
    fields: { logs: block({ a: block({ arn: "computed" }), b: block({ arn: "computed" }) }) },
    args: "None.",
    attrs: "* `logs[0].<TYPE>[0].arn` - ARN.",
  }],
  "arguments under an H3 alone": [{ text: `# acme_queue\n\n### Queue Arguments\n\n${NAME}\n` }],
  "a deferred section": [{
    ...topic({ a: "optional", b: "computed" }),
    fields: { name, a: "computed", b: "computed", c: "computed" },
    attrs: "See the `acme_topic` resource for all attributes.",
  }, "undocumented-field c"],
  "a resource that names itself, beside a data source of its name": [{
    kinds: { data_source_schemas: { acme_queue: target({ a: "computed" }) } },
    files: { "docs/data-sources/queue.md": "## Attribute Reference\n\n* `a` - A.\n" },
    fields: { name, a: "optional" },
    args: `${NAME}\n\nAll fields of \`acme_queue\` force a new one.`,
  }, "undocumented-field a"],
  "a product whose name has the word schema": [{
    ...topic({ a: "optional" }),
    fields: { name, a: "optional" },
    args: `${NAME}\n\nAll Schema Store keys come from an \`acme_topic\`.`,
  }, "undocumented-field a"],
  "a deferral of arguments alone": [
    {
      ...topic({ a: "optional", b: "computed" }),
      fields: { a: "optional", b: "computed" },
      args: "It supports the same arguments as [topics](topic.md).",
    },
    "dead-link",
    "undocumented-field b",
  ],
  "a deferral that is put as a difference": [{
    ...topic({ a: "optional" }),
    fields: { name, a: "optional" },
    args: `Its arguments differ from those of \`acme_topic\`:\n\n${NAME}`,
  }],
  "a second name that the page declares": [{
    kinds: { resource_schemas: { acme_q: target({ name }), acme_twin: target({ name }) } },
    title: "# acme_queue\n\n~> It is also known as `acme_q`.",
  }, "missing-page"],
  "a label that a callout explains": [{
    fields: { name: "optional" },
    args: `~> \`name\` is optional to Terraform, but required to create one.\n\n${NAME}`,
  }],
  "a block that is like another resource, with outside docs": [{
    ...topic({ a: name, b: name, c: name }),
    fields: { name, topic: block({ a: name, b: name, c: name, d: name }) },
    args: rest("* `topic` - (Optional) Like `acme_topic`; see the [API](https://example.com)."),
  }],
  "a block that is another resource": [{
    ...topic({ a: name, b: name, c: name }),
    fields: { name, topic: block({ a: name, b: name, c: name }) },
    args: rest("* `topic` - (Optional) See `acme_topic`."),
  }],
  "a section that defers to outside docs": [{
    fields: { name, a: "computed" },
    attrs: "See the [API](https://example.com) for the attributes.",
  }],
  "a missing region, once": [{ fields: { name, region: "optional" } }, "undocumented-region region"],
  "a generated page": [
    {
      fields: {
        name,
        timeouts: block({ create: "optional", read: "optional" }),
        state: objects("computed", ["code", "text"]),
      },
      text:
        "# acme_queue (Resource)\n\n## Schema\n\n### Required\n\n- `name` (String)\n\n### Optional\n\n- `timeouts` (Block List)\n\n### Read-Only\n\n- `state` (List of Object)\n\n" +
        "### Nested Schema for `timeouts`\n\nOptional:\n\n- `create` (String)\n\n### Nested Schema for `state`\n\nRead-Only:\n\n- `code` (String)\n",
    },
    "undocumented-field read",
    "undocumented-field text",
  ],
};
for (const [what, [setup, ...expected]] of Object.entries(CASES)) {
  Deno.test(`reads ${what}`, async () => assert.deepEqual((await accuracy(setup)).sort(), expected));
}

Deno.test("a shared page is held against the union of its targets", async () => {
  const kinds = {
    resource_schemas: {
      acme_queue_iam_member: target({ role: name, member: name }),
      acme_queue_iam_policy: target({ data: name, etag: "computed" }),
    },
  };
  const text =
    `# IAM for queues\n\n${
      fence('resource "acme_queue_iam_member" "a" {}\nresource "acme_queue_iam_policy" "a" {}')
    }\n\n## Argument Reference\n\n` +
    "* `role` - (Required) Role.\n* `member` - (Required) Member.\n* `data` - (Required) Data.\n";
  await inDirectory(provider({ kinds, files: { "docs/resources/queue_iam.md": text } }), async (directory) => {
    const found = async (target) =>
      (await checkIn(directory, { preset: "accuracy", target })).map(({ resource, field }) => `${resource} ${field}`);
    assert.deepEqual(await found(undefined), ["acme_queue_iam_policy etag"]);
    assert.deepEqual(await found("acme_queue_iam_policy"), ["acme_queue_iam_policy etag"]);
    assert.deepEqual(await found("acme_queue_iam_member"), []);
  });
});

Deno.test("20,000 paths that share 50 lists give each list's finding once", async () => {
  const findings = await findingsOf({ files: { ...wideProvider(20000), [PAGE]: null } });
  assert.equal(findings.filter(({ code }) => code === "undocumented-field").length, 50);
  assert.ok(findings.length <= 100);
});

Deno.test("a stale entry in a loose form fails no build", async () => {
  const loose = [{ args: rest("* `cpu` `(int: 0)` - Amount.") }, {
    fields: { name, arn: "computed" },
    text: `# acme_queue\n\n## Arguments\n\n${NAME}\n\n## Exported attributes\n\n* \`arn\` - ARN.\n* \`url\` - URL.\n`,
  }];
  for (const setup of loose) {
    assert.deepEqual((await findingsOf(setup, { preset: "accuracy" })).map(({ level }) => level), ["warning"]);
  }
});

Deno.test("a list under its parent's heading is that block's, though it fits another of its name better", async () => {
  const filter = (...names) => block(Object.fromEntries(names.map((field) => [field, "optional"])));
  const list = (...names) => names.map((field) => `* \`${field}\` - (Optional) Text.`).join("\n");
  const fields = { a: block({ filter: filter("key", "op", "value") }), b: block({ filter: filter("key", "op") }) };
  const args = `${PARENTS}\n\n### a\n\n#### filter\n\n${list("key", "op")}\n\n` +
    `### b\n\n#### filter\n\n${list("key", "op", "value")}`;
  assert.deepEqual(await accuracy({ fields, args }), ["phantom-field value"]);
});
