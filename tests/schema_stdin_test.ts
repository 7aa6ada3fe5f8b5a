import assert from "node:assert/strict";
import { invocation, run, testWith } from "./support/process.ts";
import { inDirectory, provider } from "./support/provider.ts";

const FILES = provider({ args: "* `name` - (Optional) Name." });
const STDIN = ["--schema-json", "-"];

/** Runs shell code in which `"$@"` is the command. */
function inShell(code, args) {
  return inDirectory({ ...FILES, "piped.json": FILES["schema.json"], "schema.json": "{" }, (directory) => {
    const { args: all, ...options } = invocation(directory, args);
    return run("sh", ["-c", code, "sh", Deno.execPath(), ...all], options);
  });
}

Deno.test("`--schema-json -` reads the schema from a pipe or a redirection, over the config's", async () => {
  for (const code of ['cat piped.json | "$@"', '"$@" < piped.json']) {
    assert.match((await inShell(code, STDIN)).stdout, /documented as Optional/);
  }
});

Deno.test("stdin that is empty, damaged or endless is refused, and so is what cannot go with it", async () => {
  const cases = [
    ['true | "$@"', [], /from stdin: it is empty/],
    ['head -c 40 piped.json | "$@"', [], /stdin:1: .*cut short\. Pipe in/],
    ['yes | "$@"', [], /from stdin: it is larger than the limit of 400 MiB/],
    ['"$@"', ["--refresh-schema"], /stdin, and --refresh-schema builds it/],
    ['"$@"', ["--provider-binary", "a"], /stdin, and --provider-binary builds it/],
    ['"$@"', ["init"], /`init` cannot take the schema from stdin/],
  ];
  for (const [shell, args, message] of cases) {
    const { code, stderr } = await inShell(shell, [...args, ...STDIN]);
    assert.deepEqual([code, message.test(stderr)], [2, true], stderr);
  }
});

testWith(["python3"], "a terminal on stdin is refused, and not waited for", async () => {
  const onTerminal = "import pty, subprocess, sys; subprocess.run(sys.argv[1:], stdin=pty.openpty()[1])";
  assert.match((await inShell(`python3 -c '${onTerminal}' "$@"`, STDIN)).stderr, /from stdin: it is a terminal/);
});

Deno.test("for a path that is a device or a pipe, the message names `-` and no flag of Deno's", async () => {
  for (const path of ["/dev/stdin", "/dev/fd/3"]) {
    const { code, stderr } = await inShell('cat piped.json | "$@" 3<&0', ["--schema-json", path]);
    assert.deepEqual(
      [code, stderr.includes("`--schema-json -`"), stderr.includes("--allow")],
      [2, true, false],
      stderr,
    );
  }
});
