import assert from "node:assert/strict";
import { join } from "node:path";
import { check } from "../main.ts";
import { withFacts } from "../src/schema/facts_key.ts";
import { queueSchema, withHistory } from "./support/history.ts";
import { cli } from "./support/process.ts";
import { fence, NAME, PAGE, page, queue } from "./support/provider.ts";
import { attribute, block, schemaFile, target } from "./support/schemas.ts";
import { read } from "./support/tools.ts";

const name = "required";
const FLAGS = ["--schema-json", "schema.json", "--preset", "accuracy", "--since", "HEAD"];
const entry = (field, label = "Optional") => `* \`${field}\` - (${label}) Where it runs.`;
const pageOf = (entries, example = fence(queue()), rest = "") =>
  page({ example, args: [NAME, ...entries].join("\n"), rest });
const filesOf = (fields, ...parts) => ({ "schema.json": queueSchema({ name, ...fields }), [PAGE]: pageOf(...parts) });

const run = ({ top, cache }, ...args) => cli(top, [...FLAGS, ...args], { env: { SWISSSHEPHERD_CACHE_DIR: cache } });

/** Each finding as its code, field, level and change. */
async function since({ top }, options = {}) {
  const findings = await check({
    providerDir: top,
    schemaJson: "schema.json",
    preset: "accuracy",
    since: "HEAD",
    ...options,
  });
  return findings.map(({ code, field, level, change }) => [code, field, level, change].filter(Boolean).join(" "));
}

Deno.test("only what the change has brought is reported, strictly, on a page that it never touched too", () =>
  withHistory(filesOf({ old: "optional" }, []), async (repository) => {
    const clean = await run(repository);
    assert.deepEqual([clean.code, clean.stdout], [0, ""]);
    assert.match(clean.stderr, /no new findings.\n1 finding from before HEAD left out/);
    repository.write({ "schema.json": queueSchema({ name, old: "optional", size: "optional number" }) });
    for (const _cached of [false, true]) {
      const { code, stdout } = await run(repository);
      assert.deepEqual([code, stdout.trimEnd().split("\n").length], [1, 1]);
      assert.match(stdout, /`size` is not documented.*\(changed: `size` was added/);
    }
    repository.write(filesOf({ old: "optional" }, [], fence(queue('  name = "a"\n  colour = 1'))));
    assert.deepEqual(await since(repository), ["example-unknown-argument colour error"]);
  }));

Deno.test("what came to the other branch after the merge base is no part of the change", () =>
  withHistory(filesOf({ old: "optional" }, []), async (repository) => {
    await repository.git("branch", "work");
    await repository.commit(filesOf({ old: "optional" }, [entry("old")]));
    await repository.git("checkout", "-q", "work");
    assert.deepEqual(await since(repository, { since: "main" }), []);
  }));

Deno.test("a finding that the schema's change explains is sure, and doubt that the page's edit brings stays", () =>
  withHistory(filesOf({ zone: "required" }, [entry("zone", "Required")], "None."), async (repository) => {
    const sure = ["wrong-label zone error `zone` became optional"];
    repository.write({ "schema.json": queueSchema({ name, zone: "optional" }) });
    assert.deepEqual(await since(repository), sure);
    repository.write({ [PAGE]: pageOf([entry("zone", "Required")], "None.", "Other words.") });
    assert.deepEqual(await since(repository), sure);
    const fields = { zone: "required", size: "optional" };
    repository.write(filesOf(fields, [entry("zone", "Required")], "None.", "## Tuning\n\nRaise `size` for load."));
    assert.deepEqual(await since(repository), ["undocumented-field size warning"]);
  }));

Deno.test("an example of an earlier version stays in doubt, and keeps its old name", () => {
  const rest = `## Migrating from version 1\n\n${fence(queue('  name = "a"\n  zone = "b"'))}`;
  return withHistory(filesOf({ zone: "optional" }, [entry("zone")], fence(queue()), rest), async (repository) => {
    repository.write({ "schema.json": queueSchema({ name, location: "optional" }) });
    assert.equal((await run(repository, "--fix")).code, 0);
    assert.equal(read(repository.top, PAGE), pageOf([entry("location")], fence(queue()), rest));
  });
});

Deno.test("a renamed field is one finding, which draft leaves and --fix renames with its uses and its old debt", () => {
  const example = (lines, field) => fence(`${queue(lines)}\n\noutput "a" {\n  value = acme_queue.a.${field}\n}`);
  const before = filesOf(
    { zone: "optional" },
    [entry("zone", "Required")],
    example('  name = "a"\n  zone = "zone"', "zone"),
  );
  const guide = (field) =>
    `---\npage_title: Use\n---\n\n# Use\n\n${fence(queue(`  name = "a"\n\n  ${field} = "b"`))}\n`;
  return withHistory({ ...before, "docs/guides/use.md": guide("zone") }, async (repository) => {
    repository.write({ "schema.json": queueSchema({ name, location: "optional" }) });
    assert.deepEqual(await since(repository), [
      "example-unknown-argument zone error `zone` was renamed to `location`",
      "phantom-field zone error `zone` was renamed to `location`",
    ]);
    await cli(repository.top, ["draft", ...FLAGS]);
    assert.equal(read(repository.top, PAGE), before[PAGE]);
    assert.equal((await run(repository, "--fix")).code, 0);
    const after = example('  name     = "a"\n  location = "zone"', "location");
    assert.equal(read(repository.top, PAGE), pageOf([entry("location", "Required")], after));
    assert.equal(read(repository.top, "docs/guides/use.md"), guide("location"));
  });
});

Deno.test("--fix renames a block with its heading, its link and its dynamic form", () => {
  const text = (word) =>
    pageOf(
      [`* \`${word}\` - (Optional) See [below](#${word}-block).\n\n### \`${word}\` Block\n\n${entry("limit")}`],
      fence(
        queue(
          `  name = "a"\n  dynamic "${word}" {\n    for_each = [1]\n    content {\n      limit = ${word}.value\n    }\n  }`,
        ),
      ),
    );
  const schemaOf = (word) => queueSchema({ name, [word]: block({ limit: "optional" }) });
  return withHistory({ "schema.json": schemaOf("retry"), [PAGE]: text("retry") }, async (repository) => {
    repository.write({ "schema.json": schemaOf("backoff") });
    assert.equal((await since(repository)).length, 1);
    assert.equal((await run(repository, "--fix")).code, 0);
    assert.equal(read(repository.top, PAGE), text("backoff"));
  });
});

Deno.test("a renamed type is one finding, and its moved page keeps its old debt", () => {
  const schemaOf = (type) => schemaFile({ resource_schemas: { [type]: target({ name, old: "optional" }) } });
  const moved = "docs/resources/channel.md";
  return withHistory({ "schema.json": schemaOf("acme_queue"), [PAGE]: pageOf([]) }, async (repository) => {
    repository.write({ "schema.json": schemaOf("acme_channel") });
    assert.deepEqual(await since(repository), ["orphan-page error `acme_queue` was renamed to `acme_channel`"]);
    Deno.renameSync(join(repository.top, PAGE), join(repository.top, moved));
    assert.equal((await since(repository)).length, 1);
    assert.equal((await run(repository, "--fix")).code, 0);
    assert.equal(read(repository.top, moved), pageOf([]).replaceAll("acme_queue", "acme_channel"));
  });
});

Deno.test("--fix and draft touch only what the change has brought", () => {
  const described = (description) => attribute("optional number", { description });
  const old = { zone: "required", old: described("Old limit of the queue.") };
  return withHistory(filesOf(old, [entry("zone")], "None."), async (repository) => {
    repository.write({ "schema.json": queueSchema({ name, ...old, size: described("Size of the queue.") }) });
    for (const args of [[...FLAGS, "--fix"], ["draft", ...FLAGS]]) {
      await repository.git("checkout", PAGE);
      assert.equal((await cli(repository.top, args)).code, 0);
      const size = "* `size` - (Optional) Size of the queue.";
      assert.equal(read(repository.top, PAGE), pageOf([size, entry("zone")], "None."));
    }
  });
});

Deno.test("habits are those of the revision before", () => {
  const stems = [..."abcdef"];
  const schemaOf = (fields, count) =>
    schemaFile({
      resource_schemas: Object.fromEntries(stems.slice(0, count).map((stem) => [`acme_${stem}`, target(fields)])),
    });
  const pages = (count) =>
    Object.fromEntries(
      stems.slice(0, count).map((
        stem,
      ) => [`docs/resources/${stem}.md`, `# acme_${stem}\n\n## Argument Reference\n\n${NAME}\n`]),
    );
  return withHistory({ "schema.json": schemaOf({ name, etag: "optional" }, 5), ...pages(5) }, async (repository) => {
    repository.write({ "schema.json": schemaOf({ name, etag: "optional" }, 6), ...pages(6) });
    assert.deepEqual(await since(repository), ["undocumented-field etag warning"]);
    repository.write({ "schema.json": schemaOf({ name, etag: "optional", tier: "optional" }, 6) });
    assert.equal(
      (await since(repository)).filter((found) => found.startsWith("undocumented-field tier error")).length,
      6,
    );
  });
});

Deno.test("the summary says how many entries the change adds to the baseline", () =>
  withHistory(filesOf({ old: "optional" }, []), async (repository) => {
    const accept = () => cli(repository.top, [...FLAGS.slice(0, -2), "--write-baseline", "known.txt"]);
    await accept();
    await repository.commit();
    repository.write({ "schema.json": queueSchema({ name, old: "optional", size: "optional" }) });
    await accept();
    const { code, stderr } = await run(repository, "--baseline", "known.txt");
    assert.deepEqual([code, /This change adds 1 entry to the baseline/.test(stderr)], [0, true]);
  }));

Deno.test("a provider in a subfolder is compared with its past, and one that is new has none", () =>
  withHistory({ "README.md": "# Providers\n" }, async (repository) => {
    const files = Object.entries(filesOf({ old: "optional" }, [])).map(([path, text]) => [`acme/${path}`, text]);
    repository.write(Object.fromEntries(files));
    const inner = { top: join(repository.top, "acme") };
    assert.deepEqual(await since(inner), ["undocumented-field old error"]);
    await repository.commit();
    assert.deepEqual(await since(inner), []);
  }));

Deno.test("a REF that is unknown, empty or an option, and flags that do not go with it, end the run", () =>
  withHistory(filesOf({}, []), async (repository) => {
    const refusals = [
      [["--since", "absent"], /`absent`/],
      [["--since=--output=x"], /--output=x/],
      [["--since="], /--since is empty/],
      [["--write-baseline", "known.txt"], /cannot go with --write-baseline/],
    ];
    for (const [args, message] of refusals) {
      const { code, stderr } = await run(repository, ...args);
      assert.equal(code, 2);
      assert.match(stderr, message);
    }
    assert.equal(await repository.git("status", "--porcelain"), "");
  }));

Deno.test("a changed default is the change's fault, and an old one is not, even where the old schema has no facts", () => {
  const plain = queueSchema({ name, size: "optional number" });
  const withDefault = (value) => {
    const targets = JSON.stringify({ resource: { acme_queue: { fields: { size: { default: value } } } } });
    return new TextDecoder().decode(
      withFacts(new TextEncoder().encode(plain), "registry.terraform.io/example/acme", targets),
    );
  };
  const files = { "schema.json": plain, [PAGE]: pageOf([`${entry("size")} Defaults to \`5\`.`]) };
  return withHistory(files, async (repository) => {
    repository.write({ "schema.json": withDefault(7) });
    assert.deepEqual(await since(repository), []);
    await repository.commit({ "schema.json": withDefault(5) });
    repository.write({ "schema.json": withDefault(7) });
    assert.match((await since(repository)).join(), /^wrong-default size error .*default/);
  });
});
