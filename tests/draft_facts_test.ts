import assert from "node:assert/strict";
import { join } from "node:path";
import { drafted, MARK, said } from "./support/drafting.ts";
import { schemaWithFacts, withFacts } from "./support/facts_pages.ts";
import { withFactsProvider } from "./support/facts_provider.ts";
import { cli, run, testWith } from "./support/process.ts";
import { NAME, PAGE } from "./support/provider.ts";
import { block } from "./support/schemas.ts";
import { listing, read, write } from "./support/tools.ts";

const config = 'preset = "accuracy"\nstate_facts = ["default", "values", "replacement", "conflicts", "import"]';
const TIER = { default: "hot", values: ["hot", "cold"], replacement: "always" };

async function assertDrafts(resource, setup, ...lines) {
  const { [PAGE]: text } = await drafted(withFacts(resource, { config, ...setup }));
  for (const line of lines) assert.ok(text.split("\n").includes(line), `${line}\nis not in\n${text}`);
}

Deno.test("a new entry has the listed facts, as the page words them, and each once", async () => {
  const resource = {
    fields: { name: "required", tier: said("optional", "Tier"), size: said("optional", "Size, 8 by default.") },
    facts: { name: { replacement: "always" }, tier: TIER, size: { default: 8 } },
  };
  await assertDrafts(
    resource,
    { args: "* `name` - (Required, ForceNew) Name." },
    "* `tier` - (Optional, ForceNew) Tier. Valid values are `hot` and `cold`. Defaults to `hot`.",
    "* `size` - (Optional) Size, 8 by default.",
  );
  await assertDrafts(resource, { config: 'preset = "accuracy"' }, "* `tier` - (Optional) Tier.");
});

Deno.test("an entry that serves two blocks states only what holds for both", () =>
  assertDrafts(
    {
      fields: Object.fromEntries(
        ["in", "out"].map((name) => [name, block({ name: "required", tier: said("optional", "Tier.") })]),
      ),
      facts: {
        "in.tier": { default: "hot", values: ["hot", "cold"] },
        "out.tier": { default: "cold", values: ["hot", "cold"] },
      },
    },
    {
      args:
        `* \`in\` - (Optional) In.\n* \`out\` - (Optional) Out.\n\nThe \`in\` and \`out\` blocks support:\n\n${NAME}`,
    },
    "* `tier` - (Optional) Tier. Valid values are `hot` and `cold`.",
  ));

Deno.test("a new entry is marked sensitive or write-only where others are", () =>
  assertDrafts(
    { fields: { key: "optional sensitive write_only", token: said("optional sensitive write_only", "Token.") } },
    { args: "* `key` - (Optional, Sensitive, Write-only) Key." },
    "* `token` - (Optional, Sensitive, Write-only) Token.",
  ));

Deno.test("a drafted timeout has the code's default", () =>
  assertDrafts(
    {
      fields: { name: "required", timeouts: block({ create: "optional", delete: "optional" }) },
      timeouts: { create: 600, delete: 3600 },
    },
    { rest: "## Timeouts\n\n* `create` - (Defaults to 10 mins)" },
    "* `delete` - (Defaults to 60 mins)",
  ));

Deno.test("just the types that have an importer get an Import section", async () => {
  const resource = (importable) => ({ fields: { name: "required" }, importable });
  const schema = schemaWithFacts({
    acme_queue: resource(true),
    acme_topic: resource(true),
    acme_lease: resource(false),
  });
  const pages = await drafted({ config, files: { "schema.json": schema } });
  const imports = Object.keys(pages).filter((path) =>
    pages[path].includes(`## Import\n\n${MARK}: say what the ID is.\n`)
  );
  assert.deepEqual(imports.sort(), [PAGE, "docs/resources/topic.md"]);
  assert.doesNotMatch(pages["docs/resources/lease.md"], /import/i);
});

testWith(
  ["go", "terraform"],
  "`terraform validate` accepts drafted examples under the code's validators",
  () =>
    withFactsProvider({ "docs/index.md": "# Acme\n" }, async (directory) => {
      const { stderr } = await cli(directory, ["draft", "--provider-source", "example/acme", "--state-facts", "all"]);
      const built = await run("go", ["build", "-o", "bin/terraform-provider-acme", "."], { cwd: directory });
      assert.equal(built.code, 0, built.stderr);
      const overrides = `dev_overrides {\n"example/acme" = ${JSON.stringify(join(directory, "bin"))}\n}`;
      write(directory, "cli.tfrc", `provider_installation {\n${overrides}\n}\n`);
      write(
        directory,
        "work/providers.tf",
        'terraform {\nrequired_providers {\nacme = { source = "example/acme" }\n}\n}\n',
      );
      const env = { TF_CLI_CONFIG_FILE: join(directory, "cli.tfrc"), CHECKPOINT_DISABLE: "1" };
      const pages = listing(join(directory, "docs/resources"));
      assert.ok(pages.includes("snapshot.md") && pages.includes("topic.md"), stderr);
      for (const name of pages) {
        write(directory, "work/main.tf", /```terraform\n([^]*?)```/.exec(read(directory, `docs/resources/${name}`))[1]);
        const { stdout } = await run("terraform", ["validate", "-json"], { cwd: join(directory, "work"), env });
        assert.ok(JSON.parse(stdout).valid, `${name}: ${stdout}`);
      }
    }),
);

Deno.test("a drafted example has an allowed value, and one of each group with what that needs", async () => {
  const fields = { tier: "required", a: "optional deprecated", b: "optional", c: "optional", d: "optional" };
  const facts = { tier: TIER, a: { exactlyOneOf: ["b"] }, b: { exactlyOneOf: ["a"], requiredWith: ["c"] } };
  const schema = schemaWithFacts({ acme_queue: { fields: { name: "required" } }, acme_topic: { fields, facts } });
  const pages = await drafted({ config, files: { "schema.json": schema } });
  assert.match(pages["docs/resources/topic.md"], /\{\n {2}tier = "hot"\n {2}b += var\.b\n {2}c += var\.c\n\}/);
});
