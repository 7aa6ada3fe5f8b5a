import assert from "node:assert/strict";
import { join } from "node:path";
import { cli } from "../support/process.ts";
import { checkIn, fence, findingsOf, inDirectory, PAGE, page, provider, queue } from "../support/provider.ts";
import { attribute, block, SLUG, target } from "../support/schemas.ts";

// What Terraform 1.11 can judge is in terraform_validate_test.ts. Here is what it cannot: newer kinds, pages and
// folders as a whole, doubt, and fixes.

const fields = {
  name: "required",
  size: "optional number",
  url: "computed",
  ipv4_range: "optional",
  src_ip: "optional",
  old_mode: "optional deprecated",
  zones: attribute("optional", { type: ["list", "string"] }),
  retry: block({ limit: "required" }),
  action: block({ verb: "optional" }),
  route: block({ to: "optional" }, { nesting_mode: "map" }),
};
const kinds = {
  resource_schemas: {
    acme_topic: target({ name: "required", id: "computed" }),
    acme_pair: target({ side: block({}, { min_items: 2 }) }),
  },
  data_source_schemas: {
    acme_zone: target({ id: "computed" }),
    acme_queue: target({ name: "required", exact: "optional" }),
  },
  action_schemas: { acme_purge: target({ force: "optional", queue: "required" }) },
  list_resource_schemas: { acme_queue: target({ prefix: "optional" }) },
  state_store_schemas: { acme_vault: target({ bucket: "required" }) },
  resource_identity_schemas: {
    acme_queue: {
      attributes: {
        name: { type: "string", required_for_import: true },
        zone: { type: "string", optional_for_import: true },
      },
    },
  },
  functions: { slug: SLUG, pad: { parameters: [{ name: "width", type: "number" }] } },
  provider: target({ token: "optional" }),
};

const QUEUE = queue();
const TOPIC = 'resource "acme_topic" "t" {\n  name = "t"\n}';
const named = (lines) => queue(`  name = "jobs"\n${lines}`);
const output = (value, name = "a") => `output "${name}" {\n  value = ${value}\n}`;
const lines = (...parts) => parts.join("\n");
/** The page of `acme_queue` with a right example, and this code after that. */
const beside = (...code) => ({ example: fence(lines(QUEUE, ...code)) });
const inGuide = (...fences) => ({ files: { "docs/guides/a.md": `# A\n\n${fences.join("\n\n")}\n` } });
const inFiles = (files) => ({ files });
const importing = (to, rest) => `import {\n  to = ${to}\n  ${rest}\n}`;
const storing = (inside) => `terraform {\n  state_store "acme_vault" {\n${inside}\n  }\n}`;
const onPage = (path, title, code) => inFiles({ [path]: page({ title, example: code }) });
const ACTION = "examples/actions/acme_purge/action.tf";
const QUERY = "examples/list-resources/acme_queue/list-resource.tfquery.hcl";

/** Each row is a setup and its findings, as `code field`, with `?` where in doubt. */
const KINDS = {
  "an action's config": [
    [inFiles({ [ACTION]: 'action "acme_purge" "a" {\n  count = 1\n  config {\n    queue = "a"\n  }\n}' })],
    [inFiles({ [ACTION]: 'action "acme_purge" "a" {\n  queue = "a"\n  force = true\n}' }), "unknown-argument queue"],
    [inFiles({ [ACTION]: 'action "acme_purge" "a" {\n  config {\n    force = 1\n  }\n}' }), "missing-argument queue"],
    [inFiles({ [ACTION]: 'action "acme_purge" "a" {\n  config = {}\n}' }), "block-syntax config"],
    [beside('action "acme_purge" "a" {\n  retries = 1\n  config {}\n}'), "unknown-argument retries?"],
    [beside('action "acme_purges" "a" {}'), "unknown-type acme_purges"],
    ...[["a"], ["b", "bad-reference b"]].map(([label, ...found]) => [
      {
        example: fence(lines(
          'action "acme_purge" "a" {}',
          named(
            `  lifecycle {\n    action_trigger {\n      events = [after_create]\n      actions = [action.acme_purge.${label}]\n    }\n  }`,
          ),
        )),
      },
      ...found,
    ]),
  ],
  "a query": [
    [inFiles({ [QUERY]: 'list "acme_queue" "a" {\n  provider = acme\n  limit = 5\n  include_resource = true\n}' })],
    [inFiles({ [QUERY]: 'list "acme_queue" "a" {\n  provider = acme\n  prefix = "a"\n}' }), "unknown-argument prefix"],
    [inFiles({ [QUERY]: 'list "acme_queue" "a" {\n  config {}\n}' }), "missing-argument provider"],
    [inFiles({ [QUERY]: TOPIC }), "syntax"],
    [inFiles({ "examples/a/main.tftest.hcl": 'run "a" {\n  nope\n}' })],
  ],
  "a state store": [
    [beside(storing('    provider "acme" {}\n    bucket = "a"'))],
    [beside(storing('    provider "acme" {}\n    folder = "a"')), "unknown-argument folder"],
    [beside(storing('    provider "acme" {\n      key = 1\n    }')), "unknown-argument key"],
    [beside(storing('    bucket = "a"')), "missing-argument provider"],
    [beside(storing('    provider "acme" {}').replace("vault", "vaults")), "unknown-type acme_vaults"],
  ],
  "an import": [
    [beside(importing("acme_queue.a", 'identity = { name = "a" }'))],
    [beside(importing('module.m["k"].acme_queue.b[0]', 'id = "a"'))],
    [beside(importing("other_thing.a", "identity = { any = 1 }"))],
    [beside(importing("acme_queue.a", 'identity = { nmae = "a" }')), "unknown-argument nmae"],
    [beside(importing("acme_queue.a", 'identity = { zone = "a" }')), "missing-argument name"],
    [beside(importing("acme_queue.a", 'identity = "a"')), "value-type identity"],
    [beside(importing("acme_queue.a", "identity {}")), "block-syntax identity"],
    [beside(importing("acme_queue.a", 'id = "a"\n  identity = { name = "a" }')), "syntax identity"],
    [beside(importing("acme_topic.a", 'identity = { name = "a" }')), "unknown-argument identity"],
    [beside(importing("acme_gone.a", 'id = "a"')), "unknown-type acme_gone"],
    [beside(importing("module.m.acme_gone.a", 'id = "a"')), "unknown-type acme_gone"],
    [beside(importing("acme_queue.b", 'id = "a"'))],
    [beside(importing("data.acme_zone.a", 'id = "a"')), "bad-reference to"],
    [beside(importing("acme_zone.a", 'id = "a"')), "unknown-type acme_zone"],
    [
      { rest: `## Import\n\n${fence(importing("acme_queue.a", 'identity = { zone = "a" }'))}` },
      "missing-argument name",
    ],
    // `import-name` tells this one.
    [{ rest: `## Import\n\n${fence(importing("acme_queues.a", 'id = "a"'))}` }],
  ],
  "a function's arguments": [
    [beside(output("provider::acme::pad(...)"))],
    [beside(output("provider::acme::pad(1, 2)")), "unknown-argument"],
    [beside(output('provider::acme::pad("wide")')), "value-type width"],
    [beside(output("jsonencoded(1)")), "unknown-type jsonencoded"],
    [beside(output("brand_new(1)")), "unknown-type brand_new?"],
  ],
  "labels and counts of nested blocks": [
    [{ example: fence(named('  route "a" {}')) }],
    [{ example: fence(named("  route {}")) }, "block-syntax route"],
    [{ example: fence(named("  dynamic {\n    for_each = []\n  }")) }, "block-syntax dynamic"],
    [{ example: fence(named('  dynamic "retry" {\n    # ...\n  }')) }],
    [inFiles({ "examples/resources/acme_pair/a.tf": 'resource "acme_pair" "a" {\n  side {}\n}' }), "block-syntax side"],
  ],
  "other files in HCL, and parts of a block": [
    ...[
      'include "root" {\n  path = find_in_parent_folders()\n}\nlocals {\n  a = get_env("A")\n}',
      'terraform {\n  source = "../a"\n}\ninputs = {}',
      'variable "a" {}\nsource "docker" "a" {}\nbuild {}',
      'path "secret/*" {\n  capabilities = ["read"]\n}',
      'provider "acme" {}\nvariables {\n  a = 1\n}\nrun "a" {\n  command = plan\n}',
      'provider "acme" "this" {\n  config {\n    token = "a"\n  }\n}',
      "provider_installation {\n  direct {}\n}",
      'name = "jobs"\nsize = each.value',
      'action {\n  verb = "a"\n}',
      'dynamic "retry" {\n  for_each = var.a\n  content {\n    limit = retry.value\n  }\n}',
    ].map((code) => [inGuide(fence(code, "hcl"))]),
    [beside("retry {\n  limit = 1\n}", 'action {\n  verb = "a"\n}')],
    [inGuide(fence('remove {\n  header = "a"\n}'))],
    [{ fields: { name: "required", import: block({ uri: "optional" }) }, rest: fence('import {\n  uri = "a"\n}') }],
    [beside("backoff {}"), "syntax?"],
    [beside('region = "west"'), "syntax?"],
    [inFiles({ "examples/a/main.tf": "backoff {}" }), "syntax"],
    [inGuide(fence('acme_topic "a" {\n  name = "a"\n}')), "syntax"],
    [inGuide(fence('create "acme_topic" "a" {\n  name = "a"\n}')), "syntax"],
    [inGuide(fence('resource "acme_topic.a" {\n  name = "a"\n}')), "syntax"],
    [beside('provider {\n  token = "a"\n}'), "syntax"],
    [inGuide(fence('resource "acme_topic" "<name>" {}'))],
  ],
  "alternatives": [
    [{ example: lines(fence(QUEUE), "", fence(QUEUE)) }],
    [beside("# Or:", QUEUE), "syntax?"],
    [{ example: `### Before\n\n${fence(lines(QUEUE, QUEUE))}` }, "syntax?"],
    [beside('variable "v" {\n  brand_new = 1\n}'), "unknown-argument brand_new?"],
    [{ example: fence(queue("  name = YOUR_NAME")) }, "bad-reference YOUR_NAME?"],
    [{ example: fence(queue("  name = projects/a/queues/b")) }, "bad-reference projects"],
  ],
  "what an example does not declare": [
    [beside(output("[acme_topic.t.id, data.acme_zone.z.id, var.v, local.l, module.m.id, other_thing.a.id]"))],
    [{ example: fence(queue("  name = acme_queue.primary.name")) }],
    [beside('data "acme_queue" "b" {\n  name = acme_queue.b.name\n}', output("acme_queue.a.url")), "bad-reference b?"],
    [inGuide(fence('data "acme_queue" "b" {\n  name = acme_queue.b.name\n}'))],
    [inGuide(fence(TOPIC), fence(lines(TOPIC.replace('"t" {', '"u" {'), output("acme_topic.t.id"))))],
    [beside(TOPIC, output("[acme_topic.t.id, acme_topic.other.id]")), "bad-reference other?"],
    [beside(TOPIC, output("[acme_topic.name, acme_topic.id]")), "bad-reference acme_topic"],
    [beside(TOPIC, "# ...", output("acme_topic.other.id")), "bad-reference other?"],
    [beside(TOPIC, output("acme_topic.NAME.id")), "bad-reference NAME?"],
    [beside(output("acme_TYPE.a.id")), "unknown-type acme_TYPE?"],
    [
      inGuide(fence(`${TOPIC} oops`), fence(lines(TOPIC.replace('"t" {', '"u" {'), output("acme_topic.t.id")))),
      "syntax",
    ],
    [beside(TOPIC, output("topic.t.id")), "unknown-type topic"],
    [beside(output("acme_zone.z.id")), "bad-reference acme_zone"],
    [beside(output("[acme_gone.a.id, acme_gone.b.id]")), "unknown-type acme_gone"],
    [beside(output("acne_topic.t.id")), "unknown-type acne_topic?"],
    [beside('provider "acne" {}', 'resource "acne_topic" "t" {}', output("acne_topic.u.id"))],
  ],
  "the files of a folder": [
    [inFiles({ "examples/a/main.tf": TOPIC, "examples/a/outputs.tf": output("acme_topic.t.id") })],
    [inFiles({ "examples/a/main.tf": TOPIC, "examples/a/outputs.tf": output("acme_topic.u.id") }), "bad-reference u"],
    [inFiles({
      "examples/resources/acme_topic/resource.tf": TOPIC,
      "examples/resources/acme_topic/resource_2.tf": TOPIC,
      "examples/resources/acme_topic/import.tf": importing("acme_topic.example", 'id = "a"'),
    })],
  ],
  "one slip in a header": [
    [{ example: fence(lines(QUEUE.replace("acme", "acne"), output("acme_queue.a.url"))) }, "unknown-type acne_queue"],
    [beside(TOPIC.replace("topic", "topics"), output("acme_topic.t.id")), "unknown-type acme_topics"],
    [beside(TOPIC.replace("topic", "topics"), output("acme_topics.t.id")), "unknown-type acme_topics"],
    [{ example: fence(queue('  name = "a"\n  nope = 1').replace("queue", "queues")) }, "unknown-type acme_queues"],
    [
      beside('resource "acme_topic" "t" {\n  lifecycle {\n    ignore_changes = [size, zones]\n  }\n}'),
      "unknown-type acme_topic",
    ],
    [onPage("docs/data-sources/queue.md", "# Data Source: acme_queue", fence(QUEUE)), "name"],
    [
      onPage("docs/data-sources/queue.md", "# Data Source: acme_queue", fence(named("  exact = true"))),
      "unknown-type acme_queue",
    ],
    [
      onPage(
        "docs/data-sources/queue.md",
        "# Data Source: acme_queue",
        fence(lines(QUEUE, output("data.acme_queue.a.name"))),
      ),
      "bad-reference a",
    ],
    [
      onPage("docs/data-sources/queue.md", "# Data Source: acme_queue", fence(QUEUE.replace("resource", "datasource"))),
      "syntax",
    ],
    [
      onPage("docs/data-sources/queue.md", "# Data Source: acme_queue", fence(QUEUE.replace("resource", "lookup"))),
      "syntax",
    ],
    [{ example: fence(QUEUE.replace("resource", "data")) }, "name"],
  ],
  "code with no fence, or no language": [
    [{ example: `Like so:\n\n${QUEUE}\n\nAnd then {more}.\n\n${TOPIC}` }],
    [{ example: `<!--\n${named("  nope = 1")}\n-->` }],
    [{ example: lines(TOPIC, "", named("\n  nope = 1")) }, "unknown-argument nope"],
    [{ example: named("  nope = 1").replace(/^/gm, "    ") }, "unknown-argument nope"],
    [{ example: fence(`# A queue\n${named("  nope = 1")}`, "") }, "unknown-argument nope"],
    [inGuide(fence(named('  url = "a"'), "")), "read-only url?"],
    [inGuide(fence(`$ terraform state show acme_queue.a\n${named('  url = "a"')}`, ""))],
  ],
};

for (const [name, rows] of Object.entries(KINDS)) {
  Deno.test(`examples: ${name}`, async () => {
    const wrong = [];
    for (const [setup, ...expected] of rows) {
      const found = (await findingsOf({ fields, kinds, ...setup })).filter(({ code }) => code.startsWith("example-"));
      const brief = found.map(({ code, field, doubt }) =>
        `${code.slice(8)}${field ? ` ${field}` : ""}${doubt ? "?" : ""}`
      );
      if (brief.join() !== expected.join()) wrong.push({ setup, expected, found: found.map(({ message }) => message) });
    }
    assert.deepEqual(wrong, []);
  });
}

Deno.test("examples: a finding in code with no fence has its place on the page", async () => {
  const [found] = await findingsOf({ example: `Text.\n\n${named("  nope = 1")}` }, { preset: "accuracy" });
  assert.deepEqual([found.line, found.column], [9, 3]);
});

Deno.test("examples: a run on one file knows what the rest of its folder declares", () => {
  const files = {
    "examples/a/main.tf": TOPIC,
    "examples/a/more.tf": lines(TOPIC.replace('"t" {', '"u" {'), output("acme_topic.t.id")),
  };
  return inDirectory(provider({ fields, kinds, files }), async (directory) => {
    assert.deepEqual(await checkIn(directory, { files: [join(directory, "examples/a/more.tf")] }), []);
  });
});

Deno.test("examples: a baseline of the finding that one replaces hides it", () => {
  const code = lines(QUEUE, 'data "acme_queue" "b" {\n  name = "a"\n}', output("acme_queue.b.nope"));
  const files = { known: `# swissshepherd baseline, version 1\n${PAGE} example-bad-reference - nope\n` };
  return inDirectory(provider({ fields, kinds, files, example: fence(code) }), async (directory) => {
    const messages = async (...args) =>
      JSON.parse((await cli(directory, ["--json", ...args])).stdout).filter(({ rule }) => rule === "examples")
        .map(({ message }) => message);
    assert.match((await messages()).join(), /`data.acme_queue.b` is; make the two agree$/);
    assert.deepEqual(await messages("--baseline", "known"), []);
  });
});

/** The lines of a block, and what they become; no second where there is no fix. */
const FIXES = [
  ['nmae = "a"', 'name = "a"'],
  ['name  = "a"\nsizee = 1', 'name = "a"\nsize = 1'],
  ['name = "a"\nzons = ["a"]\n\nsize = 1', 'name  = "a"\nzones = ["a"]\n\nsize = 1'],
  ['name = "a"\nzone = [\n  "a",\n]', 'name = "a"\nzones = [\n  "a",\n]'],
  ['name = "a"\nsiez   = var.size', 'name = "a"\nsize   = var.size'],
  ['name = "a"\nretyr {\n  limit = 1\n}', 'name = "a"\nretry {\n  limit = 1\n}'],
  ['name = "a"\nretry { limt = 1 }', 'name = "a"\nretry { limit = 1 }'],
  ['name = "a"\nzone = "a"'],
  ['name = "a"\nzone = var.zone'],
  ['name = "a"\nsizes = var.sizes'],
  ['name = "a"\nsiez = "large"'],
  ['name = "a"\nzone {}'],
  ['name = "a"\nretyr = { limit = 1 }'],
  ['name = "a"\nretyr {\n  wait = 1\n}'],
  ['name = "a"\ndynamic "retyr" {\n  for_each = []\n  content {\n    limit = retyr.value\n  }\n}'],
  ['name = "a"\nipv6_range = "a"'],
  ['name = "a"\nsrc_id = "a"'],
  ['name = "a"\nsrc_vip = "a"'],
  ['name = "a"\nside = 1'],
  ['name = "a"\nold_mod = "a"'],
  ['name = "a"\nnames = "b"'],
];

Deno.test("examples: a name that is one slip from an unset field is corrected, where that keeps the meaning", () => {
  const indented = (text) => `${queue(text.replace(/^(?=.)/gm, "  "))}\n`;
  const inList = (code) => `1. Step\n\n${fence(code.trim()).replace(/^(?=.)/gm, "   ")}\n`;
  const filesOf = (pick) =>
    Object.fromEntries(FIXES.flatMap((row, index) => [
      [`examples/resources/acme_queue/${index}.tf`, indented(pick(row))],
      [`docs/guides/${index}.md`, inList(indented(pick(row)).replace('"a" {', '"b" {'))],
    ]));
  return inDirectory(provider({ fields, kinds, files: filesOf(([before]) => before) }), async (directory) => {
    const fixable = (await checkIn(directory)).filter(({ path, fixable }) => fixable && path.endsWith(".tf"));
    assert.equal(fixable.length, FIXES.filter(([, after]) => after).length);
    await cli(directory, ["--fix", "--preset", "accuracy"]);
    for (const [path, text] of Object.entries(filesOf(([before, after]) => after ?? before))) {
      assert.equal(Deno.readTextFileSync(join(directory, path)), text, path);
    }
  });
});
