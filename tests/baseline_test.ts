import assert from "node:assert/strict";
import { join } from "node:path";
import { VERSION } from "../src/support/version.ts";
import { cli } from "./support/process.ts";
import { brief, checkIn, fence, inDirectory, NAME, PAGE, page, provider, queue } from "./support/provider.ts";
import { block, target } from "./support/schemas.ts";

const GONE = "* `size` - (Optional) Capacity.";
const indebted = {
  args: `${NAME}\n${GONE}`,
  rest: "[a](<#b c>)",
  kinds: { resource_schemas: { acme_topic: target({}) } },
};
/** Version 1 as it was released. Every later release must read this text. */
const VERSION_1 = `# swissshepherd baseline, version 1
# One known finding a line: path, code, block, subject.
docs/resources/queue.md dead-anchor - %23b%20c
docs/resources/queue.md phantom-field - size
docs/resources/topic.md missing-page - -
`;
const withBaseline = (setup, text = VERSION_1) =>
  provider({ ...setup, config: 'baseline = "known.txt"', files: { "known.txt": text } });
const read = (directory, path) => Deno.readTextFileSync(join(directory, path));

Deno.test("a baseline is written as sorted, versioned text", () =>
  inDirectory(provider(indebted), async (directory) => {
    assert.equal((await cli(directory, ["--write-baseline", "known.txt"])).code, 0);
    assert.equal(
      read(directory, "known.txt"),
      VERSION_1.replace("subject.\n", `subject.\n# Written by swissshepherd ${VERSION}\n`),
    );
  }));

Deno.test("entries survive moved lines and CRLF; a second fault of a kind is new; mended ones are counted", () =>
  inDirectory(
    withBaseline({ ...indebted, title: "\n\n# Resource: acme_queue" }, VERSION_1.replaceAll("\n", "\r\n")),
    async (directory) => {
      const hidden = await cli(directory);
      assert.deepEqual([hidden.code, hidden.stdout, /3 findings hidden/.test(hidden.stderr)], [0, "", true]);
      Deno.writeTextFileSync(join(directory, PAGE), page({ rest: "[a](<#b c>)\n[a](<#b c>)" }));
      const { code, stdout, stderr } = await cli(directory, ["--json"]);
      assert.deepEqual([code, JSON.parse(stdout).length], [1, 1]);
      assert.match(stderr, /2 findings hidden; 1 finding since mended/);
    },
  ));

Deno.test("a restricted run keeps the entries outside it", () =>
  inDirectory(
    withBaseline({ kinds: indebted.kinds }, `${VERSION_1}docs/resources/queue.md unordered - arguments\n`),
    async (directory) => {
      await cli(directory, ["--target", "acme_queue", "--preset", "accuracy", "--write-baseline", "known.txt"]);
      assert.deepEqual(read(directory, "known.txt").match(/^docs.*/gm), [
        "docs/resources/queue.md unordered - arguments",
        "docs/resources/topic.md missing-page - -",
      ]);
    },
  ));

Deno.test("a newer, foreign or conflicted baseline is refused, and never written over", async () => {
  const cases = [[VERSION_1.replace("version 1", "version 2"), /version 2.*upgrade/], ["notes\n", /no baseline/], [
    `${VERSION_1}<<<<<<< ours\n`,
    /known.txt:6: a merge conflict/,
  ]];
  for (const [text, message] of cases) {
    await inDirectory(withBaseline({}, text), async (directory) => {
      const { code, stderr } = await cli(directory, ["--write-baseline", "known.txt"]);
      assert.deepEqual([code, message.test(stderr), read(directory, "known.txt")], [2, true, text], stderr);
    });
  }
});

Deno.test("after init a bare run passes, with the preset that suits the pages; it overwrites nothing", async () => {
  for (const [setup, preset] of [[indebted, "all"], [{ title: "# acme_queue" }, "accuracy"]]) {
    await inDirectory({ ...provider(setup), ".swissshepherd.hcl": null }, async (directory) => {
      assert.match(
        (await cli(directory, ["init"])).stdout,
        /example\/acme: 1 page in docs\/, reference style[^]*Next:/,
      );
      const config = read(directory, ".swissshepherd.hcl");
      assert.ok(config.includes(`preset = "${preset}"`));
      assert.equal((await cli(directory, ["--fail-on", "warning"])).code, 0);
      assert.deepEqual([
        (await cli(directory, ["init", "--preset", "all"])).code,
        read(directory, ".swissshepherd.hcl"),
      ], [2, config]);
    });
  }
});

Deno.test("entries go on hiding a fault whose findings are now merged, or read at another depth", async () => {
  const cases = [
    [{ fields: { name: "required", size: "optional" }, args: "None." }, [
      "undocumented-field - name",
      "undocumented-field - size",
    ]],
    [{ fields: { name: "required", sizes: "optional" }, args: `${NAME}\n${GONE}` }, [
      "phantom-field - size",
      "undocumented-field - sizes",
    ]],
    [{ args: `${NAME}\n${GONE}` }, ["phantom-field retry size"]],
  ];
  for (const [setup, entries] of cases) {
    const text = `# swissshepherd baseline, version 1\n${entries.map((entry) => `${PAGE} ${entry}\n`).join("")}`;
    await inDirectory(withBaseline(setup, text), async (directory) => {
      const { code, stderr } = await cli(directory);
      assert.deepEqual([code, /1 finding hidden\./.test(stderr)], [0, true], stderr);
    });
  }
});

Deno.test("an entry for a block with no list hides what its list still lacks, and no other gap", () =>
  inDirectory(
    provider({
      fields: {
        name: "required",
        size: "optional",
        retry: block({ limit: "optional", wait: "optional", cap: "optional" }),
      },
      args: "* `name` - (Required) Name.\n* `retry` - (Optional) Policy.\n\n### retry\n\n* `limit` - (Optional) Most.",
      files: { "known.txt": `# swissshepherd baseline, version 1\n${PAGE} undocumented-block retry retry\n` },
    }),
    async (directory) => {
      const { stdout } = await cli(directory, ["--json", "--preset", "accuracy", "--baseline", "known.txt"]);
      assert.deepEqual(JSON.parse(stdout).map(({ field }) => field), ["size"]);
    },
  ));

Deno.test("a known fault of an example does not hide the same name in one of its blocks", () => {
  const setup = {
    fields: { name: "required", retry: block({ limit: "optional" }) },
    args: `${NAME}\n* \`retry\` - (Optional) Policy.\n\n### \`retry\` Block\n\n* \`limit\` - (Optional) Most.`,
    example: fence(queue('  name = "a"\n  retry {\n    colour = 1\n  }')),
  };
  const known = `# swissshepherd baseline, version 1\n${PAGE} example-unknown-argument - colour\n`;
  return inDirectory(withBaseline(setup, known), async (directory) => {
    assert.deepEqual(brief(await checkIn(directory, { baseline: join(directory, "known.txt") })), [
      "example-unknown-argument colour",
    ]);
  });
});
