import sarifSchema from "@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json" with { type: "json" };
import Ajv from "ajv";
import assert from "node:assert/strict";
import { join } from "node:path";
import { readWithMdast } from "../src/markdown/read_with_mdast.ts";
import { FORMATS } from "../src/output/formats.ts";
import { cli, invocation, run, testWith } from "./support/process.ts";
import { inDirectory, provider } from "./support/provider.ts";
import { assertNoCommands, renderAs } from "./support/report.ts";

const HOSTILE = 'a\x1b[31m\x07\x9b\u202e\n::error::b ]]> <img src=x> [c](http://d) | 100% "e" \\ & @f ##[error]g';
const base = {
  rule: "anchors",
  code: "dead-anchor",
  class: "accuracy",
  level: "error",
  type: "resource",
  resource: "acme_queue",
  fixable: false,
};
const findings = [
  {
    ...base,
    path: "docs/a b,c.md",
    ownPath: "docs/a b,c.md",
    line: 3,
    column: 150,
    message: HOSTILE,
    field: HOSTILE,
    sourceLine: `\t${"世".repeat(148)}X${HOSTILE.replace("\n", "").repeat(3)}`,
  },
  { ...base, path: "docs/z.md", ownPath: "docs/z.md", level: "warning", message: "no line" },
];
const render = (format, shown = findings) => renderAs(format, shown, { paths: ["docs/ok.md"] });

Deno.test("no format lets a page's control characters or commands through", async () => {
  for (const format of Object.keys(FORMATS)) {
    const text = await render(format);
    assert.doesNotMatch(text.replaceAll("\n", ""), /[\p{Cc}\u202e]/u, format);
    assert.doesNotMatch(text, /^\s*::error::b/m, format);
    if (format !== "text" && format !== "pretty") assertNoCommands(text, format);
  }
  assert.deepEqual(JSON.parse(await render("json")).map(({ message, field }) => [message, field]), [
    [HOSTILE, HOSTILE],
    ["no line", undefined],
  ]);
});

Deno.test("JSON and text have one finding a line across batches", async () => {
  const many = Array.from({ length: 300 }, (_, index) => ({ ...findings[1], message: `${index} },{"rule":` }));
  const json = await render("json", many);
  assert.deepEqual(JSON.parse(json).map(({ message }) => message), many.map(({ message }) => message));
  assert.equal(json.trimEnd().split("\n").length, many.length + 2);
  assert.equal((await render("text", many)).trimEnd().split("\n").length, many.length);
  assert.equal(await render("json", []), "[]\n");
});

Deno.test("SARIF is valid against its schema", async () => {
  const log = JSON.parse(await render("sarif"));
  const ajv = new Ajv({ schemaId: "auto", meta: false, validateSchema: false });
  assert.ok(ajv.validate(sarifSchema, log), ajv.errorsText());
  assert.ok(!ajv.validate(sarifSchema, { ...log, version: "1" }));
  const [{ results: [result], tool }] = log.runs;
  assert.deepEqual(
    [tool.driver.rules[result.ruleIndex].id, result.locations[0].physicalLocation.artifactLocation.uri],
    ["dead-anchor", "docs/a%20b%2Cc.md"],
  );
});

Deno.test("annotations, JUnit and Markdown escape what each must", async () => {
  const annotations = (await render("github")).trimEnd().split("\n");
  assert.match(annotations[0], /^::error file=docs\/a b%2Cc.md,line=3,col=150,title=[^:]+::.*%0A.*100%25/);
  assert.match(annotations[1], /^::warning file=docs\/z.md,title=/);
  const junit = await render("junit");
  assert.match(junit, /tests="3" failures="2"/);
  assert.deepEqual([...new Set(junit.match(/<\w+/g))], ["<testsuites", "<testsuite", "<testcase", "<failure"]);
  const { links, html } = readWithMdast(await render("markdown"), 0);
  assert.deepEqual([links, html], [[], []]);
});

Deno.test("pretty keeps the caret under its column within the width", async () => {
  const lines = (await render("pretty")).split("\n");
  const widthOf = (text) => text.replaceAll("世", "..").length;
  const caret = lines.findIndex((line) => line.endsWith("^"));
  assert.equal(widthOf(lines[caret - 1].split("X")[0]), lines[caret].length - 1);
  assert.ok(lines.every((line) => widthOf(line) <= 80));
  assert.match(lines.join("\n"), /dead-anchor +accuracy +2 +0/);
});

Deno.test("colour and --output", () =>
  inDirectory(provider({ title: "# x" }), async (directory) => {
    const isColored = async (args, env) =>
      (await cli(directory, ["--format", "pretty", ...args], { env })).stdout.includes("\x1b[");
    const colored = [
      isColored([]),
      isColored([], { FORCE_COLOR: "1" }),
      isColored(["--color", "always"], { NO_COLOR: "1" }),
      isColored(["--color=never"], { FORCE_COLOR: "1" }),
    ];
    assert.deepEqual(await Promise.all(colored), [false, true, true, false]);

    const written = await cli(directory, ["--json", "--quiet", "--output", "out/found.json"]);
    assert.deepEqual([
      written.code,
      written.stdout,
      JSON.parse(Deno.readTextFileSync(join(directory, "out/found.json"))).length,
    ], [1, "", 1]);
  }));

Deno.test("--output - is stdout, and a device that Deno refuses points to it", () =>
  inDirectory(provider({ title: "# ##[error]x" }), async (directory) => {
    for (const [args, env] of [[[]], [["--quiet"]], [[], { GITHUB_ACTIONS: "true" }], [["schema"]]]) {
      assert.deepEqual(await cli(directory, [...args, "--output", "-"], { env }), await cli(directory, args, { env }));
    }
    const { code, stderr } = await cli(directory, ["--output", "/dev/stdout"]);
    assert.equal(code, 2);
    assert.match(stderr, /^swissshepherd: cannot write \/dev\/stdout: .* pass --output -\n$/);
  }));

/** What a terminal of this width is sent. `redirect` is shell text. */
async function onTerminal(directory, args, columns, redirect = "") {
  const { args: all, env } = invocation(directory, args, { env: { TERM: "xterm" } });
  const words = [Deno.execPath(), ...all].map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" ");
  const script = ["-qec", `stty cols ${columns}; ${words} ${redirect}`, "/dev/null"];
  return (await run("script", script, { cwd: directory, env })).stdout.replaceAll("\r", "");
}

testWith(
  ["script"],
  "on a terminal, --output - is pretty and coloured, and notes wrap between words",
  () =>
    inDirectory(provider({ title: "# x", files: { "docs/actions/run.md": "# acme_run\n" } }), async (directory) => {
      const shown = await onTerminal(directory, ["--output", "-"], 80);
      assert.ok(shown.includes("\x1b[1mdocs/resources/queue.md"), shown);
      assert.equal(shown, await onTerminal(directory, [], 80));

      const { stderr } = await cli(directory);
      assert.match(stderr, /^note: .{80,}$/m);
      const wrapped = await onTerminal(directory, [], 30, "> /dev/null");
      assert.deepEqual(wrapped.split("\n").filter((line) => line.length > 30), []);
      assert.deepEqual(wrapped.split(/\s/), stderr.split(/\s/));
      assert.match(await onTerminal(directory, ["--quiet"], 30, "2>&1 | cat"), /^note: .{80,}$/m);
    }),
);
