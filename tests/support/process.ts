import { join } from "node:path";
import { PERMISSION_FLAGS, ROOT } from "../../scripts/project.ts";

export { ROOT };
export const PROGRAM = ["--config", join(ROOT, "deno.json"), join(ROOT, "main.ts")];
// No test, and no program that one starts, touches the user's own cache. A test of the cache names a folder.
Deno.env.set("SWISSSHEPHERD_CACHE_DIR", "off");
const QUIET_ENV = {
  NO_COLOR: "",
  FORCE_COLOR: "",
  GITHUB_ACTIONS: "",
  GITHUB_WORKSPACE: "",
  DENO_NO_UPDATE_CHECK: "1",
};

export async function run(program, args, options = {}) {
  const output = await new Deno.Command(program, { args, stdin: "null", ...options }).output();
  const [stdout, stderr] = [output.stdout, output.stderr].map((bytes) => new TextDecoder().decode(bytes));
  return { code: output.code, stdout, stderr, bytes: output.stdout };
}

/** The command's arguments and options, with the permissions that it ships with unless others are given. */
export function invocation(cwd, args, { env = {}, permissions = PERMISSION_FLAGS } = {}) {
  return {
    args: ["run", "-q", "--no-prompt", ...permissions, ...PROGRAM, ...args],
    cwd,
    env: { ...QUIET_ENV, ...env },
  };
}

export function cli(cwd, args = [], options = {}) {
  const { args: all, ...rest } = invocation(cwd, args, options);
  return run(Deno.execPath(), all, rest);
}

export function git(cwd, ...args) {
  return run(
    "git",
    ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "core.autocrlf=false", ...args],
    { cwd },
  );
}

export function which(tool) {
  const candidates = (Deno.env.get("PATH") ?? "").split(":").map((directory) => join(directory, tool));
  return candidates.find((path) => {
    try {
      return Deno.statSync(path).isFile;
    } catch {
      return false;
    }
  });
}

/** A test that is skipped, with the reason in its name, where a tool is absent. Under .ci/run it always runs. */
export function testWith(tools, name, work) {
  const missing = Deno.env.get("SWISSSHEPHERD_REQUIRE_TOOLS") ? [] : tools.filter((tool) => !which(tool));
  Deno.test({
    name: missing.length > 0 ? `${name} (skipped: needs ${missing.join(", ")})` : name,
    ignore: missing.length > 0,
    fn: work,
  });
}

/** Waits until a condition holds, and fails where it never does. */
export async function until(condition, what) {
  for (let tries = 0; tries < 600; tries++) {
    if (await condition()) return;
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  throw new Error(`never happened: ${what}`);
}
