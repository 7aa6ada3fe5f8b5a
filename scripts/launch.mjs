// Runs this checkout for the hooks and the action. It is JavaScript because Node is all that the machine needs to have.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";

const DENO = "deno@2.9.6";
const root = fileURLToPath(new URL("..", import.meta.url));
const remembered = join(root, ".deno-path");

/** @param {string[]} args The command's arguments. The process ends with its status. */
export function launch(args) {
  const program = ["run", "-q", "--no-prompt", "-P", "--config", join(root, "deno.json"), join(root, "main.ts")];
  const { status, error } = spawnSync(findDeno(), [...program, ...args], { stdio: "inherit" });
  if (error) fail(`cannot start Deno: ${error.message}`);
  process.exit(status ?? 2);
}

/** @param {string} message Why the run could not be done. */
export function fail(message) {
  console.error(`swissshepherd: ${message}`);
  process.exit(2);
}

/** @returns {string} Deno's executable. npx takes longer than the check, so it is asked once. */
function findDeno() {
  const known = existsSync(remembered) ? readFileSync(remembered, "utf8") : "";
  if (existsSync(known)) return known;
  // npx is a batch file on Windows. Only these fixed words go through the shell, never a file's name.
  const asked = spawnSync("npx", [
    "-y",
    DENO,
    "eval",
    "-p",
    process.platform === "win32" ? '"Deno.execPath()"' : "Deno.execPath()",
  ], {
    cwd: root,
    encoding: "utf8",
    shell: process.platform === "win32",
  });
  if (asked.status !== 0) fail(`cannot get Deno with \`npx ${DENO}\`: ${asked.error?.message ?? asked.stderr}`);
  const path = asked.stdout.trim();
  writeFileSync(remembered, path);
  return path;
}
