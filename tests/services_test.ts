// The formats, held to what GitHub and GitLab do with them.
import sarifSchema from "@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json" with { type: "json" };
import Ajv from "ajv";
import assert from "node:assert/strict";
import { join } from "node:path";
import { cli, git } from "./support/process.ts";
import { inDirectory, NAME, PAGE, provider } from "./support/provider.ts";
import { assertNoCommands, finding, renderAs } from "./support/report.ts";
import { commitAll } from "./support/repository.ts";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const sarifRun = async (findings, rest) => JSON.parse(await renderAs("sarif", findings, rest)).runs[0];
const ACTIONS = { GITHUB_ACTIONS: "true" };

Deno.test("SARIF keeps the 5,000 most important results, and says how many it left out", async () => {
  const notes = [];
  const findings = [
    ...times(30, () => finding({ confidence: "low", message: "doubtful" })),
    ...times(30, () => finding({ class: "style", level: "warning", message: "style warning" })),
    ...times(4990, () => finding({ class: "style", message: "style error" })),
    finding({ path: "docs/z.md", class: "style", message: "another page" }),
    ...times(20, () => finding({ path: "docs/z.md", level: "warning", message: "accuracy" })),
  ];
  const run = await sarifRun(findings, { note: (text) => notes.push(text) });
  const kept = Object.entries(Object.groupBy(run.results, ({ message }) => message.text.split(": ")[1]));
  assert.deepEqual(kept.map(([text, { length }]) => [text, length]), [["style error", 4979], ["another page", 1], [
    "accuracy",
    20,
  ]]);
  assert.match(notes.join(), /leaves out 71 others/);
  assert.deepEqual([run.properties.omittedResults, run.invocations[0].toolExecutionNotifications[0].message.text], [
    71,
    notes[0],
  ]);
  const ajv = new Ajv({ schemaId: "auto", meta: false, validateSchema: false });
  assert.ok(
    ajv.validate(sarifSchema, { version: "2.1.0", runs: [{ ...run, results: run.results.slice(0, 9) }] }),
    ajv.errorsText(),
  );
  assert.equal((await sarifRun(findings.slice(0, 5000), { note: assert.fail })).invocations, undefined);
});

Deno.test("a SARIF result has a region and its confidence, and a rule a description that GitHub takes", async () => {
  const { results: [result], tool } = await sarifRun([
    finding({ line: undefined, column: undefined, confidence: "low", doubt: "why" }),
  ]);
  assert.deepEqual(result.locations[0].physicalLocation.region, {
    startLine: 1,
    startColumn: 1,
    endLine: 1,
    endColumn: 2,
  });
  assert.deepEqual(result.properties, { confidence: "low", doubt: "why" });
  assert.equal(result.partialFingerprints["swissshepherd/v1"], "docs/a.md dead-anchor - - 1");
  assert.deepEqual(tool.driver.rules.filter(({ fullDescription }) => fullDescription.text.length > 1000), []);
});

const IDENTITIES = {
  sarif: (text) => JSON.parse(text).runs[0].results.map((result) => result.partialFingerprints.primaryLocationLineHash),
  gitlab: (text) => JSON.parse(text).map(({ fingerprint }) => fingerprint),
  junit: (text) =>
    Array.from(text.matchAll(/<testcase [^>]*? name="([^"]+)"/g), ([, name]) => name.replace(/[^a-z\d]/gi, "-")),
};
for (const [format, identitiesIn] of Object.entries(IDENTITIES)) {
  Deno.test(`${format} tells findings apart, and knows them again on other lines`, async () => {
    const findings = [{ field: "a" }, { field: "b" }, { field: "b" }, { field: "b", block: "c" }, {}, {}, {
      path: "docs/a_b.md",
    }, { path: "docs/a-b.md" }].map(finding);
    const before = identitiesIn(await renderAs(format, findings));
    assert.equal(new Set(before).size, findings.length);
    const moved = findings.slice(1).map((found) => ({ ...found, line: 40, message: "other words" }));
    assert.deepEqual(identitiesIn(await renderAs(format, moved)), before.slice(1));
  });
}

Deno.test("a JUnit report that is too large for GitLab comes with a note", async () => {
  const notes = [];
  for (const count of [14, 15]) {
    const findings = times(count, () => finding({ message: "a".repeat(1e6) }));
    await renderAs("junit", findings, { note: (text) => notes.push(`${count}: ${text}`) });
  }
  assert.match(notes.join(), /^15: .*30 MB/);
});

Deno.test("a Code Quality report has what GitLab requires, for a missing page too", async () => {
  const findings = [{ line: 7 }, { level: "warning", line: undefined }, { level: "warning", confidence: "low" }].map(
    finding,
  );
  const under = async (folder) =>
    JSON.parse(await renderAs("gitlab", findings, { repositoryPath: (path) => `${folder}/${path}` }));
  const [rows, others] = [await under("one"), await under("two")];
  assert.deepEqual(rows[0], {
    description: "acme_queue: it is wrong",
    check_name: "dead-anchor",
    fingerprint: rows[0].fingerprint,
    severity: "major",
    location: { path: "one/docs/a.md", lines: { begin: 7 } },
  });
  assert.deepEqual(rows.slice(1).map(({ severity, location }) => [severity, location.lines.begin]), [["minor", 1], [
    "info",
    1,
  ]]);
  assert.notEqual(rows[0].fingerprint, others[0].fingerprint);
  assert.equal(await renderAs("gitlab", []), "[]\n");
});

Deno.test("the first annotations are the most important, from as many files as there are", async () => {
  const findings = [
    finding({ path: "a.md", confidence: "low" }),
    finding({ path: "b.md", class: "style" }),
    ...times(12, (line) => finding({ path: "c.md", line: line + 1 })),
    finding({ path: "d.md" }),
    finding({ path: "e.md", level: "warning" }),
  ];
  const text = await renderAs("github", findings);
  assert.equal(text.match(/(?<=^::error file=)\w/gm).join(""), `cd${"c".repeat(11)}ba`);
  assert.match(text, /\n::notice title=swissshepherd::.*leaves out 5 findings\. The job summary has the rest.*\n$/);
  assert.doesNotMatch(await renderAs("github", [...findings.slice(0, 10), findings.at(-1)]), /::notice/);
});

Deno.test("a job summary stays under 1 MiB, with the most important findings first", async () => {
  const findings = [
    ...times(600, () => finding({ class: "style", message: "@".repeat(3000) })),
    finding({ path: "docs/z.md" }),
  ];
  const text = await renderAs("markdown", findings);
  const rows = text.match(/^\| docs\/\S+/gm);
  assert.ok(new Blob([text]).size < 2 ** 20);
  assert.equal(rows[0], "| docs/z.md:1");
  assert.ok(text.includes(`And ${findings.length - rows.length} more findings`));
});

Deno.test("under Actions the log and the summary have every finding, and ten are annotations", () =>
  inDirectory(provider({ rest: times(12, (index) => `[a](#gone-${index})`).join("\n\n") }), async (directory) => {
    const runWith = async (...args) => {
      const summary = join(directory, `${crypto.randomUUID()}.md`);
      Deno.writeTextFileSync(summary, "");
      const { stdout } = await cli(directory, args, { env: { ...ACTIONS, GITHUB_STEP_SUMMARY: summary } });
      const counts = [/^ERROR/gm, /^::error/gm, /^::notice/gm].map((pattern) => stdout.match(pattern)?.length ?? 0);
      return [...counts, Deno.readTextFileSync(summary).match(/^\| docs/gm)?.length ?? 0];
    };
    assert.deepEqual(await runWith(), [12, 10, 1, 12]);
    assert.deepEqual(await runWith("--format", "github"), [0, 12, 1, 12]);
    assert.deepEqual(await runWith("--output", "found.txt"), [0, 12, 1, 12]);
    assert.deepEqual(await runWith("--quiet"), [0, 0, 0, 12]);
    assert.deepEqual(await runWith("--json"), [0, 0, 0, 0]);
  }));

Deno.test("no text of a page is a command to the runner, in any format or in a patch", () => {
  // In `pretty`, one of these words comes to open a line.
  const title = `# ##[error]x ${"::error::y ".repeat(20)}`;
  const args = `::warning::z\n\n${NAME.replace("Required", "Optional")}`;
  return inDirectory(
    provider({ title, args, files: { "docs/resources/##[error]a.md": "# A\n" } }),
    async (directory) => {
      for (const format of ["", "pretty", "json", "github", "gitlab", "sarif", "junit", "markdown"]) {
        const { stdout, stderr } = await cli(directory, [`--format=${format}`], { env: ACTIONS });
        assert.match(stdout, /::error::y/, format);
        assertNoCommands(stdout + stderr, format);
      }
      assertNoCommands((await cli(directory, ["--config", "a\n::error::b ##[error]c"], { env: ACTIONS })).stderr);

      const { stdout } = await cli(directory, ["--diff"], { env: ACTIONS });
      assert.match(stdout, /^::stop-commands::(\S+)\n[^]*\n ::warning::z\n[^]*\n::\1::\n$/);
      await commitAll(directory);
      Deno.writeTextFileSync(join(directory, "fix.patch"), stdout);
      assert.equal((await git(directory, "apply", "fix.patch")).code, 0);
      assert.ok(Deno.readTextFileSync(join(directory, PAGE)).includes(NAME));
    },
  );
});

Deno.test("paths are from the repository's root, wherever the workspace and the step are", () => {
  const files = Object.entries(provider({ title: "# x" })).map(([path, text]) => [`checkout/acme/${path}`, text]);
  return inDirectory(Object.fromEntries(files), async (workspace) => {
    const PATHS = {
      github: /file=([^,]+)/,
      sarif: /"uri": "(.+)"/,
      gitlab: /"path":"([^"]+)/,
      junit: / file="([^"]+)/,
    };
    const pathIn = async (format, folder, args, env) =>
      PATHS[format].exec((await cli(join(workspace, folder), ["--format", format, ...args], { env })).stdout)[1];
    const env = { GITHUB_WORKSPACE: workspace };
    assert.equal(await pathIn("github", "checkout/acme", [], env), `checkout/acme/${PAGE}`);
    assert.equal(
      await pathIn("gitlab", "checkout/acme", [], { CI_PROJECT_DIR: join(workspace, "checkout") }),
      `acme/${PAGE}`,
    );

    await git(join(workspace, "checkout"), "init", "-q");
    for (const format of Object.keys(PATHS)) {
      assert.equal(await pathIn(format, "checkout/acme", [], env), `acme/${PAGE}`);
    }
    const fromAbove = ["--provider-dir", "checkout/acme", "--schema-json", "schema.json", "--preset", "all"];
    assert.equal(await pathIn("sarif", ".", fromAbove, env), `acme/${PAGE}`);
    assert.equal(await pathIn("sarif", "checkout/acme", [], {}), `acme/${PAGE}`);
  });
});
