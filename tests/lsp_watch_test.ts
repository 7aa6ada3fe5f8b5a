import { cpSync } from "node:fs";
import { join } from "node:path";
import { withEditor } from "./support/editor.ts";

const GUIDE = "docs/guides/tuning.md";

Deno.test("a folder that was replaced by another is still watched", () => {
  const files = { [GUIDE]: "# Tuning\n", "docs/guides/other.md": "# Other\n" };
  const setup = {
    rest: "See [a](../guides/tuning.md) and [b](../guides/new.md).",
    files,
    config: 'preset = "accuracy"',
  };
  return withEditor(
    { ...setup, example: '```terraform\nresource "acme_queue" "a" {\n  name = "a"\n}\n```' },
    async (editor, directory) => {
      const at = (path) => join(directory, path);
      editor.put();
      await editor.comesTo("dead-link");
      cpSync(at("docs"), at(".next"), { recursive: true });
      Deno.writeTextFileSync(at(".next/guides/new.md"), "# New\n");
      Deno.removeSync(at("docs"), { recursive: true });
      Deno.renameSync(at(".next"), at("docs"));
      await editor.comesTo("");
      Deno.removeSync(at(GUIDE));
      await editor.comesTo("dead-link");
    },
  );
});
