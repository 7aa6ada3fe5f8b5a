import { unzipSync } from "fflate";
import { load } from "js-yaml";
import { parseTarGzip } from "nanotar";
import assert from "node:assert/strict";
import { join } from "node:path";
import { launcher } from "../scripts/install.ts";
import { compileArguments, release, TARGETS } from "../scripts/release.ts";
import { ROOT, run, testWith } from "./support/process.ts";
import { VERSION } from "../src/support/version.ts";
import { inDirectory, provider } from "./support/provider.ts";
import { withRepository } from "./support/repository.ts";

const deno = (cwd, args, env = {}) => run(Deno.execPath(), args, { cwd, env: { NO_COLOR: "1", ...env } });
const WRONG = provider({
  args: "* `name` - (Optional) Name.",
  front: "---\na: [1]\n---\n",
  rest: "[^1]: a\n\n```hcl\nlocals {\na b c\n```",
});
/** These take js-yaml, mdast and hcl2json, which are all loaded late. */
const assertFindsAll = ({ stdout, stderr }) => assert.match(stdout, /documented as Optional[^]*not valid HCL/, stderr);

testWith(
  ["tar", "sha256sum"],
  "a release has six archives and their sums, and never the net permission",
  () =>
    inDirectory({}, async (out) => {
      const commands = [];
      await release(out, [...TARGETS.keys()], (args) => {
        commands.push(args);
        return Deno.writeTextFile(args[args.indexOf("--output") + 1], args[args.indexOf("--target") + 1]);
      });
      for (const args of commands) {
        assert.deepEqual(args.filter((arg) => /^(?:--allow|-A)/.test(arg)), [
          "--allow-read",
          "--allow-write",
          "--allow-env",
          "--allow-run=go,terraform,tofu,git",
        ]);
      }
      const names = (await run("sha256sum", ["--check", "SHA256SUMS"], { cwd: out })).stdout.match(/^\S+(?=: OK)/gm);
      assert.equal(names.length, 6);
      assert.match(
        (await run("tar", ["-tvzf", names[0]], { cwd: out })).stdout,
        /^-rwxr-xr-x .* swissshepherd\n.*LICENSE/,
      );
      assert.equal(
        new TextDecoder().decode(unzipSync(Deno.readFileSync(join(out, names[5])))["swissshepherd.exe"]),
        "aarch64-pc-windows-msvc",
      );
      const { jobs } = load(Deno.readTextFileSync(join(ROOT, ".github/workflows/release.yml")));
      assert.deepEqual(jobs.demo.strategy.matrix.include.map(({ platform }) => platform), [...TARGETS.keys()]);
    }),
);

Deno.test("a binary embeds every module and wasm file, and nothing of the tests", () =>
  inDirectory({}, async (out) => {
    const args = compileArguments(Deno.build.target, join(out, "binary")).filter((arg) => arg !== "-q");
    const { code, stderr, stdout } = await deno(ROOT, [args[0], "--no-check", ...args.slice(1)], {
      DENORT_BIN: Deno.execPath(),
    });
    assert.equal(code, 0, stderr);
    const binary = new TextDecoder("latin1").decode(
      Deno.readFileSync(join(out, "binary")).subarray(Deno.statSync(Deno.execPath()).size - 1e6),
    );
    const lazy = [
      "read_with_mdast",
      "read_yaml",
      "is_hcl",
      "build_provider",
      "discover_source",
      "write_atomic",
      "fix_run",
      "unified_diff",
      "sarif",
      "pretty",
      "init_command",
    ];
    for (const name of [...lazy.map((module) => `${module}.ts`), "main.wasm.gz", "micromark-extension-gfm"]) {
      assert.ok(binary.includes(name), name);
    }
    assert.doesNotMatch(stdout + stderr, /fast-check|jest-sarif/);
  }));

Deno.test("an install outlives its clone, and needs no deno on the path", () =>
  inDirectory({ ...WRONG, "it's here/.keep": "" }, async (directory) => {
    const root = join(directory, "it's here");
    const installed = await withRepository((repository) =>
      deno(repository, ["task", "install"], { DENO_INSTALL_ROOT: root })
    );
    assert.equal(installed.code, 0, installed.stderr);
    assertFindsAll(await run(join(root, "bin/swissshepherd"), [], { cwd: directory, env: { PATH: "/absent" } }));
    assert.deepEqual(launcher(["C:\\a b\\deno.exe", "5%"], "windows"), {
      name: "swissshepherd.cmd",
      text: '@"C:\\a b\\deno.exe" "5%%" %*\r\n',
    });
  }));

testWith(
  ["npm"],
  "the package publishes, holds no tests, and checks a provider once installed",
  () =>
    withRepository((repository) =>
      inDirectory({ ...WRONG, "package.json": "{}" }, async (directory) => {
        const published = await deno(repository, ["publish", "--dry-run"]);
        assert.equal(published.code, 0, published.stderr);
        assert.doesNotMatch(published.stderr, /\/(?:tests|scripts)\//);
        const tarball = join(directory, "package.tgz");
        assert.equal((await deno(repository, ["pack", "--output", tarball])).code, 0);
        assert.ok((await parseTarGzip(Deno.readFileSync(tarball))).every(({ name }) => !/tests|fixtures/.test(name)));
        assert.equal((await run("npm", ["install", "--prefer-offline", "./package.tgz"], { cwd: directory })).code, 0);
        const script =
          'import { check } from "@swissshepherd/swissshepherd";\nfor (const { message } of await check()) console.log(message);\n';
        Deno.writeTextFileSync(join(directory, "use.mjs"), script);
        for (const entry of ["use.mjs", "node_modules/@swissshepherd/swissshepherd/main.js"]) {
          assertFindsAll(await deno(directory, ["run", "--allow-read", "--allow-env", entry]));
        }
      })
    ),
);

Deno.test("the program's version is the package's", () => {
  assert.equal(VERSION, JSON.parse(Deno.readTextFileSync(new URL("../deno.json", import.meta.url))).version);
});
