import assert from "node:assert/strict";
import { RULES } from "../src/rules/registry.ts";
import { cli } from "./support/process.ts";
import { brief, fence, findingsOf, inDirectory, NAME, provider, queue, testRule } from "./support/provider.ts";

const name = "required";
const waive = (text, scope = "") => `<!-- swissshepherd-ignore${scope} ${text} -->`;
const gone = (field) => `* \`${field}\` - (Optional) Gone.`;
const TWO_GAPS = { name, size: "optional", zone: "optional" };

/** A page, and what is still reported. */
const CASES = {
  "its own line": [
    { args: `${NAME}\n${gone("old")} ${waive("phantom-field")}\n${gone("past")}` },
    "phantom-field past",
  ],
  "the next entry": [
    { args: `${NAME}\n${waive("phantom-field -- kept, for now")}\n${gone("old")}\n${gone("past")}` },
    "phantom-field past",
  ],
  "an entry that wraps": [{ args: `${NAME}\n${gone("old")}\n  More. ${waive("phantom-field, multiline-entry")}` }],
  "the next heading": [{ title: `${waive("title-format")}\n# acme_queue` }],
  "the next fence": [{ example: `${waive("example-unknown-argument")}\n${fence(queue('  name = "a"\n  shade = 1'))}` }],
  "the page": [{ args: `${NAME}\n${gone("old")}\n${gone("past")}`, rest: waive("phantom-field", "-page") }],
  "one field of the page": [
    { fields: TWO_GAPS, rest: waive("undocumented-field:size", "-page") },
    "undocumented-field zone",
  ],
  "a line of HCL, and the next": [{
    example: fence(
      queue(
        '  name = "a"\n  x = 1 # swissshepherd-ignore example-unknown-argument\n  # swissshepherd-ignore example-unknown-argument\n  yy = 1\n  zzz = 1',
      ),
    ),
  }, "example-unknown-argument zzz"],
  "an example file": [{
    files: { "examples/a.tf": `# swissshepherd-ignore-page example-unknown-argument\n${queue("  shade = 1")}` },
  }],
  "nothing, where it is only shown": [
    { args: `${NAME}\n${gone("old")} Write \`${waive("phantom-field")}\`.` },
    "phantom-field old",
  ],
  "without becoming part of the description": [
    {
      fields: { name: "required deprecated" },
      args: `* \`name\` - (Required) ${waive("weak-description -- deprecated soon")} The name.`,
    },
    "unmarked-deprecation name",
  ],
  "without eliding anything": [
    { example: fence(queue("  x {} # swissshepherd-ignore example-unknown-argument -- other arguments ...")) },
    "example-missing-argument name",
  ],
};
for (const [what, [setup, ...expected]] of Object.entries(CASES)) {
  Deno.test(`a waiver waives ${what}`, async () => assert.deepEqual(brief(await findingsOf(setup)), expected));
}

testRule(RULES.find((rule) => rule.name === "waivers"), {
  "unused-ignore": {
    valid: [
      { args: `${NAME}\n${gone("old")} ${waive("phantom-field")}` },
      { args: `${NAME} ${waive("weak-description")}`, config: 'preset = "accuracy"' },
      { args: `${NAME} ${waive("dead-link")}`, config: 'check "links" { enabled = false }' },
    ],
    invalid: [
      { args: `${NAME} ${waive("phantom-field")}`, expect: { level: "warning", line: 11, message: /waives nothing/ } },
      { args: `${NAME} ${waive("phantom-feild")}`, expect: { message: /did you mean `phantom-field`/ } },
      { args: `${NAME} ${waive("-- no code")}`, expect: { message: /names no code/ } },
      { args: `${NAME}\n${gone("old")} ${waive("phantom-field:past")}` },
    ],
  },
});

Deno.test("the summary counts what was waived", () =>
  inDirectory(provider({ fields: TWO_GAPS, rest: waive("undocumented-field", "-page") }), async (directory) => {
    const { code, stderr } = await cli(directory);
    assert.deepEqual([code, /no findings[^]*2 findings waived/.test(stderr)], [0, true], stderr);
  }));
