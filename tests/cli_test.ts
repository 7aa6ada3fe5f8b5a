import assert from "node:assert/strict";
import { join } from "node:path";
import { cli, invocation, ROOT, run as runProgram } from "./support/process.ts";
import { inDirectory, NAME, PAGE, page, provider } from "./support/provider.ts";
import { target } from "./support/schemas.ts";

const WRONG = { args: "* `name` - (Optional) Name." };
const run = (setup, args, options) => inDirectory(provider(setup), (directory) => cli(directory, args, options));
const several = {
  ...WRONG,
  kinds: { resource_schemas: { acme_topic: target({}) }, data_source_schemas: { acme_queue: target({}) } },
  files: { "README.md": "# Read me\n", "main.go": "package main\n" },
};

Deno.test("the demo shows its planted faults, with read and env alone", async () => {
  const demo = join(ROOT, "tests/fixtures/demo");
  const { code, stdout } = await cli(demo, ["--schema-json=schema.json"], {
    permissions: ["--allow-read", "--allow-env"],
  });
  assert.deepEqual([code, stdout], [1, Deno.readTextFileSync(join(demo, "expected.txt"))]);
});

Deno.test("text and JSON have the original's shape", async () => {
  assert.match(
    (await run(WRONG, ["check"])).stdout,
    /^ERROR {2}\[schema_docs\] acme_queue \(docs\/resources\/queue.md:11\): .+\n$/,
  );
  const [finding] = JSON.parse((await run(WRONG, ["--json"])).stdout);
  assert.deepEqual(Object.keys(finding), [
    "rule",
    "resource",
    "path",
    "line",
    "severity",
    "message",
    "level",
    "code",
    "class",
    "type",
    "field",
    "column",
    "fixable",
    "confidence",
  ]);
  assert.equal(finding.severity, 0);
  const clean = await run({}, ["--json=true"]);
  const note = "note: defaults, allowed values, replacement and import were not checked, since the schema was not " +
    "built from the Go source by swissshepherd\n";
  assert.deepEqual([clean.code, clean.stdout, clean.stderr], [0, "[]\n", `${note}Checked 1 page: no findings.\n`]);
});

Deno.test("--fail-on sets the status, and --quiet leaves the summary", async () => {
  const warned = { args: "* `name` - Name." };
  const codes = await Promise.all([
    run(warned, []),
    run(warned, ["--fail-on", "warning"]),
    run(WRONG, ["--fail-on", "never"]),
  ]);
  assert.deepEqual(codes.map(({ code }) => code), [0, 1, 0]);
  const quiet = await run(WRONG, ["--quiet"]);
  assert.deepEqual([quiet.code, quiet.stdout, /1 error/.test(quiet.stderr)], [1, "", true]);
});

Deno.test("asking about one target never reports another", () =>
  inDirectory(provider(several), async (directory) => {
    const about = async (...args) =>
      JSON.parse((await cli(directory, ["--json", ...args])).stdout).map(({ type, resource }) => `${type}/${resource}`);
    assert.deepEqual(await about("--target", "acme_queue", "--type", "resource"), ["resource/acme_queue"]);
    assert.deepEqual(await about("--prefix", "acme_t"), ["resource/acme_topic"]);
    assert.deepEqual(await about("--type", "data_source"), ["data_source/acme_queue"]);
    assert.deepEqual(await about(join(directory, PAGE), "main.go"), ["resource/acme_queue"]);
    assert.deepEqual(await about("docs/resources/topic.md"), ["resource/acme_topic"]);
    assert.equal((await cli(directory, ["README.md", "main.go"])).code, 0);
  }));

Deno.test("bad input gives status 2 and says what to do", async () => {
  const cases = [
    [several, ["--target", "acme_queue"], /--type resource or --type data_source/],
    [several, ["--target", "acme_topik"], /`acme_topic`/],
    [{}, ["--type", "resorce"], /`resource`/],
    [{}, ["--prefix", "zzz"], /no page was checked/],
    [{}, ["--jsno"], /--json/],
    [{}, ["--target"], /needs a value/],
    [{}, ["--format", "xml"], /sarif/],
    [{}, ["--timeout", "soon"], /seconds/],
    [{}, ["explian"], /`explain`/],
    [{}, ["docs/resources/typo.md"], /does not exist/],
    [{}, ["--config", "absent.hcl"], /absent.hcl/],
    [{}, ["--provider-dir", "absent"], /absent does not exist/],
    [{}, ["--output", "schema.json/a", "--json"], /cannot write schema.json\/a/],
    [{ config: "a = " }, [], /\.swissshepherd\.hcl:2:/],
    [{ files: { "schema.json": '{"provider_schemas": {' } }, [], /cut short/],
    [{ files: { "schema.json": null } }, [], /schema.json does not exist/],
    [{ files: { [PAGE]: null } }, [], /no pages/],
  ];
  for (const [setup, args, message] of cases) {
    const { code, stdout, stderr } = await run(setup, args);
    assert.deepEqual([code, stdout], [2, ""], stderr);
    assert.match(stderr, message);
    assert.doesNotMatch(stderr, /internal error|\n\s+at /);
  }
});

Deno.test("paths are from the working directory, and the schema is found under the provider's", () => {
  const files = Object.fromEntries(
    Object.entries(provider(WRONG)).map(([path, text]) => [`mön dossier/${path}`, text]),
  );
  return inDirectory(files, async (directory) => {
    const { stdout } = await cli(directory, [
      "--provider-dir",
      "mön dossier",
      "--schema-json",
      "schema.json",
      "--json",
    ]);
    assert.deepEqual(JSON.parse(stdout).map(({ path }) => path), [`mön dossier/${PAGE}`]);
  });
});

Deno.test("stderr tells of another house style, of kinds not judged, and under --verbose of the run", async () => {
  const { stderr } = await run({ title: "# acme_queue", files: { "docs/actions/run.md": "# Run\n" } }, ["--verbose"]);
  for (
    const expected of [
      /--preset accuracy/,
      /no action at all/,
      /rules \(preset all\): schema_docs/,
      /1 resource/,
      /time: .*check \d+ ms/,
    ]
  ) assert.match(stderr, expected);
  assert.doesNotMatch((await run({ args: "* `name` - (Required) The name." }, [])).stderr, /--preset/);
});

Deno.test("--help fits a screen; explain and schema answer", async () => {
  const help = (await run({}, ["-h"])).stdout.split("\n");
  assert.ok(help.length <= 24 && help.every((line) => line.length <= 80));
  assert.match((await run({}, ["--version"])).stdout, /^swissshepherd \d/);
  assert.match((await run({}, ["explain"])).stdout, /wrong-label +accuracy +error +fixable/);
  assert.match((await run({}, ["explain", "dead-anchor"])).stdout, /Wrong:[^]*Right:/);
  assert.match((await run({}, ["explain", "dead-ankor"])).stderr, /`dead-anchor`/);
  assert.equal((await run({}, ["schema"])).stdout, "resource acme_queue\n  name  string, required\n");
  assert.equal(
    JSON.parse((await run({}, ["schema", "--json", "--target", "acme_queue"])).stdout)[0].fields[0].required,
    true,
  );
});

Deno.test("a closed pipe ends the run quietly", () => {
  const args = Array.from({ length: 3000 }, (_, index) => `* \`f${index}\` - (Optional) Gone.`).join("\n");
  return inDirectory(provider({ text: page({ args: `${NAME}\n${args}` }) }), async (directory) => {
    const child = new Deno.Command(Deno.execPath(), { ...invocation(directory, []), stdout: "piped", stderr: "piped" })
      .spawn();
    await child.stdout.cancel();
    assert.deepEqual([await new Response(child.stderr).text(), (await child.status).code], ["", 1]);
  });
});

Deno.test({
  name: "a full disk under stdout is told of",
  ignore: Deno.build.os !== "linux",
  fn: () =>
    inDirectory(provider(WRONG), async (directory) => {
      const { args, ...options } = invocation(directory, []);
      const { code, stderr } = await runProgram(
        "sh",
        ["-c", '"$@" > /dev/full', "sh", Deno.execPath(), ...args],
        options,
      );
      assert.deepEqual([code, stderr], [2, "swissshepherd: cannot write the output: no space left on device\n"]);
    }),
});
