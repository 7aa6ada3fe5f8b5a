import assert from "node:assert/strict";
import { join } from "node:path";
import { check } from "../main.ts";
import { Habits } from "../src/lint/habits/habits.ts";
import { cli } from "./support/process.ts";
import { inDirectory, NAME } from "./support/provider.ts";
import { block, schemaFile, target } from "./support/schemas.ts";
import { read, write } from "./support/tools.ts";

const LINKS = ["ftp", "ldap", "smtp", "ssh", "nfs", "dns"].map((kind) => `link_${kind}`);
const ETAG = "* `etag` - (Optional) Version.";
const CONFIG = ".swissshepherd.hcl";
const pathOf = (stem) => `docs/resources/${stem}.md`;
const pageOf = (stem, more = "") => `# acme_${stem}\n\n## Argument Reference\n\n${NAME}\n${more}\n`;
const each = (stems, value) => Object.fromEntries(stems.map((stem) => [stem, value]));

/** A provider with no config. Each type has `name` and the given fields, and each page `name` and the given text. */
function house(types, texts = {}) {
  const stems = Object.keys(types);
  const schemas = stems.map((stem) => [`acme_${stem}`, target({ name: "required", ...types[stem] })]);
  return {
    "schema.json": schemaFile({ resource_schemas: Object.fromEntries(schemas) }),
    ...Object.fromEntries(stems.map((stem) => [pathOf(stem), pageOf(stem, texts[stem])])),
  };
}
const run = (providerDir, options) => check({ providerDir, schemaJson: "schema.json", preset: "accuracy", ...options });
const doubtsOf = (files) => inDirectory(files, async (directory) => (await run(directory)).map(({ doubt }) => doubt));
const sure = (count) => Array(count).fill(undefined);
const change = (directory, files) => Object.entries(files).forEach(([path, text]) => write(directory, path, text));
const WITH_ETAG = { ...each(LINKS, { etag: "optional" }), queue: {} };

Deno.test("a field is a habit from five pages on, and from half of those whose type has it", async () => {
  const types = (count) => each(Array.from({ length: count }, (_, index) => `t${index}`), { etag: "optional" });
  const leftOff = (pages, of) => doubtsOf(house(types(of), each(Object.keys(types(of)).slice(pages), ETAG)));
  assert.deepEqual(await leftOff(4, 4), sure(4));
  assert.deepEqual(await leftOff(5, 10), Array(5).fill("it is left off 5 of the 10 pages whose type has it"));
  assert.deepEqual(await leftOff(5, 11), sure(5));
});

Deno.test("a required argument is no habit, nor is a field that pages defer to another for", async () => {
  assert.deepEqual(await doubtsOf(house(each(LINKS, { etag: "required" }))), sure(6));
  const deferring = each(LINKS, "\nAll other arguments are the same as in the `acme_base` resource.");
  const types = each([...LINKS, "base", "queue"], { etag: "optional" });
  assert.deepEqual(await doubtsOf(house(types, { ...deferring, base: ETAG })), sure(1));
});

Deno.test("a habit's findings are warnings with no fix, until there is a config or a baseline", () =>
  inDirectory({ ...house(WITH_ETAG), "known.txt": "" }, async (directory) => {
    const levels = async (options) => new Set((await run(directory, options)).map(({ level }) => level));
    assert.deepEqual(await levels(), new Set(["warning"]));
    write(directory, "known.txt", "# swissshepherd baseline, version 1\n");
    assert.deepEqual(await levels({ baseline: join(directory, "known.txt") }), new Set(["error"]));
    write(directory, CONFIG, "");
    assert.deepEqual(await levels(), new Set(["error"]));
  }));

Deno.test("a run on one file or target says what the whole run says of it", () =>
  inDirectory(house({ ...WITH_ETAG, queue: { size: "optional", etag: "optional" } }), async (directory) => {
    const whole = (await run(directory)).filter(({ resource }) => resource === "acme_queue");
    assert.deepEqual(whole.map(({ confidence }) => confidence).sort(), ["high", "low"]);
    assert.deepEqual(await run(directory, { files: [join(directory, pathOf("queue"))] }), whole);
    assert.deepEqual(await run(directory, { target: "acme_queue" }), whole);
  }));

Deno.test("a habit of many pages is told from a few of them", async () => {
  const pages = Array.from(
    { length: 200 },
    (_, index) => ({ path: `${index}`, type: { kind: "resource" }, targets: ["a"] }),
  );
  const checked = [];
  const habits = new Habits({
    project: { provider: { body: () => ({ fields: new Map([["etag", {}], ["name", {}]]) }) }, textOf: () => NAME },
    pages: () => pages,
    omissionsOn: (page) => (checked.push(page), ["etag"]),
  });
  assert.equal(await habits.of("name"), undefined);
  assert.equal((await habits.of("etag")).followers.length, 200);
  assert.ok(checked.length < 10);
});

Deno.test("after init a new page may follow a habit, and nothing else is inferred", () =>
  inDirectory(house(WITH_ETAG), async (directory) => {
    const { stdout } = await cli(directory, ["--schema-json", "schema.json", "--format", "pretty"]);
    await cli(directory, ["init"]);
    const [written] = /^# Left off[^]*/m.exec(read(directory, CONFIG));
    assert.equal(
      written,
      '# Left off 6 of the 6 pages whose type has it.\nomit {\n  fields   = ["etag"]\n  types    = ["resource"]\n' +
        '  prefixes = ["acme_link_"]\n}\n',
    );
    assert.ok(stdout.includes(`preset = "accuracy"\n\n${written}`));
    assert.doesNotMatch(read(directory, ".swissshepherd-baseline.txt"), /etag/);
    const errorsAfter = async (types) => {
      change(directory, house({ ...WITH_ETAG, link_new: { etag: "optional" }, ...types }));
      return (await run(directory)).map(({ level, resource, field }) => `${level} ${resource} ${field}`);
    };
    assert.deepEqual(await errorsAfter({}), []);
    assert.deepEqual(await errorsAfter({ queue: { etag: "optional" } }), ["error acme_queue etag"]);
    assert.deepEqual(await errorsAfter({ link_new: { etag: "required" } }), ["error acme_link_new etag"]);
    assert.deepEqual(
      await errorsAfter(each(LINKS, { etag: "optional", zone: "optional" })),
      LINKS.toSorted().map((stem) => `error acme_${stem} zone`),
    );
  }));

Deno.test("init accepts a Timeouts section that almost no page has, and not one that many have", async () => {
  const types = each([...LINKS, "a", "b", "c", "d"], {
    timeouts: block({ create: "optional" }, { nesting_mode: "single" }),
  });
  const configWith = (stems) =>
    inDirectory(house(types, each(stems, "\n## Timeouts\n\n* `create` - (Default `1m`)")), async (directory) => {
      await cli(directory, ["init"]);
      assert.deepEqual(await run(directory), []);
      return read(directory, CONFIG);
    });
  assert.match(await configWith(["a"]), /Left off 9 of the 10 [^]*\["timeouts"\][^]*ignore_targets = \["acme_a"\]/);
  assert.doesNotMatch(await configWith(["a", "b"]), /omit/);
});

Deno.test("a bad omit block is refused with its line", () =>
  inDirectory({ ...house(WITH_ETAG), [CONFIG]: '\nomit { types = ["resource"] }' }, async (directory) => {
    await assert.rejects(run(directory), /:2: this `omit` needs `fields`/);
  }));

Deno.test("a block that every page leaves out stays sure, and init accepts it", () =>
  inDirectory(house(each(LINKS, { filter: block({ pattern: "required" }) })), async (directory) => {
    assert.deepEqual((await run(directory)).map(({ doubt }) => doubt), sure(6));
    await cli(directory, ["init"]);
    assert.match(read(directory, CONFIG), /fields += \["filter"\]/);
    assert.deepEqual(await run(directory), []);
  }));
