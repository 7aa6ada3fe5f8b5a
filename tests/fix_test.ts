import * as fc from "fast-check";
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { join } from "node:path";
import { fixText } from "../src/fix/fix_text.ts";
import { PendingFiles } from "../src/fix/pending_files.ts";
import { FileLister } from "../src/project/list_files.ts";
import { fixIn as fix } from "./support/drafting.ts";
import { SAVED_AS } from "./support/encodings.ts";
import { cli, git } from "./support/process.ts";
import { brief, checkIn, fence, inDirectory, NAME, PAGE, page, provider } from "./support/provider.ts";
import { attribute, block, target } from "./support/schemas.ts";

const name = "required";
const fields = { name, size: "optional" };
const SIZE = "* `size` - (Optional) Capacity.";
const described = (words) => attribute(words, { description: "(Optional) The <age>\nof it." });
const LIMIT = "* `limit` - (Required) Most.";
const STYLED = 'check "schema_docs" { prefer_block_heading_styles = ["`{Path}` Block"] }';

/** The arguments before and after; with no `after`, they must be left alone. */
const CASES = {
  "a deprecation, with the schema's advice": [
    { fields: { name, size: attribute("optional deprecated", { deprecation_message: "Use a tier" }) } },
    `${NAME}\n${SIZE}`,
    `${NAME}\n* \`size\` - (Optional, **Deprecated**) Capacity. Use a tier.`,
  ],
  "order, with children and notes": [
    { fields },
    `${SIZE}\n    * big\n\n~> Mind it.\n\n${NAME}`,
    `${NAME}\n${SIZE}\n    * big\n\n~> Mind it.`,
  ],
  "order, above a note on the whole list": [
    { fields },
    `${SIZE}\n${NAME}\n\n~> Mind all.`,
    `${NAME}\n${SIZE}\n\n~> Mind all.`,
  ],
  "order, with children that are indented too little": [
    { fields },
    `${SIZE}\n${NAME}\n * \`jobs\` - Jobs.`,
    `${NAME}\n * \`jobs\` - Jobs.\n\n${SIZE}`,
  ],
  "order, not across prose": [{ fields }, `${SIZE}\n\nFor big queues:\n\n${NAME}`],
  "separators": [{ fields }, "* **name**: (Required) Name.\n* `size` (Optional) - Capacity.", `${NAME}\n${SIZE}`],
  "separators, not where a second one follows": [{}, "* `name`: - (Required) Name."],
  "a lost backtick": [{}, "* `name - (Required) Name.", NAME],
  "lines": [{}, "* `name` -\n  (Required)\n  Name.", NAME],
  "lines, not the lead-in of the next group": [{ fields }, `${NAME}\nThe following arguments are optional:\n\n${SIZE}`],
  "a new entry, not with a text that the page has": [
    { fields: { name, zone: attribute("optional", { description: "Where it runs." }) } },
    "* `name` - (Required) Where it runs.",
  ],
  "lines, not a hard break": [{}, `${NAME}\\\n  More.`],
  "labels": [
    { fields },
    "* `name` - (Optional, Forces new) Name.\n* `size` - Capacity.",
    `* \`name\` - (Required, Forces new) Name.\n${SIZE}`,
  ],
  "labels, not of a block that may be required": [{ fields: { on: block({}) } }, "* `on` - Switch."],
  "deprecation": [{ fields: { name: "required deprecated" } }, NAME, "* `name` - (Required, **Deprecated**) Name."],
  "openings": [
    { fields },
    "* `name` - (Required) Specifies the gRPC name.\n* `size` - (Optional) The [size](#size).",
    "* `name` - (Required) gRPC name.\n* `size` - (Optional) [Size](#size).",
  ],
  "openings, not those that carry the sentence": [
    { fields },
    "* `name` - (Required) This is it.\n* `size` - (Optional) A few.",
  ],
  "a heading, with its links": [
    { fields: { retry: block({ limit: name }) }, config: STYLED },
    `* \`retry\` - (Optional) [See](#retry-configuration).\n\n### Retry Configuration\n\n${LIMIT}`,
    `* \`retry\` - (Optional) [See](#retry-block).\n\n### \`retry\` Block\n\n${LIMIT}`,
  ],
  "a heading, not one that says more": [
    { fields: { retry: block({ limit: name }) }, config: STYLED },
    `### Retry for slow queues\n\n${LIMIT}`,
  ],
  "a new entry, in the page's style": [
    { fields: { ...fields, old: described("optional") } },
    `${NAME}\n\n${SIZE}`.replaceAll("* ", "- "),
    `${NAME}\n\n* \`old\` - (Optional) The \\<age> of it.\n\n${SIZE}`.replaceAll("* ", "- "),
  ],
  "a new entry, not with no description": [{ fields }, NAME],
  "a new entry, not from a description that is no sentence": [
    { fields: { name, zone: attribute("optional", { description: "schema: Beta" }) } },
    NAME,
  ],
  "a new entry, not under a lead-in for one use": [
    { fields: { ...fields, zone: described("optional") } },
    `${NAME}\n\nThese apply to big queues:\n\n${SIZE}`,
  ],
  "a new entry, not with its sibling's description": [{
    fields: { name: described(name), zone: described("optional") },
  }, NAME],
  "a new entry, not one that calls a map a list": [
    { fields: { name, tags: attribute("optional", { type: ["map", "string"], description: "A list of tags." }) } },
    NAME,
  ],
  "a new entry, not where a note leaves it no place in the order": [
    { fields: { ...fields, zone: described("optional") } },
    `${NAME}\n${SIZE}\n\n~> Mind it.`,
  ],
  "a new entry, not beside one that fits no field": [
    { fields: { name, zone: described("optional") } },
    `${NAME}\n* \`region\` - (Optional) Place.`,
  ],
  "openings, not to make a block a switch": [
    { fields: { logs: block({}) } },
    "* `logs` - (Optional) Specifies whether logs are kept.",
  ],
  "a new entry, not with the description of the resource that it names": [{
    fields: { name, etag: attribute("optional", { description: "Tag of the topic." }) },
    kinds: {
      resource_schemas: { acme_topic: target({ etag: attribute("optional", { description: "Tag of the topic." }) }) },
    },
  }, NAME],
  "a new entry, not with the description of another block's field": [
    { fields: { name, zone: described("optional"), retry: block({ limit: described(name) }) } },
    `${NAME}\n* \`retry\` - (Optional) Policy.\n    ${LIMIT}`,
  ],
  "labels, not Required on a path through an optional block": [
    { fields: { name, retry: block({ limit: name }) } },
    `${NAME}\n* \`retry.0.limit\` - (Optional) Most.`,
  ],
  "labels, not against the lead-in": [
    { fields },
    `The following arguments are required:\n\n${NAME}\n* \`size\` - Capacity.`,
  ],
  "a new entry, not among entries with types": [
    { fields: { name, zone: described("optional") } },
    "* `name` - (Required, String) Name.",
  ],
  "a new entry, not beside a garbled one": [
    { fields: { name, zone: described("optional") } },
    `${NAME}\n* \`žone\` - (Optional) Zone.`,
  ],
  "a name, not where its text speaks of another type": [{ fields }, `${NAME}\n* \`sizes\` - (Optional) List of sizes.`],
  "a name that is one slip away": [{ fields }, `${NAME}\n${SIZE.replace("size", "szie")}`, `${NAME}\n${SIZE}`],
  "a name, and then its place in the list": [
    { fields },
    `${SIZE.replace("size", "aize")}\n${NAME}`,
    `${NAME}\n${SIZE}`,
  ],
  "a name, not where two are as near": [
    { fields: { ...fields, site: "optional" } },
    `${NAME}\n${SIZE.replace("size", "sime")}`,
  ],
  "a name, not one that is another word": [
    { fields: { mssql_id: "optional", name, use_ipv6: "optional" } },
    `* \`mysql_id\` - (Optional) MySQL server.\n${NAME}\n* \`use_ipv4\` - (Optional) Switch.`,
  ],
  "a name, with what else was wrong with its entry": [
    { fields },
    `${NAME}\n* \`szie\` - (Optional) This is it.`,
    `${NAME}\n* \`size\` - (Optional) This is it.`,
  ],
  "a name, not where its label would then be wrong": [{ fields }, `${NAME}\n* \`szie\` - (Required) Capacity.`],
  "a name, not of a block whose list would then be wrong": [
    { fields: { name, retry: block({ limit: name }) } },
    `${NAME}\n* \`retyr\` - (Optional) Policy.\n    * \`most\` - (Required) Most.`,
  ],
  "a new entry, beside a field whose name is one letter away": [
    { fields: { dns1: "optional", dns2: described("optional") } },
    "* `dns1` - (Optional) First.",
    "* `dns1` - (Optional) First.\n* `dns2` - (Optional) The \\<age> of it.",
  ],
  "a new entry, not as Required with words that let it be left out": [
    { fields: { name, zone: attribute("required", { description: "Zone to run in. Defaults to the provider's." }) } },
    NAME,
  ],
  "labels, not Required beside words that let it be left out": [{}, "* `name` - Name. If omitted, one is made up."],
  "labels, not on a name that stands alone": [{}, "* `name`"],
  "labels, never Required to Optional": [{ fields }, `${NAME}\n* \`size\` - (Required) Capacity. Defaults to 5.`],
  "labels, not against the entry's own words": [{}, "* `name` - (Optional) Name. Defaults to the host's."],
  "deprecation, not beside a Required that the schema denies": [{ fields: { name: "optional deprecated" } }, NAME],
  "openings, not where a sentence or an abbreviation would remain": [
    { fields: { a: name, b: name, c: name, d: name } },
    ["The flock is a dairy flock.", "Indicates a password is not required.", "The to port.", "The url."]
      .map((text, index) => `* \`${"abcd"[index]}\` - (Required) ${text}`).join("\n"),
  ],
  "order, not where an entry points above": [
    { fields },
    `${SIZE}\n* \`name\` - (Required) Name, shorter than the \`size\` above.`,
  ],
  "order, not between a note and its fence": [
    { fields },
    `${SIZE}\n${NAME}\n\n~> Set \`name\` like so:\n\n${fence('name = "a"')}`,
  ],
  "order, not where a note on the resource may be the last entry's": [
    { fields },
    `${SIZE}\n\n${NAME}\n\n~> Queues take a minute to start.`,
  ],
  "order, with a waiver above and beside": [
    { fields },
    `<!-- swissshepherd-ignore weak-description -->\n* \`size\` - (Optional) The size.\n* \`name\` - Name. <!-- swissshepherd-ignore missing-label -->`,
    `* \`name\` - Name. <!-- swissshepherd-ignore missing-label -->\n<!-- swissshepherd-ignore weak-description -->\n* \`size\` - (Optional) The size.`,
  ],
  "a heading that another page links to, with an anchor for that link": [
    {
      fields: { retry: block({ limit: name }) },
      config: STYLED,
      files: { "docs/index.md": "[Retries](resources/queue.md#retry-configuration)\n" },
    },
    `* \`retry\` - (Optional) Policy.\n\n### Retry Configuration\n\n${LIMIT}`,
    `* \`retry\` - (Optional) Policy.\n\n<a id="retry-configuration"></a>\n### \`retry\` Block\n\n${LIMIT}`,
  ],
  "a heading, not into a path that is only a guess": [
    {
      fields: { a: block({ rule: block({ limit: name }) }), b: block({ rule: block({ size: "optional" }) }) },
      config: STYLED,
    },
    `### Rule\n\n${LIMIT}\n\n### Rule\n\n${SIZE}`,
  ],
  "order, not above a list that names no block": [
    { fields: { up: block({ limit: name }), down: block({ limit: name }) } },
    `* \`up\` - (Optional) Growth.\n* \`down\` - (Optional) Shrinking.\n\nEach takes:\n\n${LIMIT}`,
  ],
  "a separator, before the opening that would hide its lack": [
    { config: 'check "schema_docs" { labels = false }' },
    "* `name` The `Name` tag.",
    "* `name` - `Name` tag.",
  ],
  "labels, not inside a sentence": [{}, "* `name` takes any text."],
  "a name, not into one that is in the wrong section": [
    { fields: { name, address: "computed" } },
    `* \`adress\` - Where it is.\n${NAME}`,
  ],
  "a name, not in a list that only its fields tell from a namesake's": [
    {
      fields: {
        a: block({ rule: block({ limit: name, name }) }),
        b: block({ rule: block({ limit: name, size: "optional" }) }),
      },
    },
    `### \`rule\` Block\n\n* \`limt\` - (Required) Most.\n${NAME}\n\n### \`rule\` Block\n\n${LIMIT}\n${SIZE}`,
  ],
  "no entry whose opening would be weak": [
    { fields: { name, url: attribute("optional", { description: "The url of the queue." }) } },
    NAME,
  ],
  "no entry that would be out of order above a note": [
    { fields: { name, zone: attribute("optional", { description: "Zone of the queue." }) } },
    `${NAME}\n\n~> Mind it.`,
  ],
  "a heading, not into another's text": [
    { fields: { retry: block({ limit: name }) }, config: STYLED },
    `* \`retry\` - (Optional) Policy.\n\n### \`retry\` Block\n\nSee below.\n\n### Retry Configuration\n\n${LIMIT}`,
  ],
};
for (const [what, [setup, before, after = before]] of Object.entries(CASES)) {
  Deno.test(`fixes ${what}`, () =>
    inDirectory(
      provider({ ...setup, args: before, config: what.startsWith("a new") ? 'preset = "accuracy"' : setup.config }),
      async (directory) => {
        const fixable = (await checkIn(directory)).filter(({ fixable }) => fixable);
        const { cleared } = await fix(directory);
        assert.equal(Deno.readTextFileSync(join(directory, PAGE)), page({ args: after }));
        assert.deepEqual([fixable.length > 0, cleared], [after !== before, fixable.length]);
      },
    ));
}

Deno.test("what a data source exports is never made Required", () => {
  const text = page({ attrs: "* `size` - (Optional) Capacity.\n" }).replace("Resource:", "Data Source:");
  const kinds = { data_source_schemas: { acme_queue: target({ name, size: name }) } };
  return inDirectory(provider({ kinds, files: { "docs/data-sources/queue.md": text } }), async (directory) => {
    await fix(directory);
    assert.equal(Deno.readTextFileSync(join(directory, "docs/data-sources/queue.md")), text);
  });
});

Deno.test("the count of what can be fixed is the count of what is, known findings included", () => {
  const old = { fields: { name, old: "optional deprecated" }, config: 'preset = "accuracy"' };
  // Marking the second entry of `old` ends the first one's finding too.
  const args = "* `name` - (Optional) Name.\n* `old` - (Required) Old.";
  const files = { "known.txt": `# swissshepherd baseline, version 1\n${PAGE} wrong-label - name\n` };
  return inDirectory(provider({ ...old, args, attrs: "* `old` - Old.", files }), async (directory) => {
    const { stderr } = await cli(directory, ["--diff", "--baseline", "known.txt"]);
    assert.match(stderr, /2 findings can be fixed with --fix, of which the baseline hides 1\.[^]*would fix 2 findings/);
  });
});

Deno.test("a fix keeps encoding, line ends and mode, and git applies the same change from --diff", async () => {
  const [before, after] = [`${SIZE}\n* \`name\` - (Required) The\n  name.`, `${NAME}\n${SIZE}`].map((args) =>
    page({ args, attrs: "Café" })
  );
  for (const [how, save] of Object.entries(SAVED_AS)) {
    const files = Object.fromEntries(
      Object.entries(provider({ fields, text: save(before) })).map(([path, text]) => [`é x/${path}`, text]),
    );
    await inDirectory(files, async (directory) => {
      const path = join(directory, "é x", PAGE);
      Deno.writeFileSync(
        join(directory, "fix.diff"),
        (await cli(directory, ["--diff", "--provider-dir", "é x", "--schema-json", "schema.json"])).bytes,
      );
      assert.deepEqual(Buffer.from(Deno.readFileSync(path)), save(before), how);
      const applied = await git(directory, "apply", "fix.diff");
      assert.deepEqual(Buffer.from(Deno.readFileSync(path)), save(after), `${how}: ${applied.stderr}`);
      Deno.writeFileSync(path, save(before));
      Deno.chmodSync(path, 0o640);
      await fix(join(directory, "é x"));
      assert.deepEqual(
        [Buffer.from(Deno.readFileSync(path)), Deno.statSync(path).mode & 0o777],
        [save(after), 0o640],
        how,
      );
    });
  }
});

Deno.test("a generated page, a page outside the provider and a page that changed are left alone", async () => {
  const weak = page({ args: "* `name` - (Required) The name." });
  await inDirectory(provider({ text: `<!-- DO NOT EDIT -->\n\n${weak}` }), async (directory) => {
    const { code, stderr } = await cli(directory, ["--fix"]);
    assert.deepEqual([code, /regenerate[^]*Fixed 0/.test(stderr)], [1, true], stderr);
  });
  await inDirectory({ "queue.md": weak }, (outside) =>
    inDirectory(provider(), async (directory) => {
      const path = join(outside, "queue.md");
      Deno.removeSync(join(directory, PAGE));
      Deno.symlinkSync(path, join(directory, PAGE));
      assert.match((await fix(directory)).notes[0], /outside/);
      const change = { path: "queue.md", before: Buffer.from(weak.replace("name", "NAME")), after: Buffer.from("new") };
      assert.throws(() => new PendingFiles(new FileLister(outside), true).apply([change]), /changed while/);
      assert.equal(Deno.readTextFileSync(path), weak);
    }));
});

Deno.test("a page and its template are edited together, or neither is", async () => {
  const [before, after] = ["Optional", "Required"].map((label) => page({ args: `* \`name\` - (${label}) Name.` }));
  const TEMPLATE = "templates/resources/queue.md.tmpl";
  const templated = (text) => `{{/* Head */}}\r\n${text.replaceAll("\n", "\r\n")}`;
  const cases = [
    [TEMPLATE, templated(before), templated(after), after, 12],
    [TEMPLATE, "{{ .SchemaMarkdown }}\n", "{{ .SchemaMarkdown }}\n", before, undefined],
    ["templates/resources.md.tmpl", before, before, before, 11],
  ];
  for (const [path, template, templateAfter, pageAfter, line] of cases) {
    await inDirectory(provider({ text: before, files: { [path]: template } }), async (directory) => {
      const finding = (await checkIn(directory)).find(({ code }) => code === "wrong-label");
      assert.deepEqual([finding.template, finding.templateLine, finding.fixable], [
        line && `${directory}/${path}`,
        line,
        pageAfter === after,
      ]);
      assert.equal(finding.message.includes(path), line !== undefined);
      await fix(directory);
      assert.deepEqual([path, PAGE].map((file) => Deno.readTextFileSync(join(directory, file))), [
        templateAfter,
        pageAfter,
      ]);
    });
  }
});

Deno.test("an example file is corrected together with a page's copy of it", () => {
  const code = (field) => `resource "acme_queue" "a" {\n  name = "a"\n  ${field} = "5"\n}`;
  const text = (field) => `<!-- DO NOT EDIT -->\n\n${page({ example: fence(code(field)), args: `${NAME}\n${SIZE}` })}`;
  return inDirectory(
    provider({ fields, text: text("szie"), files: { "examples/a.tf": `${code("szie")}\n` } }),
    async (directory) => {
      await fix(directory);
      assert.deepEqual([PAGE, "examples/a.tf"].map((path) => Deno.readTextFileSync(join(directory, path))), [
        text("size"),
        `${code("size")}\n`,
      ]);
    },
  );
});

Deno.test("on any list, fixing adds no finding, loses no prose, and is done after one run", async () => {
  const pick = fc.constantFrom;
  const entry = fc.tuple(
    pick("* ", "* ", "- ", "    * "),
    pick("`name`", "`size`", "`old`", "`retry`", "`limit`", "**size**", "`gone`", "`name`, `size`"),
    pick(" - ", " - ", ": ", " ", " -\n  "),
    pick("(Required) ", "(Optional) ", "", "(Optional, Sensitive) "),
    pick("WORD.", "The WORD.", "Specifies a WORD\n  WORD.", "[WORD](#retry)", "WORD:"),
    pick("\n", "\n", "\n\n", "\n\n~> WORD.\n\n", "\n\nWORD.\n\n", "\n\n### Retry\n\n"),
  );
  const all = { ...fields, old: "optional deprecated", retry: block({ limit: name }) };
  await fc.assert(
    fc.asyncProperty(fc.array(entry, { maxLength: 7 }), (entries) => {
      let words = 0;
      const args = entries.flat().join("").replaceAll("WORD", () => `W${words++}`);
      return inDirectory(provider({ fields: all, args, config: STYLED }), async (directory) => {
        const before = brief(await checkIn(directory));
        await fix(directory);
        for (const finding of brief(await checkIn(directory))) assert.ok(before.includes(finding), finding);
        assert.equal(new Set(Deno.readTextFileSync(join(directory, PAGE)).match(/W\d+/g)).size, words);
        assert.deepEqual((await fix(directory)).changes, []);
      });
    }),
    { seed: 1, numRuns: 150 },
  );
});

Deno.test("a harmful fix is not sought anew after each step that helps", async () => {
  // Each check finds one more letter to raise, and a fix of the first that would add a finding.
  let checks = 0;
  const draftOf = (text) => {
    const at = text.indexOf("a");
    const found = [["harmful", 0, "!"], ...at < 0 ? [] : [["helpful", at, "A"]]];
    const fixOf = new Map(found.map(([code, start, text]) => [{ code }, () => [{ start, end: start + 1, text }]]));
    const findings = [...text].filter((letter) => letter !== "A").map((code) => ({ code }));
    return { text, findings: [...findings, ...fixOf.keys()], fixOf, fixes: new Set(fixOf.values()), waivers: 0 };
  };
  const last = await fixText(draftOf(`-${"a".repeat(20)}`), ({ text }) => (checks++, Promise.resolve(draftOf(text))));
  assert.equal(last.text, `-${"A".repeat(20)}`);
  assert.ok(checks < 30, `${checks} checks`);
});
