import assert from "node:assert/strict";
import { check } from "../main.ts";
import { VERSION } from "../src/support/version.ts";
import { cli } from "./support/process.ts";
import { brief, fence, findingsOf, inDirectory, NAME, PAGE, page, provider, queue } from "./support/provider.ts";
import { block, nested, target } from "./support/schemas.ts";
import { read, write } from "./support/tools.ts";

const KNOWN = "known.txt";
const HEADER = "# swissshepherd baseline, version 1\n";
const LEGACY = "website/docs/r/queue.html.markdown";
const name = "required";
const entry = (field) => `* \`${field}\` - (Optional) Text.`;
const textOf = (lines) => HEADER + lines.map((line) => `${line}\n`).join("");
const onPage = (...faults) => faults.map((fault) => `${PAGE} ${fault}`);
const linesIn = (directory) => read(directory, KNOWN).match(/^[^#\n].*/gm) ?? [];

const withBaseline = (lines, { config = "", files, ...setup }, work) =>
  inDirectory(
    provider({ ...setup, config: `baseline = "${KNOWN}"\n${config}`, files: { [KNOWN]: textOf(lines), ...files } }),
    work,
  );

const freshOf = (lines, setup) =>
  withBaseline(lines, setup, async (directory) => brief(await check({ providerDir: directory, preset: "accuracy" })));

/** One fault is known, one is mended, and `size` is new. */
const MIXED = [
  onPage("undocumented-field - age", "wrong-label - name"),
  { fields: { name, age: "optional", size: "optional" } },
];

Deno.test("the summary advises pruning, which drops what is mended and still fails on what is new", () =>
  withBaseline(...MIXED, async (directory) => {
    const { stderr } = await cli(directory);
    assert.match(stderr, /1 finding since mended \(--prune-baseline drops those\)/);
    assert.doesNotMatch(stderr, /--write-baseline/);
    const pruned = await cli(directory, ["--prune-baseline"]);
    assert.deepEqual([pruned.code, linesIn(directory)], [1, onPage("undocumented-field - age")]);
    assert.match(pruned.stdout, /`size`/);
    assert.match(pruned.stderr, /1 finding hidden\.\nPruned known.txt: dropped 1 mended entry\./);
  }));

Deno.test("--write-baseline says how many findings it newly accepts", () =>
  withBaseline(...MIXED, async (directory) => {
    const { code, stderr } = await cli(directory, ["--write-baseline", KNOWN]);
    assert.equal(code, 0);
    assert.match(stderr, /1 error, 0 warnings\.\nWrote 2 entries to known.txt, and accepted 1 new finding\./);
  }));

Deno.test("pruning keeps comments and line ends, and takes the baseline as an argument too", () => {
  const crlf = (lines) => textOf(lines).replaceAll("\n", "\r\n");
  const kept = ["# Waits for the API.", ...onPage("undocumented-field - age")];
  const files = { "other.txt": crlf([...kept, ...onPage("undocumented-field - age")]) };
  return inDirectory(provider({ fields: { name, age: "optional" }, files }), async (directory) => {
    assert.equal((await cli(directory, ["--prune-baseline", "other.txt"])).code, 0);
    assert.deepEqual(read(directory, "other.txt"), crlf(kept));
  });
});

Deno.test("--prune-baseline needs a baseline, and goes with neither --write-baseline nor --diff", () =>
  inDirectory(provider(), async (directory) => {
    const cases = [[[], /no baseline to prune/], [["--write-baseline", KNOWN], /one of them/], [["--diff"], /nothing/]];
    for (const [flags, message] of cases) {
      const { code, stderr } = await cli(directory, ["--prune-baseline", ...flags]);
      assert.deepEqual([code, message.test(stderr)], [2, true], stderr);
    }
  }));

Deno.test("--fix prunes what it mends and nothing else, so that a revert is caught", () => {
  const args = "* `name` - (Optional) Name.";
  const lines = onPage("phantom-field - gone", "wrong-label - name");
  return withBaseline(lines, { args }, async (directory) => {
    await cli(directory, ["--diff"]);
    assert.deepEqual(linesIn(directory), lines);
    assert.match((await cli(directory, ["--fix"])).stderr, /1 finding since mended.*\n.*dropped 1 mended entry/);
    assert.deepEqual(linesIn(directory), [lines[0]]);
    write(directory, PAGE, page({ args }));
    assert.deepEqual(brief(await check({ providerDir: directory })), ["wrong-label name"]);
  });
});

Deno.test("draft prunes the gaps that it writes, and its marks are not accepted in their place", () => {
  const lines = [...onPage("undocumented-field - size"), "docs/resources/topic.md missing-page - -"];
  const kinds = { resource_schemas: { acme_topic: target({ name }) } };
  return withBaseline(lines, { fields: { name, size: "optional" }, kinds }, async (directory) => {
    const { code, stdout } = await cli(directory, ["draft", "--target", "acme_topic"]);
    assert.deepEqual([code, stdout.includes("unfinished draft"), linesIn(directory)], [1, true, [lines[0]]]);
  });
});

Deno.test("pruning keeps what the run did not look for", async () => {
  const topic = "docs/resources/topic.md";
  const other = { kinds: { resource_schemas: { acme_topic: target({ name }) } } };
  const topicPage = page({ title: "# Resource: acme_topic", example: "None." });
  const cases = [
    [`${topic} wrong-label - name`, { ...other, files: { [topic]: topicPage } }, [PAGE]],
    [`${topic} wrong-label - name`, { ...other, files: { [topic]: topicPage } }, ["--target", "acme_queue"]],
    [`${topic} wrong-label - name`, { ...other, files: { [topic]: new Uint8Array([0, 1, 0, 0, 2]) } }, []],
    [`${PAGE} unordered - arguments`, {}, ["--preset", "accuracy"]],
    [`${PAGE} dead-anchor - %23a`, { config: 'check "anchors" { enabled = false }' }, []],
    [`${PAGE} dead-anchor - %23a`, { config: 'check "anchors" { ignore_targets = ["acme_queue"] }' }, []],
    [`${PAGE} code-of-a-later-release - -`, {}, []],
    ["docs/actions/run.md missing-page - -", {}, []],
    ["docs/actions/run.md phantom-field - a", { files: { "docs/actions/run.md": "# Action: acme_run\n" } }, []],
    [`${PAGE} import-identity - block`, {}, []],
    [`${PAGE} undocumented-field - size`, { fields: { name, size: "optional" }, args: "None." }, []],
  ];
  for (const [line, setup, flags] of cases) {
    await withBaseline([line, ...onPage("phantom-field - gone")], setup, async (directory) => {
      const { stderr } = await cli(directory, ["--prune-baseline", ...flags]);
      assert.deepEqual(linesIn(directory), [line], stderr);
    });
  }
});

Deno.test("a gap that is told on a common page is still accepted under the pages that link to it", () => {
  const fields = { name, zone: "optional", size: "optional" };
  const args = `Besides the [common arguments](common.md):\n\n${NAME}`;
  const topic = "docs/resources/topic.md";
  const files = {
    [topic]: page({ title: "# Resource: acme_topic", example: "None.", args }),
    "docs/resources/common.md": `# Common arguments\n\n${entry("zone")}\n`,
  };
  const kinds = { resource_schemas: { acme_topic: target(fields) } };
  const lines = [PAGE, topic].map((path) => `${path} undocumented-field - size`);
  return withBaseline(lines, { fields, args, kinds, files, config: 'preset = "accuracy"' }, async (top) => {
    for (const confined of [[], [PAGE]]) {
      const { stdout, stderr } = await cli(top, ["--prune-baseline", ...confined]);
      assert.deepEqual([stdout, linesIn(top)], ["", lines], stderr);
    }
    await cli(top, ["--write-baseline", KNOWN]);
    assert.deepEqual(linesIn(top), ["docs/resources/common.md undocumented-field - size", ...lines]);
  });
});

Deno.test("an entry follows its target to another layout, extension or name, and to no other target", async () => {
  const fields = { name, size: "optional" };
  const moved = (path) => ({ fields, files: { [PAGE]: null, [path]: page() } });
  const gap = (path) => `${path} undocumented-field - size`;
  const cases = [
    [[gap(LEGACY)], { fields }, []],
    [[gap(PAGE)], moved(LEGACY), []],
    [[gap(LEGACY)], moved("website/docs/r/queue.html.md"), []],
    [[gap("docs/resources/acme_queue.md")], { fields }, []],
    [[gap("docs/resources/jobs.md"), "docs/resources/jobs.md page-name - acme_queue"], { fields }, []],
    [["docs/resources/qeue.md orphan-page - acme_queue"], { fields }, []],
    [["website/docs/r/qeue.md orphan-page - acme_queue"], {
      files: { [PAGE]: null, "docs/resources/qeue.md": page({ title: "# Resource: acme_qeue", example: "None." }) },
    }, []],
    [onPage("orphan-page - -"), { fields }, ["undocumented-field size"]],
    [[gap(LEGACY), "docs mixed-layout - -"], { fields, files: { [LEGACY]: page() } }, []],
    [["website/docs/r/topic.html.markdown missing-page - -"], {
      kinds: { resource_schemas: { acme_topic: target({}) } },
    }, []],
    [["examples/resources/acme_queue/main.tf example-unknown-argument - colour"], {
      files: { "examples/resources/acme_queue/resource.tf": queue('  name = "a"\n  colour = "b"') },
    }, []],
    [[gap("website/docs/d/queue.html.markdown")], { fields }, ["undocumented-field size"]],
    [[gap("docs/resources/queues.md")], { fields }, ["undocumented-field size"]],
  ];
  for (const [lines, setup, fresh] of cases) assert.deepEqual(await freshOf(lines, setup), fresh, lines[0]);
});

Deno.test("pruning writes a moved page's path, and a misnamed page's entry gives its target", async () => {
  await withBaseline([`${LEGACY} undocumented-field - size`], { fields: { name, size: "optional" } }, async (top) => {
    assert.match((await cli(top)).stderr, /1 entry partly mended or moved \(--prune-baseline/);
    await cli(top, ["--prune-baseline"]);
    assert.deepEqual(linesIn(top), onPage("undocumented-field - size"));
  });
  const files = { [PAGE]: null, "docs/resources/jobs.md": page() };
  await withBaseline(["docs/resources/jobs.md page-name - -"], { files }, async (top) => {
    assert.equal((await cli(top, ["--prune-baseline"])).code, 0);
    assert.deepEqual(linesIn(top), ["docs/resources/jobs.md page-name - acme_queue"]);
  });
});

const RETRY = `${NAME}\n${entry("retry")}\n\n### retry\n\n${entry("limit")}`;
const retry = block({ limit: "optional", wait: "optional", jitter: block({ most: "optional" }) });

Deno.test("an improved page has no new finding, and pruning turns its entry into what is left", async () => {
  const cases = [
    ["undocumented-schema - -", { fields: { name, size: "optional" } }, ["undocumented-field - size"]],
    ["missing-page - -", { fields: { name, size: "optional" } }, ["undocumented-field - size"]],
    ["file-unreadable - -", { args: "* `name` - (Optional) Name." }, ["wrong-label:Optional/Required - name"]],
    ["undocumented-block retry retry", { fields: { name, retry }, args: RETRY }, [
      "undocumented-block retry.jitter jitter",
      "undocumented-field retry wait",
    ]],
    ["undocumented-field - retry", {
      fields: { name, retry: nested("optional", { limit: "optional", wait: "required" }) },
      args: RETRY,
    }, ["undocumented-field retry wait"]],
    ["missing-timeouts - -", {
      fields: { name, timeouts: block({ create: "optional", delete: "optional" }) },
      rest: "## Timeouts\n\n* `create` - (Default `5m`)",
    }, ["undocumented-timeout timeouts delete"]],
    ["phantom-field - size", { fields: { name, sizes: "optional" } }, ["undocumented-field - sizes"]],
    ["phantom-field - nane", { args: "* `name` - (Optional) Name." }, ["wrong-label:Optional/Required - name"]],
    ["example-syntax - -", { example: fence(queue('  name = "a"\n  colour = "b"')) }, [
      "example-unknown-argument - colour",
    ]],
  ];
  for (const [was, setup, left] of cases) {
    await withBaseline(onPage(was), { ...setup, config: 'preset = "accuracy"' }, async (directory) => {
      const { stdout } = await cli(directory, ["--prune-baseline"]);
      assert.deepEqual([stdout, linesIn(directory)], ["", onPage(...left)], was);
    });
  }
});

Deno.test("a wide entry accepts no false statement, and a narrow one no wider loss", async () => {
  const fields = { name, size: "optional" };
  const wrong = { fields, args: "* `name` - (Optional) Name." };
  assert.deepEqual(await freshOf(onPage("undocumented-schema - -"), wrong), ["wrong-label name"]);
  assert.deepEqual(await freshOf(onPage("missing-page - -"), wrong), ["wrong-label name"]);
  assert.deepEqual(await freshOf(onPage("undocumented-field - size"), { fields, args: "None." }), [
    "undocumented-schema",
  ]);
  const deleted = { kinds: { resource_schemas: { acme_topic: target({}) } } };
  assert.deepEqual(await freshOf(["docs/resources/topic.md undocumented-schema - -"], deleted), ["missing-page"]);
});

Deno.test("an entry for a block that still has no list accepts the gaps below it, and is kept as it is", () => {
  const jitter = block({ most: "optional", curve: block({ kind: "optional" }) });
  const setup = {
    fields: { name, retry: block({ limit: "optional", jitter }) },
    args: `${NAME}\n${entry("retry")}\n\n### jitter\n\n${entry("most")}`,
    config: 'preset = "accuracy"',
  };
  const lines = onPage("undocumented-block retry retry");
  return withBaseline(lines, setup, async (directory) => {
    const { stdout, stderr } = await cli(directory, ["--prune-baseline"]);
    assert.deepEqual([stdout, linesIn(directory)], ["", lines]);
    assert.match(stderr, /2 findings hidden/);
  });
});

Deno.test("a stale entry's removal leaves no new gap, whatever it was taken to be meant for", () => {
  const timeouts = block({ create: "optional", read: "optional" });
  const section = "## Timeouts\n\n* `create` - (Default `5m`)";
  return withBaseline(
    [],
    { fields: { name, timeouts }, rest: `${section}\n* \`update\` - (Default \`5m\`)` },
    async (top) => {
      await cli(top, ["--write-baseline", KNOWN]);
      write(top, PAGE, page({ rest: section }));
      assert.deepEqual(brief(await check({ providerDir: top })), []);
    },
  );
});

Deno.test("under an earlier release's baseline, style errors are warnings on a page that is out of style", async () => {
  const setup = { fields: { name, size: "optional" }, args: "* `name` - (Required) The name.", title: "# acme_queue" };
  const levels = (lines) =>
    withBaseline(lines, setup, async (top) => {
      const found = await check({ providerDir: top });
      return ["weak-description", "undocumented-field"].map((own) => found.find(({ code }) => code === own).level);
    });
  const outOfStyle = onPage("title-format - -");
  assert.deepEqual(await levels(outOfStyle), ["warning", "error"]);
  assert.deepEqual(await levels(onPage("phantom-field - gone")), ["error", "error"]);
  assert.deepEqual(await levels([`# Written by swissshepherd ${VERSION}`, ...outOfStyle]), ["error", "error"]);
  await withBaseline(outOfStyle, setup, async (top) => {
    assert.match((await cli(top)).stderr, /An earlier release wrote the baseline.*warnings: 1 here/);
    await cli(top, ["--preset", "accuracy", "--write-baseline", KNOWN]);
    assert.doesNotMatch(read(top, KNOWN), /Written by/);
  });
});

Deno.test("what the first release could not read is a warning: a slashed path, and a list among the examples", async () => {
  const cases = [
    ["unmarked-deprecation", {
      fields: { name, retry: block({ limit: "optional", state: "computed deprecated" }) },
      args: RETRY,
      attrs: "* `retry/state` - Text.",
    }],
    ["phantom-field", {
      fields: { name, size: "optional" },
      text: `# acme_queue\n\n## Example Usage\n\n${NAME}\n${entry("size")}\n${entry("gone")}\n`,
    }],
  ];
  for (const [own, setup] of cases) {
    const found = (await findingsOf(setup)).filter(({ code }) => code === own);
    assert.deepEqual(found.map(({ level, confidence }) => [level, confidence]), [["warning", "high"]], own);
  }
});
