import { cpSync } from "node:fs";
import { join } from "node:path";
import { hasGoSource } from "../src/build/main_package.ts";
import { writeTree } from "./growth_cases.ts";
import { ROOT } from "./project.ts";
import { OURS, race } from "./race.ts";

/** Times a repeated run from Go source against one that rebuilds the schema, with Go's own cache warm in both. */
export function benchRebuild(directory: string, rounds: number): void {
  const scratch = Deno.makeTempDirSync({ prefix: "swissshepherd-bench-" });
  try {
    const isOwn = hasGoSource(directory);
    const cwd = isOwn ? directory : copyOfFixture(join(scratch, "provider"));
    // The provider's own config may name a schema file, which would be read and written over.
    writeTree(scratch, { "empty.hcl": "" });
    const command = [...OURS, "--config", join(scratch, "empty.hcl")];
    const env = { SWISSSHEPHERD_CACHE_DIR: join(scratch, "cache") };
    const [rebuild, repeat] = race([
      { label: "the rebuild", command: [...command, "--refresh-schema"], cwd, env },
      { label: "the repeated run", command, cwd, env },
    ], rounds);
    if (repeat.stderr.includes("go build")) throw new Error("the repeated run built the schema again");
    console.log(
      `from the Go source of ${isOwn ? directory : "the tests' provider (for another, pass --source DIR)"}: ` +
        `a rebuild ${rebuild.seconds.toFixed(2)} s, a repeated run ${repeat.seconds.toFixed(2)} s, ` +
        `which is ${(repeat.seconds / rebuild.seconds).toFixed(2)} of it`,
    );
  } finally {
    Deno.removeSync(scratch, { recursive: true });
  }
}

function copyOfFixture(directory: string): string {
  cpSync(join(ROOT, "tests/fixtures/provider"), directory, { recursive: true });
  cpSync(join(ROOT, "tests/fixtures/demo/docs"), join(directory, "docs"), { recursive: true });
  return directory;
}
