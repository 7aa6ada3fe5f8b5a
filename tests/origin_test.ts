import assert from "node:assert/strict";
import * as fc from "fast-check";
import { align } from "../src/generated/align.ts";
import { changed, EXAMPLE, generated, generatedPage, LISTS, SHARED_TEMPLATE, TEMPLATE } from "./support/generated.ts";
import { cli } from "./support/process.ts";
import { fence, findingsOf, inDirectory, page, provider } from "./support/provider.ts";
import { target } from "./support/schemas.ts";

const LINK = "[the guide](../guides/absent.md)";
const WORDS = `Capacity, in "messages". See ${LINK} for more.`;
const described = (files) =>
  generated({
    attributes: changed("size", { description: WORDS }),
    text: generatedPage({ lists: LISTS.replace("Capacity, in messages.", WORDS) }),
    files,
  });
const quoted = JSON.stringify(WORDS);

/** The file and line that a code's finding leads to, as the JSON and the message both give them. */
async function leadOf(code, setup) {
  const { stdout } = await inDirectory(provider(setup), (directory) => cli(directory, ["--json"]));
  const { origin, originLine, template, templateLine, message } = JSON.parse(stdout).find((row) => row.code === code);
  const lead = origin ? `origin: ${origin}:${originLine}` : template && `template: ${template}:${templateLine}`;
  assert.equal(/\(((?:origin|template): .*)\)$/.exec(message)?.[1], lead);
  return lead;
}

Deno.test("text from a description leads to where it stands once in the Go source", async () => {
  const cases = [
    [{ "internal/q.go": `package q\n\nvar d = ${quoted}\n`, "internal/q_test.go": quoted, "vendor/v.go": quoted }, 3],
    [
      { "internal/q.go": `// ${quoted}\nr := '"'\nd := "Capacity, in \\"messages\\". " +\n\t"See ${LINK} for more."` },
      4,
    ],
    [{ "internal/q.go": `d := \`Capacity, in "messages".\nSee ${LINK}\nfor more.\`` }, 2],
    [{ "internal/q.go": `d := fmt.Sprintf("Capacity, in %q. See ${LINK} for more.", unit)` }, 1],
    [{ "internal/q.go": `a := ${JSON.stringify(`${WORDS} Too.`)}\nb := ${quoted}` }, 2],
    [{ "internal/q.go": quoted, "internal/r.go": quoted }, undefined],
    [{ "internal/q.go": 'd := "See [the guide]"' }, undefined],
  ];
  for (const [files, line] of cases) {
    assert.equal(await leadOf("dead-link", described(files)), line && `origin: internal/q.go:${line}`);
  }
  const embedded = { "q/q.go": "//go:embed words/size.md\nvar d string\n", "q/words/size.md": `\n${WORDS}\n` };
  assert.equal(await leadOf("dead-link", described(embedded)), "origin: q/words/size.md:2");
});

Deno.test("a finding leads to the one of a page's sources that has its text", async () => {
  const command = "terraform import acme_topic.a jobs";
  const template = (prose) =>
    `# {{.Name}}\n\n{{.Description}}\n\n${prose}\n\n{{.SchemaMarkdown}}\n## Import\n\n{{codefile "shell" .ImportFile}}\n`;
  const setup = (description, prose, path = TEMPLATE) =>
    generated({
      block: { description },
      attributes: { fifo: { type: "bool", optional: true } },
      others: { acme_topic: target({}) },
      text: `# acme_queue\n\n${description}\n\n${prose.replace("{{.Name}}", "acme_queue")}\n\n${LISTS}\n` +
        `## Import\n\n${fence(command, "shell")}\n`,
      files: {
        [path]: template(prose),
        [EXAMPLE.replace("resource.tf", "import.sh")]: `\n${command}\n`,
        "q.go": `package q\nvar d = "${description}"\n`,
      },
    });
  assert.equal(await leadOf("dead-link", setup(`See ${LINK}.`, "Own.")), "origin: q.go:2");
  assert.equal(await leadOf("dead-link", setup("A queue.", `See ${LINK}.`)), `template: ${TEMPLATE}:5`);
  const shared = setup("A queue.", `For {{.Name}}, see ${LINK}.`, SHARED_TEMPLATE);
  assert.equal(await leadOf("dead-link", shared), `template: ${SHARED_TEMPLATE}:5`);
  assert.equal(await leadOf("import-name", shared), "origin: examples/resources/acme_queue/import.sh:2");
  assert.equal(await leadOf("undocumented-field", shared), undefined);
});

Deno.test("a new type is told to be generated only where the other pages are", async () => {
  const others = { acme_topic: target({}) };
  const wordless = { ...changed("name", { description: "" }), ...changed("size", { description: "" }) };
  const cases = [
    [generated({ others }), "regenerate the docs"],
    [generated({ others, attributes: wordless }), "write one"],
    [generated({ others, text: page() }), "write one"],
    [generated({ others, text: page(), files: { [TEMPLATE]: page() } }), "write its template, and regenerate the docs"],
  ];
  for (const [setup, remedy] of cases) {
    const { message } = (await findingsOf(setup)).find(({ resource }) => resource === "acme_topic");
    assert.ok(message.includes(`has no page; ${remedy}`), message);
  }
});

Deno.test("where only the newer types are generated, a new type goes by those that are made as it is", async () => {
  const made = (isOld, description, summary = "") =>
    target({
      id: { type: "string", computed: true, optional: isOld },
      name: { type: "string", required: true, description },
    }, { description: summary });
  const pairs = [
    [made(true, "Name."), made(false, "Name.")],
    [made(true, ""), made(true, "Name.")],
    [made(true, "Name."), made(true, "Name.", "A thing.")],
  ];
  const generatorsPage = (name) =>
    `# ${name} (Resource)\n\n<!-- schema generated by tfplugindocs -->\n## Schema\n\n### Required\n\n- \`name\` (String) Name.\n`;
  for (const [older, newer] of pairs) {
    const others = { acme_old: older, acme_new: newer };
    const files = {};
    for (const stem of ["a", "b", "c", "d", "e", "f", "g", "h"]) {
      const isOld = stem < "d";
      others[`acme_${stem}`] = isOld ? older : newer;
      files[`docs/resources/${stem}.md`] = isOld ? page() : generatorsPage(`acme_${stem}`);
    }
    const missing = (await findingsOf(generated({ others, files }))).filter(({ code }) => code === "missing-page");
    assert.deepEqual(missing.map(({ resource, message }) => [resource, /; ([^,]*)/.exec(message)[1]]), [
      ["acme_new", "regenerate the docs"],
      ["acme_old", "write one"],
    ]);
  }
});

Deno.test("templates and Go files of no usual size or form end no run", async () => {
  const templates = [
    "{{ if .Name }}".repeat(20_000) + "{{ end }}".repeat(20_000),
    `{{ ${"(".repeat(100_000)} }}`,
    "{{ .Other }} a".repeat(20_000),
    `{{ "${"a".repeat(4_000_000)}`,
  ];
  const setups = templates.map((template) => ({ [TEMPLATE]: `${template}{{ .SchemaMarkdown }}` }));
  for (const files of [...setups, { "q.go": `"${"a".repeat(8_000_000)}"` }]) {
    assert.ok((await findingsOf(described(files))).some(({ code }) => code === "dead-link"));
  }
});

Deno.test("a page that is made of some pieces agrees with them, whatever fills the gaps", () => {
  const text = (unit) => fc.string({ unit: fc.constantFrom(...unit), maxLength: 6 });
  const part = fc.oneof(
    text("ab \n").map((text) => [{ text, source: { kind: "generator" } }, text]),
    text("ab \n").map((text) => [{ lines: Infinity }, text]),
    text("ab ").map((text) => [{ lines: 1 }, text]),
  );
  fc.assert(
    fc.property(fc.array(part, { maxLength: 8 }), (parts) => {
      const [pieces, page] = [parts.map(([piece]) => piece), parts.map(([, text]) => text).join("")];
      assert.equal(align(page, pieces).difference, undefined);
      assert.ok(align(page, [...pieces, { text: "c", source: { kind: "generator" } }]).difference);
    }),
    { seed: 21, numRuns: 5000 },
  );
});
