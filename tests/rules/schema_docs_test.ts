import assert from "node:assert/strict";
import { schemaDocs } from "../../src/rules/schema_docs/mod.ts";
import { fence, findingsOf, NAME, testRule } from "../support/provider.ts";
import { attribute, block, nested, SLUG, target } from "../support/schemas.ts";

const name = "required";
const set = (keys) => `check "schema_docs" {\n${keys}\n}`;
const SIZE = "* `size` - (Optional) Capacity.";
const LIMIT = "* `limit` - (Required) Most attempts.";
const RETRY = `${NAME}\n* \`retry\` - (Optional) Policy.`;
const withSize = (args, more = {}) => ({ fields: { name, size: "optional" }, args: `${NAME}\n${args}`, ...more });
const withUrl = { fields: { name, url: "computed" } };
const withRetry = (list, more = {}) => ({
  fields: { name, retry: block({ limit: name }) },
  args: `${RETRY}\n\n${list}`,
  ...more,
});
const counted = (text, max_items) => ({
  fields: { name, retry: block({ limit: name }, { max_items }) },
  args: `${RETRY} ${text}\n\n### retry\n\n${LIMIT}`,
});
const deprecated = (entry) => withSize(entry, { fields: { name, size: "optional deprecated" } });
const generated = (fields, schema) => ({ fields, text: `# acme_queue (Resource)\n\n## Schema\n\n${schema}\n` });
const slug = (list) => ({
  kinds: { functions: { slug: SLUG } },
  files: { "docs/functions/slug.md": `# Function: slug\n\n## Arguments\n\n${list}\n` },
});
const twoFilters = (lists) => ({
  fields: { a: block({ filter: block({ key: name }) }), b: block({ filter: block({ key: "optional" }) }) },
  args: "* `a` - (Optional) One.\n* `b` - (Optional) Two.\n\n### `a` and `b`\n\n* `filter` - (Optional) Filter.\n\n" +
    lists,
});
const bylines = (key) =>
  `type "resource" {\nschema_kind = "resource"\nwebsite_paths = ["docs/resources/{name}.md"]\narguments_bylines = ["It takes:"]\n${key}\n}`;

const alike = (first, second, words) => ({
  fields: { name: "required", [first]: "optional", [second]: "optional" },
  args: [NAME, ...[first, second].map((field) => `* \`${field}\` - (Optional) ${words}`)].join("\n"),
});

testRule(schemaDocs, {
  "undocumented-field": {
    valid: [
      { fields: { name, id: "computed", old: "optional deprecated", timeouts: block({ create: "optional" }) } },
      { fields: { name, tls: nested("optional", { key: name }) }, args: `${NAME}\n* \`tls\` - (Optional) Keys.` },
      withSize("", { config: set('override {\ntargets = ["resource/acme_queue"]\ncoverage = false\n}') }),
      { fields: { name, retry: block({ limit: name }) }, config: set('skip_blocks = ["retry"]') },
      slug("1. `text` (String) Text.\n1. `...more` (Variadic, String) More."),
    ],
    invalid: [
      withSize("", { expect: { field: "size", line: 9, level: "error", block: undefined } }),
      {
        fields: { name, old: "optional deprecated" },
        config: set("ignore_deprecated = false"),
        expect: { level: "warning" },
      },
      withRetry(`### retry\n\n${LIMIT}`, {
        fields: { name, retry: block({ limit: name, wait: "optional" }) },
        expect: { block: "retry", line: 14 },
      }),
      {
        fields: { name, tls: nested("optional", { key: name, ca: name }) },
        args: `${NAME}\n* \`tls\` - (Optional) Keys.\n\n### tls\n\n* \`ca\` - (Required) CA.`,
        config: set("nested_object_attributes = true"),
        expect: { field: "key" },
      },
      { ...slug("1. `text` (String) Text."), expect: { field: "more", type: "function" } },
      {
        kinds: { provider: target({ a: "optional", b: "optional" }) },
        files: { "docs/index.md": "# Acme\n\n## Argument Reference\n\n* `a` - A.\n" },
        expect: { field: "b" },
      },
      ...[["action_schemas", "actions"], ["list_resource_schemas", "list-resources"], [
        "state_store_schemas",
        "state-stores",
      ], ["ephemeral_resource_schemas", "ephemeral-resources"]].map(([kind, folder]) => ({
        kinds: { [kind]: { acme_run: target({ name, size: "optional" }) } },
        files: { [`docs/${folder}/run.md`]: `# acme_run\n\n## Argument Reference\n\n${NAME}\n` },
        expect: { field: "size", resource: "acme_run" },
      })),
    ],
  },
  "undocumented-schema": {
    valid: [{ fields: { id: "computed" }, args: "None." }, { files: { "docs/index.md": "# Acme\n" } }, {
      fields: { name, size: "optional" },
      args: "None.",
      config: set('ignore_codes = ["undocumented-field"]'),
    }],
    invalid: [
      { fields: { name, size: "optional" }, args: "None.", expect: { level: "error", message: /`name`, `size`/ } },
      {
        kinds: { provider: target({ token: "optional" }) },
        files: { "docs/index.md": "# Acme\n" },
        expect: { level: "warning" },
      },
    ],
  },
  "undocumented-block": {
    valid: [withRetry(`### \`retry\` Block\n\n${LIMIT}`)],
    invalid: [
      withRetry("", { expect: { field: "retry", line: 12 } }),
      withRetry("", {
        fields: { name, retry: block({ limit: name, wait: block({ seconds: name }) }) },
        expect: { message: /1 block below/ },
      }),
      { fields: { name, retry: block({ limit: name }) }, args: `${LIMIT}\n${NAME}` },
    ],
  },
  "phantom-field": {
    valid: [{ args: `${NAME}\n* \`tags\` - (Optional) Tags.` }, {
      args: `${NAME}\n* \`size\` - (Optional, [Beta](https://example.com)) Capacity.`,
    }],
    invalid: [
      { args: `${NAME}\n${SIZE}`, expect: { field: "size", line: 12, column: 3 } },
      { args: "* `nmae` - (Required) Name.", expect: { message: /did you mean `name`/ } },
      withRetry(`### retry\n\n${LIMIT}\n* \`url\` - Address.`, {
        fields: { name, url: "computed", retry: block({ limit: name }) },
        expect: { message: /top level/ },
      }),
      slug("1. `text` (String) Text.\n1. `more` (String) More.\n1. `extra` (String) Extra."),
    ],
  },
  "phantom-block": {
    valid: [
      withRetry(`### retry\n\n${LIMIT}`, { config: set('block_heading_styles = ["{Title}"]') }),
      withRetry(`### Retry Configuration\n\n${LIMIT}`),
      {
        args: `${NAME}\n\n### Sizes\n\n* \`small\` - Ten.\n* \`large\` - Many.`,
      },
    ],
    invalid: [
      withRetry(`### Trying Again\n\n${LIMIT}`, { expect: { message: /write "### `retry` Block"/ } }),
      withRetry(`A \`retries\` block supports:\n\n${LIMIT}`),
      withRetry(`### Retry Arguments\n\n${LIMIT}`, { config: set('block_heading_styles = ["`{Block}` Block"]') }),
      { args: `${NAME}\n\n### \`gone\` Block\n\n${LIMIT}`, expect: { field: "gone" } },
    ],
  },
  "misplaced-field": {
    valid: [
      { ...withUrl, args: `${NAME}\n* \`url\` - (Read-Only) Address.`, config: set("allow_inline_read_only = true") },
      { args: "None.", attrs: "* `name` - Name.", config: set('allow_either_section = ["resource/name"]') },
      { attrs: "* `name` - Name." },
    ],
    invalid: [
      { ...withUrl, args: `${NAME}\n* \`url\` - Address.`, expect: { level: "error" } },
      { fields: { name, size: "optional computed" }, attrs: "* `size` - Capacity.", expect: { level: "warning" } },
      { args: "None.", attrs: NAME },
    ],
  },
  "duplicate-field": { valid: [{}], invalid: [{ args: `${NAME}\n${NAME}`, expect: { line: 12 } }] },
  "ambiguous-section": {
    valid: [
      twoFilters(
        "### `a.filter` Block\n\n* `key` - (Required) Key.\n\n### `b.filter` Block\n\n* `key` - (Optional) Key.",
      ),
    ],
    invalid: [twoFilters("### `filter` Block\n\n* `key` - (Required) Key.")],
  },
  "malformed-entry": {
    valid: [withSize(SIZE)],
    invalid: ["`size`- ", "`size`: ", "`size` – ", "`size` ", "**size** - ", "size - ", "`size - "].map((head) =>
      withSize(`* ${head}(Optional) Capacity.`)
    ),
  },
  "wrong-label": {
    valid: [
      withSize("* `size` - (Required if `name` is set) Capacity."),
      withSize("* `size` - (Optional/Required) Capacity."),
      withSize("* `size` - (Required) Capacity. Only required when it is big."),
      withSize(SIZE, { fields: { name, size: "optional computed" } }),
      withRetry(`### retry\n\n${LIMIT}`, {
        args: `${NAME}\n* \`retry\` - (Required) Policy.\n\n### retry\n\n${LIMIT}`,
      }),
      { fields: { a: "optional", b: "optional" }, args: "* `a` or `b` - (Required) One of them." },
      generated({ id: "optional computed" }, "### Read-Only\n\n- `id` (String) The ID."),
    ],
    invalid: [
      { args: "* `name` - (optional, Forces new resource) Name.", expect: { field: "name", column: 13 } },
      { args: "* `name` - (Optional) Name. Required if you want one." },
      withSize("* `size` - (Required) Capacity."),
      withRetry(`### retry\n\n${LIMIT}`, { fields: { name, retry: block({ limit: name }, { min_items: 1 }) } }),
      generated({ name }, "### Optional\n\n- `name` (String) Name."),
    ],
  },
  "missing-label": {
    valid: [withSize("* `size` - (Required unless empty) Capacity.")],
    invalid: [withSize("* `size` - Capacity.")],
  },
  "label-on-attribute": {
    valid: [{ ...withUrl, attrs: "* `url` - Address." }],
    invalid: [{ ...withUrl, attrs: "* `url` - (Optional) Address." }],
  },
  "unmarked-deprecation": {
    valid: [
      "(Optional, **Deprecated**) Capacity.",
      "(Optional) Deprecated: use `name`.",
      "(Optional) Capacity.\n\n~> `size` is deprecated.",
    ].map((text) => deprecated(`* \`size\` - ${text}`)),
    invalid: [deprecated(SIZE), deprecated("* `size` - (Optional) Capacity. The value `tiny` is deprecated.")],
  },
  "false-deprecation": {
    valid: [
      withSize("* `size` - (Optional) One of `big` and `tiny` (deprecated)."),
      withSize("* `size` - (Optional) Deprecated: use `name`.", {
        fields: { name, size: attribute("optional", { description: "Deprecated." }) },
      }),
    ],
    invalid: [
      withSize("* `size` - (Optional, Deprecated) Capacity."),
      withSize("* `size` - (Optional) Capacity. This argument is deprecated."),
    ],
  },
  "wrong-type": {
    valid: [
      { fields: { name: attribute(name, { type: ["set", "string"] }) }, args: "* `name` - (Required, List) Names." },

      generated(
        { zones: attribute("optional", { type: ["set", ["list", "number"]] }) },
        "### Optional\n\n- `zones` (Set of List of Number)",
      ),
    ],
    invalid: [
      { args: "* `name` - (Required, Int) Name." },
      { args: "* `name` - (Required List of Strings) Name." },

      generated({ size: "optional number" }, "### Optional\n\n- `size` (String, Sensitive) Capacity."),
      generated({ on: block({}) }, "### Optional\n\n- `on` (Block List, Max: 1) Switch."),
      generated({ on: block({}, { max_items: 1 }) }, "### Optional\n\n- `on` (Block List, Max: 2) Switch."),
    ],
  },
  "copied-description": {
    valid: [
      alike("queue_id", "zone", "Where to read the messages."),
      alike("queue_id", "queue_id_prefix", "Queue ID to read from."),
      alike("queue_id", "zone", "Queue ID, or else a zone."),
    ],
    invalid: [
      { ...alike("queue_id", "zone", "Queue ID to read from."), expect: { field: "zone", confidence: "high" } },
      { ...alike("payment_type", "rate_type", "Payment type of the queue."), expect: { confidence: "low" } },
    ],
  },
  "wrong-count": {
    valid: [
      counted("One or more `retry` blocks.", 0),
      counted("Up to 3 `retry` blocks.", 3),
      counted("Up to 3 `retry` blocks.", 0),
    ],
    invalid: [
      { ...counted("One or more `retry` blocks.", 1), expect: { level: "warning" } },
      counted("Up to 3 `retry` blocks.", 5),
    ],
  },
  "unordered": {
    valid: [{
      fields: { name, a: "optional" },
      args:
        `The following arguments are required:\n\n${NAME}\n\nThe following arguments are optional:\n\n* \`a\` - (Optional) First.`,
    }],
    invalid: [{
      fields: { name, a: "optional", size: "optional" },
      args: `${SIZE}\n${NAME}\n* \`a\` - (Optional) First.`,
      expect: { line: 12 },
    }],
  },
  "weak-description": {
    valid: [{ args: "* `name` - (Required) Theme." }, {
      args: "* `name` - (Required) The name.",
      config: set('bad_prefixes = ["A "]'),
    }],
    invalid: [{ args: "* `name` - (Required) The name." }],
  },
  "heading-style": {
    valid: [
      withRetry(`### retry Block\n\n${LIMIT}`, { config: set('prefer_block_heading_styles = ["`{Block}` Block"]') }),
    ],
    invalid: [withRetry(`### Retry\n\n${LIMIT}`, { config: set('prefer_block_heading_styles = ["`{Block}` Block"]') })],
  },
  "code-in-reference": {
    valid: [{ args: `${NAME}\n\n${fence("a = 1")}`, config: set("no_code_blocks = false") }],
    invalid: [{ args: `${NAME}\n\n${fence("a = 1")}` }],
  },
  "multiline-entry": {
    valid: [{ args: `${NAME}\n  More.`, config: set("single_line_attrs = false") }],
    invalid: [{ args: `${NAME}\n  More.` }, { args: "* `name` -\n  (Required)\n  Name." }],
  },
  "indented-entry": {
    valid: [
      { fields: { name, state: block({ code: "computed" }) }, attrs: "* `state` - State.\n    * `code` - Code." },
      { args: `${NAME}\n    * \`jobs\` - For jobs.` },
    ],
    invalid: [withRetry("", { args: `${RETRY}\n    ${LIMIT}` }), withSize(`    ${SIZE}`)],
  },
  "interrupted-list": {
    valid: [withSize(`\n~> Careful.\n\n${SIZE}`)],
    invalid: [withSize(`\nNames are unique.\n\n${SIZE}`)],
  },
  "byline": {
    valid: [{ args: `It takes:\n\n${NAME}`, config: bylines("") }, {
      config: bylines("allow_missing_arguments_byline = true"),
    }],
    invalid: [{ args: `You can set:\n\n${NAME}`, config: bylines("") }, { config: bylines("") }],
  },
});

Deno.test("an unmarked deprecation gives the schema's message, on one line", async () => {
  const fields = { name: attribute("required", { deprecation_message: "Use title\n instead." }) };
  const [{ message }] = await findingsOf({ fields }, { preset: "accuracy" });
  assert.match(message, /^the schema deprecates `name` \("Use title instead."\); mark it/);
});
