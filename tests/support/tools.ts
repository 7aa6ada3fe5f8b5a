import assert from "node:assert/strict";
import { dirname, join } from "node:path";
import { which } from "./process.ts";
import { inDirectory, provider } from "./provider.ts";

export const MAIN = "package main\n\nfunc main() {}\n";
const SOURCE = { "go.mod": "module example.com/terraform-provider-acme\n", "tmp/.keep": "" };
/** As Terraform does, a stand-in takes this flag before its command. */
const CHDIR = 'case $1 in -chdir=*) cd "${1#-chdir=}"; shift;; esac';

export const read = (directory, path) => Deno.readTextFileSync(join(directory, path));
export const listing = (directory) => Array.from(Deno.readDirSync(directory), ({ name }) => name).sort();

export function write(directory, path, content) {
  Deno.mkdirSync(dirname(join(directory, path)), { recursive: true });
  Deno.writeTextFileSync(join(directory, path), content);
}

/** Runs `work` in a provider whose path holds only the given stand-ins for tools. */
export function withTools(tools, work, files = {}) {
  const scripts = Object.fromEntries(
    Object.entries(tools).map(([name, text]) => [`bin/${name}`, `#!/bin/sh\nPATH=/usr/bin:/bin\n${CHDIR}\n${text}\n`]),
  );
  return inDirectory(provider({ files: { ...SOURCE, ...scripts, ...files } }), async (directory) => {
    for (const path of Object.keys(scripts)) Deno.chmodSync(join(directory, path), 0o755);
    await work(directory, { PATH: join(directory, "bin"), TMPDIR: join(directory, "tmp"), HERE: directory });
    assert.deepEqual(listing(join(directory, "tmp")), [".keep"]);
  });
}

/** Makes a folder for the path, with each installed program under the name that it is given. */
export function linkTools(folder, programs) {
  Deno.mkdirSync(folder, { recursive: true });
  for (const [name, program] of Object.entries(programs)) Deno.symlinkSync(which(program), join(folder, name));
  return folder;
}
