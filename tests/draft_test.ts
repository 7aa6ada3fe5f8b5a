import * as fc from "fast-check";
import assert from "node:assert/strict";
import { readPage } from "../src/page/read_page.ts";
import { drafts } from "../src/rules/drafts.ts";
import { ACCURACY, drafted, MARK, said } from "./support/drafting.ts";
import { findingsOf, NAME, PAGE, page, testRule } from "./support/provider.ts";
import { attribute, block, target } from "./support/schemas.ts";

const name = "required";
const size = said("optional number", "Capacity");
const retry = block({ limit: said(name, "Most attempts.") }, { max_items: 1 });
const logs = block({ path: name }, { max_items: 1 });
const timeouts = block({ create: "optional", delete: "optional" }, { nesting_mode: "single" });
const [PATH, LIMIT] = ["* `path` - (Required) Path.", "* `limit` - (Required) Most attempts."];

testRule(drafts, {
  "unfinished-draft": {
    valid: [{}, { args: `${NAME} TODO: say more.` }],
    invalid: [
      { args: `* \`name\` - (Required) ${MARK}`, expect: { field: "name", level: "error", line: 11 } },
      { front: `---\ndescription: ${MARK}\n---\n`, config: ACCURACY, expect: { line: 2 } },
    ],
  },
});

/** The fields, the arguments before, and after. */
const CASES = {
  "an entry with the list's bullet, separator and lack of stops": [
    { name, size },
    "- **name**: (Required, ForceNew) Name",
    "- **name**: (Required, ForceNew) Name\n- **size**: (Optional) Capacity",
  ],
  "a mark where there are no words": [{ name, zone: "optional" }, NAME, `${NAME}\n* \`zone\` - (Optional) ${MARK}`],
  "a stated type, in the page's words": [
    { count: "required number", name, size },
    "* `count` - (Required, Int) Count.\n* `name` - (Required, String) Name.",
    "* `count` - (Required, Int) Count.\n* `name` - (Required, String) Name.\n* `size` - (Optional, Int) Capacity.",
  ],
  "a type set as code, without the neighbour's default": [
    { name: "optional", size },
    '- `name` `(string: "jobs")` - Name.',
    '- `name` `(string: "jobs")` - Name.\n- `size` `(number)` - Capacity.',
  ],
  "a type after the description": [
    { name, size },
    "* `name` - (Required) Name (string)",
    "* `name` - (Required) Name (string)\n* `size` - (Optional) Capacity (number)",
  ],
  "aligned dashes": [
    { name, priority: "optional", size },
    "* `name`     - (Required) Name.\n* `priority` - (Optional) Rank.",
    "* `name`     - (Required) Name.\n* `priority` - (Optional) Rank.\n* `size`     - (Optional) Capacity.",
  ],
  "a label on a line of its own": [
    { name, size },
    "* `name` -\n  (Required)\n  Name.",
    "* `name` -\n  (Required)\n  Name.\n* `size` -\n  (Optional)\n  Capacity.",
  ],
  "a group that the list lacks": [
    { name, size },
    `The following arguments are required:\n\n${NAME}`,
    `The following arguments are required:\n\n${NAME}\n\nThe following arguments are optional:\n\n* \`size\` - (Optional) Capacity.`,
  ],
  "an entry above a lead-in for one use": [
    { name, size, zone: "optional" },
    `${NAME}\n\nThese apply to big queues:\n\n* \`zone\` - (Optional) Zone.`,
    `${NAME}\n* \`size\` - (Optional) Capacity.\n\nThese apply to big queues:\n\n* \`zone\` - (Optional) Zone.`,
  ],
  "a row of a table": [
    { name, size },
    "| Name | Required | Default | Description |\n|-|-|-|-|\n| `name` | Yes | none | Name. |",
    `| Name | Required | Default | Description |\n|-|-|-|-|\n| \`name\` | Yes | none | Name. |\n| \`size\` | No | ${MARK} | Capacity |`,
  ],
  "a dotted name": [
    { retry: block({ limit: name, size }) },
    "* `retry` - (Optional) Policy.\n* `retry.0.limit` - (Required) Most.",
    "* `retry` - (Optional) Policy.\n* `retry.0.limit` - (Required) Most.\n* `retry.0.size` - (Optional) Capacity.",
  ],
  "a block under a heading, with its link": [
    { logs, retry },
    `* \`logs\` - (Optional) Where logs go. See [Logs](#logs) below.\n\n#### Logs\n\n${PATH}`,
    `* \`logs\` - (Optional) Where logs go. See [Logs](#logs) below.\n* \`retry\` - (Optional) ${MARK}. See [Retry](#retry) below.\n\n#### Logs\n\n${PATH}\n\n#### Retry\n\n${LIMIT}`,
  ],
  "a block after a lead-in, a rule and an anchor": [
    { logs, retry },
    `* \`logs\` - (Optional) A \`logs\` block as defined below.\n\n---\n\n<a name="nested_logs"></a>A \`logs\` block supports:\n\n${PATH}`,
    `* \`logs\` - (Optional) A \`logs\` block as defined below.\n* \`retry\` - (Optional) A \`retry\` block as defined below.\n\n---\n\n<a name="nested_logs"></a>A \`logs\` block supports:\n\n${PATH}\n\n---\n\n<a name="nested_retry"></a>A \`retry\` block supports:\n\n${LIMIT}`,
  ],
  "a block whose heading has a title for its arguments below it": [
    { logs, retry },
    `* \`logs\` - (Optional) Logs.\n\n### \`logs\`\n\n#### Arguments\n\n${PATH}`,
    `* \`logs\` - (Optional) Logs.\n* \`retry\` - (Optional) ${MARK}\n\n### \`logs\`\n\n#### Arguments\n\n${PATH}\n\n### \`retry\`\n\n#### Arguments\n\n${LIMIT}`,
  ],
  "blocks indented at any depth, under an entry that is there": [
    { logs, queue: block({ retry }) },
    `* \`logs\` - (Optional) Logs.\n\t${PATH}\n* \`queue\` - (Optional) Queue.`,
    `* \`logs\` - (Optional) Logs.\n\t${PATH}\n* \`queue\` - (Optional) Queue.\n\t* \`retry\` - (Optional) ${MARK}\n\t\t${LIMIT}`,
  ],
  "the path of a block whose name another has": [
    { logs, queue: block({ logs: retry, size, zone: "optional" }) },
    `* \`logs\` - (Optional) Logs.\n\n### \`logs\` Block\n\n${PATH}`,
    `* \`logs\` - (Optional) Logs.\n* \`queue\` - (Optional) ${MARK}\n\n### \`logs\` Block\n\n${PATH}\n\n### \`queue\` Block\n\n* \`logs\` - (Optional) ${MARK}\n* \`size\` - (Optional) Capacity.\n* \`zone\` - (Optional) ${MARK}\n\n### \`queue.logs\` Block\n\n${LIMIT}`,
  ],
  "no Required beside words that let the field be left out": [
    { name, zone: said(name, "Zone to run in. Defaults to the provider's.") },
    NAME,
    `${NAME}\n* \`zone\` - (Required) ${MARK}`,
  ],
  "no tag that the schema has for a tool": [
    { name, zone: said("optional", "schema: Computed") },
    NAME,
    `${NAME}\n* \`zone\` - (Optional) ${MARK}`,
  ],
  "no words that the schema copied from another field": [
    { name: said(name, "Name of the queue."), url: said("optional", "Name of the queue.") },
    NAME,
    `${NAME}\n* \`url\` - (Optional) ${MARK}`,
  ],
  "words that two fields share, only for the one that they single out": [
    { name, size_max: said("optional", "Minimum size."), size_min: said("optional", "Minimum size.") },
    NAME,
    `${NAME}\n* \`size_max\` - (Optional) ${MARK}\n* \`size_min\` - (Optional) Minimum size.`,
  ],
  "no words that turn on a field that is gone": [
    { name, zone: said("optional", "Zone, used when `multi_zone` is off.") },
    NAME,
    `${NAME}\n* \`zone\` - (Optional) ${MARK}`,
  ],
  "words that turn on a field that is there": [
    { name, zone_count: said("optional", "Spread, if `zone_count` is set.") },
    NAME,
    `${NAME}\n* \`zone_count\` - (Optional) Spread, if \`zone_count\` is set.`,
  ],
  "no second stop after a remark in brackets": [
    { name, zone: said("optional", "Zone to run in. (Paid plans)") },
    NAME,
    `${NAME}\n* \`zone\` - (Optional) Zone to run in. (Paid plans)`,
  ],
  "no words that bring a finding": [
    { name, zone: said("optional", "See [zones](#nowhere).") },
    NAME,
    `${NAME}\n* \`zone\` - (Optional) ${MARK}`,
  ],
};
for (const [what, [fields, before, after]] of Object.entries(CASES)) {
  Deno.test(`drafts ${what}`, async () => {
    assert.deepEqual(await drafted({ fields, args: before }), { [PAGE]: page({ args: after }) });
  });
}

/** A provider whose other resources have these fields and these parts. */
function withOthers(setup, fields, parts, stems = ["alpha", "beta", "gamma"]) {
  const text = (stem) => page(parts(stem)).replaceAll("acme_queue", `acme_${stem}`);
  return {
    ...setup,
    kinds: { resource_schemas: Object.fromEntries(stems.map((stem) => [`acme_${stem}`, target(fields)])) },
    files: Object.fromEntries(stems.map((stem) => [`docs/resources/${stem}.md`, text(stem)])),
  };
}

Deno.test("a page with no block follows the other pages, and so does the advice", async () => {
  const forms = [
    [
      `\n\nThe \`logs\` block takes:\n\n${PATH}`,
      `\n\nThe \`retry\` block takes:\n\n${LIMIT}`,
      /after "The `retry` block takes:"/,
    ],
    [`\n  ${PATH}`, `\n  ${LIMIT}`, /add one indented under its entry, or run `swissshepherd draft`$/],
    [`\n\n### Logs\n\n${PATH}`, `\n\n### Retry\n\n${LIMIT}`, /add one under "### Retry"/],
  ];
  for (const [theirs, ours, advice] of forms) {
    const args = "* `retry` - (Optional) Policy.";
    const parts = () => ({ args: `* \`logs\` - (Optional) Where they go.${theirs}` });
    const setup = withOthers({ fields: { retry }, args, config: ACCURACY }, { logs }, parts);
    assert.match((await findingsOf(setup)).find(({ code }) => code === "undocumented-block").message, advice);
    assert.deepEqual(await drafted(setup), { [PAGE]: page({ args: args + ours }) });
  }
});

Deno.test("timeouts have the house's words, and neither its durations nor its subjects", async () => {
  const section = (time, what) =>
    `## Timeouts\n\nYou can configure these timeouts:\n\n- \`create\` - (Defaults to ${time}) Used when creating the ${what}.\n` +
    `- \`delete\` - (Defaults to ${time}) Used when deleting the ${what}.`;
  const fields = { name, timeouts };
  const parts = (stem) => ({ rest: `${section("30 minutes", stem)}\n\n## Import\n\nNot supported.` });
  const whole = await drafted(withOthers({ fields, rest: "## Import\n\nNot supported." }, fields, parts));
  assert.equal(whole[PAGE], page({ rest: `${section(MARK, "resource")}\n\n## Import\n\nNot supported.` }));
  const rest = "## Timeouts\n\n* `delete` - Default is 1h30m.";
  assert.equal(
    (await drafted({ fields, rest }))[PAGE],
    page({ rest: rest.replace("* ", `* \`create\` - Default is ${MARK}.\n* `) }),
  );
});

Deno.test("the first timeouts of a provider have its bullet", async () => {
  const written = await drafted({ fields: { name, timeouts }, args: NAME.replace("* ", "- ") });
  assert.match(written[PAGE], /^- `create` - /m);
});

Deno.test("a missing section is written, and a sentence that new entries belie is marked", async () => {
  const fields = { name, url: said("computed", "Address.") };
  const bare = page().replace("## Attribute Reference\n\nNone.", "## Import\n\nNot supported.");
  assert.match(
    (await drafted({ fields, text: bare }))[PAGE],
    /Name\.\n\n## Attribute Reference\n\nThis resource exports the following .*:\n\n\* `url` - Address\.\n\n## Import/,
  );
  assert.match((await drafted({ fields }))[PAGE], /None\.\n\nTODO\(docs\): .*above untrue\.\n\n\* `url` - Address\.\n/);
});

Deno.test("an argument of a block that has a list only among the attributes gets one among the arguments", async () => {
  const fields = { retry: block({ limit: said(name, "Most attempts."), count: "computed", last: "computed" }) };
  const args = "* `retry` - (Optional) Policy.";
  const attrs = "### `retry` Block\n\n* `count` - Attempts so far.\n* `last` - Time of the last.";
  assert.equal(
    (await drafted({ fields, args, attrs }))[PAGE],
    page({ args: `${args}\n\n### \`retry\` Block\n\n${LIMIT}`, attrs }),
  );
});

Deno.test("a section's first entry goes below its byline, and above a block's lead-in", async () => {
  const fields = { name, retry: block({ limit: name, last: "computed" }), url: said("computed", "Address.") };
  const args = `${NAME}\n* \`retry\` - (Optional) Policy.\n\nThe \`retry\` block supports:\n\n${LIMIT}`;
  const list = "The `retry` block exports:\n\n* `last` - Time of the last.";
  for (const byline of ["The following attributes are exported:\n\n", ""]) {
    assert.equal(
      (await drafted({ fields, args, attrs: byline + list }))[PAGE],
      page({ args, attrs: `${byline}* \`url\` - Address.\n\n${list}` }),
    );
  }
});

Deno.test("words that the schema copied from a sibling type are left out", async () => {
  const entryFor = async (description) => {
    const fields = { name, zone: said("optional", description) };
    const kinds = { resource_schemas: { acme_event_bus: target(fields) } };
    return (await drafted({ fields, kinds }))[PAGE].match(/`zone` - \(Optional\) (.*)/)[1];
  };
  assert.equal(await entryFor("Zone of the bus for events."), MARK);
  assert.equal(await entryFor("Zone of the queue or bus for events."), "Zone of the queue or bus for events.");
  assert.equal(await entryFor("Zone that takes **.zip** events."), "Zone that takes **.zip** events.");
});

Deno.test("a data source does not take its resource's words on how to set a field", async () => {
  const path = "docs/data-sources/queue.md";
  for (const words of ["Zone that you want to create the queue in.", "Zone to put it in.", "Provide the zone."]) {
    const zone = said("optional computed", words);
    const files = await drafted({
      fields: { name, zone },
      kinds: { data_source_schemas: { acme_queue: target({ name, zone }) } },
      files: { [path]: page({ title: "# Data Source: acme_queue", example: "None." }) },
    });
    assert.ok(files[PAGE].includes(`* \`zone\` - (Optional) ${zone.description}`));
    assert.ok(files[path].includes(`* \`zone\` - (Optional) ${MARK}`));
  }
});

Deno.test("under the style checks, a draft is sorted, opens strongly and keeps attributes apart", async () => {
  const fields = { name, auth: block({ key: said(name, "The key to use."), state: said("computed", "Its state.") }) };
  assert.equal(
    (await drafted({
      fields,
      config: "",
      attrs: "* `id` - Identifier.",
      ...{ fields: { ...fields, id: "computed" } },
    }))[PAGE],
    page({
      args: `* \`auth\` - (Optional) ${MARK}\n${NAME}\n\n### \`auth\` Block\n\n* \`key\` - (Required) Key to use.`,
      attrs: "* `id` - Identifier.\n\n### `auth` Block\n\n* `state` - Its state.",
    }),
  );
});

Deno.test("a page in the generator's shape that is kept by hand keeps that shape", async () => {
  const text = "# acme_queue (Resource)\n\n## Schema\n\n### Optional\n\n- `zone` (String) Where it runs.\n";
  assert.equal(
    (await drafted({ fields: { name, zone: "optional", retry: block({ limit: name }, { max_items: 1 }) }, text }))[
      PAGE
    ],
    text.replace(
      "### Optional\n\n",
      `### Required\n\n- \`name\` (String) ${MARK}\n\n### Optional\n\n` +
        `- \`retry\` (Block List, Max: 1) ${MARK} (see [below for nested schema](#nestedblock--retry))\n`,
    ) +
      `\n<a id="nestedblock--retry"></a>\n### Nested Schema for \`retry\`\n\nRequired:\n\n- \`limit\` (String) ${MARK}\n`,
  );
});

Deno.test("words are borrowed only as far as they say what the field is, and of no other target", async () => {
  const entryOf = (files) => /`zone` - (.*)/.exec(files[PAGE])[1];
  const agreed = async (words, stems) =>
    entryOf(
      await drafted(withOthers({ fields: { zone: "optional", name } }, { zone: "optional" }, (stem) => ({
        args: `* \`zone\` - (Optional) ${words.replace("STEM", stem)}`,
      }), stems)),
    );
  assert.equal(await agreed("Zone to run in. Changing this forces a new resource."), "(Optional) Zone to run in.");
  assert.equal(await agreed("Zone to run in (string)"), "(Optional) Zone to run in.");
  assert.equal(await agreed("Name of the user."), `(Optional) ${MARK}`);
  assert.equal(await agreed("Zone of the STEM."), `(Optional) ${MARK}`);
  assert.equal(await agreed("Zone, which defaults to the provider's."), `(Optional) ${MARK}`);
  assert.equal(await agreed("Zone of the disk.", ["disk_a", "disk_b", "disk_c"]), `(Optional) ${MARK}`);
  assert.equal(await agreed("Zone to run in.", ["alpha", "beta"]), `(Optional) ${MARK}`);

  const fromDataSource = async (words) =>
    entryOf(
      await drafted({
        fields: { zone: "optional", name },
        kinds: { data_source_schemas: { acme_queue: target({ name, zone: "computed" }) } },
        files: { "docs/data-sources/queue.md": page({ attrs: `* \`zone\` - ${words}` }) },
      }),
    );
  assert.equal(await fromDataSource("Zone of the queue. Always set."), "(Optional) Zone of the queue.");
  assert.equal(await fromDataSource("Zone of the queue that was found."), `(Optional) ${MARK}`);
});

Deno.test("any description stays text, in an entry, below the title and in YAML", async () => {
  const piece = fc.constantFrom(
    ...["word", "\n", "\n\n", " ", "# ", "- ", "1. ", "`", "```", "<b>", "<!-- ", "-->", "*", "![a](b)", "{{ .Name }}"],
    ...[
      "---",
      ": ",
      '"',
      "'",
      "\\",
      "|",
      "> ",
      "\u0007",
      "\u2028",
      "[a]: b",
      "<script>",
      "(Optional) ",
      "$&",
      "«name»",
    ],
  );
  const descriptions = fc.array(piece, { minLength: 1, maxLength: 6 }).map((pieces) => `${pieces.join("")} end`);
  await fc.assert(
    fc.asyncProperty(descriptions, async (description) => {
      const topic = target({ name, zone: attribute("optional", { description }) }, { description });
      const front = "---\ndescription: |-\n  Manages a queue.\n---\n\n";
      const files = await drafted({ front, kinds: { resource_schemas: { acme_topic: topic } } });
      const text = files["docs/resources/topic.md"];
      const { frontmatter, headings, fences, sections } = await readPage(text, { style: "auto" });
      assert.deepEqual([...frontmatter.fields.keys()], ["description"]);
      assert.deepEqual([headings.length, fences.length, sections[0].paragraphs.length], [4, 1, 1], text);
      assert.deepEqual(sections[2].runs.flatMap(({ entries }) => entries.map(({ name }) => name)), ["name", "zone"]);
      assert.doesNotMatch(
        text.slice(frontmatter.end).replace(/(?<![\\`])(`+)(?!`).*?[^`]\1(?!`)/g, ""),
        /(?<!\\)(?:<|!\[)|\{\{/,
      );
    }),
    { seed: 1, numRuns: 60 },
  );
});
