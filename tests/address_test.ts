import assert from "node:assert/strict";
import { join } from "node:path";
import { discoverSource } from "../src/build/discover_source.ts";
import { loadProvider } from "../src/build/load_provider.ts";
import { cli, git, testWith } from "./support/process.ts";
import { fence, inDirectory, provider } from "./support/provider.ts";
import { schemaFile, target } from "./support/schemas.ts";
import { MAIN, read } from "./support/tools.ts";

const HOST = "registry.terraform.io";
const GUESS = `${HOST}/hashicorp/acme`;
const keyed = (key) => ({ "schema.json": schemaFile({ resource_schemas: { acme_queue: target({}) } }, key) });
const served = (address, path = "main.go") => ({
  [path]: `${MAIN}// Address: "${HOST}/old/acme"\nvar o = O{Address: "${address}"}\n`,
});
const module = (path) => ({ "go.mod": `module ${path}\n` });
const required = (...sources) =>
  fence(
    `terraform {\n  required_providers {\n${
      sources.map((source) => `    p = { source = "${source}" }\n`).join("")
    }  }\n}`,
  );
const index = (...sources) => ({ "docs/index.md": required(...sources) });
const repository = (owner) => `github.com/${owner}/terraform-provider-acme`;
const remotes = (urls) => ({
  ".git/config": Object.entries(urls).map(([name, url]) => `[remote "${name}"]\n\turl = ${url}\n\tfetch = x\n`).join(
    "",
  ),
});
const origin = (owner) => remotes({ origin: `https://${repository(owner)}.git` });
const release = (text) => ({ ".goreleaser.yml": `version: 2\n${text}\n` });
const TO_GITHUB =
  "release:\n  draft: true\n\n  # Where to.\n  github:\n    owner: A # Us.\n    name: 'terraform-provider-acme'\n  name: x";

async function addressIn(directory, changes = {}) {
  const address = (await loadProvider({ directory, file: join(directory, "schema.json"), ...changes })).address();
  return address && `${address.origin} ${address.namespace}/${address.name}`;
}

const stored = (source) => ({ source, isSourceStored: true });
const CASES = {
  "a flag": [index("b/acme"), "given hashicorp/acme", { source: GUESS }],
  "a config": [index("b/acme"), "given a/acme", stored(`${HOST}/A/acme`)],
  "a config with HashiCorp's namespace and no host": [{}, "given hashicorp/acme", stored("hashicorp/acme")],
  "a stored guess": [{}, undefined, stored(GUESS)],
  "a stored guess, and the index page": [index("a/acme"), "index a/acme", stored(GUESS)],
  "a bare name that is given": [{}, undefined, { source: "acme" }],
  "the code, against the index page": [{ ...served(`${HOST}/a/acme`), ...index("b/acme") }, "code a/acme"],
  "code under cmd/": [served(`${HOST}/a/acme`, "cmd/acme/serve.go"), "code a/acme"],
  "HashiCorp's own code": [{ ...served(GUESS), ...module(repository("hashicorp")) }, "code hashicorp/acme"],
  "the template's namespace in the code": [{ ...served(GUESS), ...module(repository("a")) }, undefined],
  "the template's name in the code": [
    { ...served(`${HOST}/a/scaffolding`), ...module(repository("a")), ...keyed("scaffolding") },
    undefined,
  ],
  "code that a move has left behind": [
    { ...served(`${HOST}/a/acme`), ...index("b/acme"), ...origin("b") },
    "index b/acme",
  ],
  "a private registry in the code": [{ ...served("tf.example.com/b/acme"), ...origin("a") }, undefined],
  "the schema's key": [keyed(`${HOST}/a/acme`), "schema a/acme"],
  "a bare key": [keyed("acme"), undefined],
  "a key of a local build": [keyed(`${HOST}/local/acme`), undefined],
  "the index page, among others": [index("hashicorp/aws", "A/acme", "terraform.local/local/acme"), "index a/acme"],
  "the older layout": [{ "website/docs/index.html.markdown": required("hashicorp/acme") }, "index hashicorp/acme"],
  "an index page that disagrees with itself": [index("a/acme", "b/acme"), undefined],
  "a module and a comment on the index page": [
    {
      "docs/index.md": fence('required_providers {\n  # source = "a/acme"\n}\nmodule "m" {\n  source = "b/c/acme"\n}'),
    },
    undefined,
  ],
  "the release config, against a remote": [{ ...release(TO_GITHUB), ...origin("b") }, "release a/acme"],
  "a release config on one line": [
    release("release:\n  github: { owner: a, name: terraform-provider-acme }"),
    "release a/acme",
  ],
  "a linker flag": [release(`builds:\n  - ldflags: -X main.address=${HOST}/a/acme`), "release a/acme"],
  "a template for an owner": [release(TO_GITHUB.replace("A #", '"{{ .Env.OWNER }}" #')), undefined],
  "another section's owner": [release(TO_GITHUB.replace("release:", "release:\n  x: 1\nbrews:")), undefined],
  "release metadata": [
    { ".release/release-metadata.hcl": `url_source_repository = "https://${repository("a")}"\n` },
    "release a/acme",
  ],
  "a remote over SSH": [remotes({ origin: "git@github.com:A/terraform-provider-acme.git" }), "remote a/acme"],
  "a fork with its upstream": [
    remotes({ origin: `https://${repository("b")}`, upstream: `ssh://git@${repository("a")}` }),
    "remote a/acme",
  ],
  "a fork of another module": [{ ...origin("b"), ...module(`${repository("a")}/v2`) }, undefined],
  "two remotes": [remotes({ origin: `https://${repository("b")}`, other: `https://${repository("a")}` }), undefined],
  "a remote elsewhere": [remotes({ origin: "https://git.example.com/a/terraform-provider-acme" }), undefined],
  "files that cannot be read": [
    { "docs/index.md/a": "", ".goreleaser.yml": "\0\0\0", ".git": "gitdir: absent" },
    undefined,
  ],
};

Deno.test("the address comes from the best witness, and a guess is none", async () => {
  for (const [name, [files, expected, changes]] of Object.entries(CASES)) {
    assert.equal(
      await inDirectory({ ...keyed(GUESS), ...files }, (directory) => addressIn(directory, changes)),
      expected,
      name,
    );
  }
});

testWith(
  ["git"],
  "the remote is found from a folder of a worktree",
  () =>
    inDirectory({ "main/provider/schema.json": keyed(GUESS)["schema.json"] }, async (directory) => {
      const steps = [
        "init -q",
        "add -A",
        "commit -qm Start",
        `remote add origin https://${repository("a")}`,
        "worktree add ../tree",
      ];
      for (const step of steps) await git(join(directory, "main"), ...step.split(" "));
      assert.equal(await addressIn(join(directory, "tree/provider")), "remote a/acme");
    }),
);

Deno.test("a provider that its module does not name is named by its command, its release or its index page", async () => {
  for (const files of [{ "cmd/terraform-provider-acme/main.go": MAIN }, release(TO_GITHUB), index("a/acme")]) {
    assert.equal(await inDirectory({ ...module("example.com/cloud"), ...files }, discoverSource), "acme");
  }
});

Deno.test("init stores an address only where it is known, and the next run passes", async () => {
  const cases = [
    [{}, [], undefined],
    [origin("a"), [], undefined],
    [index("a/acme"), [], `${HOST}/a/acme`],
    [{}, ["--provider-source", GUESS], "hashicorp/acme"],
    [{ ...keyed(`${HOST}/b/acme`), "serve.go": served(`${HOST}/a/acme`)["main.go"] }, [], undefined],
  ];
  for (const [files, args, expected] of cases) {
    await inDirectory(
      provider({ files: { ...keyed(GUESS), ...files, ".swissshepherd.hcl": null } }),
      async (directory) => {
        const { stdout, stderr } = await cli(directory, ["init", "--schema-json", "schema.json", ...args]);
        assert.ok(stdout.startsWith(`Found ${expected ?? "acme"}:`), stdout + stderr);
        assert.equal(/^provider_source = "(.*)"/m.exec(read(directory, ".swissshepherd.hcl"))?.[1], expected);
        assert.equal((await cli(directory)).code, 0);
      },
    );
  }
});
