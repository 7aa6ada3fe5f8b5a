import assert from "node:assert/strict";
import { join } from "node:path";
import { check } from "../main.ts";
import { FileLister } from "../src/project/list_files.ts";
import { ROOT } from "./support/process.ts";
import { inDirectory } from "./support/provider.ts";

// A case is a small provider in one txtar file. Its head has a line `sure: CODE FIELD` or `some: CODE FIELD` for each
// finding, where `-` is any field and `a|b` either code. Only under `doubt allowed` may there be more, in doubt.
for (const path of new FileLister(ROOT).below("tests/fixtures/cases")) {
  Deno.test(path.slice("tests/fixtures/cases/".length), () => {
    const [head, ...parts] = Deno.readTextFileSync(join(ROOT, path)).split(/^-- (.+) --\n/m);
    const files = { ".swissshepherd.hcl": 'schema_json = "schema.json"' };
    for (let index = 0; index < parts.length; index += 2) files[parts[index]] = parts[index + 1];
    return inDirectory(files, async (directory) => {
      const left = await check({ providerDir: directory, schemaJson: "schema.json", preset: "accuracy" });
      for (const [line, how, codes, field] of head.matchAll(/^(sure|some): (\S+) (\S+)$/gm)) {
        const index = left.findIndex((finding) =>
          codes.split("|").includes(finding.code) && ["-", finding.field].includes(field) &&
          (how === "some" || finding.confidence === "high")
        );
        assert.ok(index >= 0, `lacks ${line}`);
        left.splice(index, 1);
      }
      assert.deepEqual(left.filter(({ confidence }) => confidence === "high" || !head.includes("\ndoubt allowed")), []);
    });
  });
}
