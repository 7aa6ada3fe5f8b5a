import assert from "node:assert/strict";
import { cli } from "./support/process.ts";
import { checkIn, inDirectory, PAGE, page, provider } from "./support/provider.ts";
import { target } from "./support/schemas.ts";
import { read, write } from "./support/tools.ts";

Deno.test("a missing page is named as the others are, and a baseline may know it without the prefix", () => {
  const files = { [PAGE]: null, "docs/resources/acme_queue.md": page() };
  const kinds = { resource_schemas: { acme_kiln: target({ heat: "required" }) } };
  return inDirectory(provider({ files, kinds, config: 'preset = "accuracy"' }), async (directory) => {
    const missing = async (options) =>
      (await checkIn(directory, options)).filter(({ code }) => code === "missing-page").map(({ path }) => path);
    assert.deepEqual(await missing(), ["docs/resources/acme_kiln.md"]);
    await cli(directory, ["--write-baseline", "known"]);
    write(directory, "known", read(directory, "known").replace("acme_kiln.md", "kiln.md"));
    assert.deepEqual(await missing({ baseline: `${directory}/known` }), []);
  });
});
