import assert from "node:assert/strict";
import { readWithMdast } from "../src/markdown/read_with_mdast.ts";
import { editing } from "./support/editor.ts";
import { schemaWithFacts, withFacts } from "./support/facts_pages.ts";
import { cli } from "./support/process.ts";
import { checkIn, inDirectory, PAGE, page, provider } from "./support/provider.ts";
import { attribute, block } from "./support/schemas.ts";
import { read, write } from "./support/tools.ts";

const ALL = 'preset = "accuracy"\nstate_facts = ["default", "values", "replacement", "conflicts"]';
const TIERS = { values: ["hot", "warm", "cold"] };
const ofFacts = (findings) => findings.filter(({ rule }) => rule === "facts");

/** The page of `acme_queue` after `--fix`, which must leave nothing for the rule to say. */
function fixed(facts, parts, more = {}) {
  const fields = Object.fromEntries(Object.keys(facts).map((name) => [name, "optional"]));
  return inDirectory(provider(withFacts({ fields, facts, ...more }, { ...parts, config: ALL })), async (directory) => {
    await cli(directory, ["--fix"]);
    assert.deepEqual(ofFacts(await checkIn(directory)), []);
    return read(directory, PAGE);
  });
}

/** Checks that `--fix` turns each line into the one beside it. */
async function assertFixes(rows) {
  const facts = Object.fromEntries(rows.map(([facts, before]) => [/`(\w+)`/.exec(before)[1], facts]));
  const text = await fixed(facts, { args: rows.map(([, before]) => before).join("\n") });
  assert.equal(text, page({ args: rows.map(([, before, after = before]) => after).join("\n") }));
}

Deno.test("with no model, --fix states each fact in the plain wording", () =>
  assertFixes([
    [
      { ...TIERS, default: "hot", replacement: "always" },
      "* `a` - (Optional) One of the [tiers](https://example.com)",
      "* `a` - (Optional) One of the [tiers](https://example.com). Valid values are `hot`, `warm` and `cold`. Defaults to `hot`. " +
      "Changing this forces a new resource to be created.",
    ],
    [
      { exactlyOneOf: ["c"] },
      "* `b` - (Optional) B. (In GB)",
      "* `b` - (Optional) B. (In GB) Exactly one of `b` or `c` must be set.",
    ],
    [
      { default: "x" },
      "* `c` - (Optional) C. It has parts:\n  - the first one",
      "* `c` - (Optional) C. Defaults to `x`. It has parts:\n  - the first one",
    ],
  ]));

Deno.test("--fix follows the page's wording, place, quotes and order", () =>
  assertFixes([
    [
      { values: ["x", "y", "z"], default: "x", replacement: "always", conflictsWith: ["b"] },
      '* `a` - (Optional, ForceNew) A (defaults to "x"). Conflicts with: `b`. Must be `x` | `y` | `z`.',
    ],
    [
      { ...TIERS, default: "hot", replacement: "always" },
      "* `b` - (Optional) B. It matters.",
      '* `b` - (Optional, ForceNew) B (defaults to "hot"). It matters. Must be `hot` | `warm` | `cold`.',
    ],
    [
      { ...TIERS, conflictsWith: ["a"] },
      "* `c` - (Optional) C. Must be `hot` | `warm` | `cold`.",
      "* `c` - (Optional) C. Conflicts with: `a`. Must be `hot` | `warm` | `cold`.",
    ],
  ]));

Deno.test("--fix also follows what entries say of defaults and values that only the service knows", () =>
  assertFixes([
    [{ replacement: "never" }, "* `a` - (Optional) A. Possible values: `x`, `y`. Default: `x`."],
    [
      { ...TIERS, default: "hot" },
      "* `b` - (Optional) B.",
      "* `b` - (Optional) B. Possible values: `hot`, `warm`, `cold`. Default: `hot`.",
    ],
  ]));

Deno.test("--fix corrects a default, a list and a timeout where they stand", async () => {
  await assertFixes([
    [{ default: "y" }, '* `a` - (Optional) A.\n  Default:\n  "x".', '* `a` - (Optional) A.\n  Default:\n  "y".'],
    [
      TIERS,
      "* `b` - (Optional) One of `icy`, `Hot`, or `warm`.",
      "* `b` - (Optional) One of `hot`, `warm`, or `cold`.",
    ],
  ]);
  const resource = { fields: { timeouts: block({ create: "optional" }) }, timeouts: { create: 5400 } };
  assert.match(
    await fixed({}, { rest: "## Timeouts\n\n* `create` - (Defaults to 1 hour)" }, resource),
    /to 90 minutes\)/,
  );
});

Deno.test("a value stays text in Markdown, whatever it holds", async () => {
  const values = ["`a`", "<img src=x>", "[a](b)", "{{ .Name }}", "a\n# b", " a ", "*a*", '"a"', "<!-- a -->", "a\\"];
  const facts = Object.fromEntries([...values.map((value, index) => [`f${index}`, { default: value }]), ["g", {
    values,
  }]]);
  const args = Object.keys(facts).map((name) => `* \`${name}\` - (Optional) Thing.`).join("\n");
  const text = await fixed(facts, { args });
  const { links, html } = readWithMdast(text, 0);
  assert.deepEqual([links, html, text.split("\n").length], [[], [], page({ args }).split("\n").length]);
  assert.equal(text.match(/Defaults to/g).length, values.length);
  assert.doesNotMatch(text, /\{\{|<!--/);
});

/** Eight pages, of which all but the first state their default and its replacement, and none its values. */
function withHabit(replacement = "") {
  const names = [..."abcdefgh"];
  const resource = {
    fields: { size: "optional" },
    facts: { size: { default: "s", values: ["s", "m"], replacement: "always" } },
  };
  const pages = names.map((name, index) => [
    `docs/resources/${name}.md`,
    `# acme_${name}\n\n## Argument Reference\n\n* \`size\` - (Optional) Size.${
      index > 0 ? ` Default: \`s\`.${replacement}` : ""
    }\n`,
  ]);
  return {
    "schema.json": schemaWithFacts(Object.fromEntries(names.map((name) => [`acme_${name}`, resource]))),
    ...Object.fromEntries(pages),
  };
}

async function unstatedIn(directory, args = [], options = {}) {
  const { stdout } = await cli(directory, ["--schema-json", "schema.json", "--json", ...args], options);
  return ofFacts(JSON.parse(stdout)).map(({ resource, message }) => `${resource} ${message.split(";")[0]}`);
}

Deno.test("with no config, the kinds are those that the pages state as a rule, for any part of them", () =>
  inDirectory(withHabit(), async (directory) => {
    const expected = ["acme_a `size` does not state its default"];
    assert.deepEqual(await unstatedIn(directory), expected);
    assert.deepEqual(await unstatedIn(directory, ["docs/resources/a.md"]), expected);
    assert.deepEqual(await unstatedIn(directory, ["--state-facts", "none"]), []);
    assert.equal((await unstatedIn(directory, ["--state-facts", "values"])).length, 8);
    write(directory, ".swissshepherd.hcl", 'preset = "accuracy"');
    assert.deepEqual(await unstatedIn(directory), []);
  }));

Deno.test("the language server infers the same kinds", () =>
  inDirectory(withHabit(), (directory) =>
    editing(directory, async (editor) => {
      const shown = await editor.show("docs/resources/a.md");
      assert.equal(shown.filter(({ code }) => code === "unstated-fact").length, 1);
    }, { args: ["--schema-json", "schema.json"] })));

Deno.test("a cached page is checked anew when other pages end the habit", () =>
  inDirectory(withHabit(), async (directory) => {
    const options = { env: { SWISSSHEPHERD_CACHE_DIR: `${directory}/.cache` } };
    assert.equal((await unstatedIn(directory, [], options)).length, 1);
    for (const path of [..."bcd"].map((name) => `docs/resources/${name}.md`)) {
      write(directory, path, read(directory, path).replace(" Default: `s`.", ""));
    }
    assert.deepEqual(await unstatedIn(directory, [], options), []);
  }));

Deno.test("--fix takes the other pages' wording, without their word for the resource", () =>
  inDirectory(withHabit(" Changing this creates a new server."), async (directory) => {
    await cli(directory, ["--schema-json", "schema.json", "--fix"]);
    assert.match(
      read(directory, "docs/resources/a.md"),
      /Size\. Default: `s`\. Changing this creates a new resource\.\n/,
    );
  }));

Deno.test("init writes the habit down, and counts what else could be stated", () =>
  inDirectory(withHabit(), async (directory) => {
    const { stdout } = await cli(directory, ["init"]);
    assert.match(read(directory, ".swissshepherd.hcl"), /^state_facts = \["default"\]$/m);
    assert.match(stdout, /"values" \(8 entries\), "replacement" \(8 entries\)/);
    assert.equal((await cli(directory)).code, 0);
  }));

Deno.test("an unknown kind is refused", () =>
  inDirectory(provider({ config: 'state_facts = ["defaults"]' }), async (directory) => {
    for (const args of [[], ["--state-facts", "defaults"]]) {
      const { code, stderr } = await cli(directory, args);
      assert.equal(code, 2);
      assert.match(stderr, /defaults.*\bdefault\b/);
    }
  }));

Deno.test("the export completes each description once, and is a schema file with facts", () => {
  const described = (description) => attribute("optional", { description });
  const fields = {
    a: described("Tier"),
    b: described("B, `x` by default.\n\n```\nb\n```"),
    rule: block({ c: "optional", d: "optional" }),
  };
  const facts = { a: TIERS, b: { default: "x", replacement: "always" }, "rule.c": { conflictsWith: ["rule.d"] } };
  return inDirectory(provider(withFacts({ fields, facts }, { config: ALL })), async (directory) => {
    const { stdout } = await cli(directory, ["schema", "--export"]);
    const { attributes, block_types } =
      JSON.parse(stdout).provider_schemas["registry.terraform.io/hashicorp/acme"].resource_schemas.acme_queue.block;
    assert.deepEqual(
      [attributes.a, attributes.b, block_types.rule.block.attributes.c].map(({ description }) => description),
      [
        "Tier. Valid values are `hot`, `warm` and `cold`.",
        "B, `x` by default. Changing this forces a new resource to be created.\n\n```\nb\n```",
        "Conflicts with `d`.",
      ],
    );
    write(directory, "schema.json", stdout);
    assert.equal((await cli(directory, ["schema", "--export"])).stdout, stdout);
    assert.match((await cli(directory, ["schema"])).stdout, /default "x"/);
  });
});
