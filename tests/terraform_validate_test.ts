import assert from "node:assert/strict";
import { delimiter, join } from "node:path";
import { cli, ROOT, run, testWith, which } from "./support/process.ts";
import { inDirectory } from "./support/provider.ts";

const REQUIREMENT = 'terraform {\n  required_providers {\n    acme = { source = "example/acme" }\n  }\n}\n';

const examplesIn = (file) =>
  Deno.readTextFileSync(join(ROOT, "tests/fixtures/validate", file)).split(/^== /m).slice(1)
    .map((part, index) => {
      const [, verdict, short] = /^(\S+)\n([^]*)/.exec(part);
      const code = short
        .replaceAll("QUEUE {}", "QUEUE {\n}")
        .replaceAll("QUEUE {", 'resource "acme_queue" "a" {\n  name = "jobs"')
        .replace(/^OUTPUT (.*)/gm, 'output "a" {\n  value = $1\n}');
      // Each is an example of the first resource that it declares, so that what that lacks is reported.
      const type = /^resource "(acme_(?:queue|plain|grid|object|map|deep))"/m.exec(code)?.[1] ?? "acme_queue";
      return { verdict, code, name: `e${index}`, type };
    });

/** The examples that Terraform refuses, with its reasons. */
async function refusalsOf(examples, tool, directory) {
  const env = { TF_CLI_CONFIG_FILE: join(directory, "dev.tfrc"), CHECKPOINT_DISABLE: "1" };
  const terraform = (folder, ...args) => run(tool, args, { cwd: join(directory, folder), env });
  const errorsIn = async (folder) =>
    JSON.parse((await terraform(folder, "validate", "-json")).stdout).diagnostics
      .filter(({ severity }) => severity === "error");
  const write = (name, code) => Deno.writeTextFileSync(join(directory, "work", name, "main.tf"), code);
  const refusals = new Map();
  assert.equal((await terraform("work", "get")).code, 0);
  // An import stands only in a root module. All the others are modules of one root, and are validated together.
  const isRoot = ({ code }) => /^import /m.test(code);
  for (const { name, code } of examples.filter((example) => !isRoot(example))) write(name, code);
  // One error may hide another, so the refused are emptied until all that is left is valid.
  for (let errors = await errorsIn("work"); errors.length > 0; errors = await errorsIn("work")) {
    // A cycle has no place, and its summary names the module.
    const byName = Map.groupBy(errors, ({ range, summary }) => /\b(e\d+)[/.]/.exec(range?.filename ?? summary)?.[1]);
    for (const [name, [{ summary, detail }]] of byName) {
      assert.ok(name && !refusals.has(name), `an error of no example: ${summary}: ${detail}`);
      refusals.set(name, summary);
      write(name, "");
    }
  }
  for (const { name, code } of examples.filter(isRoot)) {
    write(name, code);
    const [error] = await errorsIn(`work/${name}`);
    if (error) refusals.set(name, error.summary);
  }
  return refusals;
}

Deno.test("there are over 100 examples to hold against Terraform, and over a third are valid", () => {
  const examples = examplesIn("examples.txt");
  const valid = examples.filter(({ verdict }) => verdict === "valid");
  assert.ok(examples.length >= 100 && valid.length * 3 >= examples.length, `${valid.length} of ${examples.length}`);
});

testWith(
  ["go", "terraform"],
  "each example is judged as `terraform validate` judges it",
  () => compare(examplesIn("examples.txt"), "terraform", "more"),
);

testWith(
  ["go", "terraform-1.15"],
  "so is each example of the newer kinds",
  () => compare(examplesIn("newer.txt"), "terraform-1.15", "more,newer"),
);

/** Our findings on an example, in the form of its verdict. */
const verdictOf = (findings) => findings.map(({ code, confidence }) => confidence === "low" ? `${code}?` : code).join();

function compare(examples, tool, tags) {
  const files = {
    "docs/index.md": "# Acme\n",
    "work/main.tf": examples.map(({ name }) => `module "${name}" {\n  source = "./${name}"\n}\n`).join(""),
  };
  for (const { name, code, type } of examples) {
    files[`work/${name}/versions.tf`] = REQUIREMENT;
    files[`examples/resources/${type}/${name}/main.tf`] = code;
  }
  return inDirectory(files, async (directory) => {
    const binary = join(directory, "bin/terraform-provider-acme");
    const built = await run("go", ["build", "-tags", tags, "-o", binary], {
      cwd: join(ROOT, "tests/fixtures/provider"),
    });
    assert.equal(built.code, 0, built.stderr);
    const override = `"example/acme" = ${JSON.stringify(join(directory, "bin"))}`;
    Deno.writeTextFileSync(
      join(directory, "dev.tfrc"),
      `provider_installation {\n dev_overrides {\n ${override}\n }\n}`,
    );
    const args = ["--json", "--provider-binary", binary, "--provider-source", "example/acme"];
    // The schema has the newer kinds only where that same Terraform writes it.
    Deno.symlinkSync(which(tool), join(directory, "bin/terraform"));
    const env = { PATH: join(directory, "bin") + delimiter + Deno.env.get("PATH") };
    const findings = JSON.parse((await cli(directory, args, { env })).stdout);
    const refusals = await refusalsOf(examples, tool, directory);
    const disagreements = examples.flatMap(({ verdict, code, name }) => {
      const ours = findings.filter(({ path }) => path.endsWith(`/${name}/main.tf`));
      const isRight = verdictOf(ours) === (["valid", "unchecked"].includes(verdict) ? "" : verdict) &&
        refusals.has(name) !== ["valid", "example-deprecated"].includes(verdict);
      return isRight ? [] : [{ code, verdict, ours: ours.map(({ message }) => message), theirs: refusals.get(name) }];
    });
    assert.deepEqual(disagreements, []);
  });
}
