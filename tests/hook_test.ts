import assert from "node:assert/strict";
import { join } from "node:path";
import { cli, git, ROOT, run, testWith } from "./support/process.ts";
import { inDirectory, NAME, PAGE, page, provider } from "./support/provider.ts";
import { commitAll, withRepository } from "./support/repository.ts";
import { target } from "./support/schemas.ts";

const TOOLS = ["pre-commit", "npx"];

/** Runs `work` in a provider with a hook installed. It is given what commits some changes; null removes a file. */
function withHook(hook, files, work) {
  return withRepository(async (repository) => {
    const revision = (await git(repository, "rev-parse", "HEAD")).stdout.trim();
    const hooks = `repos:\n  - repo: file://${repository}\n    rev: ${revision}\n    hooks:\n      - { id: ${hook} }\n`;
    await inDirectory({ ...files, ".pre-commit-config.yaml": hooks }, async (directory) => {
      await commitAll(directory);
      const env = {
        PRE_COMMIT_HOME: join(repository, ".cache"),
        SWISSSHEPHERD_CACHE_DIR: join(repository, ".schemas"),
      };
      await run("pre-commit", ["install"], { cwd: directory, env });
      await work(async (changes) => {
        for (const [path, text] of Object.entries(changes)) {
          if (text === null) Deno.removeSync(join(directory, path));
          else Deno.writeTextFileSync(join(directory, path), text);
        }
        const args = ["-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "-am", "Edit"];
        const { code, stderr } = await run("git", args, { cwd: directory, env });
        await git(directory, "reset", "--hard");
        return `status ${code}\n${stderr}`;
      });
    });
  });
}

const withTopic = (text) =>
  provider({ kinds: { resource_schemas: { acme_topic: target({}) } }, files: { "docs/resources/topic.md": text } });

testWith(
  TOOLS,
  "the hook checks the changed pages alone, fails a bad commit and passes a good one",
  () =>
    withHook("swissshepherd", withTopic("Known to be bad.\n"), async (commit) => {
      const bad = await commit({ [PAGE]: page({ args: "* `name` - (Optional) Name." }) });
      assert.match(bad, /^status 1[^]*documented as Optional/);
      assert.doesNotMatch(bad, /topic/);
      assert.match(await commit({ [PAGE]: page({ args: `${NAME} Unique.` }) }), /^status 0[^]*Passed/);
    }),
);

testWith(TOOLS, "swissshepherd-all sees a deleted page, a new field in the schema file, and a new config", () => {
  const files = provider({ files: { "docs/guides/start.md": "---\npage_title: Start\n---\n" } });
  return withHook("swissshepherd-all", files, async (commit) => {
    assert.match(await commit({ [PAGE]: null }), /^status 1[^]*`acme_queue` has no page/);
    const grown = provider({ fields: { name: "required", fifo: "optional" } })["schema.json"];
    assert.match(await commit({ "schema.json": grown }), /^status 1[^]*`fifo` is not documented/);
    const stricter = provider({ config: 'check "frontmatter" { require_description = true }' })[".swissshepherd.hcl"];
    assert.match(await commit({ ".swissshepherd.hcl": stricter }), /^status 1[^]*no `description`/);
    const documented = page({ args: `* \`fifo\` - (Optional) Order.\n${NAME}` });
    assert.match(await commit({ "schema.json": grown, [PAGE]: documented }), /^status 0[^]*Passed/);
  });
});

testWith([...TOOLS, "go", "terraform"], "swissshepherd-all sees a field that only the Go code adds", async () => {
  const source = join(ROOT, "tests/fixtures/provider");
  const code = Array.from(Deno.readDirSync(source), ({ name }) => [name, Deno.readTextFileSync(join(source, name))]);
  const files = { ...Object.fromEntries(code), [PAGE]: page(), ".swissshepherd.hcl": 'baseline = "known.txt"' };
  const known = await inDirectory(files, async (directory) => {
    await cli(directory, ["--write-baseline", "known.txt"], { env: { SWISSSHEPHERD_CACHE_DIR: "off" } });
    return Deno.readTextFileSync(join(directory, "known.txt"));
  });
  await withHook("swissshepherd-all, args: [--fail-on, warning]", { ...files, "known.txt": known }, async (commit) => {
    assert.match(await commit({ "queue.go": `${files["queue.go"]}\n// A comment.\n` }), /^status 0[^]*Passed/);
    const grown = files["queue.go"].replace('"name":', '"motto": schema.StringAttribute{Optional: true},\n$&');
    assert.match(await commit({ "queue.go": grown }), /^status 1[^]*`motto` is not documented/);
  });
});
