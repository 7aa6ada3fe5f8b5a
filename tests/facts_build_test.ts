// How the probe gets into a build. A stand-in for the SDK keeps these quick: a vendored real one is compiled anew.
import assert from "node:assert/strict";
import { join } from "node:path";
import { PERMISSION_FLAGS } from "../scripts/project.ts";
import { PROBE_SOURCE } from "../src/build/facts/probe_source.ts";
import { NO_FACTS } from "../src/schema/no_facts.ts";
import { cli, ROOT, run, testWith } from "./support/process.ts";
import { inDirectory } from "./support/provider.ts";
import { schemaFile, target } from "./support/schemas.ts";
import { listing, read, withTools, write } from "./support/tools.ts";

const SDK = "github.com/hashicorp/terraform-plugin-sdk/v2";
const SCHEMA = schemaFile({ resource_schemas: { acme_queue: target({ size: "optional" }) } }, "acme");
const TERRAFORM = `[ $1 != providers ] || { "$SWISSSHEPHERD_PLUGIN" && echo '${SCHEMA}'; }`;
const goMod = (version) =>
  `module example.com/terraform-provider-acme\ngo ${version}\nrequire ${SDK} v2.0.0\nreplace ${SDK} => ./sdk\n`;
const main = (body = "plugin.Serve(provider)") =>
  `package main
import ("os"; "time"; "${SDK}/plugin")
var _, _ = os.Args, time.Now
func provider() *plugin.Provider {
	fields := map[string]*plugin.Schema{"size": {Type: "TypeInt", Default: 7}}
	return &plugin.Provider{ResourcesMap: map[string]*plugin.Resource{"acme_queue": {Schema: fields}}}
}
func main() { ${body} }
`;
const SOURCE = {
  ".swissshepherd.hcl": null,
  "schema.json": null,
  "go.mod": goMod("1.21"),
  "main.go": main(),
  "sdk/go.mod": `module ${SDK}\n`,
  "sdk/plugin/plugin.go": `package plugin
type Schema struct { Type string; Default interface{} }
type Resource struct { Schema map[string]*Schema }
type Provider struct { ResourcesMap map[string]*Resource }
func Serve(interface{}) {}
`,
};
const WITH_FACTS = /size +string, optional, default 7/;

function withSource(files, work) {
  return withTools({ terraform: TERRAFORM }, (directory, tools) =>
    inDirectory({}, (cache) => {
      const PATH = `${tools.PATH}:${Deno.env.get("PATH")}`;
      return work(directory, { ...tools, PATH, SWISSSHEPHERD_CACHE_DIR: cache });
    }), { ...SOURCE, ...files });
}

async function assertHasFacts(directory, env) {
  const { stdout, stderr } = await cli(directory, ["schema"], { env });
  assert.match(stdout, WITH_FACTS, stderr);
  return stderr;
}

/** What the loader says, in a process of its own, since it takes the tools from the environment. */
async function whyNoFacts(directory, env, origin = {}) {
  const script = `import { loadProvider } from ${JSON.stringify(join(ROOT, "src/build/load_provider.ts"))};
    const origin = { directory: ".", timeoutSeconds: 600, progress: () => () => {}, ...${JSON.stringify(origin)} };
    const { hasFacts, whyNoFacts, names } = await loadProvider(origin);
    console.log(JSON.stringify([hasFacts, whyNoFacts, names("resource").size]));`;
  const args = ["eval", "--config", join(ROOT, "deno.json"), script];
  const { stdout, stderr } = await run(Deno.execPath(), args, { cwd: directory, env });
  const [hasFacts, reason, resources] = JSON.parse(stdout || "[]");
  assert.deepEqual([hasFacts, resources], [false, 1], stderr);
  return reason;
}

Deno.test("every Go file of the probe is shipped", () => {
  assert.deepEqual(Object.keys(PROBE_SOURCE).sort(), listing(join(ROOT, "src/build/facts/probe")));
});

testWith(
  ["go"],
  "facts are cached, and a run from the cache says nothing",
  () =>
    withSource({}, async (directory, env) => {
      assert.match(await assertHasFacts(directory, env), /Running go list[^]*Running go build/);
      assert.equal(await assertHasFacts(directory, env), "");
    }),
);

testWith(
  ["go"],
  "a vendored build of an old module has facts",
  () =>
    withSource({ "go.mod": goMod("1.12") }, async (directory, env) => {
      assert.equal((await run("go", ["mod", "vendor"], { cwd: directory })).code, 0);
      Deno.removeSync(join(directory, "sdk/plugin"), { recursive: true });
      await assertHasFacts(directory, { ...env, GOFLAGS: "-mod=vendor" });
    }),
);

testWith(["go"], "a workspace build has facts, under cmd/ and through a link", () => {
  const files = {
    "go.mod": "module example.com/terraform-provider-acme\ngo 1.21\n",
    "go.work": "go 1.21\nuse .\nuse ./sdk\n",
    "main.go": null,
    "cmd/acme/main.go": main(),
  };
  return withSource(files, (directory, env) =>
    inDirectory({}, async (elsewhere) => {
      const link = join(elsewhere, "link");
      Deno.symlinkSync(directory, link);
      await assertHasFacts(link, { ...env, PWD: link, SWISSSHEPHERD_CACHE_DIR: "off" });
    }));
});

testWith(
  ["go"],
  "the probe comes with the module from a remote address",
  () =>
    withSource({}, async (directory, env) => {
      const server = Deno.serve(
        { hostname: "127.0.0.1", port: 0, onListen() {} },
        ({ url }) => new Response(Deno.readFileSync(join(ROOT, new URL(url).pathname))),
      );
      try {
        const host = `127.0.0.1:${server.addr.port}`;
        const flags = [...PERMISSION_FLAGS, `--allow-import=${host}`, "--no-lock", "--config", join(ROOT, "deno.json")];
        const args = ["run", "-q", `--reload=http://${host}`, ...flags, `http://${host}/main.ts`, "schema"];
        const { stdout, stderr } = await run(Deno.execPath(), args, {
          cwd: directory,
          env: { ...env, NO_PROXY: host },
        });
        assert.match(stdout, WITH_FACTS, stderr);
      } finally {
        await server.shutdown();
      }
    }),
);

const REASONS = {
  noServe: "serve := plugin.Serve; serve(provider)",
  notCompiled:
    "plugin.Serve(provider); { plugin := struct{ Serve func(int, int) }{func(int, int) {}}; plugin.Serve(1, 2) }",
  unknownSdk: "plugin.Serve(1)",
  stopped: 'if os.Getenv("HERE") == "" { os.Exit(1) }; plugin.Serve(provider)',
};
for (const [reason, body] of Object.entries(REASONS)) {
  testWith(
    ["go"],
    `the schema comes with a reason, from the cache too, where ${NO_FACTS[reason]}`,
    () =>
      withSource({ "main.go": main(body) }, async (directory, env) => {
        assert.equal(await whyNoFacts(directory, env), NO_FACTS[reason]);
        write(directory, "bin/terraform", "#!/bin/sh\n[ $1 = version ]\n");
        assert.equal(await whyNoFacts(directory, env), NO_FACTS[reason]);
      }),
  );
}

testWith(["go"], "a probe that hangs is ended, and the schema still comes", () => {
  const files = { "main.go": main('if os.Getenv("HERE") == "" { time.Sleep(time.Hour) }; plugin.Serve(provider)') };
  return withSource(files, async (directory, env) => {
    const script = read(directory, "bin/terraform");
    write(directory, "bin/terraform", script.replace("\n", "\nexport SWISSSHEPHERD_PROBE_SECONDS=0.1\n"));
    assert.equal(await whyNoFacts(directory, env), NO_FACTS.timeout);
  });
});

testWith(
  ["go"],
  "a given binary, a plain file and the user's own overlay each have their reason",
  () =>
    withSource({ "plain.json": SCHEMA, "overlay.json": "{}" }, async (directory, env) => {
      assert.equal(await whyNoFacts(directory, env, { binary: "/bin/true", source: "acme" }), NO_FACTS.givenBinary);
      assert.equal(await whyNoFacts(directory, env, { file: "plain.json" }), NO_FACTS.plainSchema);
      assert.equal(await whyNoFacts(directory, { ...env, GOFLAGS: "-overlay=overlay.json" }), NO_FACTS.ownOverlay);
    }),
);
