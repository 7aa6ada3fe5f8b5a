import * as fc from "fast-check";
import assert from "node:assert/strict";
import { join } from "node:path";
import { LIMITS } from "../src/support/limits.ts";
import { writeAtomic } from "../src/support/write_atomic.ts";
import { FileLister } from "../src/project/list_files.ts";
import { decodePage } from "../src/project/load_page.ts";
import { BUFFER_BYTES, PageReader } from "../src/project/page_reader.ts";
import { SAVED_AS } from "./support/encodings.ts";
import { cli, run, testWith } from "./support/process.ts";
import {
  brief,
  checkIn,
  fence,
  findingsOf,
  inDirectory,
  NAME,
  PAGE,
  page,
  provider,
  queue,
} from "./support/provider.ts";
import { attribute, block, target } from "./support/schemas.ts";

Deno.test("pages, configs, list files and schemas give the same findings however they are saved", async () => {
  const files = {
    ...provider({
      fields: { name: attribute("required", { description: "é" }), retry: block({ limit: "required" }) },
      front: "---\nsubcategory: Café\ndescription: |-\n    Text.\n---\n\n",
      example: fence(queue("    name = <<E\nx\nE\n    nope = 1")),
      args: `${NAME}\n* \`retry\` - (Optional) Policy.\n    * \`limit\` - (Optional) Most.`,
      config:
        'check "frontmatter" {\n    allow_subcategories_file = "list.txt"\n}\ncheck "file_check" { ignore_codes = ["file-encoding"] } # é\n',
    }),
    "list.txt": "Café\n",
  };
  const variants = {
    ...SAVED_AS,
    "tabs": (text) => text.replace(/^ {4}(?!Text)/gm, "\t"),
    "trailing spaces": (text) => text.replace(/(?<!<<E)\n/g, " \n"),
  };
  for (const [how, save] of Object.entries(variants)) {
    await inDirectory(
      Object.fromEntries(Object.entries(files).map(([path, text]) => [path, save(text)])),
      async (directory) => {
        const { stdout, stderr } = await cli(directory, ["--json"]);
        assert.deepEqual(JSON.parse(stdout || "[]").map(({ code, line }) => `${code} ${line}`), [
          "example-unknown-argument 16",
          "indented-entry 24",
          "wrong-label 24",
        ], `${how}: ${stderr}`);
      },
    );
  }
});

Deno.test("a page that is ambiguous or past a limit is refused with the cause, and the run goes on", async () => {
  const viaMdast = (text) => `[^1]: a\n\n${text}`;
  const cases = [
    [Uint8Array.of(0xef, 0xbb, 0xbf, 0xe9), /byte-order mark/],
    [Uint8Array.of(0xff, 0xfe, 0x41), /UTF-16/],
    ["a".repeat(LIMITS.pageBytes + 1), /8 MiB/],
    ...[">", "- ", "1. "].flatMap((marker) => [`${marker.repeat(1e5)}a`, viaMdast(`${marker.repeat(1e5)}a`)]).map((
      text,
    ) => [text, /32 levels/]),
    ...["[", "]", "[a](", "*a ", "a|"].map((mark) => [viaMdast(mark.repeat(1e5)), /brackets and emphasis/]),
    [viaMdast("a\n".repeat(9000)), /8000 lines/],
    [`---\na: ${"[".repeat(1e5)}\n---\n`, /YAML is past/],
    [`---\na: &a [1]\nb: [${"*a, ".repeat(200)}]\n---\n`, /YAML is past/],
  ];
  for (const [text, message] of cases) {
    const findings = await findingsOf({ text, kinds: { resource_schemas: { acme_topic: target({}) } } });
    assert.deepEqual(brief(findings), ["file-unreadable", "missing-page"], String(message));
    assert.match(findings[0].message, message);
  }
});

Deno.test("below the limits, long runs are read within a small heap", () => {
  const runs = ["[", "`", "`a ", "- a\n", "a", " \n", "("].map((piece) => piece.repeat(100000 / piece.length));
  const files = Object.fromEntries(
    runs.map((run, index) => [`docs/guides/g${index}.md`, `---\npage_title: A\n---\n\n## A\n\n${run}`]),
  );
  files["docs/guides/slow.md"] = `---\npage_title: A\n---\n\n[^1]: a\n\nb ${"`".repeat(1e5)}a\n\n${
    "a ".repeat(1e5)
  }\n\n${"- a\n\nb\n\n".repeat(3000)}`;
  return inDirectory(provider({ files, rest: `## Import\n\n${fence(`${"\n".repeat(1e5)}x`)}` }), async (directory) => {
    const { stdout } = await cli(directory, ["--json", "--preset", "accuracy"], {
      env: { DENO_V8_FLAGS: "--max-old-space-size=128" },
    });
    assert.deepEqual(JSON.parse(stdout).map(({ code }) => code), ["broken-markup"]);
  });
});

Deno.test("any mix of a page's pieces is checked without an error", () => {
  const pieces = [
    ...[
      "## Argument Reference",
      "## Attributes",
      "## Schema",
      "## Timeouts",
      "## Import",
      "### retry",
      "### `a.retry` Block",
      "### Optional",
      "# acme_x",
      "---",
      "",
    ],
    ...[
      NAME,
      "* `retry` - (Optional) Same as `a`:",
      "  * `limit` - (Required)",
      "* `a.0.retry` -",
      "* `a.<X>`",
      "* **a**",
      "* text",
      "`limit` - (Optional) x",
      "*",
    ],
    ...[
      "A `retry` block has:",
      "Each has:",
      "~> `name` is deprecated",
      "See `acme_queue` for all attributes.",
      "| a | b |\n|-|-|\n| `limit` | Required |",
      "[a](#retry)",
      "<div>",
    ],
  ];
  const fields = {
    name: "required deprecated",
    retry: block({ limit: "required" }),
    a: block({ retry: block({}), name: "computed" }),
  };
  const config = 'check "schema_docs" { prefer_block_heading_styles = ["{Parent} {Block} Block"] }';
  return fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom(...pieces), { maxLength: 14 }),
      fc.constantFrom("\n", "\n\n"),
      async (lines, gap) => {
        const text = `## Arguments\n\n${lines.join(gap)}`;
        for (const { line, column } of await findingsOf({ fields, config, text })) {
          assert.ok(
            line >= 1 && line <= text.split("\n").length && column >= 1,
          );
        }
      },
    ),
    { seed: 1, numRuns: 400 },
  );
});

Deno.test("links that loop or dangle are named", () =>
  inDirectory(provider(), async (directory) => {
    Deno.symlinkSync("loop.md", join(directory, "docs/resources/loop.md"));
    Deno.symlinkSync("absent", join(directory, "docs/resources/gone.md"));
    assert.deepEqual((await checkIn(directory)).map(({ message }) => /symbolic links|no such file/.exec(message)[0]), [
      "no such file",
      "symbolic links",
    ]);
    Deno.symlinkSync("..", join(directory, "docs/resources/up"));
    await assert.rejects(checkIn(directory), /up is a symbolic link that leads back/);
  }));

testWith(
  ["mkfifo"],
  "a page that is a pipe, or a link to one, is named and never opened",
  () =>
    inDirectory(provider(), async (directory) => {
      await run("mkfifo", [join(directory, "docs/resources/pipe.md")]);
      Deno.symlinkSync("pipe.md", join(directory, "docs/resources/way.md"));
      const findings = JSON.parse((await cli(directory, ["--json"])).stdout);
      assert.deepEqual(findings.map(({ path, message }) => `${path}: ${message}`), [
        "docs/resources/pipe.md: the file was not checked: it is not a regular file",
        "docs/resources/way.md: the file was not checked: it is not a regular file",
      ]);
    }),
);

Deno.test("a page is read whole at any size, and has nothing of the one before it", () => {
  const sizes = [BUFFER_BYTES - 1, 0, BUFFER_BYTES, 1, BUFFER_BYTES + 1, 2];
  const files = Object.fromEntries(sizes.map((size, index) => [`${index}.md`, String(index).repeat(size)]));
  return inDirectory({ ...files, "huge.md": "x".repeat(LIMITS.pageBytes + 1) }, (directory) => {
    const reader = new PageReader(new FileLister(directory));
    for (const [path, text] of Object.entries(files)) assert.equal(decodePage(reader.read(path)).text, text, path);
    assert.match(reader.read("huge.md").problem, /larger than the limit/);
  });
});

Deno.test("a write that fails leaves the old file whole and no other", () =>
  inDirectory({ [PAGE]: page() }, (directory) => {
    const { writeFileSync } = Deno;
    Deno.writeFileSync = (path, bytes) => {
      writeFileSync(path, bytes.subarray(0, 2));
      throw new Error("No space left on device (os error 28)");
    };
    try {
      assert.throws(() => writeAtomic(join(directory, PAGE), "new text"), /queue.md: no space left on device$/);
    } finally {
      Deno.writeFileSync = writeFileSync;
    }
    assert.deepEqual([
      Deno.readTextFileSync(join(directory, PAGE)),
      [...Deno.readDirSync(join(directory, "docs/resources"))].length,
    ], [page(), 1]);
  }));
