import assert from "node:assert/strict";
import { testKind } from "../support/kinds.ts";
import { cli } from "../support/process.ts";
import { fence, findingsOf, inDirectory, provider, queue } from "../support/provider.ts";
import { attribute, block, nested, target } from "../support/schemas.ts";

const fields = {
  id: "optional computed",
  name: "required",
  url: "computed",
  retry: block({ limit: "optional", memory: "optional", old: "optional deprecated" }),
  schedule: block({ daily: block({ hour: "optional", minute: "optional", zone: "optional" }) }),
  alarm: block({ metric: "optional", period: "optional", level: "optional" }),
};
const kinds = {
  resource_schemas: {
    acme_topic: target({ name: "required" }),
    acme_fast_queue: target({ name: "required", lanes: "optional", speed: "optional", burst: "optional" }),
    acme_disk: target({ name: "required", iops: "optional", tier: "optional", blocks: "optional" }),
  },
  data_source_schemas: { acme_queue: target({ name: "required" }) },
};
const withFiles = (files) => ({ fields, kinds, files });
const shown = (...blocks) => ({ fields, kinds, example: fence(blocks.join("\n")) });
const output = (value, name = "o") => `output "${name}" {\n  value = ${value}\n}\n`;
const PROVIDER = 'provider "acme" {}\n';
const SPLIT = { "examples/a/queue.tf": queue(), "examples/a/use.tf": output("acme_queue.other.url") };
const showing = (name) => `{{ tffile "examples/a/${name}.tf" }}\n`;

testKind("the scope of an example file", "example-bad-reference", {
  silent: [
    SPLIT,
    { ...SPLIT, "examples/a/main.tf": PROVIDER, "examples/a/again.tf": queue() },
    { ...SPLIT, "examples/a/one.tf": PROVIDER, "examples/a/two.tf": PROVIDER },
    {
      ...SPLIT,
      "examples/a/provider.tf": PROVIDER,
      "templates/guides/one.md.tmpl": showing("queue"),
      "templates/guides/two.md.tmpl": showing("use"),
    },
  ].map(withFiles),
  sure: [
    { ...SPLIT, "examples/a/main.tf": "" },
    { ...SPLIT, "examples/a/provider.tf": PROVIDER },
    { ...SPLIT, "examples/a/main.tf": PROVIDER, "examples/a/two.tf": 'provider "acme" {\n  alias = "b"\n}\n' },
    { ...SPLIT, "examples/a/main.tf": "", "templates/guides/one.md.tmpl": showing("queue") + showing("use") },
    { ...SPLIT, "examples/a/main.tf": output("acme_queue.a.url", "p") },
    { "examples/a/alone.tf": `${queue()}\n${output("acme_queue.other.url")}` },
  ].map((files) => [withFiles(files), /did you mean `acme_queue.a`/]),
  doubtful: [[
    withFiles({ "examples/a/alone.tf": `${queue()}\n${output("[acme_queue.a.url, acme_queue.other.url]")}` }),
    /may refer to what it does not declare/,
  ]],
});

const STALE = queue('  name = "a"\n  gone = 1');

testKind("an archive of examples", "example-unknown-argument", {
  silent: [withFiles({ "examples/cloud/archived/a/main.tf": STALE })],
  sure: [
    withFiles({ "examples/online_archive/main.tf": STALE }),
    { ...withFiles({ "examples/archived/main.tf": STALE }), example: fence(STALE) },
  ].map((setup) => [setup, /has no `gone`/]),
});

Deno.test("the summary says that an archive was not checked", () =>
  inDirectory(provider(withFiles({ "examples/old/main.tf": STALE })), async (directory) => {
    assert.match((await cli(directory, [])).stderr, /Not checked: 1 example file, such as examples\/old\/main.tf/);
  }));

const importing = (label, ...more) =>
  shown(queue().replace('"a"', '"jobs1"'), `import {\n  to = acme_queue.${label}\n  id = "a"\n}`, ...more);

testKind("what an import aims at", "example-bad-reference", {
  silent: [importing("adopted"), importing("jobs2"), importing("adopted", output("acme_queue.adopted.url"))],
  sure: [
    [importing("jbos1"), /did you mean `acme_queue.jobs1`/],
    [importing("adopted", output("acme_queue.adopted.uri")), /has no attribute `uri`/],
  ],
});

testKind("a data source is named as one", "example-bad-reference", {
  sure: [[shown(output("data.acme_queue.a.url")), /^`data.acme_queue` has no attribute `url`/]],
});

const setting = (lines) => shown(queue(`  name = "a"\n${lines}`));

testKind("what an unknown name is taken for", "example-unknown-argument", {
  sure: [
    [setting('  tenant_id = "a"'), /correct or remove it$/],
    [setting('  alarm_names = ["a"]'), /correct or remove it$/],
    [setting("  memory {}"), /correct or remove it$/],
    [setting("  memory = 1"), /it belongs in `retry`$/],
    [setting("  users {}\n  users {}"), /has no `users`/],
  ],
});

testKind("a deprecated field of a repeated block", "example-deprecated", {
  sure: [[setting("  retry {\n    old = 1\n  }\n  retry {\n    old = 2\n  }"), /`old` is deprecated/]],
});

Deno.test("many unknown names are in doubt only where another type or block has them", async () => {
  const verdicts = async (lines) =>
    (await findingsOf(setting(lines))).filter(({ rule }) => rule === "examples")
      .map(({ level, message }) => `${level} ${/in doubt: `(.*?)`/.exec(message)?.[1] ?? "sure"}`);
  const set = (names) => names.split(" ").map((name) => `  ${name} = 1\n`).join("");
  const thrice = (verdict) => Array(3).fill(`warning ${verdict}`);
  assert.deepEqual(await verdicts(set("lanes speed burst")), thrice('resource "acme_fast_queue"'));
  assert.deepEqual(
    await verdicts(`  retry {\n${set("metric period colour")}  }`).then((all) => all.at(-1)),
    "warning alarm",
  );
  assert.equal((await verdicts(set("lanes speed burst retry"))).at(-1), 'warning resource "acme_fast_queue"');
  assert.deepEqual(await verdicts(`  schedule {\n${set("hour minute zone")}  }`), thrice("sure"));
  assert.deepEqual(await verdicts(set("colour weight height")), thrice("sure"));
  assert.deepEqual(await verdicts(set("iops tier blocks")), thrice("sure"));
});

const SECRETS = {
  name: "required",
  key: attribute("optional", { write_only: true }),
  pin_wo: "optional",
  tls: nested("optional", { key: attribute("optional", { write_only: true }), ca: "optional" }),
  retry: block({ limit: "optional" }),
};
const TOKEN = "ephemeral.other_token.t.value";
const passing = (lines, fields = SECRETS) => ({ fields, example: fence(queue(`  name = "a"\n  ${lines}`)) });

testKind("where an ephemeral value may go", "example-ephemeral", {
  silent: [
    `key = ${TOKEN}`,
    `pin_wo = ${TOKEN}`,
    `tls = { key = ${TOKEN}, ca = "a" }`,
    `tls = { ca = ephemeralasnull(${TOKEN}) }`,
    `depends_on = [ephemeral.other_token.t]`,
    `provisioner "local-exec" {\n    name = ${TOKEN}\n  }`,
  ].map((lines) => passing(lines)),
  sure: [
    [passing(`tls = { key = "a", ca = jsondecode(${TOKEN})["ca"] }`), /`ca` is stored/],
    [passing(`dynamic "retry" {\n    for_each = [1]\n    content {\n      limit = ${TOKEN}\n    }\n  }`), /`limit` is/],
  ],
  doubtful: [[passing(`key = ${TOKEN}`, { name: "required", key: "optional" }), /marks nothing as write-only/]],
});

const LIST = 'list "other_thing" "a" {\n  provider = other\n}\n';

testKind("a list outside a query file", "example-syntax", {
  silent: [shown(LIST), withFiles({ "examples/a/main.tfquery.hcl": LIST })],
  sure: [[withFiles({ "examples/a/main.tf": LIST }), /only in a `.tfquery.hcl` file/]],
  doubtful: [[withFiles({ "examples/a/list.tf": LIST }), /a page may show the file/]],
});
