import assert from "node:assert/strict";
import { fence, findingsOf, NAME } from "./support/provider.ts";
import { attribute, block, target } from "./support/schemas.ts";

const name = "required";
const size = "optional";
const SIZE = "* `size` - (Optional) Size.";
const MAP = { type: ["map", "string"] };
const lines = (...all) => all.join("\n");
const sized = (entry, field = "required") => ({ fields: { name, size: field }, args: lines(NAME, entry) });

/** Each finding as its code, its field, and `error`, `warning` or `doubt`. */
function testFindings(title, table) {
  for (const [label, [setup, ...expected]] of Object.entries(table)) {
    Deno.test(`${title}: ${label}`, async () => {
      const findings = await findingsOf(setup, { preset: "accuracy" });
      assert.deepEqual(
        findings.map(({ code, field, level, confidence }) =>
          `${code} ${field} ${confidence === "low" ? "doubt" : level}`
        ),
        expected,
      );
    });
  }
}

const ODD_LABELS = [
  "`size`: - (Optional) Size.",
  "`size`:-(Optional) Size.",
  "`size` - - (Optional) Size.",
  "`size` `(string: <optional>)` - Size.",
  "`size`: `(string: optional)` Size.",
  "`size` `(string: <otional>)` - Size.",
  '`size` `(string: "large")` - Size.',
  "`size` (string: optional) - Size.",
  "`size`: `(string: <optional>)` how large.",
  "`size` `(`[`Size`](#argument-reference)`: <optional>)` - Size.",
  "`size` - (Optinal, Forces new resource) Size.",
  "`size` - (Optional The size.",
  "`size` - Optional) Size.",
  "`size` - （Optional）Size.",
];
testFindings(
  "a label in an odd form is a warning where wrong",
  Object.fromEntries(ODD_LABELS.map((entry) => [entry, [sized(`* ${entry}`), "wrong-label size warning"]])),
);
testFindings(
  "a label in an odd form passes where right",
  Object.fromEntries(ODD_LABELS.map((entry) => [entry, [sized(`* ${entry}`, size)]])),
);

testFindings("traits", {
  "a type set as code": [sized("* `size` `(bool: <required>)` - Size."), "wrong-type size warning"],
  "a type as in Go": [sized("* `size` - (Required, []string) Size."), "wrong-type size warning"],
  "a map as in Go": [sized("* `size` `(map[string]string)` - Size.", attribute("optional", MAP))],
  "a word that is no slip for a label": [sized("* `size` - (Regional) Size.")],
  "a sign before a number": [sized("* `size` - -1 (Optional) for no limit.")],
  "required with its block": [{
    fields: { name, vent: block({ width: "required" }) },
    args: lines(NAME, "* `vent` - (Optional) Vent.", "  * `width` - (Optional) Required when this block is set."),
  }, "wrong-label width doubt"],
  "required on another condition": [{
    fields: { name, vent: block({ width: "required" }) },
    args: lines(NAME, "* `vent` - (Optional) Vent.", "  * `width` - (Optional) Required when it rains."),
  }, "wrong-label width error"],
});

Deno.test("a misspelt label is a fault of style, with a fix", async () => {
  const findings = await findingsOf(sized("* `size` - (Optinoal) Size.", size), { preset: "all" });
  assert.deepEqual(findings.map(({ code, fixable }) => [code, fixable]), [["missing-label", true]]);
});

const both = { name, size };
const STALE = "phantom-field gone warning";
const index = (list) => ({
  kinds: { provider: target({ token: size, timeouts: block({ dial: size }) }) },
  files: {
    "docs/index.md": lines(
      "# Acme",
      "",
      "## Argument Reference",
      "",
      "* `token` - (Optional) Token.",
      "* `timeouts` - (Optional) Waits.",
      list,
    ),
  },
});
testFindings("a stale entry", {
  "under a topic whose block is gone": [{
    rest: "## Scaling\n\n* `gone` - (Optional) Rules.\n  * `step` - (Required) Step.",
  }, STALE],
  "under a topic beside others": [{
    fields: both,
    rest: `## Sizing\n\n${SIZE}\n\n## Scaling\n\n* \`gone\` - (Optional) Text.`,
  }, STALE],
  "as the fields of a topic": [
    { rest: "## Scaling\n\n* `min` - (Optional) Text.\n* `max` - (Optional) Text." },
    "phantom-block scaling doubt",
  ],
  "under an item of text": [{
    fields: both,
    args: lines(NAME, "* Sizing:", "  * `size` - Size.", "  * `gone` - Text."),
  }, STALE],
  "under a bare name": [
    { fields: both, args: lines(NAME, "* `Sizing`", `  ${SIZE}`, "  * `gone` - (Optional) Text.") },
    STALE,
  ],
  "indented by one space": [{ args: lines(NAME, " * `gone` - (Optional) Text.") }, STALE],
  "with no separator": [{ args: lines(NAME, "* `gone` The text.") }, STALE],
  "with no separator, as its neighbours": [{ fields: both, attrs: "* `size` how large\n* `gone` how small" }, STALE],
  "in a table under its own heading": [{
    fields: both,
    rest: "## Settings\n\n| Setting | Use |\n|---|---|\n| size | Size. |\n| gone | Text. |",
  }, STALE],
  "in the provider's own timeouts": [index("  * `dial` - (Optional) Dial.\n  * `gone` - (Optional) Text."), STALE],
  "for numbered fields that are gone": [
    { args: lines(NAME, "* `gone_<N>` - (Optional) Text.") },
    "phantom-field gone_<N> warning",
  ],
});

testFindings("no stale entry", {
  "values with no indent": [{ fields: both, args: lines(NAME, "* `size` - (Optional) One of:", "* `small` Cheap.") }],
  "values indented by one space": [{
    fields: both,
    args: lines(NAME, "* `size` - (Optional) Valid values:", " * `small` - Cheap."),
  }],
  "keys of a map, indented by one space": [
    sized(`${SIZE}\n * \`width\` - (Optional) Width.`, attribute("optional", MAP)),
  ],
  "values under an item of text": [{ args: lines(NAME, "* Sizes:", "  * `small` - Cheap.", "  * `large` - Dear.") }],
  "a table of values": [{
    fields: both,
    args: lines(NAME, SIZE, "", "| Value | Use |", "|---|---|", "| `small` | Cheap. |"),
  }],
  "a note that opens with a name": [{ args: lines(NAME, "* `terraform` must be recent.") }],
  "the provider's own timeouts": [index("  * `dial` - (Optional) Dial.")],
});

const shelves = { name, shelf_1: size, shelf_2: size };
testFindings(
  "numbered fields",
  Object.fromEntries(
    ["`shelf_{n}`", "`shelf_N`", "`shelf_[1-2]`", "`shelf_*`", "`shelf_1` to `shelf_2`", "`shelf_1`...`shelf_2`"]
      .map((head) => [head, [{ fields: shelves, args: lines(NAME, `* ${head} - (Optional) Load.`) }]]),
  ),
);

const keys = "\n\n* `builder` - Who.\n* `day` - When.";
const origin = { name, origin: attribute("computed", MAP) };
testFindings("a field with no entry", {
  "under a lead-in above its keys": [{
    fields: origin,
    attrs: `* \`name\` - Name.\n\nThe origin holds these keys:${keys}`,
  }],
  "under a heading above a paragraph": [{ fields: origin, attrs: "### Origin\n\nWho built it." }],
  "under another heading": [{ fields: origin, attrs: `### History${keys}` }, "undocumented-field origin error"],
});

const renamed = (written, field) => ({
  fields: { name, [field]: size },
  args: lines(NAME, `* \`${written}\` - (Optional) Text.`),
});
testFindings("one slip", {
  "a word without its vowels": [renamed("retry_cfg", "retry_config"), "phantom-field retry_cfg error"],
  "words out of order": [renamed("size_max", "max_size"), "phantom-field size_max error"],
  "half of the words": [
    renamed("disk_quota", "disk_limit"),
    "undocumented-field disk_limit doubt",
    "phantom-field disk_quota error",
  ],
  "unlike names": [renamed("zone_id", "owner_id"), "undocumented-field owner_id error", "phantom-field zone_id error"],
  "a block's entry under a heading that names it": [{
    fields: { name, disk: block({ size }) },
    rest: `## Disks\n\n* \`disks\` - (Optional) Disks.\n  ${SIZE}`,
  }, "phantom-field disks warning"],
});

testFindings("a gap in doubt", {
  "a block of one field that an example shows": [{
    fields: { name, rule: block({ action: "required" }) },
    example: fence('resource "acme_queue" "a" {\n  name = "a"\n  rule {\n    action = "drop"\n  }\n}'),
    args: lines(NAME, "* `rule` - (Optional) A rule."),
  }, "undocumented-block rule doubt"],
  "a block that only a namesake's dotted entry reaches": [{
    fields: {
      name,
      a: block({ disk: block({ from: block({ url: size }) }) }),
      b: block({ disk: block({ size, from: block({ url: size }) }) }),
    },
    args: lines(
      NAME,
      ...["a", "b"].flatMap((outer) => [`* \`${outer}\` - (Optional) Text.`, "  * `disk` - (Optional) Disk."]),
      "* `disk.from.url` - (Optional) Source.",
    ),
  }, "undocumented-field size doubt"],
  "a list that fits a namesake better": [{
    fields: { name, a: block({ disk: block({ size, kind: size }) }), b: block({ disk: block({ size, path: size }) }) },
    args: lines(
      NAME,
      ...["a", "b"].flatMap((outer) => [`* \`${outer}\` - (Optional) Text.`, "  * `disk` - (Optional) Disk."]),
      `\n### disk\n\n${SIZE}\n* \`kind\` - (Optional) Kind.`,
    ),
  }, "undocumented-field path doubt"],
});

Deno.test("titles with no reference share a neighbour's that has their fields", async () => {
  const text = lines(
    "# acme_queue_a",
    "",
    "One.",
    "",
    "## Notes",
    "",
    "# acme_queue_b",
    "",
    "## Argument Reference",
    "",
    NAME,
    SIZE,
  );
  const kinds = { resource_schemas: { acme_queue_a: target(both), acme_queue_b: target(both) } };
  const findings = await findingsOf({ kinds, files: { "docs/resources/queues.md": text } }, { preset: "accuracy" });
  assert.deepEqual(findings.filter(({ rule }) => rule === "schema_docs"), []);
});
