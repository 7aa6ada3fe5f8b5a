import assert from "node:assert/strict";
import { join } from "node:path";
import { staleSchemaNote } from "../src/build/load_provider.ts";
import { cli, PROGRAM, ROOT, run } from "./support/process.ts";
import { inDirectory } from "./support/provider.ts";
import { MAIN, read, withTools, write } from "./support/tools.ts";

const WRITTEN = 1_700_000_000;
const DAY = 86400;
const originOf = (directory) => ({ directory, file: join(directory, "schema.json"), refresh: false });

/** The note for files that were each written so many seconds after the schema file. */
function noteFor(times, changes = {}) {
  const all = { "go.mod": 0, "schema.json": 0, ...times };
  return inDirectory(Object.fromEntries(Object.keys(all).map((path) => [path, ""])), (directory) => {
    for (const [path, time] of Object.entries(all)) Deno.utimeSync(join(directory, path), WRITTEN, WRITTEN + time);
    return staleSchemaNote({ ...originOf(directory), ...changes });
  });
}

Deno.test("a Go file that was written well after the schema file is named, with the remedy", async () => {
  assert.match(
    await noteFor({ "main.go": -DAY, "a/b.go": 10 }),
    /schema.json was written \(a\/b.go\).*--refresh-schema/,
  );
  assert.match(await noteFor({ "main.go": 1, "a/b.go": 2, "a/c.go": 60 }), /a\/c.go/);
});

Deno.test("a checkout, a test, a vendored or hidden file, and a schema file that is not in use give no note", async () => {
  const slowClone = Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`a/${index}.go`, 20 * index - 100]));
  const passedOver = ["a_test.go", "vendor/a.go", ".git/a.go", "_old/a.go", "a/testdata/a.go", ".#a.go", "docs/a.md"];
  const cases = [
    { "main.go": -DAY },
    slowClone,
    { "main.go": -DAY, "a.go": 3, "b.go": 6 },
    Object.fromEntries(passedOver.map((path) => [path, DAY])),
  ];
  for (const times of cases) assert.equal(await noteFor(times), undefined, JSON.stringify(times));
  for (const changes of [{ refresh: "bypass" }, { file: undefined }]) {
    assert.equal(await noteFor({ "main.go": DAY }, changes), undefined);
  }
});

Deno.test("after a build has written the file, any change of content is seen at once, and no other", () =>
  withTools({ go: "true", terraform: 'cat "$HERE/schema.json"' }, async (directory, tools) => {
    const env = { ...tools, SWISSSHEPHERD_CACHE_DIR: join(directory, ".cache") };
    const refresh = () => cli(directory, ["--refresh-schema", "--provider-source", "example/acme"], { env });
    const note = async () => {
      const code = `import { staleSchemaNote } from ${JSON.stringify(join(ROOT, "src/build/load_provider.ts"))};
        console.log(await staleSchemaNote(${JSON.stringify(originOf(directory))}) ?? "fresh");`;
      return (await run(Deno.execPath(), ["eval", ...PROGRAM.slice(0, 2), code], { env })).stdout;
    };
    await refresh();
    Deno.utimeSync(join(directory, "a.go"), 0, Date.now() / 1000 + DAY);
    assert.match(await note(), /fresh/);
    write(directory, "main.go", `${read(directory, "main.go")}// More.\n`);
    assert.match(await note(), /\(main.go\)/);
    await refresh();
    assert.match(await note(), /fresh/);
    Deno.removeSync(join(directory, "a.go"));
    assert.match(await note(), /\(a.go\)/);
  }, { "main.go": MAIN, "a.go": "package main\n" }));
