import assert from "node:assert/strict";
import { join } from "node:path";
import { writeAtomic } from "../src/support/write_atomic.ts";
import { fixIn } from "./support/drafting.ts";
import { fence, inDirectory, NAME, PAGE, page, provider, queue } from "./support/provider.ts";

const fields = { name: "required", size: "optional" };
const SIZE = "* `size` - (Optional) Capacity.";

/** The paths of the files that `--fix` changes. */
const changedIn = (setup) =>
  inDirectory(
    provider({ fields, ...setup }),
    async (directory) => (await fixIn(directory)).changes.map(({ path }) => path.slice(directory.length + 1)),
  );

Deno.test("an A that is a name is no article", async () => {
  const isFixed = async (words) => (await changedIn({ args: `${NAME}\n* \`size\` - (Optional) ${words}` })).length > 0;
  for (const words of ["A records of the zone.", "A address of the host.", "A Record to add."]) {
    assert.ok(!await isFixed(words), words);
  }
  for (const words of ["A list of zones.", "A status of it.", "A class of it."]) assert.ok(await isFixed(words), words);
});

Deno.test("a list is not sorted where an entry or a note leans on its neighbour", async () => {
  assert.deepEqual(await changedIn({ args: `${SIZE}\n${NAME}` }), [PAGE]);
  for (
    const args of [
      `${SIZE}\n* \`name\` - (Required) Ditto.`,
      `${SIZE}\n* \`name\` - (Required) Same, for reads.`,
      `${SIZE}\n\n-> Give it in this form:\n-> Or leave it empty.\n\n${NAME}`,
      `${SIZE}\n\n-> Only one of the following may be set.\n\n${NAME}`,
    ]
  ) assert.deepEqual(await changedIn({ args }), [], args);
});

const EXAMPLE = "examples/resources/acme_queue/resource.tf";
const GUIDE = "docs/guides/start.md";
const TEMPLATE = "templates/guides/start.md.tmpl";
const code = queue('  name = "a"\n  szie = "5"');
const copy = fence(code);
const WAIVER = "<!-- swissshepherd-ignore example-unknown-argument -->";

/** The files beside the example, and those of them that change with it. */
const COPIES = {
  "a guide's copy": [{ [GUIDE]: `# Start\n\n${copy}\n` }, GUIDE],
  "a copy in a template": [{ [GUIDE]: `# Start\n\n${copy}\n`, [TEMPLATE]: `# Start\n\n${copy}\n` }, TEMPLATE, GUIDE],
  "a copy that a template includes": [
    { [GUIDE]: `# Upgrade\n\n${copy}\n`, [TEMPLATE]: `# Upgrade\n\n{{tffile "${EXAMPLE}"}}\n` },
    GUIDE,
  ],
  "no waived copy": [{ [GUIDE]: `# Start\n\n${WAIVER}\n\n${copy}\n` }],
  "no copy in an upgrade guide": [{ [GUIDE]: `# Upgrade\n\n${copy}\n` }],
  "no copy that shows how it was": [{ [GUIDE]: `# Start\n\n## Before\n\n${copy}\n` }],
  "no part of other text": [{ [GUIDE]: `# Start\n\n${fence(`Error: in\n${code}`, "text")}\n` }],
};
for (const [title, [files, ...changed]] of Object.entries(COPIES)) {
  Deno.test(`the fix of an example file changes ${title}`, async () => {
    const setup = { text: page({ args: `${NAME}\n${SIZE}` }), files: { ...files, [EXAMPLE]: `${code}\n` } };
    assert.deepEqual(await changedIn(setup), [EXAMPLE, ...changed]);
  });
}

Deno.test(
  "root keeps a file's owner, and gives a new one to its folder's",
  { ignore: Deno.uid() !== 0 },
  () =>
    inDirectory({ "old.md": "a" }, (directory) => {
      Deno.chownSync(directory, 1001, 1002);
      Deno.chownSync(join(directory, "old.md"), 1003, 1004);
      for (const path of ["old.md", "new/new.md"]) writeAtomic(join(directory, path), "b");
      const owners = ["old.md", "new", "new/new.md"].map((path) => Deno.statSync(join(directory, path)));
      assert.deepEqual(owners.map(({ uid, gid }) => `${uid}:${gid}`), ["1003:1004", "1001:1002", "1001:1002"]);
    }),
);
