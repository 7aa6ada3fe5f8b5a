import assert from "node:assert/strict";
import { join } from "node:path";
import { FileLister } from "../src/survey/list_files.ts";
import { walkBlock } from "../src/markdown/syntax.ts";
import { readPlainYaml } from "../src/page/plain_yaml.ts";
import { readFrontmatter } from "../src/page/read_frontmatter.ts";
import { readYaml } from "../src/page/read_yaml.ts";
import { normalizeLineEnds } from "../src/support/decode_text.ts";
import { compareHcl, compareMarkdown } from "./support/oracles.ts";

/** A directory of real providers, which the project does not ship. */
const corpus = Deno.env.get("SWISSSHEPHERD_CORPUS");

Deno.test({
  name: `our readers agree with the parsers of record on every real page${
    corpus ? "" : " (skipped: needs SWISSSHEPHERD_CORPUS)"
  }`,
  ignore: !corpus,
  async fn() {
    const paths = new FileLister(corpus).below("").filter((path) => /\.(?:md|markdown)$/.test(path));
    let [handedOver, fences] = [0, 0];
    for (const path of paths) {
      const text = normalizeLineEnds(Deno.readTextFileSync(join(corpus, path)));
      const { end } = await readFrontmatter(text);
      const yaml = text.slice(4, Math.max(4, end - 4));
      const fields = readPlainYaml(yaml);
      if (fields) assert.deepEqual({ fields }, readYaml(yaml), path);
      const result = compareMarkdown(text, end, path);
      handedOver += Number(result.handedOver);
      const codes = [];
      const collect = ({ language, code }) => ["terraform", "hcl", "tf"].includes(language) && codes.push(code);
      for (const block of result.syntax.blocks) walkBlock(block, collect);
      for (const code of codes) await compareHcl(code, path);
      fences += codes.length;
    }
    console.log(`${paths.length} pages, ${handedOver} handed over to mdast; ${fences} HCL fences`);
    assert.ok(fences > 0 && handedOver < paths.length / 100);
  },
});
