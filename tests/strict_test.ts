import assert from "node:assert/strict";
import { isStrictFor } from "../src/lint/strictness.ts";
import { RELEASE } from "../src/support/release.ts";
import { generated } from "./support/generated.ts";
import { cli } from "./support/process.ts";
import { fence, findingsOf, inDirectory, NAME, PAGE, page, provider, queue } from "./support/provider.ts";
import { block, schemaFile, target } from "./support/schemas.ts";
import { read, write } from "./support/tools.ts";

const STRICT = `strict = "${RELEASE}"`;
const TYPO = { example: fence(queue('  name = "a"\n  colour = 1')) };
const optional = (names) => Object.fromEntries([...names].map((name) => [name, "optional"]));
const levelsOf = async (setup, options) =>
  (await findingsOf(setup, { preset: "accuracy", ...options })).map(({ code, level }) => `${code} ${level}`);
const init = (directory) => cli(directory, ["init", "--schema-json", "schema.json", "--preset", "accuracy"]);
const unconfigured = (setup) => ({ ...provider(setup), ".swissshepherd.hcl": null });
const schemaOf = (fields) => schemaFile({ resource_schemas: { acme_queue: target(fields) } });

Deno.test("strict makes a sure accuracy finding an error, unless its rule's severity is set", async () => {
  assert.deepEqual(await levelsOf(TYPO), ["example-unknown-argument warning"]);
  assert.deepEqual(await levelsOf({ ...TYPO, config: STRICT }), ["example-unknown-argument error"]);
  assert.deepEqual(await levelsOf(TYPO, { strict: true }), ["example-unknown-argument error"]);
  const config = `${STRICT}\ncheck "examples" { severity = "warning" }`;
  assert.deepEqual(await levelsOf({ ...TYPO, config }), ["example-unknown-argument warning"]);
});

Deno.test("strict leaves doubt and style as they are", async () => {
  assert.deepEqual(await levelsOf({ fields: { name: "optional" }, config: STRICT }), ["wrong-label warning"]);
  const unlabelled = { fields: { name: "optional" }, args: "* `name` - Name.", config: STRICT };
  assert.deepEqual(await levelsOf(unlabelled, { preset: "all" }), ["missing-label warning"]);
});

Deno.test("strict takes in the codes of the release that it names, and no later one", async () => {
  const holds = (since, strict) => isStrictFor({ since }, { strict });
  assert.deepEqual([holds(undefined, "0.3"), holds("0.3", "0.3"), holds("0.9", "0.10")], [true, true, true]);
  assert.deepEqual([holds("0.4", "0.3"), holds("1.0", "0.9"), holds(undefined, "")], [false, false, false]);
  await assert.rejects(findingsOf({ config: "strict = true" }), /hcl:2: `strict`: name a release in quotes/);
});

Deno.test("under strict a generated field with no words fails, whatever the preset", async () => {
  const setup = generated({ attributes: { size: { type: "number", optional: true } } });
  const wordless = { ...setup, text: setup.text.replace(/(- `size` \(Number\)).*/, "$1") };
  assert.deepEqual(await levelsOf(wordless), []);
  assert.deepEqual(await levelsOf(wordless, { strict: true }), ["undescribed-field error"]);
});

Deno.test("the summary says when sure faults passed, and how to get a code", () =>
  inDirectory(provider(TYPO), async (directory) => {
    const passed = await cli(directory);
    assert.equal(passed.code, 0);
    assert.match(passed.stderr, /^1 sure fault is a warning only; to fail on it, pass --strict, or set strict = /m);
    assert.match(passed.stderr, /For the code, which a waiver needs, pass --format pretty/);
    const failed = await cli(directory, ["--strict", "--json"]);
    assert.deepEqual([failed.code, /sure fault|waiver/.test(failed.stderr)], [1, false]);
  }));

Deno.test("many gaps, or many phantoms beside a field, are sure, and fail only under strict", async () => {
  const phantoms = [..."abc"].map((name) => `* \`${name}x\` - (Optional) Text.`).join("\n");
  const setups = [{ fields: { name: "required", ...optional("abcdefghijkl") } }, { args: `${NAME}\n${phantoms}` }];
  for (const setup of setups) {
    const outcomes = async (strict) => [
      ...new Set((await findingsOf({ ...setup, example: "None." }, { preset: "accuracy", strict }))
        .map(({ confidence, level }) => `${confidence} ${level}`)),
    ];
    assert.deepEqual([await outcomes(false), await outcomes(true)], [["high warning"], ["high error"]]);
  }
});

Deno.test("after init a new fault in an example fails, and --no-baseline shows the old debt", () =>
  inDirectory(
    unconfigured({ example: fence(queue()), fields: { name: "required", size: "optional" } }),
    async (top) => {
      await init(top);
      assert.ok(read(top, ".swissshepherd.hcl").includes(STRICT));
      assert.equal((await cli(top)).code, 0);
      assert.match((await cli(top, ["--no-baseline"])).stdout, /`size` is not documented/);
      assert.match((await cli(top, ["--baseline="])).stderr, /--baseline is empty; name a file, or pass --no-baseline/);
      assert.match((await cli(top, ["--no-baseline", "--prune-baseline"])).stderr, /cannot go with --prune-baseline/);
      write(top, PAGE, page(TYPO));
      assert.equal((await cli(top)).code, 1);
    },
  ));

Deno.test("a known wrong label does not hide the opposite one, unless its entry is from before labels were kept", () =>
  inDirectory(unconfigured({ example: "None.", fields: { name: "optional" } }), async (top) => {
    await init(top);
    write(top, "schema.json", schemaOf({ name: "required" }));
    write(top, PAGE, page({ example: "None.", args: "* `name` - (Optional) Name." }));
    assert.equal((await cli(top)).code, 1);
    write(top, "old.txt", `# swissshepherd baseline, version 1\n${PAGE} wrong-label - name\n`);
    assert.equal((await cli(top, ["--baseline", "old.txt"])).code, 0);
  }));

Deno.test("the entry of a fixed field does not hide a fault on its like in a block", () => {
  const fieldsOf = (inner) => ({ name: "required", retry: block({ name: inner }) });
  const argsOf = (label) =>
    `* \`name\` - (${label}) Name.\n* \`retry\` - (Optional) Policy.\n\n### \`retry\` Block\n\n* \`name\` - (Optional) Name.`;
  const setup = { example: "None.", fields: fieldsOf("optional"), args: argsOf("Optional") };
  return inDirectory(unconfigured(setup), async (top) => {
    await init(top);
    write(top, "schema.json", schemaOf(fieldsOf("required")));
    write(top, PAGE, page({ example: "None.", args: argsOf("Required") }));
    assert.equal((await cli(top)).code, 1);
  });
});

Deno.test("--fix says when it has edited a page only for the baseline's sake", () =>
  inDirectory(unconfigured({ example: "None.", args: "* `name` - (Optional) Name." }), async (top) => {
    await init(top);
    assert.match(
      (await cli(top, ["--fix"])).stderr,
      /In 1 file that is only for findings in the baseline.*--since HEAD/,
    );
  }));

Deno.test("a schema with no resources beside their pages ends the run", () =>
  assert.rejects(findingsOf({ files: { "schema.json": schemaFile({ provider: target({}) }) } }), /no resource at all/));

Deno.test("an unclosed fence or comment over the reference fails, and a closed comment is no such fault", async () => {
  const faultsOf = async (example) =>
    (await findingsOf({ example }, { preset: "accuracy" })).filter(({ code }) => code === "broken-markup")
      .map(({ level, message }) => `${level}: ${message.split(" is ")[0]}`);
  assert.deepEqual(await faultsOf("```terraform\nlocals {}"), ["error: this fence"]);
  assert.deepEqual(await faultsOf("<!-- Later."), ["error: this comment"]);
  assert.deepEqual(await faultsOf("<!-- Later.\n\n## Argument Reference\n\n<!-- Note. -->"), ["error: this comment"]);
  assert.deepEqual(await faultsOf("<!--\n## Argument Reference\n-->"), []);
});

Deno.test("a copied example is found under any heading", async () => {
  const text = page({ example: fence('resource "acme_topic" "a" {}') }).replace("Example Usage", "Usage");
  const setup = { text, kinds: { resource_schemas: { acme_topic: target({}) } } };
  assert.ok((await levelsOf(setup)).includes("example-name warning"));
});
