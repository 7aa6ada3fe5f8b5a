import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import * as fc from "fast-check";
import { NO_PROGRESS } from "../src/build/session.ts";
import { UserCache } from "../src/build/user_cache.ts";
import { findingsOf, runCheck } from "../src/lint/run_check.ts";
import { openWorkspaceIn } from "../src/lint/workspace/workspace.ts";
import { formatJson } from "../src/output/json.ts";
import { attempt } from "../src/support/attempt.ts";
import { DependencyTracker } from "../src/project/dependency_tracker.ts";
import { VERSIONS } from "./support/changing_provider.ts";
import { cli, ROOT, run } from "./support/process.ts";
import { inDirectory, PAGE, provider } from "./support/provider.ts";
import { listing, read, write } from "./support/tools.ts";

const START = Object.fromEntries(Object.entries(VERSIONS).map(([path, [first]]) => [path, first]));
const SCHEMA = ["--schema-json", "schema.json"];
const LINK = "docs/resources/link_ftp.md";

const rewrite = (path, text) => (directory) =>
  text === null ? attempt(() => Deno.removeSync(join(directory, path))) : write(directory, path, text);
const move = (from, to) => (directory) => attempt(() => Deno.renameSync(join(directory, from), join(directory, to)));
const labelled = (label, change) => Object.assign(change, { toString: () => label });
const CHANGES = [
  ...Object.entries(VERSIONS).flatMap(([path, texts]) =>
    texts.map((text, index) => labelled(`${path} = ${index}`, rewrite(path, text)))
  ),
  ...["queues.md", "queue.markdown", "acme_queue.md"].map((name) =>
    labelled(name, move(PAGE, `docs/resources/${name}`))
  ),
  labelled("swap", move(LINK, "docs/resources/link_ssh.md")),
];

/** A run's output, and all that it knows of each file. */
async function resultOf(directory, flags, store) {
  const options = { schemaJson: "schema.json", ...flags };
  const result = await runCheck(openWorkspaceIn(directory, options, NO_PROGRESS), {
    ...options,
    openStore: () => store,
  });
  const findings = findingsOf(result);
  const rest = result.checked.map((checked) => ({ ...checked, job: checked.job.path }));
  return {
    reused: result.reused,
    output: [...formatJson({ findings })].join(""),
    all: JSON.parse(JSON.stringify(rest)),
  };
}

/** Makes random changes, and after each holds the cached run against an uncached one. Gives how much was reused. */
async function holdThroughChanges() {
  let reused = 0;
  const flags = fc.record({ preset: fc.constantFrom("all", "accuracy", undefined), withSourceLines: fc.boolean() });
  const steps = fc.array(fc.constantFrom(...CHANGES), { minLength: 15, maxLength: 15 });
  await fc.assert(
    fc.asyncProperty(steps, flags, (changes, flags) =>
      inDirectory(START, async (directory) => {
        const store = new UserCache(join(directory, ".cache"));
        await resultOf(directory, flags, store);
        for (const change of changes) {
          change(directory);
          const [cached, fresh] = [await resultOf(directory, flags, store), await resultOf(directory, flags)];
          assert.deepEqual([cached.output, cached.all], [fresh.output, fresh.all], `differs after ${change}`);
          reused += cached.reused;
        }
      })),
    { seed: 1, numRuns: 20, endOnFailure: true },
  );
  return reused;
}

Deno.test("after any change, a cached run says what an uncached one says", async () => {
  assert.ok(await holdThroughChanges() > 2000);
});

for (const dropped of ["textOf", "borrowers", "examplesBeside", "isExampleFile"]) {
  Deno.test(`that property fails where \`${dropped}\` is not recorded`, async () => {
    const { queries } = DependencyTracker.prototype;
    DependencyTracker.prototype.queries = function () {
      return queries.call(this).filter((asked) => JSON.parse(asked)[0] !== dropped);
    };
    try {
      await assert.rejects(holdThroughChanges(), ({ cause }) => /^differs after/.test(cause.message));
    } finally {
      DependencyTracker.prototype.queries = queries;
    }
  });
}

/** Runs `work` with a command that has a cache of its own, and tells how many files that reused. */
const withCache = (work) =>
  inDirectory(START, (directory) => {
    const cache = join(directory, ".cache");
    const command = async (args = [], env = { SWISSSHEPHERD_CACHE_DIR: cache }) => {
      const { code, stdout, stderr } = await cli(directory, [...SCHEMA, "--verbose", ...args], { env });
      const [reused, all] = /reused (\d+) of (\d+)/.exec(stderr).slice(1).map(Number);
      return { output: [code, stdout], reused, all };
    };
    return work(command, directory, cache);
  });

Deno.test("an edit to one page leaves the rest reused, and time counts for nothing", () =>
  withCache(async (command, directory) => {
    const first = await command();
    assert.equal(first.reused, 0);
    Deno.utimeSync(join(directory, PAGE), 1, 1);
    assert.deepEqual(await command(), { ...first, reused: first.all });
    const { mtime } = Deno.statSync(join(directory, LINK));
    write(directory, LINK, read(directory, LINK).replace("`name`", "`nane`"));
    Deno.utimeSync(join(directory, LINK), mtime, mtime);
    const edited = await command();
    assert.equal(edited.reused, first.all - 1);
    assert.match(edited.output[1], /nane/);
  }));

Deno.test("--no-cache, the switch, and a run that edits neither read nor write it", () =>
  withCache(async (command, directory) => {
    await command(["--no-cache"]);
    await command(["--diff"]);
    assert.ok(!listing(directory).includes(".cache"));
    await command();
    for (const flag of ["--no-cache", "--diff", "--fix"]) assert.equal((await command([flag])).reused, 0, flag);
    assert.equal((await command([], { SWISSSHEPHERD_CACHE_DIR: "off" })).reused, 0);
  }));

Deno.test("runs at once, a damaged or cut entry, and a cache that cannot be written change no output", () =>
  withCache(async (command, directory, cache) => {
    const fresh = await command(["--no-cache"]);
    for (const { output } of await Promise.all([command(), command(), command()])) {
      assert.deepEqual(output, fresh.output);
    }
    const [entry, ...others] = listing(cache);
    assert.deepEqual(others, []);
    const whole = read(cache, entry);
    for (const damaged of [whole.slice(0, -100), whole.replace("not documented", "not dokumented"), ""]) {
      write(cache, entry, damaged);
      assert.deepEqual(await command(), fresh);
    }
    assert.equal((await command()).reused, fresh.all);
    assert.deepEqual(await command([], { SWISSSHEPHERD_CACHE_DIR: join(directory, "schema.json", "below") }), fresh);
  }));

Deno.test("other code under the same version reuses nothing", () =>
  inDirectory(START, async (directory) => {
    for (const name of ["src", "main.ts", "deno.json", "deno.lock"]) {
      cpSync(join(ROOT, name), join(directory, ".copy", name), { recursive: true });
    }
    const args = ["run", "-q", "-A", "--config", ".copy/deno.json", ".copy/main.ts", ...SCHEMA, "--verbose"];
    const options = { cwd: directory, env: { SWISSSHEPHERD_CACHE_DIR: join(directory, ".cache") } };
    const reuses = async () => !(await run(Deno.execPath(), args, options)).stderr.includes("reused 0 ");
    assert.deepEqual([await reuses(), await reuses()], [false, true]);
    const rule = ".copy/src/rules/anchors.ts";
    write(directory, rule, `${read(directory, rule)}// changed\n`);
    assert.equal(await reuses(), false);
  }));

Deno.test("no stored fix is offered once the schema file is older than the code", () => {
  const files = { "go.mod": "", "main.go": "" };
  return inDirectory(provider({ args: "* `name` - (Optional) Name.", files }), async (directory) => {
    const store = new UserCache(join(directory, ".cache"));
    const isFixable = async () =>
      JSON.parse((await resultOf(directory, {}, store)).output).find(({ code }) => code === "wrong-label").fixable;
    assert.equal(await isFixable(), true);
    Deno.utimeSync(join(directory, "main.go"), 0, Date.now() / 1000 + 86400);
    assert.equal(await isFixable(), false);
  });
});

Deno.test("one edited page among hundreds is checked again, and not stored until more have changed", () => {
  const guides = Array.from({ length: 400 }, (_, index) => `docs/guides/${index}.md`);
  return inDirectory(provider({ files: Object.fromEntries(guides.map((path) => [path, "# A\n"])) }), async (top) => {
    const store = new UserCache(join(top, ".cache"));
    const checkedAfter = async (...edited) => {
      for (const path of edited) write(top, path, "# B\n");
      const { reused, all } = await resultOf(top, {}, store);
      return all.length - reused;
    };
    const counts = [await checkedAfter(), await checkedAfter(guides[0]), await checkedAfter()];
    assert.deepEqual([...counts, await checkedAfter(guides[1]), await checkedAfter()], [401, 1, 1, 2, 0]);
  });
});
