import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { cli, ROOT, run, testWith, which } from "./support/process.ts";
import { brief, inDirectory, queue } from "./support/provider.ts";

const withSource = (files, work) =>
  inDirectory(files, (directory) => {
    cpSync(join(ROOT, "tests/fixtures/provider"), directory, { recursive: true });
    return work(directory);
  });
const overriding = (directory) =>
  `provider_installation {\n  dev_overrides {\n    "example/acme" = ${JSON.stringify(directory)}\n  }\n}\n`;

testWith(
  ["go", "terraform"],
  "the schema is built from source, kept in its file, and built again on request",
  () =>
    withSource({ "docs/index.md": "# Acme\n", "user.tfrc": overriding("/absent") }, async (directory) => {
      const env = { LD_LIBRARY_PATH: "/opt/lib", TF_CLI_CONFIG_FILE: join(directory, "user.tfrc") };
      const check = (...args) => cli(directory, ["--json", "--schema-json", "cache/schema.json", ...args], { env });
      const built = await check();
      assert.deepEqual(JSON.parse(built.stdout || "[]").map(({ type }) => type), [
        "data_source",
        "ephemeral",
        "function",
        "index",
        "resource",
      ], built.stderr);
      const cached = await check();
      assert.deepEqual([cached.stdout, /go build/.test(cached.stderr)], [built.stdout, false]);
      Deno.writeTextFileSync(join(directory, "cache/schema.json"), "{");
      assert.equal((await check("--refresh-schema")).stdout, built.stdout);
    }),
);

testWith(
  ["go", "terraform"],
  "a real provider's schema is cached from source under cmd/ and from its binary, and a change is seen",
  () =>
    withSource({ "docs/index.md": "# Acme\n", "cmd/serve/.keep": "" }, async (directory) => {
      for (const name of ["main.go", "others.go", "queue.go"]) {
        Deno.renameSync(join(directory, name), join(directory, "cmd/serve", name));
      }
      const env = { SWISSSHEPHERD_CACHE_DIR: join(directory, ".cache") };
      const look = async (...args) => {
        const { code, stdout, stderr } = await cli(directory, ["schema", ...args], { env });
        assert.equal(code, 0, stderr);
        return [stderr.includes("providers schema") ? "built" : "cached", /fifo|lifo/.exec(stdout)[0]];
      };
      assert.deepEqual([await look(), await look()], [["built", "fifo"], ["cached", "fifo"]]);
      const path = join(directory, "cmd/serve/queue.go");
      Deno.writeTextFileSync(path, Deno.readTextFileSync(path).replace('"fifo"', '"lifo"'));
      assert.deepEqual(await look(), ["built", "lifo"]);
      await run("go", ["build", "-o", "bin/acme", "./cmd/serve"], { cwd: directory });
      const given = ["--provider-binary", "bin/acme"];
      assert.deepEqual([await look(...given), await look(...given)], [["built", "lifo"], ["cached", "lifo"]]);
    }),
);

testWith(
  ["go", "terraform", "tfplugindocs"],
  "pages that tfplugindocs writes have no finding, until the schema changes",
  () =>
    withSource({
      "examples/resources/acme_queue/resource.tf": `${queue()}\n`,
    }, async (directory) => {
      const generated = await run("tfplugindocs", ["generate", "--provider-name", "acme"], { cwd: directory });
      assert.equal(generated.code, 0, generated.stderr);
      const check = async () =>
        brief(JSON.parse((await cli(directory, ["--json", "--schema-json", "schema.json"])).stdout));
      assert.deepEqual(await check(), []);
      const path = join(directory, "schema.json");
      Deno.writeTextFileSync(
        path,
        Deno.readTextFileSync(path).replace('"fifo":{"type":"bool"', '"fifo":{"type":"string"'),
      );
      assert.deepEqual(await check(), ["wrong-type fifo"]);
    }),
);

testWith(
  ["terraform", "pyvider"],
  "--provider-binary reads a provider written in Python",
  () =>
    inDirectory({
      "docs/resources/file_content.md": "# pyvider_file_content\n\n## Arguments\n\n* `filename` - (Optional) Path.\n",
    }, async (directory) => {
      const args = [
        "--provider-binary",
        which("pyvider"),
        "--provider-source",
        "example/pyvider",
        "--target",
        "pyvider_file_content",
        "--type",
        "resource",
      ];
      const { stdout, stderr } = await cli(directory, [...args, "--json", "--preset", "accuracy"]);
      const found = brief(JSON.parse(stdout || "[]"));
      assert.ok(
        found.includes("wrong-label filename") && found.includes("undocumented-field content"),
        `${found} ${stderr}`,
      );
    }),
);
