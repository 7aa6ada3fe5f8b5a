import assert from "node:assert/strict";
import { changed, generated, generatedPage, LISTS, SHARED_TEMPLATE, TEMPLATE } from "./support/generated.ts";
import { cli } from "./support/process.ts";
import { findingsOf, inDirectory, PAGE, page, provider } from "./support/provider.ts";
import { read } from "./support/tools.ts";

const FIFO = { fifo: { type: "bool", optional: true } };
const WORDLESS = { ...changed("name", { description: "" }), ...changed("size", { description: "" }) };
const messageOf = async (code, setup) => (await findingsOf(setup)).find((finding) => finding.code === code).message;

Deno.test("a fault in a generated list says to regenerate", async () => {
  const retry = { retry: { nesting_mode: "list", block: { attributes: FIFO } } };
  const lists = `${LISTS}- \`retry\` (Block List)\n- \`gone\` (String) Was here.\n`;
  const setup = generated({ attributes: FIFO, block: { block_types: retry }, text: generatedPage({ lists }) });
  for (const code of ["undocumented-field", "undocumented-block", "phantom-field"]) {
    assert.match(await messageOf(code, setup), /; regenerate the page$/, code);
  }
});

Deno.test("a page in the generator's shape whose words the schema lacks is never told to regenerate", async () => {
  const attributes = {
    ...FIFO,
    ...changed("name", { description: "", deprecated: true }),
    ...changed("size", { description: "", type: "string", optional: false, required: true }),
  };
  for (const files of [{}, { [SHARED_TEMPLATE]: "{{ .SchemaMarkdown }}" }]) {
    const setup = generated({ attributes, block: { description: "" }, files });
    const findings = await findingsOf(setup, { preset: "accuracy" });
    assert.deepEqual(findings.map(({ code }) => code).sort(), [
      "undocumented-field",
      "unmarked-deprecation",
      "wrong-label",
      "wrong-type",
    ]);
    const { stdout, stderr } = await inDirectory(provider(setup), (directory) => cli(directory, ["--fix"]));
    assert.doesNotMatch(stdout + stderr, /regenerate|template/);
  }
});

Deno.test("one description that was taken out of the schema does not make a page hand-kept", async () => {
  const attributes = { ...FIFO, ...changed("size", { description: "" }) };
  assert.match(await messageOf("undocumented-field", generated({ attributes })), /regenerate/);
});

Deno.test("--fix edits a page that is kept by hand, and leaves the folder's template alone", async () => {
  const template = "# {{.Name}}\n\n{{ .SchemaMarkdown }}\n";
  const files = { [SHARED_TEMPLATE]: template };
  const attributes = { ...WORDLESS, ...changed("size", { description: "", deprecated: true }) };
  const cases = [
    [{ args: "* `name` - (Optional) Name.", files }, /\(Required\) Name/],
    [generated({ attributes, block: { description: "" }, files }), /`size` \(Number, \**Deprecated/],
  ];
  for (const [setup, fixed] of cases) {
    await inDirectory(provider(setup), async (directory) => {
      await cli(directory, ["--fix"]);
      assert.match(read(directory, PAGE), fixed);
      assert.equal(read(directory, SHARED_TEMPLATE), template);
    });
  }
});

Deno.test("a list that a template writes by hand says to edit the template", async () => {
  const beside = "\n## Attribute Reference\n\n* `gone` - Was here.\n";
  const cases = [
    ["undocumented-field", { fields: { name: "required", size: "optional" }, files: { [TEMPLATE]: page() } }],
    ["undocumented-field", generated({ attributes: FIFO, files: { [TEMPLATE]: generatedPage() } })],
    [
      "phantom-field",
      generated({ text: LISTS + beside, files: { [TEMPLATE]: `{{ .SchemaMarkdown }}${beside}` } }),
    ],
  ];
  for (const [code, setup] of cases) {
    assert.match(await messageOf(code, setup), /; edit the template: .*\(template: .*queue\.md\.tmpl:\d+\)$/);
  }
});

Deno.test("a nested `id` that the generator filed under Read-Only needs a description", async () => {
  const lists = `${LISTS}- \`owner\` (Block List) (see [below for nested schema](#nestedblock--owner))

<a id="nestedblock--owner"></a>
### Nested Schema for \`owner\`

Read-Only:

- \`id\` (String) The ID of this resource.
`;
  const owner = { nesting_mode: "list", block: { attributes: { id: { type: "string", required: true } } } };
  const setup = generated({ block: { block_types: { owner } }, text: generatedPage({ lists }) });
  const [finding, ...others] = await findingsOf(setup, { preset: "accuracy" });
  assert.deepEqual([finding.code, others], ["wrong-label", []]);
  assert.match(finding.message, /; give it a description/);
});
