import * as fc from "fast-check";
import GithubSlugger from "github-slugger";
import assert from "node:assert/strict";
import { readMarkdown } from "../src/markdown/read_markdown.ts";
import { headingSlugs } from "../src/page/heading_slugs.ts";
import { readPlainYaml } from "../src/page/plain_yaml.ts";
import { readYaml } from "../src/page/read_yaml.ts";
import { compareMarkdown } from "./support/oracles.ts";

const PREFIXES = ["", "", "", "", " ", "  ", "    ", "\t", "* ", "- ", "1. ", "2) ", "> ", "  * ", "-\t"];
const CONTENT = [
  ...[
    "",
    "",
    "a",
    "b c",
    "é",
    "# h",
    "## `x` y ##",
    "# a_b *c* [d](e)",
    "---",
    "===",
    "- - -",
    "-",
    "x  ",
    "a\\",
    "*e*",
    "&amp;",
  ],
  ...[
    "```",
    "```hcl",
    "~~~",
    "<div>",
    '<a name="x">',
    "<a id=x></a>t",
    "<!-- c",
    "-->",
    "<b",
    "x>",
    "a|b",
    "-|-",
    "|a|b|",
    ":-",
  ],
  ...[
    "[a]: u",
    "[a]:",
    "http://u",
    "[a](u)",
    '[a](u "t")',
    "[a [b](c)](d)",
    "![i](j)",
    "[",
    "](x)",
    "`c`",
    "`",
    "<http://x>",
    "[a][a]",
  ],
];
const joined = (pieces, maxLength, separator = "") =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((parts) => parts.join(separator));

Deno.test("the line reader gives mdast's syntax on generated pages", () => {
  const line = fc.tuple(joined(PREFIXES, 2), joined(CONTENT, 2, " ")).map((parts) => parts.join(""));
  let read = 0;
  fc.assert(
    fc.property(
      fc.array(line, { maxLength: 7 }),
      (lines) => void (read += Number(!compareMarkdown(lines.join("\n")).handedOver)),
    ),
    { seed: 1, numRuns: 3000 },
  );
  assert.ok(read > 1500, `the line reader took only ${read} pages`);
});

Deno.test("where fuzzing showed mdast to differ, the line reader hands over", () => {
  const texts = [
    "a\n> 2) x",
    "a\n* 2) x",
    ">```\n    u\n    a",
    "e\n<e>\n:-",
    "><!--\n>\n",
    " ~~~\n\n ",
    "[a]:u\n:-",
    "><b\n    >",
    "- ```\n\n\nb",
    "- b\n  :-\nu\n:-",
  ];
  for (const text of texts) assert.ok(compareMarkdown(text).handedOver, text);
});

Deno.test("a long page is the same read in pieces, and an address may stand below its label", () => {
  const text = "## A\n\n* `a` - [b](#c)\n  more\n\n    * d\n\n```hcl\n# e\n\n```\n\n* f\n\n[g]:\nhttp://h\n\n".repeat(
    200,
  );
  assert.equal(compareMarkdown(text, 0, "a long page").handedOver, false);
});

Deno.test("a page that the line reader is unsure of is read all the same", async () => {
  const { usedMdast, links } = await readMarkdown("[^1]: A [note](#n).", 0);
  assert.deepEqual([usedMdast, links.map(({ url }) => url)], [true, ["#n"]]);
});

Deno.test("plain frontmatter reads as js-yaml reads it", () => {
  const line = fc.tuple(
    fc.constantFrom("a: ", "b:  ", "c_d: ", "null: ", "a:", " ", "  ", "# ", ""),
    joined(['"', "'", "|-", "x", " ", "true", "y.", ":", "#", "1", "\\", "(z)", "-"], 3),
  );
  let plain = 0;
  fc.assert(
    fc.property(fc.array(line, { maxLength: 4 }), (lines) => {
      const yaml = lines.map((parts) => `${parts.join("")}\n`).join("");
      const fields = readPlainYaml(yaml);
      if (fields?.size) plain++;
      if (fields) assert.deepEqual({ fields }, readYaml(yaml));
    }),
    { seed: 2, numRuns: 20000 },
  );
  assert.ok(plain > 50);
  const block = 'a: "x"\nb: |- \n  one: #\n  two\n\nc: de\nd: \'e: "\\\'\n';
  assert.deepEqual({ fields: readPlainYaml(block) }, readYaml(block));
});

Deno.test("slugs are github-slugger's", () => {
  fc.assert(
    fc.property(fc.array(fc.oneof(fc.string(), joined(["a", "-1", "É", " "], 3))), (texts) => {
      const slugger = new GithubSlugger();
      assert.deepEqual(
        [...headingSlugs(texts.map((text) => ({ text }))).values()],
        texts.map((text) => slugger.slug(text)),
      );
    }),
    { seed: 3, numRuns: 500 },
  );
});

Deno.test("a tag with a slash in a bare value is read as mdast reads it", () => {
  for (const tag of ["<a href=https://example.com/a#b>", "<a href=/a>", "<a href=a/>", "<a id=a>"]) {
    assert.equal(compareMarkdown(`See ${tag}this</a>.\n`).handedOver, false);
  }
});
