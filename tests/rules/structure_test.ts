import { exampleSection } from "../../src/rules/example_section.ts";
import { importSection } from "../../src/rules/import_section.ts";
import { regionArgument } from "../../src/rules/region_argument.ts";
import { sectionPresence } from "../../src/rules/section_presence.ts";
import { signatureSection } from "../../src/rules/signature_section.ts";
import { timeoutsSection } from "../../src/rules/timeouts_section.ts";
import { titleSection } from "../../src/rules/title_section.ts";
import { fence, NAME, page, queue, testRule } from "../support/provider.ts";
import { block, SLUG, target } from "../support/schemas.ts";

const type = (keys) =>
  `type "resource" {\nschema_kind = "resource"\nwebsite_paths = ["docs/resources/{name}.md"]\n${keys}\n}`;
const GENERATED = "# acme_queue (Resource)\n\n## Schema\n\n### Required\n\n- `name` (String)\n";
const timed = { fields: { name: "required", timeouts: block({ create: "optional" }) } };
const TIMEOUTS = "## Timeouts\n\n* `create` - (Default `5m`)";

testRule(titleSection, {
  "missing-title": { valid: [{}], invalid: [{ title: "Manages a queue." }] },
  "title-format": {
    valid: [{ text: GENERATED }, { title: "# `acme_queue` it is", config: type('title_format = "{name} it is"') }],
    invalid: [{ title: "# acme_queue" }, { config: 'check "title_section" { allow_prefixes = ["Thing"] }' }, {
      text: GENERATED.replace("Resource", "Thing"),
    }],
  },
  "title-name": { valid: [{ title: "# Resource: acme\\_queue" }], invalid: [{ title: "# Resource: acme_topic" }] },
  "wrong-kind": { valid: [{}], invalid: [{ title: "# Data Source: acme_queue", expect: { level: "warning" } }] },
  "code-in-title": { valid: [{}], invalid: [{ title: `# Resource: acme_queue\n\n${fence("a = 1")}` }] },
});

testRule(sectionPresence, {
  "missing-section": {
    valid: [{}, { text: GENERATED }, { title: "No title." }],
    invalid: [
      { text: page().replace(/## Attribute.*/s, "") },
      { text: page().replace("Example Usage", "Example Usage - Basic"), expect: { message: /rename/ } },
      { config: type('require_import = "required"') },
      {
        config: `${
          type('section "usage_notes" { required = true }')
        }\ncheck "section_presence" { allow_unknown_sections = true }`,
        expect: { message: /Usage Notes/ },
      },
    ],
  },
  "forbidden-section": {
    valid: [{ rest: "## Import" }],
    invalid: [{ rest: "## Signature" }, { rest: "## Import", config: type('require_import = "forbidden"') }],
  },
  "section-order": {
    valid: [{
      ...timed,
      rest: `## Import\n\n${TIMEOUTS}`,
      config: 'check "section_presence" { enforce_order = false }',
    }],
    invalid: [{ ...timed, rest: `## Import\n\n${TIMEOUTS}` }],
  },
  "unknown-section": {
    valid: [{ rest: "## Tips", config: type('require_import = "optional"') }],
    invalid: [{ rest: "## Tips" }],
  },
  "missing-timeouts": {
    valid: [{ ...timed, rest: TIMEOUTS }, { ...timed, args: `${NAME}\n\n### Timeouts\n\n* \`create\` - Long.` }, {
      ...timed,
      text: GENERATED,
    }],
    invalid: [timed],
  },
  "phantom-timeouts": { valid: [{ rest: "## Timeouts\n\nIt has no timeouts." }], invalid: [{ rest: TIMEOUTS }] },
});

testRule(timeoutsSection, {
  "undocumented-timeout": {
    valid: [{ ...timed, rest: TIMEOUTS }, { ...timed, rest: "## Timeout\n\nSet `create` for slow queues." }, {
      kinds: {
        data_source_schemas: { acme_queue: target({ timeouts: block({ read: "optional", delete: "optional" }) }) },
      },
      files: { "docs/data-sources/queue.md": TIMEOUTS.replace("create", "read") },
    }],
    invalid: [{
      fields: { timeouts: block({ create: "optional", read: "optional" }) },
      rest: TIMEOUTS,
      expect: { field: "read" },
    }],
  },
  "phantom-timeout": {
    valid: [{ ...timed, rest: TIMEOUTS }],
    invalid: [{ ...timed, rest: `${TIMEOUTS}\n* \`update\` - (Default \`5m\`)`, expect: { field: "update" } }, {
      fields: { timeouts: block({ read: "optional" }) },
      rest: TIMEOUTS,
      expect: { message: "there is no `create` timeout; did you mean `read`?" },
    }],
  },
});

const signed = (section) => ({
  kinds: { functions: { slug: SLUG } },
  files: { "docs/functions/slug.md": `# Function: slug\n\n## Signature\n\n${section}\n` },
});
const SIGNATURE = [signed(fence("slug(text string, more ...string) string", "text"))];
testRule(signatureSection, {
  "missing-signature": { valid: SIGNATURE, invalid: [signed("Takes text.")] },
  "signature-name": { valid: SIGNATURE, invalid: [signed(fence("slugify(text string, more string)", "text"))] },
  "signature-parameter": {
    valid: SIGNATURE,
    invalid: [{ ...signed(fence("slug(text string)", "text")), expect: { field: "more" } }],
  },
});

const regional = { fields: { name: "required", region: "optional computed" } };
testRule(regionArgument, {
  "undocumented-region": {
    valid: [
      { ...regional, args: `${NAME}\n* \`region\` - (Optional) Region.` },
      { ...regional, attrs: "* `region` - Region." },
      { fields: { region: "computed" } },
      {
        ...regional,
        config: 'check "region_argument" { ignore_resources = ["acme_queue"] }',
      },
    ],
    invalid: [regional],
  },
});

testRule(exampleSection, {
  "example-language": {
    valid: [{ example: fence(queue(), "") }, { example: "None." }],
    invalid: [{ example: fence(queue(), "ruby") }],
  },
  "example-name": {
    valid: [{
      example: fence('resource "acme_old" "a" {}'),
      files: { "docs/resources/old.md": null },
      config: 'file_aliases = { acme_queue = "acme_old" }',
    }],
    invalid: [{ example: fence('resource "other_queue" "a" {}') }],
  },
});

const BLOCK = fence('import {\n  to = acme_queue.a\n  id = "jobs"\n}');
const COMMAND = fence("% terraform import acme_queue.a jobs", "console");
const imported = (...parts) => ({ rest: `## Import\n\n${parts.join("\n\n")}` });
const identified = (...parts) => ({
  ...imported(...parts),
  kinds: {
    resource_identity_schemas: { acme_queue: { attributes: { name: { type: "string", required_for_import: true } } } },
  },
});
const BY_IDENTITY = BLOCK.replace('id = "jobs"', 'identity = { name = "jobs" }');
const IDENTITY = "### Identity Schema\n\n#### Required\n\n* `name` (String) Name.";
testRule(importSection, {
  "import-wording": {
    valid: [imported("Use the name:", BLOCK, COMMAND)],
    invalid: [imported("Queues can be imported:", BLOCK)],
  },
  "import-missing-code": {
    valid: [imported("This resource does not support import.")],
    invalid: [imported("Use the name.")],
  },
  "import-format": {
    valid: [{ ...imported(COMMAND), config: 'check "import_section" { require_import_block = false }' }, {
      text: `${GENERATED}\n## Import\n\n${COMMAND.replace("console", "shell")}\n`,
    }],
    invalid: [
      imported(COMMAND),
      imported(BLOCK, COMMAND.replace("%", "$")),
      imported(BLOCK, COMMAND, BLOCK),
      imported(BLOCK, COMMAND.replace("console", "sh")),
    ],
  },
  "import-name": {
    valid: [
      imported(BLOCK, COMMAND.replace("acme_queue.a", "'module.m.acme_queue.a[0]'")),
      imported(BLOCK, COMMAND.replace("acme_queue.a", "<type.name>")),
    ],
    invalid: [
      imported(BLOCK.replace("acme_queue", "acme_topic")),
      imported(BLOCK, COMMAND.replace("acme_queue.a", "acme_queue")),
    ],
  },
  "import-arguments": {
    valid: [imported(BLOCK, COMMAND)],
    invalid: [imported(BLOCK, COMMAND.replace("acme_queue.a", "acme_queue.a more"))],
  },
  "import-identity": {
    valid: [identified(BY_IDENTITY, IDENTITY)],
    invalid: [
      identified(BLOCK, IDENTITY),
      identified(BY_IDENTITY, IDENTITY.replace("Required", "Optional")),
      identified(BY_IDENTITY),
      { ...identified(BY_IDENTITY, "### Identity Schema"), expect: { field: "name", level: "error" } },
      {
        ...identified(BY_IDENTITY, `${IDENTITY}\n* \`zone\` (String) Zone.`),
        expect: { field: "zone", level: "warning" },
      },
    ],
  },
});
