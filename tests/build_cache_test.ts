import assert from "node:assert/strict";
import { join } from "node:path";
import { cacheDirectory, UserCache } from "../src/build/user_cache.ts";
import { cli, git, testWith, which } from "./support/process.ts";
import { inDirectory } from "./support/provider.ts";
import { schemaFile, target } from "./support/schemas.ts";
import { listing, read, withTools, write } from "./support/tools.ts";

/** Its schema has one field, which is named by what the plugin prints. */
const terraform = (plugin) =>
  `case $1 in
version) cat "$HERE/version";;
providers) echo '${schemaFile({ resource_schemas: { acme_queue: target({ FIELD: "required" }) } }, "acme")}' |
  sed "s/FIELD/$(${plugin})/";;
esac`;
const program = (field, start = "\x7fELF", service = "tfplugin6.Provider") => `${start}\n${service}\n${field}\n`;

/** Gives `work` a way to run, which tells whether the schema was built or cached, and its field. */
function withCache(plugin, usualArgs, files, work) {
  const common = { ".swissshepherd.hcl": null, "schema.json": null, version: "1" };
  return withTools({ terraform: terraform(plugin) }, (directory, tools) =>
    inDirectory({}, (cache) => {
      const look = async (args = [], changes = {}) => {
        const env = {
          ...tools,
          PATH: `${tools.PATH}:${Deno.env.get("PATH")}`,
          SWISSSHEPHERD_CACHE_DIR: cache,
          ...changes,
        };
        const { code, stdout, stderr } = await cli(directory, ["schema", "--json", ...usualArgs, ...args], { env });
        assert.equal(code, 0, stderr);
        return `${stderr.includes("providers schema") ? "built" : "cached"} ${JSON.parse(stdout)[0].fields[0].name}`;
      };
      return work({ look, directory, cache });
    }), { ...common, ...files });
}

const withBinary = (content, work) =>
  withCache('tail -n 1 "$SWISSSHEPHERD_PLUGIN"', ["--provider-binary", "plugin"], { plugin: content }, (setting) => {
    Deno.chmodSync(join(setting.directory, "plugin"), 0o755);
    return work(setting);
  });

const goPackage = (name, value) => `package ${name}\n\n//go:noinline\nfunc Part() string { return "${value}" }\n`;
const GO_SOURCE = {
  "go.mod":
    "module example.com/terraform-provider-acme\ngo 1.21\nrequire example.com/lib v0.0.0\nreplace example.com/lib => ./lib\n",
  "main.go": `package main
import (_ "embed"; "os"; "example.com/lib"; "example.com/terraform-provider-acme/outer")
//go:embed part.txt
var embedded string
var linked = "a"
func main() { os.Stdout.WriteString(outer.Part() + embedded + lib.Part() + linked + tagged) }
`,
  "tag_off.go": '//go:build !beta\n\npackage main\nconst tagged = "a"\n',
  "tag_on.go": '//go:build beta\n\npackage main\nconst tagged = "b"\n',
  "part.txt": "a",
  "outer/outer.go":
    'package outer\nimport "example.com/terraform-provider-acme/inner"\nfunc Part() string { return inner.Part() }\n',
  "inner/inner.go": goPackage("inner", "a"),
  "lib/go.mod": "module example.com/lib\n",
  "lib/lib.go": goPackage("lib", "a"),
  "other/go.mod": "module example.com/lib\n",
  "other/lib.go": goPackage("lib", "c"),
};
const withSource = (work) => withCache('"$SWISSSHEPHERD_PLUGIN"', [], GO_SOURCE, work);

testWith(["go"], "every input of the Go build is in the key", () =>
  withSource(async ({ look, directory }) => {
    const before = listing(directory);
    assert.deepEqual([await look(), await look(), listing(directory)], ["built aaaaa", "cached aaaaa", before]);
    const changes = [
      ["inner/inner.go", goPackage("inner", "b"), "baaaa"],
      ["part.txt", "b", "bbaaa"],
      ["lib/lib.go", goPackage("lib", "b"), "bbbaa"],
      ["go.work", "go 1.21\nuse .\nreplace example.com/lib => ./other\n", "bbcaa"],
      ["goenv", "GOFLAGS=-tags=beta\n", "bbcab"],
      // With -trimpath, no build ID tells of the linker's flags.
      ["goenv", "GOFLAGS=-trimpath -ldflags=-X=main.linked=b\n", "bbcba"],
      ["goenv", "GOFLAGS=-trimpath -ldflags=-X=main.linked=c\n", "bbcca"],
    ];
    for (const [path, content, field] of changes) {
      const env = { GOENV: join(directory, "goenv"), GOFLAGS: "" };
      await look([], env);
      write(directory, path, content);
      assert.equal(await look([], env), `built ${field}`, path);
    }
  }));

testWith(
  ["go", "git"],
  "a page, a test, a commit or an undone edit needs no build",
  () =>
    withSource(async ({ look, directory }) => {
      const env = { GOFLAGS: "-buildvcs=true" };
      await git(directory, "init", "-q");
      await look([], env);
      write(directory, "part.txt", "b");
      assert.equal(await look([], env), "built abaaa");
      write(directory, "part.txt", "a");
      write(directory, "docs/index.md", "# Acme\n");
      write(directory, "main_test.go", "package main\n");
      for (const args of [["add", "-A"], ["commit", "-qm", "Start"]]) await git(directory, ...args);
      assert.equal(await look([], env), "cached aaaaa");
    }),
);

testWith(
  ["go"],
  "a schema is not kept under the key of code that changed during its build",
  () =>
    withSource(async ({ look, directory }) => {
      write(directory, "bin/go", `#!/bin/sh\n[ $1 != build ] || sh "$HERE/edit"\nexec "${which("go")}" "$@"\n`);
      Deno.chmodSync(join(directory, "bin/go"), 0o755);
      write(directory, "edit", "printf b > part.txt");
      assert.equal(await look(), "built abaaa");
      write(directory, "edit", "");
      write(directory, "part.txt", "a");
      assert.equal(await look(), "built aaaaa");
    }),
);

Deno.test("a binary's content, Terraform's version, the address and the environment are in the key", () =>
  withBinary(program("a"), async ({ look, directory }) => {
    assert.deepEqual([await look(), await look([], { TMUX_PANE: "%9", GIT_AUTHOR_DATE: "@1" })], [
      "built a",
      "cached a",
    ]);
    const { atime, mtime } = Deno.statSync(join(directory, "plugin"));
    write(directory, "plugin", program("b"));
    Deno.utimeSync(join(directory, "plugin"), atime, mtime);
    assert.equal(await look(), "built b");
    write(directory, "version", "2");
    assert.equal(await look(), "built b");
    assert.equal(await look(["--provider-source", "example/acme"]), "built b");
    assert.equal(await look([], { ACME_PREVIEW: "1" }), "built b");
    assert.deepEqual([await look(["--refresh-schema"]), await look()], ["built b", "cached b"]);
  }));

Deno.test("only a program that itself serves the schema is cached, and no launcher", async () => {
  const acrossChunks = program("a", "\x7fELF".padEnd(2 ** 20 - 9));
  const cases = [[program("a", "#!/usr/bin/python3"), "built a"], [program("a", "MZ", "run.py"), "built a"], [
    acrossChunks,
    "cached a",
  ]];
  for (const [content, second] of cases) {
    await withBinary(content, async ({ look }) => assert.deepEqual([await look(), await look()], ["built a", second]));
  }
});

Deno.test("a damaged entry is built again and replaced", () =>
  withBinary(program("abc"), async ({ look, cache }) => {
    await look();
    const name = listing(cache).find((name) => read(cache, name).includes("provider_schemas"));
    const whole = read(cache, name);
    for (const damaged of [whole.replace("abc", "abd"), whole.slice(0, -9), ""]) {
      write(cache, name, damaged);
      assert.deepEqual([await look(), read(cache, name)], ["built abc", whole]);
    }
    Deno.removeSync(join(cache, name));
    Deno.mkdirSync(join(cache, name));
    assert.deepEqual([await look(), await look()], ["built abc", "cached abc"]);
  }));

Deno.test("runs at once leave one whole entry, and a run works with no usable cache", () =>
  withBinary(program("a"), async ({ look, directory, cache }) => {
    for (const result of await Promise.all([look(), look(), look()])) assert.match(result, / a$/);
    // The other is the record of the run's inputs.
    assert.deepEqual([listing(cache).length, await look()], [2, "cached a"]);
    for (const SWISSSHEPHERD_CACHE_DIR of ["off", join(directory, "plugin/cache")]) {
      assert.equal(await look([], { SWISSSHEPHERD_CACHE_DIR }), "built a");
    }
  }));

Deno.test("the cache keeps what was used last, within its bounds, and clears up after a killed run", () =>
  inDirectory({}, (directory) => {
    const [abandoned, inWork] = ["a", "b"].map((digit) => `.${digit.repeat(64)}.entry.1234abcd.tmp`);
    const cache = new UserCache(directory, { entries: 2, bytes: 1000 });
    const age = () => {
      for (const path of listing(directory).map((name) => join(directory, name))) {
        Deno.utimeSync(path, 0, new Date(Deno.statSync(path).mtime - 2 * 3600_000));
      }
    };
    const add = (key, size) => {
      age();
      cache.write([key], [new Uint8Array(size)]);
    };
    const kept = () => ["a", "b", "c", "d"].filter((key) => cache.read([key])).join("");
    for (const name of [abandoned, "notes.txt"]) write(directory, name, "");
    add("a", 10);
    add("b", 10);
    age();
    cache.read(["a"]);
    add("c", 10);
    assert.equal(kept(), "ac");
    age();
    write(directory, inWork, "");
    cache.write(["d"], [new Uint8Array(900)]);
    assert.deepEqual([kept(), listing(directory).filter((name) => !name.endsWith(".entry"))], ["d", [
      inWork,
      "notes.txt",
    ]]);
  }));

Deno.test("the cache is where each system keeps caches, and never at a relative path", () => {
  const cases = [
    ["linux", { HOME: "/h" }, "/h/.cache/swissshepherd"],
    ["darwin", { HOME: "/h" }, "/h/Library/Caches/swissshepherd"],
    ["windows", { HOME: "/h", LOCALAPPDATA: "/l" }, "/l/swissshepherd"],
    ["darwin", { HOME: "/h", XDG_CACHE_HOME: "/x" }, "/x/swissshepherd"],
    ["linux", { HOME: "/h", XDG_CACHE_HOME: "x" }, "/h/.cache/swissshepherd"],
    ["linux", { XDG_CACHE_HOME: "/x", SWISSSHEPHERD_CACHE_DIR: "/s" }, "/s"],
    ["linux", { HOME: "" }, undefined],
  ];
  for (const [os, env, path] of cases) assert.equal(cacheDirectory(os, (name) => env[name]), path);
});
