import assert from "node:assert/strict";
import { salvage } from "../../src/hcl/salvage.ts";
import { testKind } from "../support/kinds.ts";
import { fence, findingsOf, PAGE, queue } from "../support/provider.ts";
import { block, target } from "../support/schemas.ts";

const FIELDS = {
  name: "required",
  url: "computed",
  old: "optional deprecated",
  retry: block({ limit: "optional", delay: block({ unit: "optional" }) }),
};
const KINDS = {
  provider: target({ token: "optional deprecated" }),
  resource_schemas: {
    acme_topic: target({ name: "required", title: "optional" }),
    acme_line: target({ name: "optional deprecated" }, { deprecated: true }),
  },
};
const shown = (...blocks) => ({ fields: FIELDS, kinds: KINDS, example: fence(blocks.join("\n\n")) });
const topic = (lines, type = "acme_topic") => `resource "${type}" "t" {\n${lines}\n}`;
const named = (value, ...more) => shown(queue(), topic(`  name = ${value}`), ...more);

testKind("a reference in quotes", "example-bad-reference", {
  silent: [
    named('"${acme_queue.a.url}"'),
    named('"acme_queue.a"'),
    named('"acme_topic.t.name"'),
    named('"source_code.tar.gz"'),
    named('"local.example"'),
    named('"data.example.com"'),
    named('"each.value"'),
    named('"$request.body.action"'),
    named('upper("acme_queue.a.url")'),
    named('"a" # "acme_queue.a.url"'),
    named('<<EOT\n"acme_queue.a.url"\nEOT'),
    named('"a"\n  depends_on = ["acme_queue.a"]'),
  ],
  sure: [
    named('"acme_queue.a.url"'),
    named('"{acme_queue.a.retry[0].limit}"'),
    named('"acme_queue.elsewhere.url"'),
    named('"$var.zone"', 'variable "zone" {}'),
    named('"data.other_zone.z.id"', 'data "other_zone" "z" {}'),
    named('"each.key"\n  for_each = var.names'),
    shown(queue(), 'locals {\n  a = { b = ["acme_queue.a.url"] }\n}'),
  ].map((setup) => [setup, /is in quotes/]),
  doubtful: [[named('"var.zone"'), /meant as text/]],
});

const onPage = (path, text) => ({ fields: FIELDS, kinds: KINDS, files: { [path]: `# Start\n\n${text}\n` } });
const inGuide = (text) => onPage("docs/guides/start.md", text);
const LINE = fence(topic('  name = "a"', "acme_line"));
const OLD = fence(queue('  name = "a"\n  old = "b"'));
const PROVIDER = 'provider "acme" {\n  token = "a"\n}';

testKind("what a guide or the index teaches", "example-deprecated", {
  silent: [
    onPage("docs/guides/upgrade-2.md", LINE),
    inGuide(`\`acme_line\` is deprecated:\n\n${LINE}`),
    inGuide(`\`old\` is deprecated:\n\n${OLD}`),
    shown(queue(), topic("", "acme_line")),
  ],
  sure: [
    [inGuide(LINE), /`acme_line` is deprecated/],
    [inGuide(OLD), /`old` is deprecated/],
    [onPage("docs/index.md", fence(PROVIDER)), /`token` is deprecated/],
    [{ kinds: KINDS, files: { "examples/provider/provider.tf": PROVIDER } }, /`token` is deprecated/],
  ],
  doubtful: [
    [inGuide(`${LINE}\n\n## Next\n\nUse a topic instead of \`acme_line\`.`), /on purpose/],
    [inGuide(`## Before\n\n${OLD}`), /another version/],
  ],
});

testKind("a type under another prefix", "example-unknown-type", {
  silent: [
    shown(queue(), topic('  name = "a"', "other_topic")),
    shown(queue(), topic('  size = "a"', "ac_topic")),
    shown(queue(), topic('  name = "a"', "ac_topic"), 'provider "ac" {}'),
    shown(queue(), queue().replace("acme", "other")),
  ],
  sure: [
    [shown(queue().replace("acme", "other")), /did you mean `acme_queue`/],
    [shown(queue().replace("acme_", "")), /did you mean `acme_queue`/],
    [shown(queue("  name = acme_topic.t.name"), topic('  name = "a"', "other_topic")), /did you mean `acme_topic`/],
  ],
  doubtful: [[shown(queue(), topic('  name = "a"', "ac_topic")), /did you mean `acme_topic`/]],
});

testKind("a name that another block has, and that is a slip from one here", "example-unknown-argument", {
  sure: [[
    { ...shown(queue('  name = "a"\n  limit = 1')), fields: { ...FIELDS, limits: "optional" } },
    /it belongs in `retry`, unless you meant `limits`/,
  ]],
});

const besideSyntax = async (...blocks) => {
  const found = (await findingsOf(shown(...blocks))).filter(({ rule, path }) => rule === "examples" && path === PAGE);
  assert.equal(found.filter(({ code }) => code === "example-syntax").length, 1, blocks.join("\n"));
  assert.ok(found.every(({ fixable }) => !fixable));
  return found.filter(({ code }) => code !== "example-syntax").map(({ field }) => field);
};

Deno.test("a syntax error hides no fault above it, nor in the blocks below", async () => {
  const faulty = queue('  name = "a"\n  retry {\n    limt = 1\n  }');
  assert.deepEqual(await besideSyntax(`${faulty}\n}`), ["limt"]);
  assert.deepEqual(await besideSyntax(`/*\n${topic("  colour = 1")}\n*/`, `${faulty}\n}`), ["limt"]);
  assert.deepEqual(await besideSyntax(faulty.slice(0, -2)), ["limt"]);
  assert.deepEqual(await besideSyntax(faulty, topic('  name = "a')), ["limt"]);
  assert.deepEqual(await besideSyntax(topic("  name = a b"), faulty), ["limt"]);
  assert.deepEqual(await besideSyntax(topic('  name = "a"').slice(0, -2), faulty), ["limt"]);
  assert.deepEqual(await besideSyntax(queue("  retry {\n    limt = 1\n    limit = 1,\n  }")), ["limt"]);
  assert.deepEqual(await besideSyntax(queue(), topic("  name = acme_queue.a.uri\n  title: 1")), ["uri"]);
});

Deno.test("nor does it hide a lesser fault of syntax", async () => {
  const found = await findingsOf(shown(queue('  name = "a"\n  name = "b"'), topic("  name = a b")));
  const [twice, fatal, ...more] = found.filter(({ code }) => code === "example-syntax").map(({ message }) => message);
  assert.match(twice, /set twice/);
  assert.match(fatal, /expected a new line/);
  assert.deepEqual(more, []);
});

Deno.test("a sound example with any one brace or quote lost or added has only that fault", async () => {
  const code = [
    queue('  retry {\n    delay {\n      unit = "s"\n    }\n    limit = 1\n  }\n  name = acme_topic.t.name'),
    topic('  title = <<EOT\nresource "acme_topic" "text" {\n  colour = 1\n}\nEOT\n  name = "a"'),
  ].join("\n\n");
  const heredoc = [code.indexOf("<<"), code.lastIndexOf("EOT")];
  for (const { index } of code.matchAll(/[{}"]/g)) {
    if (heredoc[0] < index && index < heredoc[1]) continue;
    assert.deepEqual(await besideSyntax(code.slice(0, index) + code.slice(index + 1)), [], `without ${index}`);
  }
  for (const { index } of code.matchAll(/\n/g)) {
    if (heredoc[0] < index && index < heredoc[1]) continue;
    assert.deepEqual(await besideSyntax(`${code.slice(0, index)}\n}${code.slice(index)}`), [], `brace at ${index}`);
  }
});

Deno.test("salvage gives up on text that is broken throughout", () => {
  assert.ok(salvage('resource "a" "b" {\n'.repeat(5000)).body.blocks.length < 50);
  assert.deepEqual(salvage("}").body.blocks, []);
});

Deno.test("among many blocks of a type, the unused one is not offered as what a reference meant", async () => {
  const labels = ["first", "second", "third", "spare"];
  const blocks = labels.map((label) => `resource "acme_queue" "${label}" {\n  name = "a"\n}`);
  const values = [...labels.slice(0, 3), "in"].map((label) => `acme_queue.${label}.name`).join(", ");
  const [{ message }] = await findingsOf({
    example: fence(`${blocks.join("\n")}\noutput "a" {\n  value = [${values}]\n}`),
  }, { preset: "accuracy" });
  assert.match(message, /`acme_queue.in` is not declared; the example has `first`, /);
});
