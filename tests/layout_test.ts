import assert from "node:assert/strict";
import { join } from "node:path";
import { FileLister } from "../src/project/list_files.ts";
import { ROOT } from "./support/process.ts";

/** A folder may import from those before it. */
const LAYERS =
  "support markdown hcl schema config build history page project resolve terraform generated write rules lint baseline since fix draft output lsp cli"
    .split(" ");

const importsOf = new Map(
  new FileLister(ROOT).below("src").map((path) => {
    const found = Deno.readTextFileSync(join(ROOT, path)).matchAll(/(?:from |import\()"(\.[^"]+\.ts)"/g);
    return [path, Array.from(found, ([, relative]) => join(path, "..", relative))];
  }),
);

Deno.test("imports go one way between folders", () => {
  const layerOf = (path) => path === "src/library.ts" ? LAYERS.length : LAYERS.indexOf(path.split("/")[1]);
  for (const [path, imports] of importsOf) {
    assert.ok(layerOf(path) >= 0, `${path} is in no known folder`);
    assert.deepEqual(imports.filter((imported) => layerOf(imported) > layerOf(path)), [], path);
  }
});

Deno.test("no rule waits", () => {
  for (const path of importsOf.keys().filter((path) => path.startsWith("src/rules/"))) {
    assert.doesNotMatch(Deno.readTextFileSync(join(ROOT, path)), /\b(?:async|await|Deno\.)/, path);
  }
});

Deno.test("no file imports itself by way of others, not even for a type", () => {
  // An expression may hold a template, and a template an expression.
  const recursive = ["src/hcl/parse_expression.ts", "src/hcl/parse_template.ts"];
  const isInCircle = (start) => {
    const reached = new Set(importsOf.get(start));
    for (const path of reached) for (const next of importsOf.get(path) ?? []) reached.add(next);
    return reached.has(start);
  };
  assert.deepEqual([...importsOf.keys().filter(isInCircle)], recursive);
});
