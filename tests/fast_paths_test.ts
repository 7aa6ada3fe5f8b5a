import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { cli, ROOT, run } from "./support/process.ts";
import { brief, checkIn, fence, findingsOf, inDirectory, PAGE, page, provider } from "./support/provider.ts";
import { target } from "./support/schemas.ts";

const WRONG = { args: "* `name` - (Optional) Name." };

Deno.test("a short flag and `--` are understood", () =>
  inDirectory(provider(WRONG), async (directory) => {
    assert.match((await cli(directory, ["-h"])).stdout, /--preset/);
    assert.match((await cli(directory, ["--", PAGE])).stdout, /documented as Optional/);
  }));

Deno.test("nothing heavy is loaded at the start", async () => {
  const { stdout } = await run(Deno.execPath(), ["info", "--json", "main.ts"], { cwd: ROOT });
  const { roots, modules } = JSON.parse(stdout);
  const loaded = new Set([...roots, new URL("src/cli/run_cli.ts", roots[0]).href]);
  for (const specifier of loaded) {
    const { dependencies = [] } = modules.find((module) => module.specifier === specifier) ?? {};
    for (const { code, isDynamic } of dependencies) if (code && !isDynamic) loaded.add(code.specifier);
  }
  const outside = [...loaded].filter((specifier) => !specifier.startsWith("file:"));
  assert.deepEqual(outside.map((specifier) => specifier.split("@")[0]).sort(), [
    "node:path",
    "node:util",
    "npm:github-slugger",
    "npm:leven",
  ]);
});

Deno.test("a short run leaves its compiled code for the next", () =>
  inDirectory(provider(), async (directory) => {
    // Deno keeps compiled code by path, so a copy has none.
    for (const name of ["src", "main.ts", "deno.json", "deno.lock"]) {
      cpSync(join(ROOT, name), join(directory, "copy", name), { recursive: true });
    }
    const findsCode = async () => {
      const args = ["run", "--log-level=debug", "-RE", "--config", "copy/deno.json", "copy/main.ts"];
      const { stdout, stderr } = await run(Deno.execPath(), args, { cwd: directory });
      return [/code cache hit.*\/run_check\.ts/, /code cache hit.*\/run_cli\.ts/].map((hit) =>
        hit.test(stdout + stderr)
      );
    };
    assert.deepEqual([await findsCode(), await findsCode()], [[false, false], [true, true]]);
  }));

Deno.test("a FILE means the same however its path is written", () =>
  inDirectory(provider(WRONG), async (directory) => {
    const spellings = [
      PAGE,
      `./${PAGE}`,
      `docs/../${PAGE}`,
      "docs//resources/queue.md",
      "docs/resources",
      "docs/",
      ".",
    ];
    for (const { stdout } of await Promise.all(spellings.map((file) => cli(directory, [file])))) {
      assert.match(stdout, /^ERROR .*\(docs\/resources\/queue\.md:11\).*\n$/);
    }
  }));

Deno.test("a damaged schema is an error only where a page needs it", () =>
  inDirectory(provider({ files: { "schema.json": "{", "main.go": "package main\n" } }), async (directory) => {
    assert.equal((await cli(directory, ["main.go"])).code, 0);
    const { code, stderr } = await cli(directory, [PAGE]);
    assert.equal(code, 2);
    assert.match(stderr, /^swissshepherd: schema\.json:1: /);
  }));

Deno.test("a file that two of a type's templates take in is checked once", async () => {
  const paths = '["docs/resources/{name}.md", "docs/resources/q{name}.md"]';
  const config = `type "resource" {\nschema_kind = "resource"\nwebsite_paths = ${paths}\n}`;
  assert.deepEqual(brief(await findingsOf({ ...WRONG, config })), ["wrong-label name"]);
});

Deno.test("pages that are checked in turns get the findings that each gets alone", () => {
  // All but the first wait for a library, or cannot be read, and so fall out of step with the others.
  const kinds = [
    () => ({}),
    () => ({ rest: "[^1]: A [note](#gone)." }),
    () => ({ front: "---\na: [\n---\n" }),
    (name) => ({ example: fence(`resource "${name}" "a" {\n  name = 1 2\n}`) }),
    () => ({ rest: "\0" }),
    () => ({ rest: "Text.\n\n".repeat(3000) }),
  ];
  const names = Array.from({ length: 24 }, (_, index) => `acme_r${index}`);
  const pages = names.map((name, index) => [
    `docs/resources/r${index}.md`,
    page({ ...WRONG, title: `# Resource: ${name}`, ...kinds[index % kinds.length](name) }),
  ]);
  const files = provider({
    kinds: { resource_schemas: Object.fromEntries(names.map((name) => [name, target({ name: "required" })])) },
    files: Object.fromEntries(pages),
  });
  return inDirectory(files, async (directory) => {
    const together = await checkIn(directory);
    for (const code of ["wrong-label", "dead-anchor", "frontmatter-syntax", "example-syntax", "file-unreadable"]) {
      assert.ok(together.some((finding) => finding.code === code), code);
    }
    for (const name of names) {
      assert.deepEqual(
        together.filter(({ resource }) => resource === name),
        await checkIn(directory, { target: name }),
      );
    }
  });
});
