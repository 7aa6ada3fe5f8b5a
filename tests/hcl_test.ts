import * as fc from "fast-check";
import assert from "node:assert/strict";
import { parseExample, parseHcl } from "../src/hcl/parse_hcl.ts";
import { compareHcl } from "./support/oracles.ts";

const VALID = [
  'a = "x${b}y $${c} %%{d} \\n \\u00e9"',
  'b "l" m {\n  a = [1, 2,]\n  c {}\n}\nb "l" m { a = 1 }',
  'a = { k = 1, "j" : 2\n(l) = 3 }',
  "a = [for k, v in x : v if k]\nb = {for k in x : k => v...}",
  "a = <<-E\n  t ${a}\n  %{ if b }c%{ endif }\n  E\nb = <<E\nE",
  'a = "%{ if a }x%{ else }y%{ endif }%{ for a in b ~}x%{~ endfor }"',
  "a = p::q::f(a, b...)",
  "a = a.*.b[0].c\nb = a[*].b.0",
  "a = a ? b : -c + 1.5e3 % d >= e || !f",
  "a = (\n1 # x\n) // y\n/* z */ é-b = 1",
];
const INVALID = [
  "a = ",
  "a = 1 b = 2",
  "a { b = 1\n}",
  "a { b {} }",
  'a = "\n"',
  'a = "\\d"',
  "a = 1\na = 2",
  "a = 'x'",
  "a = [1 2]",
  "a = b.1.5",
  "a = <<E\nx",
  'a = "%{ endif }"',
  'a "${b}" {}',
  "}",
  "/* a",
  "...",
];
const TOKENS = [
  "a",
  " ",
  "\n",
  "=",
  "{",
  "}",
  "[",
  "]",
  "(",
  ")",
  ",",
  ".",
  '"',
  "${",
  "%{",
  "~}",
  "if ",
  "for ",
  " in ",
  "endif",
  ":",
  "?",
  "...",
  "*",
  "1",
  "-",
  "<<E\n",
  "\nE\n",
  "#",
  "/*",
  "\\",
  "$",
  "::",
  "<",
];
const mutated = fc.tuple(fc.constantFrom(...VALID), fc.nat(), fc.nat(2), fc.constantFrom("", ...TOKENS))
  .map(([text, at, cut, token]) => text.slice(0, at % text.length) + token + text.slice(at % text.length + cut));

Deno.test("the reader takes all of HCL's native syntax, and nothing else, as hcl2json does", async () => {
  for (const text of VALID) parseHcl(text);
  for (const text of INVALID) assert.throws(() => parseHcl(text), { name: "HclError" }, text);
  for (const text of [...VALID, ...INVALID]) await compareHcl(text);
});

Deno.test("it agrees with hcl2json on damaged texts", () =>
  fc.assert(fc.asyncProperty(mutated, (text) => compareHcl(text)), { seed: 1, numRuns: 1500 }));

Deno.test("any text gives a body, or an error with a place in it", () => {
  const soup = fc.array(fc.constantFrom(...TOKENS), { maxLength: 40 }).map((tokens) => `a = ${tokens.join("")}`);
  fc.assert(
    fc.property(
      fc.oneof(soup, mutated, fc.string({ unit: "binary" })),
      fc.constantFrom(parseHcl, parseExample),
      (text, parse) => {
        try {
          parse(text);
        } catch (error) {
          assert.ok(error.name === "HclError" && error.offset >= 0 && error.offset <= text.length, String(error));
        }
      },
    ),
    { seed: 2, numRuns: 20000 },
  );
});

Deno.test("every kind of nesting is bounded, and long chains are not nesting", () => {
  for (const opener of ["[", "(", "{a=", '"${', "-", "f(", "a[", "a?", '"%{if a}${']) {
    assert.throws(() => parseHcl(`a = ${opener.repeat(1e4)}`), { name: "LimitError" }, opener);
  }
  assert.throws(() => parseHcl("a {\n".repeat(1e4)), { name: "LimitError" });
  assert.equal(parseHcl(`a = ${"1+".repeat(1e5)}1`).attributes[0].value.operands.length, 1e5 + 1);
});

Deno.test("an elision belongs to the body that it stands in", () => {
  const [outer] = parseExample("a {\n  b {\n    # ...\n  }\n  c = [...]\n  d {\n    ...\n  }\n  e {}\n}").body.blocks;
  assert.deepEqual([outer, ...outer.body.blocks].map(({ body }) => body.elided), [false, true, true, false]);
});

Deno.test("a word is a reference, unless it is a key or a loop binds it", () => {
  const { references } = parseExample('a = [b, { c = (d), (e) = 1 }, [for f in g : f], "${h}"]');
  assert.deepEqual(references.map(({ name }) => name), ["b", "d", "e", "g", "h"]);
});
