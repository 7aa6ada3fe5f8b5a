import assert from "node:assert/strict";
import { join } from "node:path";
import { queueSchema, withHistory } from "./support/history.ts";
import { testWith } from "./support/process.ts";
import { schemaFile, target } from "./support/schemas.ts";
import { write } from "./support/tools.ts";

const [OLD, NEW] = [queueSchema({ old: "required" }), queueSchema({ new: "required" })];
const FROM_FILE = { schema: { file: "schema.json" } };
const goMod = (name, rest = "") => `module example.com/${name}\n\ngo 1.21\n${rest}`;
const USES_SDK = "require example.com/sdk v0.0.0\n";
const MAIN =
  'package main\n\nimport (\n"os"\n"example.com/sdk"\n)\n\nfunc main() { os.Stdout.WriteString(sdk.Field) }\n';
const sdk = (field) => `package sdk\n\nconst Field = "${field}"\n`;
/** Its schema has one field, which is named by what the provider prints. */
const TERRAFORM = `#!/bin/sh
case $1 in -chdir=*) cd "\${1#-chdir=}"; shift;; esac
case $1 in
version) echo 1;;
providers) echo >> "$BUILDS"
  echo '${schemaFile({ resource_schemas: { acme_queue: target({ FIELD: "required" }) } }, "acme")}' |
  sed "s/FIELD/$("$SWISSSHEPHERD_PLUGIN")/";;
esac
`;

/** Options for a run that builds the provider in `directory`. */
function building({ outside }, directory) {
  write(outside, "bin/terraform", TERRAFORM);
  Deno.chmodSync(join(outside, "bin/terraform"), 0o755);
  const env = {
    PATH: `${outside}/bin:${Deno.env.get("PATH")}`,
    BUILDS: `${outside}/builds`,
    GOFLAGS: "",
    GOPROXY: "off",
  };
  return { directory, env, schema: { source: "acme" } };
}

Deno.test("the old schema is the tracked file's, wherever that was", () =>
  withHistory({ "schema.json": OLD }, async (repository) => {
    repository.write({ "schema.json": NEW.replace("example/acme", "moved/acme") });
    assert.deepEqual(await repository.look("HEAD", FROM_FILE), { source: "tracked", fields: ["old"] });
    repository.write({ "schema.json": null, "api/acme.json": OLD });
    const moved = await repository.look("HEAD", { schema: { file: "api/acme.json" } });
    assert.deepEqual(moved, { source: "tracked", fields: ["old"] });
  }));

Deno.test("a schema that was never committed must be given", () =>
  withHistory({ "index.js": "", "schema.json": { link: "../today.json" } }, async (repository) => {
    repository.write({ "../today.json": NEW, "../old.json": OLD, "untracked.json": NEW });
    for (const file of ["schema.json", "untracked.json", "../today.json"]) {
      const { error } = await repository.look("HEAD", { schema: { file } });
      assert.match(error, /neither a schema file nor Go source.*--since-schema/);
    }
    const given = (sinceSchema) => repository.look("HEAD", { schema: { file: "schema.json", sinceSchema } });
    assert.deepEqual(await given("../old.json"), { source: "given", fields: ["old"] });
    assert.match((await given("absent.json")).error, /cannot read the schema file absent\.json/);
  }));

Deno.test("a damaged old schema file is an error", () =>
  withHistory({ "schema.json": OLD.slice(0, 50) }, async (repository) => {
    repository.write({ "schema.json": NEW });
    assert.match((await repository.look("HEAD", FROM_FILE)).error, /`HEAD`.*--since-schema FILE:\nschema\.json:1: /);
  }));

Deno.test("a new provider's old schema is empty", async () => {
  for (const files of [undefined, { "README.md": "Soon." }]) {
    await withHistory(files, async (repository) => {
      repository.write({ "schema.json": NEW });
      assert.deepEqual(await repository.look("HEAD", FROM_FILE), { source: "empty", fields: [] });
    });
  }
});

Deno.test("only what Go reads calls for a build", () =>
  withHistory({
    "acme/go.mod": goMod("acme", "replace example.com/sdk => ../sdk // not ../other\n"),
    "acme/main.go": 'package main\n\n//go:embed specs/*.json "docs/about it.md" all:static\nvar files embed.FS\n',
    "sdk/go.mod": goMod("sdk"),
    "other/go.mod": goMod("other"),
  }, async (repository) => {
    const inputAfter = async (...paths) => {
      repository.write(Object.fromEntries(paths.map((path) => [path, "new"])));
      const { goInput } = await repository.look("HEAD", { directory: "acme" });
      await repository.git("clean", "-fdq");
      return goInput;
    };
    const idle = ["acme/docs/index.md", "acme/main_test.go", "acme/specs/notes.txt", "other/other.go", "acme/a.json"];
    assert.equal(await inputAfter(...idle), undefined);
    const own = ["inner/a.go", "go.sum", "specs/a.json", "docs/about it.md", "static/a/b", "vendor/modules.txt"];
    for (const path of [...own.map((path) => `acme/${path}`), "sdk/sdk.go", "go.work"]) {
      assert.equal(await inputAfter(path), path);
    }

    repository.write({ "acme/schema.json": NEW });
    const options = { directory: "acme", schema: { file: "acme/schema.json" } };
    assert.deepEqual(await repository.look("HEAD", options), { source: "unchanged", fields: ["new"] });

    await repository.commit({ "acme/linked": { link: "../other" } });
    assert.equal(await inputAfter("other/other.go"), "other/other.go");
  }));

const LAYOUTS = {
  "a replaced module": ["sdk/sdk.go", {
    "acme/go.mod": goMod("acme", `${USES_SDK}replace example.com/sdk => ../sdk\n`),
    "sdk/go.mod": goMod("sdk"),
  }],
  "a workspace": ["libs/sdk/sdk.go", {
    "go.work": "go 1.21\n\nuse (\n\t./acme\n\tlibs/sdk\n)\n",
    "acme/go.mod": goMod("acme"),
    "libs/sdk/go.mod": goMod("sdk"),
  }],
  "a vendored module, in a module above": ["vendor/example.com/sdk/sdk.go", {
    "go.mod": goMod("all", USES_SDK),
    "vendor/modules.txt": "# example.com/sdk v0.0.0\n## explicit\nexample.com/sdk\n",
  }],
};

for (const [name, [source, files]] of Object.entries(LAYOUTS)) {
  testWith(
    ["go"],
    `the old schema is built once from the old source of ${name}`,
    () =>
      withHistory({ ...files, "acme/main.go": MAIN, [source]: sdk("old") }, async (repository) => {
        repository.write({ [source]: sdk("new") });
        for (let run = 0; run < 2; run++) {
          assert.deepEqual(await repository.look("HEAD", building(repository, "acme")), {
            source: "built",
            fields: ["old"],
          });
        }
        assert.equal(Deno.readTextFileSync(join(repository.outside, "builds")), "\n\n");
      }),
  );
}

testWith(["go"], "a module beside the repository is used as it is, and a broken past is an error", () =>
  withHistory({
    "go.mod": goMod("acme", `${USES_SDK}replace example.com/sdk => ../sdk\n`),
    "main.go": MAIN.replace("sdk.Field", 'sdk.Field + "_old"'),
    "../sdk/go.mod": goMod("sdk"),
    "../sdk/sdk.go": sdk("shared"),
  }, async (repository) => {
    await repository.commit({ "main.go": MAIN.replace("sdk.Field", "sdk.Absent") });
    repository.write({ "main.go": MAIN });
    const options = { ...building(repository, "."), noCache: true };
    assert.deepEqual(await repository.look("HEAD~1", options), { source: "built", fields: ["shared_old"] });
    const { error } = await repository.look("HEAD", options);
    assert.match(error, /`HEAD`.* does not build.*--since-schema FILE.*undefined: sdk\.Absent/s);
    assert.doesNotMatch(error, /--schema-json/);
    assert.equal(Deno.readTextFileSync(join(repository.outside, "sdk/sdk.go")), sdk("shared"));
  }));
