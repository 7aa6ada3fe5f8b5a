import assert from "node:assert/strict";
import { factsRule } from "../../src/rules/facts/mod.ts";
import { withFacts } from "../support/facts_pages.ts";
import { brief, fence, findingsOf, queue, testRule } from "../support/provider.ts";
import { block, nested } from "../support/schemas.ts";

const SURE = { confidence: "high", level: "warning" };
const TIERS = { values: ["hot", "warm", "cold"] };

/** A page whose one entry says `words` of a field with these facts. */
const entry = (facts, words, expect = SURE, type = "string") =>
  withFacts({ fields: { a: `optional ${type}`, b: "optional" }, facts: { a: facts } }, {
    args: `* \`a\` - (Optional) Thing. ${words}\n* \`b\` - (Optional) Other.`,
    expect,
  });
const size = (words, value = 8, expect = SURE) => entry({ default: value }, words, expect, "number");
const listing = (kinds, setup) => ({ ...setup, config: `state_facts = ${JSON.stringify(kinds)}` });
const owed = (facts, words, expect) =>
  listing(["default", "values", "replacement", "conflicts"], entry(facts, words, expect));
const importable = (importable, rest, expect = SURE) =>
  listing(["import"], withFacts({ fields: {}, importable }, { rest, expect }));
const timeout = (words, expect = SURE) =>
  withFacts({ fields: { timeouts: block({ create: "optional" }) }, timeouts: { create: 5400 } }, {
    rest: `## Timeouts\n\n* \`create\` - ${words}`,
    expect,
  });
const imported = (importable, code, expect = SURE) =>
  withFacts({ fields: {}, importable }, { rest: `## Import\n\n${fence(code, "")}`, expect });
const FIELDS = { a: "optional", b: "optional", c: "optional", rule: block({ a: "optional", b: "optional" }) };
const example = (facts, lines, expect = SURE) =>
  withFacts({ fields: { ...FIELDS, set: nested("optional", { a: "optional" }, "list") }, facts }, {
    example: fence(queue(lines)),
    expect,
  });
const shared = (second) =>
  withFacts({
    fields: { ingress: block({ port: "optional number" }), egress: block({ port: "optional number" }) },
    facts: { "ingress.port": { default: 80 }, "egress.port": second },
  }, { args: "The `ingress` and `egress` blocks support:\n\n* `port` - (Optional) Port. Defaults to `443`." });

testRule(factsRule, {
  "wrong-default": {
    valid: [
      size("Defaults to `8.0`."),
      size("Defaults to 1,024.", 1024),
      size("Defaults to 10 minutes.", 600),
      size("The server's default is `4`."),
      size("Defaults to the number of cores."),
      entry({}, "Defaults to `x`."),
      entry({ default: "60m" }, "Defaults to `1h`."),
      entry({ default: "x" }, "Defaults to `b`."),
      entry({ default: "  " }, 'Default is "  " (two spaces).'),
      shared({ default: 443 }),
      shared({}),
    ],
    invalid: [
      size("Defaults to `4`.", 8, { ...SURE, line: 11, column: 39, message: /`4`, but the code's is `8`/ }),
      size("Default:\n  4"),
      { ...size(""), args: "* `a` `(int: 4)` - If set, the size." },
      size("In GB (defaults to `4`)."),
      size("Defaults to `4` if not set."),
      size("Defaults to `4` when `b` is big.", 8, { confidence: "low" }),
      size("Defaults to `4`.", 0, { confidence: "low" }),
      entry({ default: true }, "The default value is false.", SURE, "bool"),
      entry({ default: "hot", ...TIERS }, "One of `hot`, `warm` (default) or `cold`."),
      shared({ default: 81 }),
    ],
  },
  "wrong-values": {
    valid: [
      entry(TIERS, "One of `cold`, `hot` or\n  `warm`."),
      entry(TIERS, "A tier, such as `hot` or `warm`."),
      entry(TIERS, "Valid values include `hot` and `warm`."),
      entry(TIERS, "Valid values are `hot` through `cold`."),
      entry(TIERS, "Can be `hot` or `warm`. Archives take `cold`."),
      entry(TIERS, "With `hot` or `warm`, set `b` too."),
      entry(TIERS, "Must be one of hot, warm or cold, which is slow."),
      entry({ ...TIERS, ignoresCase: true }, "One of `Hot`, `Warm`, `Cold`."),
      entry({ values: ["", "hot", "cold"] }, "One of `hot` or `cold`."),
      entry({}, "One of `hot` or `warm`."),
    ],
    invalid: [
      entry(TIERS, "Valid values are `hot` and `warm`.", { ...SURE, message: /lacks `cold`/ }),
      entry(TIERS, "One of `hot`, `warm`, `cold`, `icy`.", { ...SURE, message: /has `icy`/ }),
      entry(TIERS, "One of `HOT`, `warm`, `cold`."),
      entry(TIERS, 'Can be "hot" (quick) or "warm" (slow).'),
      entry(TIERS, "Can either be hot or warm."),
      entry(TIERS, "One of:\n  * `hot` - Quick.\n  * `warm` - Slow."),
      entry(TIERS, "The only valid value is `hot`.", { confidence: "low" }),
      entry({ values: [4, 6] }, "Either 4 or 5.", SURE, "number"),
    ],
  },
  "wrong-replacement": {
    valid: [
      entry({ replacement: "always" }, "Changing this forces a new resource to be created."),
      entry({ replacement: "unknown" }, "Changing this forces a new resource to be created."),
      entry({ replacement: "never" }, "Changing this creates a new version."),
      entry({ replacement: "never" }, "Changing this does not force a new resource."),
    ],
    invalid: [
      entry({ replacement: "never" }, "Changing this creates a new queue."),
      entry({ replacement: "never" }, "Forces a new resource if changed."),
      entry({ replacement: "never" }, "(ForceNew)"),
      entry({ replacement: "never" }, "If `b` is set, changing this forces a new resource.", { confidence: "low" }),
      entry({ replacement: "always" }, "Changing this updates the existing queue."),
    ],
  },
  "wrong-timeout": {
    valid: [
      timeout("(Default `1h30m`)"),
      timeout("(Defaults to 90 mins) Creation."),
      timeout("Polls every 5 seconds."),
    ],
    invalid: [
      timeout("(Default `10m`)", { ...SURE, message: /10m, but the code's is 90m/ }),
      timeout("Default is 1 hour."),
    ],
  },
  "import-unsupported": {
    valid: [
      imported(true, "terraform import acme_queue.a jobs"),
      imported(undefined, "terraform import acme_queue.a jobs"),
      imported(false, "terraform import acme_queue_policy.a jobs"),
    ],
    invalid: [
      imported(false, "$ terraform import acme_queue.a jobs"),
      imported(false, 'import {\n  to = acme_queue.a\n  id = "jobs"\n}'),
    ],
  },
  "unstated-fact": {
    valid: [
      entry({ default: "x" }, ""),
      listing(["values"], entry({ default: "x" }, "")),
      owed({ default: false }, ""),
      owed({ default: 0 }, ""),
      owed({ default: true }, "Enabled by default."),
      owed({ default: "x" }, "If omitted, `x` is used."),
      owed({ replacement: "unknown" }, ""),
      owed({ replacement: "always" }, "Cannot be changed after creation."),
      { ...owed({ replacement: "always" }, ""), args: "* `a` - (Optional, ForceNew) Thing." },
      { ...owed({ replacement: "always" }, ""), args: "* `a` - (Optional) ❗ Thing." },
      owed(TIERS, "Whether it is hot, warm or cold."),
      { ...owed(TIERS, "See the table below."), rest: "| Tier |\n|---|\n| hot |\n| warm |\n| cold |" },
      owed({ values: Array.from({ length: 21 }, (_, index) => `v${index}`) }, ""),
      owed({ conflictsWith: ["b"] }, "Use either this or `b`."),
    ],
    invalid: [
      owed({ default: "hot", ...TIERS, replacement: "always" }, "", { ...SURE, field: "a", fixable: true }),
      owed({ default: "DEFAULT", values: ["DEFAULT", "X"] }, "One of `DEFAULT` or `X`.", { message: /its default;/ }),
      owed(TIERS, "With `hot`, it costs more."),
      owed({ conflictsWith: ["b"] }, "", { message: /Conflicts with `b`/ }),
      { ...owed({ default: "x" }, ""), args: "* `a` - (Optional) Thing.\n* `gone` - (Optional) Defaults to `y`." },
    ],
  },
  "missing-import": {
    valid: [
      withFacts({ fields: {}, importable: true }),
      importable(false, ""),
      importable(true, `## Import\n\n${fence("terraform import acme_queue.a jobs", "")}`),
      importable(true, "### Importing\n\nUse the name."),
    ],
    invalid: [importable(true, ""), importable(true, "## Import\n\nImport is not supported.", { confidence: "low" })],
  },
  "example-refused-value": {
    valid: [
      example({ a: TIERS }, 'a = "hot"'),
      example({ a: TIERS }, 'a = "<tier>"'),
      example({ a: TIERS }, 'a = "YOUR_TIER"'),
      example({ a: TIERS }, "a = var.tier"),
      example({ a: { values: [3] } }, 'a = "3.0"'),
    ],
    invalid: [
      example({ a: TIERS }, 'a = "HOT"', { ...SURE, line: 7, message: /did you mean `hot`/ }),
      example({ a: { values: ["TCP", "UDP"] } }, 'a = ["TCP", "SCTP"]'),
      example({ "rule.a": { range: { max: 5 } } }, "rule {\na = 6\n}"),
      example({ "set.a": TIERS }, 'set = [{ a = "icy" }]'),
    ],
  },
  "example-conflict": {
    valid: [
      example({ a: { conflictsWith: ["b"] } }, "a = 1\nb = null"),
      example({ a: { conflictsWith: ["b"] } }, "a = var.a\nb = var.b"),
      example({ "rule.a": { conflictsWith: ["rule.b"] } }, "rule {\na = 1\n}\nrule {\nb = 1\n}"),
      example({ a: { exactlyOneOf: ["b"] } }, "c = 1\n# ..."),
      example({ a: { exactlyOneOf: ["b"] } }, "aa = 1"),
      withFacts({ fields: FIELDS, facts: { a: { exactlyOneOf: ["b"] } } }, {
        example: "",
        rest: `## Import\n\n${fence(queue("c = 1"))}`,
      }),
    ],
    invalid: [
      example({ a: { conflictsWith: ["b", "c"] }, b: { conflictsWith: ["a"] } }, "a = 1\nb = 2\nc = 3"),
      example({ a: { exactlyOneOf: ["b"] }, b: { exactlyOneOf: ["a"] } }, "a = 1\nb = 2"),
      example({ a: { exactlyOneOf: ["b"] }, b: { exactlyOneOf: ["a"] } }, "c = 1", { ...SURE, message: /none of/ }),
      example({ "rule.a": { requiredWith: ["c"] } }, "rule {\na = 1\n}", { ...SURE, message: /needs `c`/ }),
    ],
  },
});

Deno.test("facts: an example file is checked, and its copy on the page is not", async () => {
  const setup = example({ a: TIERS }, 'a = "icy"');
  setup.files["examples/resources/acme_queue/resource.tf"] = queue('a = "icy"');
  const found = (await findingsOf(setup)).filter(({ rule }) => rule === "facts");
  assert.deepEqual([brief(found), found[0].path], [
    ["example-refused-value a"],
    "examples/resources/acme_queue/resource.tf",
  ]);
});

Deno.test("facts: a schema without them leaves a waiver of theirs alone", async () => {
  const found = await findingsOf({ args: "* `name` - (Required) Name. <!-- swissshepherd-ignore wrong-default -->" });
  assert.deepEqual(brief(found.filter(({ rule }) => rule === "waivers")), []);
});
