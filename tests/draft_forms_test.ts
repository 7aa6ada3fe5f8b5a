import assert from "node:assert/strict";
import { ACCURACY, drafted, draftIn, MARK, said } from "./support/drafting.ts";
import { cli } from "./support/process.ts";
import { fence, inDirectory, NAME, PAGE, page, provider } from "./support/provider.ts";
import { block, target } from "./support/schemas.ts";

const name = "required";
const size = said("optional", "Capacity.");
const TOPIC = "docs/resources/topic.md";
const SIZE = "* `size` - (Optional) Capacity.";
const TIER = "* `tier` - (Optional) Tier.";

Deno.test("a form that the reader knows is written back the same way", async () => {
  for (
    const form of [
      "* __NAME__ - (Optional) WORDS",
      "* **`NAME`** - (Optional) WORDS",
      "* *`NAME`*: (Optional) WORDS",
      "* `NAME` = (Optional) WORDS",
      "* `NAME` &ndash; [Optional] WORDS",
      "* `NAME` -- **Optional.** WORDS",
      "* `NAME` _(optional)_ — WORDS",
    ]
  ) {
    const entry = (name, words) => form.replace("NAME", name).replace("WORDS", words);
    const files = await drafted({ fields: { name: "optional", size }, args: entry("name", "Name.") });
    assert.equal(files[PAGE], page({ args: `${entry("name", "Name.")}\n${entry("size", "Capacity.")}` }));
  }
});

/** The arguments before, and the text that the entry of `size` then stands in. */
const OWN_LISTS = {
  "a group under another heading": [`### Required\n\n${NAME}\n\n### Options\n\n${TIER}`, `${SIZE}\n${TIER}`],
  "a label below a group's title": [`### Required\n\n${NAME}\n\n### Optional\n\n${TIER}`, `${SIZE}\n${TIER}`],
  "no label below a group's title": [
    "### Required\n\n* `name` - Name.\n\n### Optional\n\n* `tier` - Tier.",
    "* `size` - Capacity.\n* `tier`",
  ],
  "an entry that goes on from the one above": [
    "* `name` - (Required) Name.\n* `rank` - (Optional) Rank.\n* `tier` - (Optional) Ditto, for reads.",
    `${SIZE}\n* \`rank\``,
    { rank: "optional" },
  ],
};
for (const [title, [args, expected, more]] of Object.entries(OWN_LISTS)) {
  Deno.test(`a draft follows its own list: ${title}`, async () => {
    const text = (await drafted({ fields: { name, size, tier: "optional", ...more }, args }))[PAGE];
    assert.ok(text.includes(expected), text);
    assert.equal(text.split("###").length, page({ args }).split("###").length);
  });
}

Deno.test("a list in the generator's shape keeps its own markup", async () => {
  const text = "# acme_queue (Resource)\n\n## Schema\n\n### Optional\n\n- **name** (String) Name.\n";
  const files = await drafted({
    fields: { name: "optional", size },
    text,
    files: { "templates/resources/queue.md.tmpl": text },
  });
  assert.equal(files[PAGE], `${text}- **size** (String) Capacity.\n`);
});

Deno.test("an attribute is labelled as its neighbours are, unless that is a finding", async () => {
  const fields = { name, arn: "computed", url: said("computed", "Address.") };
  for (const [config, label] of [[ACCURACY, "(Computed) "], ["", ""]]) {
    const files = await drafted({ fields, config, attrs: "* `arn` - (Computed) ARN." });
    assert.ok(files[PAGE].includes(`* \`url\` - ${label}Address.`), files[PAGE]);
  }
});

Deno.test("a new section has the depth of the page's own", async () => {
  const files = await drafted({
    config: "",
    fields: { name, id: "optional computed" },
    text: page().replace(/## Attribute[^]*/, ""),
    kinds: { resource_schemas: { acme_topic: target({ name, url: "computed" }) } },
    files: {
      [TOPIC]: page({ attrs: "* `url` - Address." }).replaceAll("queue", "topic").replaceAll("## ", "### "),
    },
  });
  assert.deepEqual(files[PAGE].match(/^#+ Attribute.*/gm), ["## Attribute Reference"]);
});

Deno.test("timeouts go under a lesser heading where the other pages have them there", async () => {
  const timeouts = block({ create: "optional" }, { nesting_mode: "single" });
  const args = `${NAME}\n\n### Timeouts\n\n* \`create\` - (Default \`5m\`)`;
  const files = await drafted({
    config: "",
    fields: { name, timeouts },
    kinds: { resource_schemas: { acme_topic: target({ name, timeouts }) } },
    files: { [TOPIC]: page({ args }).replaceAll("queue", "topic") },
  });
  assert.equal(files[PAGE], page({ args: args.replace("5m", MARK) }));
});

Deno.test("a new page has its example under the provider's heading for it", async () => {
  const files = await drafted({
    text: page({ example: fence('resource "acme_queue" "a" {\n  name = "a"\n}', "hcl") }).replace(
      "Example Usage",
      "Usage",
    ),
    kinds: { resource_schemas: { acme_topic: target({ name }) } },
  });
  assert.match(files[TOPIC], /\n## Usage\n\n```hcl\n[^#]*resource "acme_topic"[^#]*## Argument/);
  assert.doesNotMatch(files[TOPIC], /Example/);
});

Deno.test("the example of a state store has no variable", async () => {
  const shed = target({ path: name, port: "required number", lock: "required bool" });
  const text = (await drafted({ kinds: { state_store_schemas: { acme_shed: shed } } }))["docs/state-stores/shed.md"];
  assert.ok(text.includes(`path = "${MARK}"\n    port = 1 /* ${MARK} */\n    lock = false`), text);
  assert.doesNotMatch(text, /\bvar/);
});

Deno.test("a note says why a description was dropped", () => {
  const fields = {
    name,
    low: said("optional", "Bound of it."),
    high: said("optional", "Bound of it."),
    owner: said("optional", "Owner of the topic."),
    topic_link: said("optional", "Link to the topic."),
    topics: block({ owner: said("optional", "Owner of the topic.") }),
  };
  const files = { [TOPIC]: "# acme_topic\n" };
  const kinds = { resource_schemas: { acme_topic: target({ owner: fields.owner, topic_link: fields.topic_link }) } };
  return inDirectory(provider({ config: ACCURACY, fields, kinds, files }), async (directory) => {
    assert.deepEqual((await draftIn(directory)).notes, [
      "not used: the schema's description of `acme_queue.high`, since `low` has the same",
      "not used: the schema's description of `acme_queue.low`, since `high` has the same",
      "not used: the schema's description of `acme_queue.owner`, since it seems to be copied from `acme_topic`",
    ]);
  });
});

Deno.test("many blocks are drafted at once, each in its own place", async () => {
  const names = [..."abcdefghijklmnopqr"].map((letter) => letter.repeat(4));
  const ruleOf = (one) => block({ [`${one}_id`]: name, size, [`${one}_try`]: block({ [`${one}_max`]: name }) });
  const argsWith = (more) =>
    [
      names.map((one) => `* \`${one}\` - (Optional) Rule.`).join("\n"),
      ...names.map((one) => `### \`${one}\` Block\n\n* \`${one}_id\` - (Required) ID.${more(one)}`),
    ].join("\n\n");
  const fields = Object.fromEntries(names.map((one) => [one, ruleOf(one)]));
  const files = await drafted({ fields, args: argsWith(() => "") });
  const added = (one) =>
    `\n* \`${one}_try\` - (Optional) ${MARK}\n${SIZE}\n\n### \`${one}_try\` Block\n\n* \`${one}_max\` - (Required) ${MARK}`;
  assert.equal(files[PAGE], page({ args: argsWith(added) }));
});

Deno.test("a deprecated entry passes on the schema's advice, once", async () => {
  for (const description of ["Capacity", "Capacity. Use `tier` instead."]) {
    const old = said("optional deprecated", description, { deprecation_message: "Use `tier` instead" });
    const text = (await drafted({ kinds: { resource_schemas: { acme_topic: target({ name, size: old }) } } }))[TOPIC];
    assert.ok(text.includes("* `size` - (Optional, **Deprecated**) Capacity. Use `tier` instead.\n"), text);
  }
});

Deno.test("a description in Markdown keeps its escapes and its emphasis", async () => {
  const words = "Capacity \\* 2, _at most_ &lt; 5.";
  const files = await drafted({ fields: { name, size: said("optional", words, { description_kind: "markdown" }) } });
  assert.ok(files[PAGE].includes(`(Optional) ${words}\n`), files[PAGE]);
});

Deno.test("with no config, pages that keep no more than half of the house style get accuracy", async () => {
  const weak = "* `size` - (Optional) The size.\n* `name` - (Required) The name.";
  for (const [args, preset] of [[weak, "all"], [weak.replaceAll(" - ", " "), "accuracy"]]) {
    const files = provider({ fields: { name, size }, args, files: { ".swissshepherd.hcl": null } });
    const { stderr } = await inDirectory(files, (directory) => cli(directory, ["--schema-json", "schema.json"]));
    assert.ok(stderr.includes(`--preset ${preset} was chosen`), stderr);
  }
});
