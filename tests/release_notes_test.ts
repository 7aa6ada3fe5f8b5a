import assert from "node:assert/strict";
import { join } from "node:path";
import { fromMarkdown } from "mdast-util-from-markdown";
import { changesCommand } from "../src/cli/changes_command.ts";
import { parseFlags } from "../src/cli/flags.ts";
import { factsCoverage } from "../src/history/diff/facts_coverage.ts";
import { formatReleaseNotesJson } from "../src/output/release_notes_json.ts";
import { formatReleaseNotes } from "../src/output/release_notes_markdown.ts";
import { filesIn, queueSchema, withHistory } from "./support/history.ts";
import { diffOf, queue } from "./support/schema_diffs.ts";
import { target } from "./support/schemas.ts";

async function notesOf(before, after) {
  const diff = await diffOf(before, after);
  return { ref: "v1", commit: "abc", changes: diff.all(), facts: factsCoverage(diff) };
}

/** Runs the command on a repository's `schema.json`. */
async function changes({ top, outside }, files, more = {}) {
  const output = join(outside, "notes");
  const flags = parseFlags(["--provider-dir", top, "--schema-json", join(top, "schema.json"), "--output", output]);
  const status = await changesCommand({ ...flags, files, ...more });
  return { status, text: Deno.readTextFileSync(output) };
}

Deno.test("notes stand under the changelog's headings, what breaks first", async () => {
  const before = { ...queue({ zone: "optional", size: "optional" }, { size: { default: 1 } }), provider: target({}) };
  const after = {
    ...queue({ zone: "optional deprecated", size: "optional", arn: "computed" }, {}),
    provider: target({ region: "optional" }),
    data_source_schemas: { acme_queue: target({}) },
  };
  assert.equal(
    formatReleaseNotes(await notesOf(before, after)),
    `BREAKING CHANGES:

* resource/acme_queue: \`size\` lost its default of \`1\`

NOTES:

* resource/acme_queue: \`zone\` is now deprecated

FEATURES:

* **New Data Source:** \`acme_queue\`

ENHANCEMENTS:

* provider: \`region\` was added as an optional argument
* resource/acme_queue: \`arn\` was added as a read-only attribute

Defaults, replacement, allowed values and import were not compared for provider: that needs facts from the Go code of both revisions.
`,
  );
});

Deno.test("with no changes the notes say so, and what could not be seen", async () => {
  const same = async (facts) => formatReleaseNotes(await notesOf(queue({}, facts), queue({}, facts)));
  assert.equal(await same({}), "No changes to the schema since `v1`.\n");
  assert.match(await same(undefined), /^No changes.*\n\nDefaults, .* were not compared: /);
});

Deno.test("text from a schema stays text", async () => {
  const odd = "`` <img src=x> [a](b) **c**\n\n# d \x1b[2J\u202e`";
  const before = queue({ a: "optional" }, { a: { default: odd } });
  before.resource_schemas[odd] = target({ gone: "optional number" });
  const after = queue({ a: "optional", [odd]: "optional" }, { a: { values: [odd] } });
  const notes = await notesOf(before, after);
  const markdown = formatReleaseNotes(notes);
  const nodesOf = (node) => [node, ...node.children?.flatMap(nodesOf) ?? []];
  const nodes = nodesOf(fromMarkdown(markdown));
  assert.equal(nodes.filter(({ type }) => type === "listItem").length, 4);
  assert.deepEqual(
    new Set(nodes.map(({ type }) => type)),
    new Set(["root", "paragraph", "text", "list", "listItem", "inlineCode"]),
  );
  assert.ok(nodes.every(({ type, value }) => type !== "text" || !value.includes("img")));
  const json = formatReleaseNotesJson(notes);
  for (const text of [markdown, json]) assert.ok(!text.includes("\x1b") && !text.includes("\u202e"));
  assert.equal(JSON.parse(json).changes.at(-1).field, odd);
});

Deno.test("the command compares with the REF itself, fails only where asked, and writes nothing", () =>
  withHistory({ "schema.json": queueSchema({ zone: "optional" }) }, async (repository) => {
    await repository.git("checkout", "-qb", "release");
    const commit = await repository.commit({ "schema.json": queueSchema({ zone: "optional", size: "optional" }) });
    await repository.git("checkout", "-q", "main");
    repository.write({ "schema.json": queueSchema({ zone: "optional", arn: "computed" }) });
    const before = filesIn(repository.top);

    const mild = await changes(repository, ["main"], { failOn: "breaking" });
    assert.deepEqual([mild.status, mild.text.split("\n")[0]], [0, "ENHANCEMENTS:"]);
    assert.equal((await changes(repository, ["release"])).status, 0);
    const { status, text } = await changes(repository, ["release"], { failOn: "breaking", format: "json" });
    assert.equal(status, 1);
    const place = { kind: "resource", target: "acme_queue" };
    assert.deepEqual(JSON.parse(text), {
      ref: "release",
      commit,
      changes: [{
        heading: "BREAKING CHANGES",
        code: "removed",
        breaking: true,
        ...place,
        field: "size",
        message: "`size` was removed",
      }, {
        heading: "ENHANCEMENTS",
        code: "added",
        breaking: false,
        ...place,
        field: "arn",
        message: "`arn` was added as a read-only attribute",
        after: "read-only",
      }],
      facts: { compared: 0, lacking: [place] },
    });
    const given = await changes(repository, ["release"], { sinceSchema: join(repository.top, "schema.json") });
    assert.match(given.text, /^No changes/);
    assert.deepEqual(filesIn(repository.top), before);
  }));

Deno.test("all of a new provider is a feature", () =>
  withHistory(undefined, async (repository) => {
    repository.write({ "schema.json": queueSchema({ name: "required" }) });
    assert.deepEqual(await changes(repository, ["HEAD"], { failOn: "breaking" }), {
      status: 0,
      text: "FEATURES:\n\n* **New Resource:** `acme_queue`\n",
    });
  }));

Deno.test("the command refuses what it cannot do", () =>
  withHistory({ "schema.json": queueSchema({}) }, async (repository) => {
    const cases = [
      [[], {}, /takes one revision/],
      [["main", "HEAD"], {}, /takes one revision/],
      [["nowhere"], {}, /no commit `nowhere`/],
      [["main"], { format: "sarif" }, /use markdown or json/],
      [["main"], { failOn: "warning" }, /use --fail-on breaking/],
      [["main"], { fix: true }, /leave out --fix/],
    ];
    for (const [files, flags, message] of cases) {
      await assert.rejects(changes(repository, files, flags), { name: "UserError", message });
    }
  }));
