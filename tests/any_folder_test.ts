import assert from "node:assert/strict";
import { join } from "node:path";
import { check } from "../main.ts";
import { findProvider } from "../src/lint/workspace/find_provider.ts";
import { findingsOf, runCheck } from "../src/lint/run_check.ts";
import { openWorkspaceIn } from "../src/lint/workspace/workspace.ts";
import { cli, git } from "./support/process.ts";
import { brief, inDirectory, NAME, PAGE, page, provider } from "./support/provider.ts";
import { target } from "./support/schemas.ts";
import { listing, read } from "./support/tools.ts";

const CONFIG = ".swissshepherd.hcl";
const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));

/** Of its four faults, the baseline hides one and a list file another. */
const ACME = provider({
  args: `${NAME}\n* \`old\` - (Optional) Gone.\n* \`size\` - (Optional) Gone.`,
  kinds: { resource_schemas: { acme_topic: target({}), acme_draft: target({}) } },
  config: 'baseline = "ci/known.txt"\ncheck "file_match" { ignore_missing_file = "ci/drafts.txt" }',
  files: {
    "ci/known.txt": `# swissshepherd baseline, version 1\n${PAGE} phantom-field - old\n`,
    "ci/drafts.txt": "acme_draft\n",
    "internal/queue/queue.go": "",
  },
});

async function pathsFrom(folder, args = []) {
  const { code, stdout, stderr } = await cli(folder, ["--json", "--fail-on", "warning", ...args]);
  assert.equal(code, 1, stderr);
  return JSON.parse(stdout).map(({ path }) => path);
}

Deno.test("a run from any folder has the provider's config and baseline, and shows paths from that folder", () =>
  inDirectory(under("acme", ACME), async (top) => {
    const both = (prefix) => [`${prefix}queue.md`, `${prefix}topic.md`];
    const cases = [
      ["acme/docs/resources", [], both("")],
      ["acme/internal/queue", [], both("../../docs/resources/")],
      ["acme/docs", ["resources/queue.md"], ["resources/queue.md"]],
      ["acme/docs/resources", ["topic.md"], ["topic.md"]],
      [".", ["--provider-dir", "acme"], both("acme/docs/resources/")],
      [".", ["README.md", `acme/${PAGE}`], [`acme/${PAGE}`]],
    ];
    for (const [folder, args, paths] of cases) assert.deepEqual(await pathsFrom(join(top, folder), args), paths);
    assert.match((await cli(join(top, "acme/ci"), ["schema", "--target", "acme_queue"])).stdout, /name/);
    assert.deepEqual(brief(await check({ providerDir: join(top, "acme") })), ["phantom-field size", "missing-page"]);
  }));

Deno.test("a config in the working directory, or a named one, has its paths from the working directory", () => {
  const outer = 'schema_json = "schema.json"\nbaseline = "known.txt"';
  const known = `# swissshepherd baseline, version 1\n${PAGE} phantom-field - old\n${PAGE} phantom-field - size\n`;
  return inDirectory(
    { ...under("acme", ACME), [CONFIG]: outer, "ci/a.hcl": outer, "known.txt": known },
    async (top) => {
      for (const named of [[], ["--config", "ci/a.hcl"]]) {
        const { stdout, stderr } = await cli(top, ["--json", "--provider-dir", "acme", ...named]);
        assert.deepEqual(brief(JSON.parse(stdout)), ["missing-page", "missing-page"]);
        assert.equal(stderr.includes(`acme/${CONFIG} is not used`), named.length === 0);
      }
    },
  );
});

Deno.test("the nearest provider is found, with the config that is its own", async () => {
  const cases = [
    ["no config", { [`a/${PAGE}`]: "" }, "a/docs/resources/new.md", ["a"]],
    ["the older layout", { "a/website/docs/index.html.md": "" }, "a/website", ["a"]],
    ["provider_dir", { [CONFIG]: 'provider_dir = "a"', [`a/${PAGE}`]: "" }, "a/docs", ["a", CONFIG]],
    ["beside it", { [CONFIG]: 'provider_dir = "a"', [`a/${PAGE}`]: "" }, "tools", ["a", CONFIG]],
    ["another's", { [CONFIG]: 'provider_dir = "a"', [`b/${PAGE}`]: "" }, "b/docs", ["b"]],
    ["nested", { [CONFIG]: "", [PAGE]: "", [`test/a/${PAGE}`]: "" }, "test/a", ["test/a"]],
    ["shared", { [CONFIG]: "", [`a/${PAGE}`]: "" }, "a/docs", ["a", CONFIG]],
    ["past the repository", { [CONFIG]: "", "a/.git": "", [`a/${PAGE}`]: "" }, "a/docs", ["a"]],
    ["a bad config", { [CONFIG]: "{", [PAGE]: "" }, "docs", [".", CONFIG]],
    ["none", { ".git": "", "docs/notes.md": "" }, "docs", []],
  ];
  for (const [name, files, start, [root, config]] of cases) {
    await inDirectory(files, (top) => {
      const home = root && { root: join(top, root), config: config && join(top, config) };
      assert.deepEqual(findProvider(join(top, start)), home, name);
    });
  }
});

Deno.test("workspaces of several providers are open at once, away from the working directory", () =>
  inDirectory({ ...under("a", ACME), ...under("b", provider({ args: "None." })) }, async (top) => {
    const [a, b] = ["a", "b"].map((name) => openWorkspaceIn(join(top, name), {}, () => () => {}));
    assert.equal(a.config.baseline, join(top, "a/ci/known.txt"));
    const found = async (workspace) => findingsOf(await runCheck(workspace, {})).map(({ path }) => path);
    assert.deepEqual([await found(a), await found(b)], [[PAGE, PAGE, "docs/resources/topic.md"], [PAGE]]);
    assert.match((await cli(top, [`a/${PAGE}`, `b/${PAGE}`])).stderr, /several providers, such as a and b/);
  }));

Deno.test("from a subfolder, --diff gives a patch for the provider's directory, and --fix makes that edit", () =>
  inDirectory(provider({ args: "* `name` - (Optional) Name.", files: { "internal/a.go": "" } }), async (top) => {
    const { stdout, stderr } = await cli(join(top, "internal"), ["--diff"]);
    assert.match(stderr, /Apply the patch in the provider's directory \(\.\.\)/);
    await cli(join(top, "internal"), ["--fix"]);
    assert.equal(read(top, PAGE), page());
    Deno.writeTextFileSync(join(top, "fix.diff"), stdout);
    assert.equal((await git(top, "apply", "--reverse", "fix.diff")).code, 0);
  }));

Deno.test("init in a subfolder writes to the provider's directory, once", () =>
  inDirectory(under("acme", { ...ACME, [CONFIG]: null }), async (top) => {
    const inner = join(top, "acme/docs");
    assert.match((await cli(inner, ["init"])).stdout, /run `swissshepherd` in CI/);
    assert.deepEqual(listing(inner), ["resources"]);
    for (const folder of [inner, join(top, "acme")]) assert.equal((await cli(folder)).code, 0);
    assert.match((await cli(top, ["init", "--provider-dir", "acme"])).stderr, /acme\/.swissshepherd.hcl exists/);
  }));
