import assert from "node:assert/strict";
import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { check } from "../main.ts";
import { FileLister } from "../src/project/list_files.ts";
import { cli, ROOT, run, testWith, which } from "./support/process.ts";
import { inDirectory, queue } from "./support/provider.ts";
import { attribute, block, target } from "./support/schemas.ts";
import { linkTools, read, write } from "./support/tools.ts";

const EXAMPLES = {
  "provider/provider.tf": 'provider "acme" {}',
  "resources/acme_queue/resource.tf": queue(),
  "resources/acme_queue/import-by-identity.tf": 'import {\n  to = acme_queue.a\n  identity = { name = "jobs" }\n}',
  "ephemeral-resources/acme_token/ephemeral-resource.tf": 'ephemeral "acme_token" "a" {\n  queue = "jobs"\n}',
  "functions/slug/function.tf": 'output "a" {\n  value = provider::acme::slug("A")\n}',
  "list-resources/acme_queue/list-resource.tfquery.hcl": 'list "acme_queue" "a" {\n  provider = acme\n}',
  "actions/acme_purge/action.tf": 'action "acme_purge" "a" {\n  config {\n    queue = "jobs"\n  }\n}',
  "state-stores/acme_vault/state-store.tf":
    'terraform {\n  state_store "acme_vault" {\n    provider "acme" {}\n    path = "a"\n  }\n}',
};
const under = (folder) => Object.fromEntries(Object.entries(EXAMPLES).map(([at, code]) => [`${folder}/${at}`, code]));
const TEMPLATE = "# {{.Name}}\n\nOur own words on it.\n\n{{ .SchemaMarkdown }}";

/** Each set of flags, with the files that give it something to do. */
const FLAGS = {
  "": {},
  "--rendered-provider-name Acme": {},
  "--ignore-deprecated": {},
  "--examples-dir samples": {
    "samples/actions/acme_purge/action.tf": EXAMPLES["actions/acme_purge/action.tf"].replace("jobs", "mail"),
  },
  "--website-source-dir site": { "site/resources.md.tmpl": TEMPLATE, "templates/actions.md.tmpl": TEMPLATE },
};

/** Changes to the schema, each with the page that shows it. */
const CHANGES = [
  ["actions/purge", (own) => own.action_schemas.acme_purge.block.attributes.queue.description = "Which."],
  ["actions/purge", (own) => own.action_schemas.acme_purge.block.description = "Drains a queue."],
  ["list-resources/queue", (own) => own.list_resource_schemas.acme_queue.block.description = "Finds queues."],
  ["state-stores/vault", (own) => own.state_store_schemas.acme_vault.block.attributes.path.sensitive = true],
  ["functions/split", (own) => own.functions.split.return_type = ["set", "string"]],
  ["functions/split", (own) => own.functions.split.parameters[0].is_nullable = false],
  ["functions/split", (own) => own.functions.split.parameters.reverse()],
  ["functions/split", ({ functions: { split } }) => split.variadic_parameter = split.parameters.pop()],
  ["resources/queue", (own) => own.resource_identity_schemas.acme_queue.attributes.shard.type = "string"],
  ["resources/queue", (own) => own.resource_identity_schemas.acme_queue.attributes.name.description = "Its name."],
  ["resources/queue", (own) => delete own.resource_identity_schemas.acme_queue.attributes.shard],
];

/** The test provider's part of its schema, built with no Terraform but the one that is given. */
function buildWith(name, program) {
  return inDirectory({ "docs/index.md": "# Acme\n" }, async (directory) => {
    cpSync(join(ROOT, "tests/fixtures/provider"), directory, { recursive: true });
    // Without a C compiler on the path, Go would build all that its cache has again.
    const tools = {
      go: "go",
      [name]: program,
      ...Object.fromEntries(["gcc", "as", "ld"].filter(which).map((tool) => [tool, tool])),
    };
    const env = { PATH: linkTools(join(directory, ".bin"), tools), GOFLAGS: "-tags=newer" };
    const { code, stderr } = await cli(directory, ["schema", "--schema-json", "schema.json", "--verbose"], { env });
    assert.equal(code, 0, stderr);
    return { own: Object.values(JSON.parse(read(directory, "schema.json")).provider_schemas)[0], stderr };
  });
}

async function generate(directory, own, flags = "") {
  write(directory, "schema.json", JSON.stringify({ format_version: "1.0", provider_schemas: { acme: own } }));
  const args = `generate --provider-name acme --providers-schema schema.json ${flags}`.trim();
  write(directory, "Makefile", `docs:\n\ttfplugindocs ${args}\n`);
  rmSync(join(directory, "docs"), { recursive: true, force: true });
  const { code, stderr } = await run("tfplugindocs", args.split(" "), { cwd: directory });
  assert.equal(code, 0, stderr);
  return new Map(new FileLister(directory).below("docs").map((path) => [path, read(directory, path)]));
}

async function faultsIn(directory, own) {
  write(directory, "schema.json", JSON.stringify({ format_version: "1.0", provider_schemas: { acme: own } }));
  const findings = await check({ providerDir: directory, schemaJson: "schema.json", preset: "accuracy" });
  return findings.map(({ path, code, confidence }) => `${path.slice(directory.length + 1)} ${code} ${confidence}`);
}

testWith(["go", "terraform-1.15", "tfplugindocs"], "every kind agrees with tfplugindocs", async (test) => {
  const { own } = await buildWith("terraform", "terraform-1.15");

  for (const [flags, files] of Object.entries(FLAGS)) {
    await test.step(`fresh pages have no finding: generate ${flags}`, () =>
      inDirectory({ ...under("examples"), ...files }, async (directory) => {
        const pages = await generate(directory, own, flags);
        assert.equal(pages.size, flags === "--ignore-deprecated" ? 8 : 9);
        assert.deepEqual(await faultsIn(directory, own), []);
      }));
  }

  await test.step("a page that a change would alter is stale", () =>
    inDirectory(under("examples"), async (directory) => {
      for (const [page, change] of CHANGES) {
        const [changed, path] = [structuredClone(own), `docs/${page}.md`];
        change(changed);
        const before = await generate(directory, own);
        const stale = (await faultsIn(directory, changed)).filter((fault) => fault.includes("stale-page"));
        assert.deepEqual(stale, [`${path} stale-page high`], String(change));
        assert.notEqual((await generate(directory, changed)).get(path), before.get(path));
        assert.deepEqual(await faultsIn(directory, changed), [], String(change));
      }
    }));
});

/** Descriptions that look like the page around them. */
const LOOKALIKES = [
  "Modes:\n- `fast` (String) Quick.\n- `slow` (String) Not.",
  "Note.\n\n### Required\n\nScopes: admin.",
  "Intro.\n\n## Schema\n\nIt has one.",
  "Intro.\n\n## Example Usage\n\nSee the guide.",
  "Intro.\n\n## Argument Reference\n\n* `other` - (Required) Other.",
  "A greeting, in which `{{ .Name }}` stands for the user.",
];

testWith(
  ["tfplugindocs"],
  "a description that looks like the page's structure is only a description",
  () =>
    inDirectory({ "go.mod": "module acme\n" }, async (directory) => {
      const described = (description) => ({ mode: attribute("optional", { description }), zed: "optional" });
      const types = LOOKALIKES.flatMap((description) => [
        target({ name: "required" }, { description }),
        target(described(description)),
        target({ rule: block(described(description)) }),
      ]);
      const resources = Object.fromEntries(types.map((type, index) => [`acme_kind${index}`, type]));
      const own = { provider: target({}), resource_schemas: resources };
      await generate(directory, own);
      assert.deepEqual(await faultsIn(directory, own), []);
      resources.acme_kind1.block.attributes.zed = attribute("required");
      delete resources.acme_kind4.block.attributes.zed;
      assert.deepEqual(await faultsIn(directory, own), [
        "docs/resources/kind1.md wrong-label high",
        "docs/resources/kind4.md phantom-field high",
      ]);
    }),
);

testWith(["go", "tofu-1.11"], "OpenTofu alone builds the schema, and what it leaves out is told", async () => {
  const { own, stderr } = await buildWith("tofu", "tofu-1.11");
  assert.deepEqual(Object.keys(own).sort(), [
    "data_source_schemas",
    "ephemeral_resource_schemas",
    "functions",
    "provider",
    "resource_schemas",
  ]);
  assert.equal(own.functions.split.deprecation_message, undefined);
  assert.match(stderr, /tofu 1\.11\S* leaves out any .*deprecation of a function.*actions/);
});
