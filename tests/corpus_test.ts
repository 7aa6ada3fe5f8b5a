import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { FileLister } from "../src/project/list_files.ts";
import { walkBlock } from "../src/markdown/syntax.ts";
import { readPlainYaml } from "../src/page/plain_yaml.ts";
import { readFrontmatter } from "../src/page/read_frontmatter.ts";
import { readYaml } from "../src/page/read_yaml.ts";
import { evenSample } from "../src/support/collections.ts";
import { normalizeLineEnds } from "../src/support/decode_text.ts";
import { compareHcl, compareMarkdown } from "./support/oracles.ts";
import { cli } from "./support/process.ts";
import { inDirectory } from "./support/provider.ts";
import { listing, read, write } from "./support/tools.ts";

/** A directory of real providers, which the project does not ship. */
const corpus = Deno.env.get("SWISSSHEPHERD_CORPUS");

const testOnCorpus = (name, fn) =>
  Deno.test({ name: corpus ? name : `${name} (skipped: needs SWISSSHEPHERD_CORPUS)`, ignore: !corpus, fn });

testOnCorpus("our readers agree with the parsers of record on every real page", async () => {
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
});

testOnCorpus("after edits to real pages, a cached run's output is an uncached one's", async () => {
  for (const name of listing(corpus)) {
    await inDirectory({}, async (directory) => {
      cpSync(join(corpus, name), directory, { recursive: true });
      const env = { SWISSSHEPHERD_CACHE_DIR: join(directory, ".cache") };
      const check = (...flags) => cli(directory, ["--schema-json", "schema.json", "--json", ...flags], { env });
      await check();
      const pages = new FileLister(directory).below("").filter((path) => /\/(?:r|resources)\//.test(path));
      for (const page of evenSample(pages, 3)) {
        write(directory, page, read(directory, page).replace(/^[*-] `/gm, "$&x"));
      }
      const [cached, fresh] = [await check("--verbose"), await check("--no-cache")];
      assert.ok(cached.stdout === fresh.stdout && cached.code === fresh.code, `${name} differs`);
      assert.match(cached.stderr, /reused [1-9]/, name);
    });
  }
});
