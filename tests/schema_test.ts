import assert from "node:assert/strict";
import { pluginFileName } from "../src/build/plugin_layout.ts";
import { parseAddress } from "../src/schema/provider_source.ts";
import { readSchema } from "../src/schema/read_schema.ts";
import { describeType } from "../src/schema/schema.ts";
import { attribute, block, schemaFile, target } from "./support/schemas.ts";

const read = (text, wanted) => readSchema(new TextEncoder().encode(text), "s.json", wanted);
const kinds = {
  resource_schemas: { acme_queue: target({ name: attribute("required", { description: 'a "} \\' }) }) },
  future: [1, { a: 2 }],
};

Deno.test("a source matches in any case, with no host, and under OpenTofu's", async () => {
  const text = JSON.stringify({
    provider_schemas: { "registry.opentofu.org/example/acme": kinds, "example.com/x/other": {} },
  });
  for (const source of ["Example/ACME", "acme", "registry.terraform.io/example/acme"]) {
    assert.equal((await read(text, { source })).name, "acme");
  }
  assert.equal((await read(text, { guess: () => Promise.resolve("acme") })).name, "acme");
  await assert.rejects(() => read(text), /several providers.*example.com\/x\/other/);
  await assert.rejects(() => read(text, { source: "a/b" }), /has no provider a\/b/);
});

Deno.test("a key that is a guess stands for any namespace, unless the file has the very one", async () => {
  const sourceOf = async (keys) => {
    const text = JSON.stringify({ provider_schemas: Object.fromEntries(keys.map((key) => [key, kinds])) });
    return (await read(text, { source: "example/acme" })).source;
  };
  const [guess, exact] = ["registry.terraform.io/hashicorp/acme", "registry.terraform.io/example/acme"];
  assert.deepEqual([await sourceOf(["acme"]), await sourceOf([guess]), await sourceOf([guess, exact])], [
    "acme",
    guess,
    exact,
  ]);
  await assert.rejects(() => sourceOf(["registry.terraform.io/other/acme"]), /has no provider/);
});

Deno.test("the prefix comes from the schema where it is not the name", async () => {
  assert.equal((await read(schemaFile(kinds, "registry.terraform.io/example/acme-beta"))).prefix, "acme");
});

Deno.test("types are read through lists, objects and tuples", async () => {
  const fields = {
    a: attribute("optional", {
      type: ["map", ["list", ["object", { b: ["tuple", ["string"]], c: "dynamic" }, ["c"]]]],
    }),
  };
  const field = (await read(schemaFile({ resource_schemas: { acme_a: target(fields) } }))).body("resource", "acme_a")
    .fields
    .get("a");
  assert.deepEqual([field, ...field.body.fields.values()].map(({ type }) => describeType(type)), [
    "map(list(object))",
    "tuple",
    "dynamic",
  ]);
});

Deno.test("a schema cut at any byte is refused", async () => {
  const text = schemaFile(kinds);
  assert.equal((await read(text)).body("resource", "acme_queue").fields.get("name").description, 'a "} \\');
  for (let length = 0; length < text.length; length++) {
    await assert.rejects(() => read(text.slice(0, length)), { name: "UserError", message: /^s.json:1: / });
  }
});

Deno.test("foreign, damaged and over-deep files are refused", async () => {
  await assert.rejects(() => read('{"name": "package"}'), /no provider schema/);
  await assert.rejects(() => read("Warning: x\n{}"), /does not start with/);
  const damaged = await read(schemaFile(kinds).replace("true", "tru"));
  assert.throws(() => damaged.body("resource", "acme_queue"), /in `acme_queue`/);
  const deep = Array.from({ length: 120 }).reduce((inner) => ({ a: block(inner) }), {});
  await assert.rejects(
    async () => (await read(schemaFile({ resource_schemas: { acme_a: target(deep) } }))).body("resource", "acme_a"),
    /limit of 100/,
  );
  await assert.rejects(() => read(`{"a":${"[".repeat(1e5)}`), /limit of 100/);
});

Deno.test("a source cannot leave the plugin directory or inject into Terraform's file", () => {
  for (const source of ["../../x/y", "a/../b", "/a/b", "a\\b/c", 'a/b"\n}', "a/${b}", "a/b/c/d", "a/b\n"]) {
    assert.throws(() => parseAddress(source), /not an address/);
  }
  assert.equal(pluginFileName(parseAddress("example.com:8443/a/b"), "windows_arm64"), "terraform-provider-b.exe");
});
