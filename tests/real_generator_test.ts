import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { FileLister } from "../src/project/list_files.ts";
import { HARMFUL, HARMLESS, OF_OTHER_KINDS, SCHEMA } from "./support/generator_changes.ts";
import { cli, ROOT, run, testWith } from "./support/process.ts";
import { inDirectory } from "./support/provider.ts";
import { read, write } from "./support/tools.ts";

const IMPORTS = `package main

import (
	"context"

	"github.com/hashicorp/terraform-plugin-framework/resource"
	"github.com/hashicorp/terraform-plugin-framework/resource/schema"
)
`;
const KEY = `${IMPORTS}
type key struct {
	queue
	name   string
	schema schema.Schema
}

func (k key) Metadata(_ context.Context, _ resource.MetadataRequest, response *resource.MetadataResponse) {
	response.TypeName = k.name
}

func (k key) Schema(_ context.Context, _ resource.SchemaRequest, response *resource.SchemaResponse) {
	response.Schema = k.schema
}

func add(name string, of schema.Schema) {
	resources = append(resources, func() resource.Resource { return key{name: name, schema: of} })
}
`;
const GO = `package main

import "github.com/hashicorp/terraform-plugin-framework/resource/schema"

func init() { add("NAME", schema.Schema{${SCHEMA}}) }
`;

/** A change with its type's name filled in, and its Go code as one of its files. */
function forType([stem, { files, edits }]) {
  const filled = JSON.stringify({ files: { go: GO, ...files }, edits })
    .replaceAll('"go":', '"STEM_key.go":').replaceAll("NAME", "acme_STEM").replaceAll("STEM", stem);
  return JSON.parse(filled);
}

function applyEdit(directory, path, edit) {
  if (edit === null) return Deno.removeSync(join(directory, path));
  if (typeof edit === "string") return write(directory, path, edit);
  assert.ok(read(directory, path).includes(edit[0]), `${path} lacks ${edit[0]}`);
  write(directory, path, read(directory, path).replace(edit[0], () => edit[1]));
}

testWith(
  ["go", "terraform", "tfplugindocs"],
  "a page is reported as stale exactly when tfplugindocs would change it",
  () =>
    inDirectory({ "key.go": KEY }, async (directory) => {
      cpSync(join(ROOT, "tests/fixtures/provider"), directory, { recursive: true });
      const changes = [...Object.entries({ ...HARMFUL, ...HARMLESS }).map(forType), ...Object.values(OF_OTHER_KINDS)];
      const generate = async () => {
        const { code, stderr } = await run("tfplugindocs", ["generate", "--provider-name", "acme"], { cwd: directory });
        assert.equal(code, 0, stderr);
        return new Map(new FileLister(directory).below("docs").map((path) => [path, read(directory, path)]));
      };
      const stalePages = async (...args) => {
        const { stdout, stderr } = await cli(directory, ["--json", "--schema-json", "schema.json", ...args]);
        assert.ok(stdout, stderr);
        return JSON.parse(stdout).filter(({ code }) => code === "stale-page").map(({ path }) => path).sort();
      };

      for (const [path, text] of changes.flatMap(({ files }) => Object.entries(files))) write(directory, path, text);
      const before = await generate();
      assert.deepEqual(await stalePages(), []);

      for (const [path, edit] of changes.flatMap(({ edits }) => Object.entries(edits))) {
        applyEdit(directory, path, edit);
      }
      const reported = await stalePages("--refresh-schema");
      const after = await generate();
      const changed = [...after.keys()].filter((path) => after.get(path) !== before.get(path)).sort();
      const harmed = [...Object.keys(HARMFUL).map((stem) => `resources/${stem}`), ...Object.keys(OF_OTHER_KINDS)];
      assert.deepEqual(changed, harmed.map((page) => `docs/${page}.md`).sort());
      assert.deepEqual(reported, changed);
      assert.deepEqual(await stalePages(), []);
    }),
);
