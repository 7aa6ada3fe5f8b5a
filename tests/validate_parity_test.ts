// docs/validate.md lists the rows of this file in which the two tools differ.
import assert from "node:assert/strict";
import { run, testWith } from "./support/process.ts";
import { checkIn, inDirectory } from "./support/provider.ts";
import { target } from "./support/schemas.ts";

const FILE_RULES = ["frontmatter", "file_check", "file_match"];
const SCHEMA = JSON.stringify({
  format_version: "1.0",
  provider_schemas: {
    acme: {
      provider: target({}),
      resource_schemas: { acme_queue: target({}), acme_index: target({}) },
      data_source_schemas: { acme_queue: target({}) },
    },
  },
});

const front = (...lines) => `---\n${lines.join("\n")}\n---\n\n# Title\n`;
const TITLE = "page_title: Title";
const PLAIN = front(TITLE);
const LEGACY_FIELDS = ["layout: acme", TITLE, "description: Text."];
const LEGACY = front(...LEGACY_FIELDS);
const QUEUE = "docs/resources/queue.md";
const OLD_QUEUE = "website/docs/r/queue.html.markdown";

const registry = (files = {}) => ({
  "docs/index.md": PLAIN,
  "docs/guides/start.md": PLAIN,
  "docs/data-sources/queue.md": PLAIN,
  "docs/resources/index.md": PLAIN,
  [QUEUE]: PLAIN,
  ...files,
});
const legacy = (files = {}) => ({
  "website/docs/index.html.markdown": LEGACY,
  "website/docs/guides/start.html.markdown": LEGACY,
  "website/docs/d/queue.html.markdown": LEGACY,
  "website/docs/r/index.html.markdown": LEGACY,
  [OLD_QUEUE]: LEGACY,
  ...files,
});
const queueWith = (...lines) => registry({ [QUEUE]: front(TITLE, ...lines) });
const oldQueueWithout = (field) =>
  legacy({ [OLD_QUEUE]: front(...LEGACY_FIELDS.filter((line) => !line.startsWith(field))) });
const config = (text) => ({ ".swissshepherd.hcl": text });

// Each row: what it is, its files, what tfplugindocs says (null: it passes), and our codes.
const ALIKE = [
  ["the registry layout", registry(), null],
  ["the legacy layout", legacy(), null],
  ["a manual beside the legacy layout", legacy({ "docs/design/why.md": "# Why\n" }), null],
  ["a forbidden field with no value", queueWith("layout:"), null],
  ["a number as a field", queueWith("subcategory: 5"), null],
  ["a date as a field", queueWith("subcategory: 2024-01-01"), null],
  ["CRLF", registry({ [QUEUE]: PLAIN.replaceAll("\n", "\r\n") }), null],
  ["a page named with the prefix", registry({ [QUEUE]: null, "docs/resources/acme_queue.md": PLAIN }), null],
  ["layout", queueWith("layout: acme"), /not contain layout/, "frontmatter-registry"],
  ["sidebar_current", queueWith("sidebar_current: a"), /not contain sidebar_current/, "frontmatter-registry"],
  ["layout in a guide", registry({ "docs/guides/start.md": LEGACY }), /not contain layout/, "frontmatter-registry"],
  [
    "a guide with no title",
    registry({ "docs/guides/start.md": front("a: b") }),
    /required page_title/,
    "frontmatter-registry",
  ],
  [
    "a guide with no frontmatter",
    registry({ "docs/guides/start.md": "# A\n" }),
    /no frontmatter/,
    "frontmatter-registry",
  ],
  [
    "the index's subcategory",
    registry({ "docs/index.md": front('subcategory: ""') }),
    /not contain subcategory/,
    "frontmatter-validate",
  ],
  ["a list as a field", queueWith("subcategory: [a]"), /cannot unmarshal/, "frontmatter-registry"],
  ["a map as a field", queueWith("description:", "  Note: text"), /cannot unmarshal/, "frontmatter-registry"],
  ["invalid YAML", queueWith("description: a: b"), /parsing YAML/, "frontmatter-syntax"],
  ["a field twice", queueWith(TITLE), /already defined/, "frontmatter-syntax"],
  [
    "a comment before the frontmatter",
    registry({ [QUEUE]: `<!-- a -->\n\n${PLAIN}` }),
    /no frontmatter/,
    "frontmatter-syntax",
  ],
  ["unclosed frontmatter", registry({ [QUEUE]: `---\n${TITLE}\n\nText.\n` }), /frontmatter/, "frontmatter-syntax"],
  [
    "no frontmatter, under require_frontmatter",
    registry({ [QUEUE]: "# A\n", ...config('check "frontmatter" { require_frontmatter = true }') }),
    /no frontmatter/,
    "frontmatter-validate",
  ],
  ["legacy, no layout", oldQueueWithout("layout"), /required layout/, "frontmatter-validate"],
  ["legacy, no title", oldQueueWithout("page_title"), /required page_title/, "frontmatter-validate"],
  ["legacy, no description", oldQueueWithout("description"), /required description/, "frontmatter-validate"],
  ["legacy, no frontmatter", legacy({ [OLD_QUEUE]: "# A\n" }), /no frontmatter/, "frontmatter-validate"],
  [
    "legacy sidebar_current",
    legacy({ [OLD_QUEUE]: front(...LEGACY_FIELDS, "sidebar_current: a") }),
    /not contain sidebar_current/,
    "frontmatter-validate",
  ],
  [
    "the legacy index's subcategory",
    legacy({ "website/docs/index.html.markdown": front(...LEGACY_FIELDS, "subcategory: a") }),
    /not contain subcategory/,
    "frontmatter-validate",
  ],
  ["a large page", registry({ [QUEUE]: PLAIN.padEnd(500000, "text\n") }), /exceeded maximum/, "file-size"],
  [
    "a legacy extension",
    registry({ [QUEUE]: null, "docs/resources/queue.markdown": PLAIN }),
    /valid extension/,
    "file-extension",
  ],
  [
    "legacy, a wrong extension",
    legacy({ [OLD_QUEUE]: null, "website/docs/r/queue.txt": LEGACY }),
    /valid extension/,
    "file-extension",
  ],
  ["a missing page", registry({ [QUEUE]: null }), /missing documentation file/, "missing-page"],
  ["an extra page", registry({ "docs/resources/gone.md": PLAIN }), /extraneous/, "orphan-page"],
  [
    "a misnamed page",
    registry({ [QUEUE]: null, "docs/resources/queues.md": PLAIN }),
    /incorrectly named/,
    "orphan-page",
  ],
  ["a nested folder", registry({ "docs/guides/old/a.md": PLAIN }), /invalid .* directory/, "unknown-directory"],
  [
    "legacy, an unknown folder",
    legacy({ "website/docs/notes/a.md": LEGACY }),
    /invalid .* directory/,
    "unknown-directory",
  ],
  [
    "legacy, a registry folder",
    legacy({ "website/docs/resources/a.md": LEGACY }),
    /invalid .* directory/,
    "unknown-directory",
  ],
  ["both layouts", { ...registry(), ...legacy() }, /mixed/, "mixed-layout"],
  ["registry guides beside legacy pages", legacy({ "docs/guides/a.md": PLAIN }), /mixed/, "unknown-directory"],
  [
    "legacy guides beside registry pages",
    registry({ "website/docs/guides/a.md": LEGACY }),
    /mixed/,
    "unknown-directory",
  ],
  ["a legacy index beside registry pages", registry({ "website/docs/index.md": LEGACY }), /mixed/, "unknown-directory"],
];

const ONLY_THEIRS = [
  ["no frontmatter", registry({ [QUEUE]: "# A\n" }), /no frontmatter/],
  ["a byte order mark", registry({ [QUEUE]: `\ufeff${PLAIN}` }), /no frontmatter/],
  ["a file that is no page", registry({ "docs/guides/a.png": "png" }), /valid extension/],
  ["a folder with no page", registry({ "docs/guides/images/a.png": "png" }), /invalid .* directory/],
  ["a translation", legacy({ "website/docs/cdktf/python/r/queue.md": PLAIN }), /required description/],
  ["a page that no type takes in", legacy({ "website/docs/notes.md": PLAIN }), /required description/],
  ["a manual's index", legacy({ "docs/index.md": LEGACY }), /not contain layout/],
  ["a target named index", registry({ "docs/resources/index.md": front("subcategory: a") }), /not contain subcategory/],
  [
    "an alias",
    registry({ [QUEUE]: null, ...config('file_aliases = { "resource/acme_queue" = "acme_index" }') }),
    /missing documentation file/,
  ],
  [
    "a shared page",
    registry({
      [QUEUE]: null,
      "docs/resources/index.md": null,
      "docs/resources/all.md": `${PLAIN}\n## acme_queue\n\n## acme_index\n`,
    }),
    /missing documentation file/,
  ],
  [
    "another edition's page",
    registry({ "docs/resources/gone.md": `${PLAIN}\nUse terraform-provider-acme-beta for it.\n` }),
    /extraneous/,
  ],
];

const ONLY_OURS = [
  ["a blank line before the frontmatter", registry({ [QUEUE]: `\n${PLAIN}` }), null, "frontmatter-syntax"],
  ["an unknown folder", registry({ "docs/notes/a.md": PLAIN }), null, "unknown-directory"],
  ["a kind with no folder", registry({ "docs/data-sources/queue.md": null }), null, "missing-page"],
  ["a double extension", registry({ [QUEUE]: null, "docs/resources/queue.html.md": PLAIN }), null, "file-extension"],
  [
    "another encoding",
    registry({ [QUEUE]: Uint8Array.from(`${PLAIN}Café\n`, (char) => char.charCodeAt(0)) }),
    null,
    "file-encoding",
  ],
];

async function compare(rows) {
  for (const [name, files, refusal, ...codes] of rows) {
    await inDirectory({ "schema.json": SCHEMA, ...config(""), ...files }, async (directory) => {
      const args = ["validate", "--provider-name", "acme", "--providers-schema", "schema.json"];
      const { code, stderr } = await run("tfplugindocs", args, { cwd: directory });
      const said = stderr.split("validation errors found")[1] ?? "";
      assert.ok(refusal ? refusal.test(said) : code === 0, `${name}: status ${code}${said}`);
      const all = await checkIn(directory, { schemaJson: `${directory}/schema.json`, preset: "all" });
      const findings = all.filter((finding) =>
        finding.class === "accuracy" || /^frontmatter-(?:validate|registry)$/.test(finding.code)
      );
      assert.deepEqual(findings.filter(({ rule }) => FILE_RULES.includes(rule)).map(({ code }) => code), codes, name);
    });
  }
}

testWith(
  ["tfplugindocs"],
  "what tfplugindocs validate refuses is one finding, and what it takes is none",
  () => compare(ALIKE),
);
testWith(["tfplugindocs"], "what only tfplugindocs validate refuses", () => compare(ONLY_THEIRS));
testWith(["tfplugindocs"], "what tfplugindocs validate lets pass", () => compare(ONLY_OURS));
