import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { cli, ROOT, run, testWith, which } from "./support/process.ts";
import { brief, fence, inDirectory, queue } from "./support/provider.ts";

const withSource = (files, work) =>
  inDirectory(files, (directory) => {
    cpSync(join(ROOT, "tests/fixtures/provider"), directory, { recursive: true });
    return work(directory);
  });
const overriding = (directory) =>
  `provider_installation {\n  dev_overrides {\n    "example/acme" = ${JSON.stringify(directory)}\n  }\n}\n`;

testWith(
  ["go", "terraform"],
  "the schema is built from source, kept in its file, and built again on request",
  () =>
    withSource({ "docs/index.md": "# Acme\n", "user.tfrc": overriding("/absent") }, async (directory) => {
      const env = { LD_LIBRARY_PATH: "/opt/lib", TF_CLI_CONFIG_FILE: join(directory, "user.tfrc") };
      const check = (...args) => cli(directory, ["--json", "--schema-json", "cache/schema.json", ...args], { env });
      const built = await check();
      assert.deepEqual(JSON.parse(built.stdout || "[]").map(({ type }) => type), [
        "data_source",
        "ephemeral",
        "function",
        "index",
        "resource",
      ], built.stderr);
      const cached = await check();
      assert.deepEqual([cached.stdout, /go build/.test(cached.stderr)], [built.stdout, false]);
      Deno.writeTextFileSync(join(directory, "cache/schema.json"), "{");
      assert.equal((await check("--refresh-schema")).stdout, built.stdout);
    }),
);

testWith(
  ["go", "terraform"],
  "a real provider's schema is cached from source under cmd/ and from its binary, and a change is seen",
  () =>
    withSource({ "docs/index.md": "# Acme\n", "cmd/serve/.keep": "" }, async (directory) => {
      for (const name of ["main.go", "others.go", "queue.go"]) {
        Deno.renameSync(join(directory, name), join(directory, "cmd/serve", name));
      }
      const env = { SWISSSHEPHERD_CACHE_DIR: join(directory, ".cache") };
      const look = async (...args) => {
        const { code, stdout, stderr } = await cli(directory, ["schema", ...args], { env });
        assert.equal(code, 0, stderr);
        return [stderr.includes("providers schema") ? "built" : "cached", /fifo|lifo/.exec(stdout)[0]];
      };
      assert.deepEqual([await look(), await look()], [["built", "fifo"], ["cached", "fifo"]]);
      const path = join(directory, "cmd/serve/queue.go");
      Deno.writeTextFileSync(path, Deno.readTextFileSync(path).replace('"fifo"', '"lifo"'));
      assert.deepEqual(await look(), ["built", "lifo"]);
      await run("go", ["build", "-o", "bin/acme", "./cmd/serve"], { cwd: directory });
      const given = ["--provider-binary", "bin/acme"];
      assert.deepEqual([await look(...given), await look(...given)], [["built", "lifo"], ["cached", "lifo"]]);
    }),
);

testWith(
  ["go", "terraform", "tfplugindocs"],
  "pages that tfplugindocs writes have no finding, until the schema changes",
  () =>
    withSource({
      "examples/resources/acme_queue/resource.tf": `${queue()}\n`,
      "examples/resources/acme_queue/import.sh": "terraform import acme_queue.a jobs\n",
    }, async (directory) => {
      const generated = await run("tfplugindocs", ["generate", "--provider-name", "acme"], { cwd: directory });
      assert.equal(generated.code, 0, generated.stderr);
      const check = async () =>
        brief(JSON.parse((await cli(directory, ["--json", "--schema-json", "schema.json"])).stdout));
      assert.deepEqual(await check(), []);
      const path = join(directory, "schema.json");
      Deno.writeTextFileSync(
        path,
        Deno.readTextFileSync(path).replace('"fifo":{"type":"bool"', '"fifo":{"type":"string"'),
      );
      assert.deepEqual(await check(), ["wrong-type fifo"]);
    }),
);

const named = (lines) => queue(`  name = "jobs"\n${lines}`);
const output = (value) => `${named("")}\noutput "a" {\n  value = ${value}\n}`;
const EXAMPLES = {
  "": [
    named('  size = "5"\n  fifo = "1"\n  zones = [1]\n  labels = { a = true }\n  payload = [1, "a"]\n  count = 1'),
    'ephemeral "acme_token" "a" {\n  queue = "a"\n  grants {\n    role = "a"\n  }\n}',
    named('  grants = [{ role = "a" }]\n  encryption = { key = "a" }\n  timeouts {\n    create = "1m"\n  }'),
    named(
      '  dynamic "retry" {\n    for_each = [1]\n    content {\n      limit = retry.value\n      backoff {}\n    }\n  }',
    ),
    output('[acme_queue.a.url, acme_queue.a.retry[*].limit, provider::acme::slug("a", "b")]'),
  ],
  "example-syntax": [named("  size = 1 2"), named('  name = "b"'), named('  zones = ["%{zone}"]')],
  "example-unknown-type": ['resource "acme_topic" "a" {}', output('provider::acme::slag("a")')],
  "example-unknown-argument": [
    named("  limit = 1"),
    named("  retry {\n    limit = 1\n    wait {}\n  }"),
    'ephemeral "acme_token" "a" {\n  queue = "a"\n  ttl = 1\n}',
  ],
  "example-missing-argument": [queue("  size = 1"), named("  retry {\n    backoff {}\n  }")],
  "example-read-only": [named('  url = "a"'), named('  encryption = { key = "a", version = 1 }')],
  "example-block-syntax": [
    named("  retry = []"),
    named('  grants {\n    role = "a"\n  }'),
    named("  labels {}"),
    named('  encryption {\n    key = "a"\n  }'),
    named("  timeouts {}\n  timeouts {}"),
  ],
  "example-value-type": [
    'size = "abc"',
    "fifo = 1",
    'fifo = "yes"',
    'zones = "a"',
    "zones = {}",
    "labels = []",
    "labels = { a = [] }",
    "encryption = []",
  ].map((line) => named(`  ${line}`)),
  "example-bad-reference": [
    output("acme_queue.a.address"),
    `data "acme_queues" "a" {}\n${output("data.acme_queues.a.matches[0].url")}`,
  ],
  "example-deprecated": [named("  legacy = true")],
};

testWith(["go", "terraform"], "each kind of example is judged as `terraform validate` judges it", () => {
  const cases = Object.entries(EXAMPLES).flatMap(([code, examples]) => examples.map((example) => ({ code, example })));
  const requirement = 'terraform {\n  required_providers {\n    acme = { source = "example/acme" }\n  }\n}\n';
  const page = cases.map(({ example }) => fence(example)).join("\n\n");
  return withSource({ "docs/resources/queue.md": page, "work/versions.tf": requirement }, async (directory) => {
    assert.equal((await run("go", ["build", "-o", "bin/terraform-provider-acme"], { cwd: directory })).code, 0);
    Deno.writeTextFileSync(join(directory, "dev.tfrc"), overriding(join(directory, "bin")));
    const findings = JSON.parse(
      (await cli(directory, ["--json", "--provider-binary", "bin/terraform-provider-acme"])).stdout,
    ).filter(({ rule }) => rule === "examples");
    let firstLine = 1;
    for (const { code, example } of cases) {
      const endLine = firstLine + example.split("\n").length + 3;
      const ours = findings.filter(({ line }) => line >= firstLine && line < endLine).map((finding) => finding.code);
      firstLine = endLine;
      Deno.writeTextFileSync(join(directory, "work/main.tf"), `${example}\n`);
      const env = { TF_CLI_CONFIG_FILE: join(directory, "dev.tfrc"), CHECKPOINT_DISABLE: "1" };
      const { valid, diagnostics } = JSON.parse(
        (await run("terraform", ["validate", "-json"], { cwd: join(directory, "work"), env })).stdout,
      );
      const isDeprecated = diagnostics.some(({ summary }) => /deprecated/i.test(summary));
      assert.deepEqual([ours, valid, isDeprecated], [
        code ? [code] : [],
        code === "" || code === "example-deprecated",
        code === "example-deprecated",
      ], `${example}\n${JSON.stringify(diagnostics)}`);
    }
  });
});

testWith(
  ["terraform", "pyvider"],
  "--provider-binary reads a provider written in Python",
  () =>
    inDirectory({
      "docs/resources/file_content.md": "# pyvider_file_content\n\n## Arguments\n\n* `filename` - (Optional) Path.\n",
    }, async (directory) => {
      const args = [
        "--provider-binary",
        which("pyvider"),
        "--provider-source",
        "example/pyvider",
        "--target",
        "pyvider_file_content",
        "--type",
        "resource",
      ];
      const { stdout, stderr } = await cli(directory, [...args, "--json", "--preset", "accuracy"]);
      const found = brief(JSON.parse(stdout || "[]"));
      assert.ok(
        found.includes("wrong-label filename") && found.includes("undocumented-field content"),
        `${found} ${stderr}`,
      );
    }),
);
