import assert from "node:assert/strict";
import { partsLeftOutBy } from "../src/schema/kind_support.ts";
import { cli } from "./support/process.ts";
import { fence, inDirectory, provider } from "./support/provider.ts";

const notesOf = (setup) =>
  inDirectory(
    provider(setup),
    async (directory) => (await cli(directory)).stderr.match(/(?<=^note: )the schema has .*/gm) ?? [],
  );
const IMPORT = 'import {\n  to = acme_queue.a\n  identity = { name = "a" }\n}\n';

Deno.test("pages of a kind that the schema lacks get a note with the version that writes it", async () => {
  const folders = ["data-sources", "ephemeral-resources", "functions", "list-resources", "actions"];
  const notes = await notesOf({ files: Object.fromEntries(folders.map((name) => [`docs/${name}/a.md`, "# a\n"])) });
  assert.deepEqual(notes.map((note) => note.split("; ")[1]).sort(), [
    "actions need a schema from Terraform 1.14 or later",
    "ephemeral resources need a schema from Terraform 1.10 or later, or OpenTofu 1.11",
    "functions need a schema from Terraform 1.8 or later, or OpenTofu 1.8",
    "list resources need a schema from Terraform 1.14 or later",
    undefined,
  ]);
});

Deno.test("identities in pages and examples get a note where the schema has none", async () => {
  const told = { rest: "## Import\n\n### Identity Schema\n", files: { "examples/import.tf": IMPORT } };
  assert.match((await notesOf(told)).join(), /identities in 2 files could not be held.*Terraform 1\.12 or later/);
  assert.match((await notesOf({ rest: `## Import\n\n${fence(IMPORT)}` })).join(), /identities in 1 file /);
  const identity = { attributes: { name: { type: "string", required_for_import: true } } };
  assert.deepEqual(await notesOf({ ...told, kinds: { resource_identity_schemas: { acme_queue: identity } } }), []);
  assert.deepEqual(await notesOf({ example: fence('resource "acme_queue" "a" {\n  identity = {}\n}') }), []);
});

Deno.test("versions are compared by their numbers", () => {
  const cases = [["terraform", "1.9.8", 5], ["terraform", "1.14.0", 1], ["terraform", "2.0.0", 0], [
    "tofu",
    "1.12.1",
    4,
  ]];
  for (const [tool, version, count] of cases) assert.equal(partsLeftOutBy(tool, version).length, count, version);
});
