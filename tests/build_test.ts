import assert from "node:assert/strict";
import { join } from "node:path";
import { findMainPackages } from "../src/build/main_package.ts";
import { cli, invocation, PROGRAM, ROOT, run, testWith, until } from "./support/process.ts";
import { inDirectory } from "./support/provider.ts";
import { listing, MAIN, read, withTools } from "./support/tools.ts";
import { PERMISSION_FLAGS } from "../scripts/project.ts";

const isAlive = async (pid) => /^[^Z]/.test((await run("ps", ["-o", "stat=", "-p", pid])).stdout.trim());

Deno.test("with no go, no Terraform or a failed build, the status is 2 and the schema file stays whole", async () => {
  const cases = [[{}, /install Go/], [{ go: "true" }, /neither `terraform` nor `tofu`/], [{
    go: "echo 'main.go:3: oops' >&2; exit 1",
  }, /`go build` failed[^]*main.go:3: oops/], [{ go: "true", terraform: "echo '{'" }, /cut short/]];
  for (const [tools, message] of cases) {
    await withTools(tools, async (directory, env) => {
      const cached = read(directory, "schema.json");
      const { code, stderr } = await cli(directory, ["--refresh-schema"], { env });
      assert.deepEqual([code, message.test(stderr), read(directory, "schema.json")], [2, true, cached], stderr);
    });
  }
});

Deno.test("tofu stands in for terraform, offline and with an empty CLI config", () =>
  withTools(
    { go: "true", tofu: '[ "$CHECKPOINT_DISABLE" -a ! -s "$TF_CLI_CONFIG_FILE" ] && cat "$HERE/fresh.json"' },
    async (directory, env) => {
      Deno.renameSync(join(directory, "schema.json"), join(directory, "fresh.json"));
      const { code, stderr } = await cli(directory, ["--provider-source", "example/acme"], {
        env: { ...env, LD_LIBRARY_PATH: "/opt/lib", TF_CLI_CONFIG_FILE: join(directory, "go.mod") },
      });
      assert.deepEqual([code, read(directory, "schema.json")], [0, read(directory, "fresh.json")], stderr);
      assert.match(stderr, /go build[^]*tofu init[^]*tofu providers schema/);
    },
  ));

testWith(
  ["ps"],
  "a timeout ends the tool with status 124, and with the unscoped permission all that it started",
  async () => {
    const cases = [['echo $$ > "$HERE/pid"; trap "" INT; exec sleep 60', undefined], [
      'sleep 60 & echo $! > "$HERE/pid"; wait',
      ["--allow-read", "--allow-write", "--allow-env", "--allow-run"],
    ]];
    for (const [go, permissions] of cases) {
      await withTools({ go }, async (directory, env) => {
        assert.equal((await cli(directory, ["--refresh-schema", "--timeout", "1"], { env, permissions })).code, 124);
        await until(async () => !await isAlive(read(directory, "pid").trim()), "the end of the child");
      });
    }
  },
);

testWith(
  ["terraform", "ps"],
  "Ctrl-C ends Terraform and a plugin that hangs",
  () =>
    withTools({ plugin: 'echo $$ > "$HERE/pid"; exec sleep 60' }, async (directory, env) => {
      const options = invocation(directory, ["--provider-binary", "bin/plugin"], {
        env: { ...env, PATH: Deno.env.get("PATH") },
      });
      const child = new Deno.Command(Deno.execPath(), { ...options, stderr: "null" }).spawn();
      await until(() => listing(directory).includes("pid"), "the start of the plugin");
      child.kill("SIGINT");
      assert.equal((await child.status).code, 130);
      await until(async () => !await isAlive(read(directory, "pid").trim()), "the end of the plugin");
    }),
);

testWith(["ps"], "a timeout ends a compiler that go has started", () => {
  const go = `[ $1 = build ] || exit
for flag; do case $flag in -toolexec=*) eval "wrapper=\${flag#*=}";; esac; done
trap "" INT; "$wrapper" sleep 60 & echo $! > "$HERE/pid"; wait`;
  return withTools({ go }, async (directory, env) => {
    assert.equal((await cli(directory, ["--refresh-schema", "--timeout", "1"], { env })).code, 124);
    await until(async () => !await isAlive(read(directory, "pid").trim()), "the end of the compiler");
  });
});

testWith(
  ["terraform", "ps", "pgrep"],
  "a caller's signal ends the build, down to a launcher's child, and nothing else",
  () => {
    const caller = `import { loadProvider } from ${JSON.stringify(join(ROOT, "src/build/load_provider.ts"))};
    import { exists } from ${JSON.stringify(join(ROOT, "src/support/read_file.ts"))};
    const stop = new AbortController();
    const timer = setInterval(() => exists("pid") && stop.abort("outdated"), 20);
    const origin = { directory: ".", binary: "bin/plugin", timeoutSeconds: 60, progress: () => () => {}, signal: stop.signal };
    for (const _ of [1, 2]) console.log(await loadProvider(origin).catch((reason) => reason));
    clearInterval(timer);`;
    return withTools({ plugin: 'sleep 60 & echo $! > "$HERE/pid"; wait' }, async (directory, env) => {
      const args = ["run", "-q", ...PERMISSION_FLAGS, ...PROGRAM.slice(0, 2), "caller.js"];
      const { stdout, stderr } = await run(Deno.execPath(), args, {
        cwd: directory,
        env: { ...env, PATH: Deno.env.get("PATH") },
      });
      assert.deepEqual([stdout, stderr], ["outdated\noutdated\n", ""]);
      await until(async () => !await isAlive(read(directory, "pid").trim()), "the end of the launcher's child");
    }, { "caller.js": caller });
  },
);

Deno.test("the main package is the one at the top, or else the provider among those under cmd/", async () => {
  const server = MAIN.replace("\n\n", '\n\nimport "github.com/hashicorp/terraform-plugin-sdk/v2/plugin"\n\n');
  const cases = [
    [{ "serve.go": MAIN, "cmd/a/main.go": server }, [""]],
    [{ "cmd/main.go": MAIN }, ["/cmd"]],
    [{ "acme.go": "package acme\n", "gen.go": `//go:build ignore\n\n${MAIN}`, "cmd/a/a.go": MAIN }, ["/cmd/a"]],
    [{ "main_test.go": MAIN, "cmd/a/b/main.go": MAIN, "cmd/testdata/main.go": MAIN }, ["/cmd/a/b"]],
    [{ "cmd/a/main.go": server, "cmd/terraform-provider-docs/main.go": MAIN }, ["/cmd/a"]],
    [{ "cmd/a/main.go": MAIN, "cmd/terraform-provider-acme/main.go": MAIN }, ["/cmd/terraform-provider-acme"]],
    [{ "cmd/a/main.go": server, "cmd/b/main.go": server, "cmd/c/main.go": MAIN }, ["/cmd/a", "/cmd/b"]],
    [{ "internal/a/main.go": MAIN }, []],
  ];
  for (const [files, folders] of cases) {
    const found = await inDirectory(
      files,
      (top) => findMainPackages(top).map(({ folder }) => folder.slice(top.length)),
    );
    assert.deepEqual(found, folders, Object.keys(files).join());
  }
});

testWith(["go"], "no main package, or several, is said plainly", async () => {
  const cases = [
    [{}, /no main package in this directory or under its cmd\//],
    [{ "acme.go": "package acme\n" }, /no main package/],
    [
      { "cmd/a/main.go": MAIN, "cmd/b/main.go": MAIN },
      /several main packages.*: cmd\/a, cmd\/b; pass --provider-binary/,
    ],
    [{ "main.go": "package main\n\nfunc mian() {}\n" }, /`go build` failed[^]*main is undeclared/],
    [
      { "main.go": MAIN, "go.mod": "module example.com/terraform-provider-acme\nbroken\n" },
      /`go build` failed[^]*go.mod:2/,
    ],
  ];
  for (const [files, message] of cases) {
    await withTools({ terraform: "true" }, async (directory, env) => {
      const PATH = `${env.PATH}:${Deno.env.get("PATH")}`;
      const { code, stderr } = await cli(directory, ["--refresh-schema"], { env: { ...env, PATH } });
      assert.deepEqual([code, message.test(stderr)], [2, true], stderr);
    }, files);
  }
});

Deno.test("init uses a schema file that lies there only where it is named or no build is possible", async () => {
  const working = { go: "true", terraform: 'cat "$HERE/schema.json"' };
  const cases = [
    [working, [], false, /schema.json is not used/],
    [working, ["--schema-json", "schema.json"], true, /^$/],
    [{}, [], true, /schema.json is used, since the provider cannot be built: `go` is not on the path/],
    [{ ...working, go: "exit 1" }, [], true, /cannot be built: `go build` failed/],
  ];
  const main = `${MAIN}var options = Options{Address: "registry.terraform.io/example/acme"}\n`;
  for (const [tools, args, namesFile, note] of cases) {
    await withTools(tools, async (directory, env) => {
      const { code, stderr } = await cli(directory, ["init", ...args], { env });
      assert.deepEqual([code, note.test(stderr)], [0, true], stderr);
      assert.equal(read(directory, ".swissshepherd.hcl").includes("schema_json"), namesFile);
      assert.equal((await cli(directory, [], { env })).code, 0);
    }, { ".swissshepherd.hcl": null, "main.go": main });
  }
});
