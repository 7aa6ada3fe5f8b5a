import * as fc from "fast-check";
import assert from "node:assert/strict";
import { join } from "node:path";
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmFromMarkdown } from "mdast-util-gfm";
import { gfm } from "micromark-extension-gfm";
import { diffLines } from "../src/fix/diff_lines.ts";
import { asLine, asText } from "../src/write/as_text.ts";
import { ACCURACY, draftIn, fixIn, said } from "./support/drafting.ts";
import { brief, checkIn, fence, inDirectory, PAGE, provider } from "./support/provider.ts";
import { block, target } from "./support/schemas.ts";

const pick = fc.constantFrom;
const parse = (text) => fromMarkdown(text, { extensions: [gfm()], mdastExtensions: [gfmFromMarkdown()] });

/** Text with no code, bold text or link, which are kept as such. */
const plainText = fc.array(
  pick(..."\\_*~&<>[]()!#|{}-+=.:;\n", " ", " ", "__", "~~", "ab", "é", "1", "&amp;", "&#35;", "<b>", "](", "{{"),
  { minLength: 1, maxLength: 12 },
).map((parts) => parts.join("")).filter((text) => /\S/.test(text) && !/\*\*.+\*\*|\]\(#/s.test(text));

Deno.test("a plain description renders as its own text", () => {
  const rendersAsItself = (description) => {
    const [paragraph, ...more] = parse(asText(description)).children;
    assert.deepEqual([paragraph?.type, more], ["paragraph", []]);
    assert.deepEqual(paragraph.children.map(({ type, value }) => [type, value]), [["text", asLine(description)]]);
    assert.ok(!asText(description).includes("{{"));
  };
  const examples = [["\\\\host\\files"], ["^api\\.acme\\.test$"], ["__main__.py"], ["[a-z]([-a-z]*[a-z])?"]];
  fc.assert(fc.property(plainText, rendersAsItself), { seed: 1, numRuns: 2000, examples });
});

Deno.test("code, bold text, links and harmless signs in a description stay as they are", () => {
  const text = "See `a\\.b`, **node_count**, [this](https://a.test/_b_) or https://a.test/~c/_d; C:\\tmp & ~5 of a_b.";
  assert.equal(asText(text), text);
});

const description = fc.tuple(
  pick("", "The ", "A ", "Specifies the ", "Ditto, "),
  pick("size of ", "records "),
  plainText,
)
  .map((parts) => parts.join(""));

/** A page with some of its entries and sections left out, in one of many forms, beside another with the rest. */
const setup = fc.record({
  bullet: pick("* ", "- "),
  quote: pick("`", "`", "**"),
  separator: pick(" - ", " - ", ": ", " "),
  gap: pick("\n", "\n\n"),
  depths: fc.tuple(pick("##", "##", "###"), pick("##", "###")),
  opener: pick("### `retry` Block", "### Retry", "The `retry` block supports:", ""),
  kept: fc.shuffledSubarray(["name", "size", "old", "retry", "limit", "delay", "url", "szie"]),
  words: pick("Value.", "The value.", "Ditto.", "Value.\n\n-> Mind the following:"),
  descriptions: fc.array(description, { minLength: 3, maxLength: 3 }),
  config: pick("", ACCURACY),
  isMissingPage: fc.boolean(),
}).map(({ bullet, quote, separator, gap, depths, opener, kept, words, descriptions, config, isMissingPage }) => {
  const entry = (name) => {
    const label = name === "url" ? "" : ["name", "limit"].includes(name) ? "(Required) " : "(Optional) ";
    const inner = name === "retry" && !opener ? list(["limit", "delay"], kept).replace(/^(?=.)/gm, "  ") : "";
    return `${bullet}${quote}${name}${quote}${separator}${label}${name === "old" ? words : "Value."}${
      inner && `\n${inner}`
    }`;
  };
  const list = (names, shown) => shown.filter((name) => names.includes(name)).map(entry).join(gap);
  const pageOf = (name, depth, shown) => {
    const [inner, exported] = [opener && list(["limit", "delay"], shown), list(["url"], shown)];
    return [
      `# Resource: ${name}`,
      `${depth} Example Usage`,
      fence(`resource "${name}" "a" {\n  name = "a"\n}`),
      `${depth} Argument Reference`,
      list(["name", "size", "old", "retry", "szie"], shown),
      ...inner ? [opener, inner] : [],
      ...exported ? [`${depth} Attribute Reference`, exported] : [],
    ].filter(Boolean).join("\n\n") + "\n";
  };
  const fields = {
    name: "required",
    size: said("optional", descriptions[0]),
    old: "optional deprecated",
    url: said("computed", descriptions[1]),
    retry: block({ limit: "required", delay: said("optional", descriptions[2]) }),
  };
  const others = { acme_topic: target({ name: "required", url: "computed" }) };
  return provider({
    fields,
    config,
    text: pageOf("acme_queue", depths[0], kept),
    kinds: { resource_schemas: isMissingPage ? { ...others, acme_lock: target(fields) } : others },
    files: { "docs/resources/topic.md": pageOf("acme_topic", depths[1], ["name", "url"]) },
  });
});

for (const [command, edit] of [["draft", draftIn], ["--fix", fixIn]]) {
  Deno.test(`on any page, ${command} adds no sure fault but its marks, and is done after one run`, async () => {
    const faultsIn = async (directory) =>
      brief(
        (await checkIn(directory)).filter((finding) =>
          finding.confidence === "high" && finding.class === "accuracy" && finding.code !== "unfinished-draft"
        ),
      );
    await fc.assert(
      fc.asyncProperty(setup, (files) =>
        inDirectory(files, async (directory) => {
          const before = await faultsIn(directory);
          assert.deepEqual((await edit(directory)).failures, []);
          const text = Deno.readTextFileSync(join(directory, PAGE));
          assert.deepEqual((await faultsIn(directory)).filter((fault) => !before.includes(fault)), [], text);
          assert.deepEqual(
            (await edit(directory)).changes.map(({ after }) => new TextDecoder().decode(after)),
            [],
            text,
          );
        })),
      { seed: 1, numRuns: 80, endOnFailure: true },
    );
  });
}

Deno.test("a diff of many changes gives back both texts, and keeps most of what they share", () => {
  const lines = fc.array(fc.tuple(fc.nat(2000), pick("kept", "removed", "added")), { minLength: 900, maxLength: 1000 });
  fc.assert(
    fc.property(lines, (all) => {
      const [before, after] = ["added", "removed"].map((other) =>
        all.filter(([, fate]) => fate !== other).map(([line]) => `${line}\n`)
      );
      const diff = diffLines(before, after);
      const side = (other) => diff.filter(([mark]) => mark !== other).map(([, line]) => line);
      assert.deepEqual([side("+"), side("-")], [before, after]);
      assert.ok(diff.length < all.length * 1.1);
    }),
    { seed: 1, numRuns: 5 },
  );
});
