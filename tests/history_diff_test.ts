import assert from "node:assert/strict";
import { factsCoverage } from "../src/history/diff/facts_coverage.ts";
import { SchemaDiff } from "../src/history/diff/schema_diff.ts";
import { SCHEMA_KEYS } from "../src/schema/schema.ts";
import { diffOf, queue } from "./support/schema_diffs.ts";
import { attribute, block, body, nested, objects, target } from "./support/schemas.ts";

/** What breaks has a `!` before it. */
const brief = (changes) => changes.map(({ isBreaking, code, phrase }) => `${isBreaking ? "!" : ""}${code}: ${phrase}`);
const changesOf = async (before, after) => brief((await diffOf(before, after)).all());
const described = (description, words = "optional") => attribute(words, { description });
const INNER = { size: "optional" };

const FIELDS = [
  ["required", "optional", "became-optional: `a` became optional"],
  ["optional computed", "required", "!became-required: `a` became required"],
  ["optional", "computed", "!became-read-only: `a` became read-only"],
  ["computed", "optional computed", "became-optional: `a` became optional"],
  ["optional computed", "optional", "!no-longer-computed: `a` is no longer computed"],
  ["optional", "optional deprecated", "became-deprecated: `a` is now deprecated"],
  ["computed sensitive", "computed", "no-longer-sensitive: `a` is no longer sensitive"],
  ["optional", "optional write_only", "!became-write-only: `a` is now write-only"],
  ["optional", "optional number", "!type-changed: `a` changed from `string` to `number`"],
  [described("Old."), described("New.")],
  [block(INNER), block(INNER, { min_items: 1 }), "!became-required: `a` became required"],
  [block(INNER), block(INNER, { max_items: 1 }), "!bounds-changed: `a` now takes at most 1 block"],
  [block(INNER, { max_items: 2 }), block(INNER), "bounds-changed: `a` lost its limit of 2 blocks"],
  [block(INNER, { min_items: 1 }), block(INNER, { min_items: 2 }), "!bounds-changed: `a` now needs at least 2 blocks"],
  [
    block(INNER),
    block(INNER, { nesting_mode: "set" }),
    "!nesting-changed: `a` changed from a list of blocks to a set of blocks",
  ],
  [block(INNER), nested("optional", INNER), "!nesting-changed: `a` changed from a list of blocks to `object`"],
  [objects("computed", ["size"]), nested("computed", { size: "computed" }, "list")],
  [objects("computed", ["size"]), objects("computed", []), "!removed: `a.size` was removed"],
  [
    objects("computed", ["size"]),
    block({ ...INNER, name: "required" }),
    "nesting-changed: `a` changed from `list(object)` to a list of blocks",
    "became-optional: `a` became optional",
    "added: `a.name` was added as a required argument",
  ],
  [
    block({ b: nested("optional", INNER) }),
    block({ b: nested("optional", { ...INNER, c: "required" }), d: block({ e: "required" }) }),
    "!added: `a.b.c` was added as a required argument",
    "added: `a.d` was added as an optional block",
  ],
];

Deno.test("each change to a field has its code and phrase, and breaks or not", async () => {
  for (const [before, after, ...expected] of FIELDS) {
    assert.deepEqual(await changesOf(queue({ a: before }), queue({ a: after })), expected);
  }
});

const FACTS = [
  [{ default: 3 }, { default: 3 }],
  [{ default: "a" }, { default: "" }, '!default-changed: `a` now defaults to `""` instead of `"a"`'],
  [{}, { default: false }, "!default-added: `a` now defaults to `false`"],
  [{ default: 0 }, {}, "!default-removed: `a` lost its default of `0`"],
  [{ replacement: "never" }, { replacement: "always" }, "!replacement-added: `a` now forces replacement"],
  [{ replacement: "unknown" }, { replacement: "always" }, "!replacement-added: `a` now always forces replacement"],
  [{ replacement: "always" }, { replacement: "never" }, "replacement-removed: `a` no longer forces replacement"],
  [{ replacement: "never" }, { replacement: "unknown" }],
  [{ values: [1, 2] }, { values: [2, 1] }],
  [
    { values: [1, 2] },
    { values: [2, 3] },
    "!values-removed: `a` no longer takes `1`",
    "values-added: `a` now also takes `3`",
  ],
  [{}, { values: [1] }, "!values-removed: `a` now takes only `1`"],
  [{ values: [1] }, {}, "values-added: `a` no longer has a fixed list of values"],
  [{ values: ["x"], ignoresCase: true }, { values: ["X"], ignoresCase: true }],
  [{ values: ["x"], ignoresCase: true }, { values: ["x"] }, "!values-removed: `a` is now case-sensitive"],
  [
    { range: { min: 0, max: 5 } },
    { range: { min: 1 } },
    "!range-narrowed: `a` now takes at least 1 instead of 0 to 5",
  ],
  [{ range: { max: 5 } }, {}, "range-widened: `a` now takes any number instead of at most 5"],
];

Deno.test("facts are compared, though the target's JSON is the same", async () => {
  const withFacts = (a) => queue({ a: "optional" }, { a });
  for (const [before, after, ...expected] of FACTS) {
    assert.deepEqual(await changesOf(withFacts(before), withFacts(after)), expected);
  }
  const [can, cannot] = [true, false].map((importable) => queue({}, { "": { importable } }));
  assert.deepEqual(await changesOf(can, cannot), ["!import-removed: `acme_queue` can no longer be imported"]);
  assert.deepEqual(await changesOf(cannot, can), ["import-added: `acme_queue` can now be imported"]);
  assert.deepEqual(await changesOf(queue({ a: "required" }, {}), withFacts({ default: 1 })), [
    "became-optional: `a` became optional",
    "default-added: `a` now defaults to `1`",
  ]);
});

Deno.test("facts that one revision lacks are no change, and are told of", async () => {
  const known = queue({ a: "optional" }, { "": { importable: true }, a: { default: 1 } });
  const unknown = queue({ a: "optional" });
  for (const diff of [await diffOf(known, unknown), await diffOf(unknown, known)]) {
    assert.deepEqual(diff.all(), []);
    assert.deepEqual(factsCoverage(diff), { compared: 0, lacking: [{ kind: "resource", target: "acme_queue" }] });
  }
  assert.deepEqual(factsCoverage(await diffOf(known, known)), { compared: 1, lacking: [] });
});

Deno.test("a field is renamed only where the evidence is plain", async () => {
  const renames = async (before, after) =>
    (await diffOf(queue(before), queue(after))).all().filter(({ code }) => code === "renamed")
      .map(({ oldPath, path, evidence }) => `${oldPath} ${path} ${evidence}`);
  const optional = (...names) => Object.fromEntries(names.map((name) => [name, "optional"]));
  assert.deepEqual(await renames({ zone: described("Where.") }, { area: described("Where."), ...optional("zones") }), [
    "zone area description",
  ]);
  assert.deepEqual(await renames(optional("zone", "tag"), optional("zone_id", "tags", "colour")), [
    "zone zone_id name",
    "tag tags name",
  ]);
  assert.deepEqual(await renames(optional("zone"), { area: "optional", size: "optional number" }), [
    "zone area only-pair",
  ]);
  assert.deepEqual(await renames(optional("zone"), optional("area", "colour")), []);
  assert.deepEqual(await renames(optional("zone"), optional("zone_id", "zone_name")), []);
  assert.deepEqual(
    await renames({ one: described("Same."), two: described("Same.") }, { six: described("Same.") }),
    [],
  );
  assert.deepEqual(await renames(optional("zone"), { zones: "optional number" }), []);
  assert.deepEqual(await renames(optional("zone"), { zone_id: "computed" }), []);
  assert.deepEqual(await renames({ a: block(INNER), b: block({}) }, { a: block({}), b: block(INNER) }), []);
});

Deno.test("targets of every kind are added, removed and renamed", async () => {
  for (const [kind, key] of Object.entries(SCHEMA_KEYS).filter(([kind]) => kind !== "provider")) {
    const shaped = (name) =>
      kind === "function" ? { parameters: [{ name, type: "string" }] } : target({ [name]: "required" });
    const before = { [key]: { acme_gone: shaped("a"), acme_old: shaped("b") } };
    const after = { [key]: { acme_come: shaped("c"), acme_new: shaped("b") } };
    const changes = (await diffOf(before, after)).all();
    assert.deepEqual(brief(changes), [
      "added: `acme_come` was added",
      "!removed: `acme_gone` was removed",
      "!renamed: `acme_old` was renamed to `acme_new`",
    ]);
    assert.ok(changes.every((change) => change.kind === kind));
  }
});

Deno.test("the provider block, a deprecated target and an identity are compared", async () => {
  assert.deepEqual(await changesOf({ provider: target({ a: "required" }) }, { provider: target({ a: "optional" }) }), [
    "became-optional: `a` became optional",
  ]);
  assert.deepEqual(await changesOf(queue({}), { resource_schemas: { acme_queue: target({}, { deprecated: true }) } }), [
    "became-deprecated: `acme_queue` is now deprecated",
  ]);
  const identified = (fields) => ({ ...queue({}), resource_identity_schemas: { acme_queue: body(fields) } });
  assert.deepEqual(await changesOf(queue({}), identified({})), ["identity-changed: `acme_queue` now has an identity"]);
  assert.deepEqual(await changesOf(identified({}), queue({})), ["!identity-changed: `acme_queue` lost its identity"]);
  assert.deepEqual(await changesOf(identified({}), identified({ id: "required_for_import" })), [
    "!identity-changed: in the identity, `id` was added as a required argument",
  ]);
});

Deno.test("a function's parameters go by position", async () => {
  const parameter = (name) => ({ name, type: "string" });
  const slug = (names, rest) => ({
    functions: { slug: { parameters: names.map(parameter), return_type: "string", ...rest } },
  });
  const from = (...args) => changesOf(slug(["a", "b"]), slug(...args));
  assert.deepEqual(await from(["a", "c"]), ["renamed: the parameter `b` was renamed to `c`"]);
  assert.deepEqual(await from(["b"]), ["!removed: the parameter `a` was removed"]);
  assert.deepEqual(await from(["a", "b", "c"]), ["!added: the parameter `c` was added"]);
  assert.deepEqual(await from(["a", "b"], { variadic_parameter: parameter("c") }), [
    "added: the parameter `c` was added",
  ]);
  assert.deepEqual(await from(["b", "a"]), [
    "!position-changed: the parameter `b` moved from position 2 to 1",
    "!position-changed: the parameter `a` moved from position 1 to 2",
  ]);
  assert.deepEqual(await from(["a", "b"], { return_type: "bool" }), [
    "!type-changed: the result changed from `string` to `bool`",
  ]);
  const giving = (members) => slug([], { return_type: ["object", members] });
  assert.deepEqual(await changesOf(giving({ host: "string" }), giving({})), ["!removed: `return.host` was removed"]);
});

Deno.test("a change is found by its old names and its new", async () => {
  const diff = await diffOf(
    queue({ rule: block({ zone: "required", deep: block({ ttl: "optional" }) }), gone: nested("optional", INNER) }),
    queue({ rules: block({ zone: "optional", deep: block({ ttl_s: "optional" }) }) }),
  );
  const at = (path) => diff.at("resource", "acme_queue", path).map(({ phrase }) => phrase);
  for (const path of ["rule.zone", "rules.zone"]) {
    assert.deepEqual(at(path), ["`rules.zone` became optional", "`rule` was renamed to `rules`"]);
  }
  assert.deepEqual([at("gone.size"), at("gone_too"), at("")], [["`gone` was removed"], [], []]);
  assert.deepEqual(
    ["rule.deep.ttl", "rule.zone", "ruler", ""].map((path) => diff.follow("resource", "acme_queue", path).path),
    ["rules.deep.ttl_s", "rules.zone", "ruler", ""],
  );
  assert.deepEqual(diff.of("data_source", "acme_queue"), []);

  const renamed = await diffOf(queue({ a: "required" }), {
    resource_schemas: { acme_line: target({ a: "optional" }) },
  });
  assert.deepEqual(renamed.follow("resource", "acme_queue", "a"), { target: "acme_line", path: "a" });
  assert.equal(renamed.of("resource", "acme_queue"), renamed.of("resource", "acme_line"));
  assert.deepEqual(renamed.at("resource", "acme_queue", "a").map(({ code }) => code), ["became-optional", "renamed"]);
});

Deno.test("only targets that are asked for and whose JSON differs are parsed", async () => {
  const kinds = (words) => ({
    resource_schemas: { acme_a: target({ a: words }), acme_b: target({ a: words }), acme_same: target(INNER) },
  });
  const { before, after } = await diffOf(kinds("required"), kinds("optional"));
  const parsed = [];
  const body = (kind, name) => parsed.push(name) && after.body(kind, name);
  const diff = new SchemaDiff(before, { ...after, body });
  diff.of("resource", "acme_b");
  assert.deepEqual(parsed, ["acme_b"]);
  diff.all();
  assert.deepEqual(parsed, ["acme_b", "acme_a"]);
});
