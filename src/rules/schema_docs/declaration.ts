import { flag, list, type ValuesOf } from "../../config/options.ts";
import { templateProblem } from "../../resolve/gather/heading_templates.ts";
import type { Code } from "../rule.ts";

const WEAK_OPENINGS = "A An The This It Indicates Specifies Describes Defines Contains Determines Identifies " +
  "Represents Denotes Holds Used";

/** The keys that turn each sub-check on and off. */
export const SUB_CHECKS = {
  coverage: flag(true, "Every field has an entry in the right place, and every entry a field."),
  labels: flag(true, "Required, Optional and Read-Only agree with the schema."),
  deprecated: flag(true, "Deprecation agrees with the schema."),
  types: flag(true, "Stated types and numbers of blocks agree with the schema."),
  ordering: flag(true, "Lists are in byte order."),
  description: flag(true, "Descriptions do not open weakly, and are no sibling's."),
  heading: flag(true, "Block headings follow `prefer_block_heading_styles`."),
  format: flag(true, "Lists are plain: see the four keys from `no_code_blocks` on."),
  byline: flag(true, "Each reference section opens with one of its type's bylines."),
};

export const OPTIONS = {
  ...SUB_CHECKS,
  ignore_deprecated: flag(true, "A deprecated field needs no entry."),
  implicit_attributes: list(["id", "tags_all"], "Fields that are never undocumented or misplaced."),
  allow_phantoms: list(["tags", "tags_all"], "Entries that are never phantom."),
  skip_blocks: list(["timeouts"], "Dotted paths that are skipped, with all below them.", { hasFile: true }),
  allow_inline_read_only: flag(false, "A computed-only field may stand under arguments, labelled Read-Only."),
  allow_either_section: list([], "Fields, as `field` or `type/field`, that are never misplaced."),
  nested_object_attributes: flag(false, "The fields of object-typed attributes need entries too."),
  block_heading_styles: list([], "The only forms of heading that open a block's list. Unset: any that names a block.", {
    validate: templateProblem,
  }),
  prefer_block_heading_styles: list([], "The forms of heading that are house style. Unset: any.", {
    validate: templateProblem,
  }),
  bad_prefixes: list(WEAK_OPENINGS.split(" ").map((word) => `${word} `), "What a description may not start with."),
  no_code_blocks: flag(true, "No fence in a reference section."),
  single_line_attrs: flag(true, "Each entry is one line."),
  uninterrupted_lists: flag(true, "No paragraph between a list's entries."),
  allow_attribute_indentation: flag(true, "Entries may be indented under attributes."),
};

export type SchemaDocsOptions = ValuesOf<typeof OPTIONS>;

export const CODES = {
  "undocumented-field": {
    class: "accuracy",
    level: "error",
    fixable: true,
    why:
      "A field of the schema has no entry, so readers cannot learn of it. A warning where the field is deprecated, " +
      "is of a nested attribute, or is required and stands only among the attributes.",
    schema: "name: string, required\nsize: number, optional",
    wrong: "* `name` - (Required) Name of the queue.",
    right: "* `name` - (Required) Name of the queue.\n* `size` - (Optional) Capacity, in messages.",
  },
  "undocumented-block": {
    class: "accuracy",
    level: "error",
    why: "A block with configurable fields has no list, so readers cannot fill it in. Only the shallowest is reported.",
    schema: "retry: block, optional\n  limit: number, required",
    wrong: "* `retry` - (Optional) Retry policy.",
    right: "* `retry` - (Optional) Retry policy.\n\n### `retry` Block\n\n* `limit` - (Required) Most attempts.",
  },
  "undocumented-schema": {
    class: "accuracy",
    level: "warning",
    why: "A page documents none of its schema. It stands for one `undocumented-field` on each field, and like those " +
      "is an error, except on the index.",
    schema: "name: string, required",
    wrong: "# Resource: acme_queue\n\nManages a queue.",
    right: "# Resource: acme_queue\n\n## Argument Reference\n\n* `name` - (Required) Name of the queue.",
  },
  "phantom-field": {
    class: "accuracy",
    level: "error",
    fixable: true,
    why: "An entry names a field that no block served by its list has, so a configuration that uses it is refused. " +
      "A warning where the field is only indented under the wrong block, or spelt a second time in another case.",
    schema: "name: string, required",
    wrong: "* `nmae` - (Required) Name of the queue.",
    right: "* `name` - (Required) Name of the queue.",
  },
  "phantom-block": {
    class: "accuracy",
    level: "error",
    why:
      "A list of arguments stands under a heading or lead-in that names no block, so readers cannot tell where they go.",
    schema: "retry: block, optional\n  limit: number, required",
    wrong: "### `backoff` Block\n\n* `limit` - (Required) Most attempts.",
    right: "### `retry` Block\n\n* `limit` - (Required) Most attempts.",
  },
  "misplaced-field": {
    class: "style",
    level: "error",
    why: "A computed-only field is listed only under arguments, or an argument only under attributes " +
      "(a warning where it is also computed).",
    schema: "url: string, computed",
    wrong: "## Argument Reference\n\n* `url` - Address of the queue.",
    right: "## Attribute Reference\n\n* `url` - Address of the queue.",
  },
  "duplicate-field": {
    class: "style",
    level: "warning",
    why: "A field is listed twice for one block, and the two entries will drift apart.",
    wrong: "* `size` - (Optional) Capacity.\n* `size` - (Optional) Capacity, in messages.",
    right: "* `size` - (Optional) Capacity, in messages.",
  },
  "ambiguous-section": {
    class: "style",
    level: "warning",
    why: "One list serves blocks that share a name but not their fields or labels, so it cannot be right for all.",
    schema:
      "source: block\n  filter: block\n    prefix: string, required\nsink: block\n  filter: block\n    pattern: string, required",
    wrong: "### `filter` Block",
    right: "### `source.filter` Block\n\n### `sink.filter` Block",
  },
  "malformed-entry": {
    class: "style",
    level: "warning",
    fixable: true,
    isFixTextual: true,
    why: "An entry is not a list item with ` - ` after its name in backticks.",
    wrong: "* `size`: (Optional) Capacity.",
    right: "* `size` - (Optional) Capacity.",
  },
  "wrong-label": {
    class: "accuracy",
    level: "error",
    fixable: true,
    why: "Required, Optional or Read-Only contradicts the schema at every path that the list serves. " +
      "A block may be called Required though the schema gives it no minimum.",
    schema: "name: string, required",
    wrong: "* `name` - (Optional) Name of the queue.",
    right: "* `name` - (Required) Name of the queue.",
  },
  "missing-label": {
    class: "style",
    level: "warning",
    fixable: true,
    why: "An argument does not say whether it is required.",
    wrong: "* `size` - Capacity.",
    right: "* `size` - (Optional) Capacity.",
  },
  "label-on-attribute": {
    class: "style",
    level: "warning",
    fixable: true,
    why: "An entry under attributes has a label, which makes it look like an argument.",
    wrong: "* `url` - (Optional) Address of the queue.",
    right: "* `url` - Address of the queue.",
  },
  "unmarked-deprecation": {
    class: "accuracy",
    level: "error",
    fixable: true,
    why: "The schema deprecates a field and its entry does not say so, so new users adopt it. A warning where it " +
      "deprecates the whole target and the page does not say so.",
    schema: "legacy: bool, optional, deprecated",
    wrong: "* `legacy` - (Optional) Old mode.",
    right: "* `legacy` - (Optional, **Deprecated**) Old mode.",
  },
  "false-deprecation": {
    class: "accuracy",
    level: "error",
    why: "An entry calls a field deprecated and the schema does not, so Terraform never warns its users.",
    schema: "size: number, optional",
    wrong: "* `size` - (Optional, **Deprecated**) Capacity.",
    right: "* `size` - (Optional) Capacity.",
  },
  "wrong-type": {
    class: "accuracy",
    level: "warning",
    why:
      "The type that an entry states contradicts the schema. On a hand-written page, any collection may be called a list, " +
      "a set, a map or an object, except in Terraform's own notation, where `list(string)` is no map.",
    schema: "size: number, optional",
    wrong: "- `size` (String) Capacity.",
    right: "- `size` (Number) Capacity.",
  },
  "wrong-count": {
    class: "accuracy",
    level: "warning",
    why: "An entry offers several blocks where the schema allows one, or states another maximum than the schema's.",
    schema: "retry: block, optional, max 1",
    wrong: "* `retry` - (Optional) One or more `retry` blocks.",
    right: "* `retry` - (Optional) A `retry` block.",
  },
  "copied-description": {
    class: "accuracy",
    level: "warning",
    since: "0.3",
    why:
      "An entry has the very words of a sibling, and they name that sibling, so readers are told of the wrong field.",
    schema: "queue_id: string, optional\nzone: string, optional",
    wrong: "* `queue_id` - (Optional) Queue ID to read from.\n* `zone` - (Optional) Queue ID to read from.",
    right: "* `queue_id` - (Optional) Queue ID to read from.\n* `zone` - (Optional) Zone to read in.",
  },
  "unordered": {
    class: "style",
    level: "error",
    fixable: true,
    isFixTextual: true,
    why: "A list, or a group of a split list, is not in byte order, which makes a field hard to find.",
    wrong: "* `size` - (Optional) Capacity.\n* `name` - (Required) Name of the queue.",
    right: "* `name` - (Required) Name of the queue.\n* `size` - (Optional) Capacity.",
  },
  "weak-description": {
    class: "style",
    level: "error",
    fixable: true,
    isFixTextual: true,
    why: "A description opens with one of `bad_prefixes`, words that say nothing.",
    wrong: "* `name` - (Required) Specifies the name of the queue.",
    right: "* `name` - (Required) Name of the queue.",
  },
  "heading-style": {
    class: "style",
    level: "warning",
    fixable: true,
    why: "A block's heading follows none of `prefer_block_heading_styles`.",
    wrong: "### Retry Configuration",
    right: "### `retry` Block",
  },
  "code-in-reference": {
    class: "style",
    level: "error",
    why: "A fence stands in a reference section, where it breaks up the lists.",
    wrong: "## Argument Reference\n\n```terraform\nsize = 5\n```",
    right: "## Example Usage\n\n```terraform\nsize = 5\n```",
  },
  "multiline-entry": {
    class: "style",
    level: "warning",
    fixable: true,
    isFixTextual: true,
    why: "An entry runs over several lines, which makes lists hard to sort and to search.",
    wrong: "* `size` - (Optional) Capacity,\n  in messages.",
    right: "* `size` - (Optional) Capacity, in messages.",
  },
  "indented-entry": {
    class: "style",
    level: "warning",
    why: "Entries are indented under another, where house style gives the block a heading.",
    wrong: "* `retry` - (Optional) Retry policy.\n    * `limit` - (Required) Most attempts.",
    right: "* `retry` - (Optional) Retry policy.\n\n### `retry` Block\n\n* `limit` - (Required) Most attempts.",
  },
  "interrupted-list": {
    class: "style",
    level: "warning",
    why: "A paragraph that is no byline, lead-in or callout stands between a list's entries.",
    wrong: "* `name` - (Required) Name.\n\nNames are unique.\n\n* `size` - (Optional) Capacity.",
    right: "* `name` - (Required) Name.\n\n-> Names are unique.\n\n* `size` - (Optional) Capacity.",
  },
  "byline": {
    class: "style",
    level: "warning",
    why: "A reference section's first paragraph is missing, or is none of its type's bylines.",
    wrong: "## Argument Reference\n\nYou can set:",
    right: "## Argument Reference\n\nThis resource supports the following arguments:",
  },
} satisfies Record<string, Code>;
