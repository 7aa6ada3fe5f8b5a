import { cpSync } from "node:fs";
import { join } from "node:path";
import { findMainPackages, hasGoSource } from "../src/build/main_package.ts";
import { writeTree } from "./growth_cases.ts";
import { ROOT } from "./project.ts";
import { type Contender, OURS, race } from "./race.ts";

const RUNS = ["a rebuild after a Go edit", "a repeated run"];

/**
 * Times a rebuild after a Go edit and a repeated run, with Go's own cache warm, on a copy of the source. With `release`,
 * another checkout takes turns with this one.
 */
export function benchRebuild(directory: string, rounds: number, release?: string): void {
  const scratch = Deno.makeTempDirSync({ prefix: "swissshepherd-bench-" });
  try {
    const isOwn = hasGoSource(directory);
    const cwd = join(scratch, "provider");
    cpSync(isOwn ? directory : join(ROOT, "tests/fixtures/facts_provider"), cwd, {
      recursive: true,
      filter: (path) => !path.endsWith(".git"),
    });
    if (!isOwn) cpSync(join(ROOT, "tests/fixtures/demo/docs"), join(cwd, "docs"), { recursive: true });
    // The provider's own config may name a schema file, which would be read in place of a build.
    writeTree(scratch, { "empty.hcl": "" });
    // The smallest edit, since the time to compile a larger one would hide ours.
    const edited = join(findMainPackages(cwd)[0]?.folder ?? cwd, "bench_edit.go");
    const edit = (): void =>
      Deno.writeTextFileSync(edited, `package main\n\nvar benchEdit = "${crypto.randomUUID()}"\n`);
    const contenders = [ROOT, ...release ? [release] : []].flatMap((root, index): Contender[] => {
      const ours = OURS.map((word) => word.startsWith(ROOT) ? join(root, word.slice(ROOT.length)) : word);
      const command = [...ours, "--config", join(scratch, "empty.hcl")];
      const run = { command, cwd, env: { SWISSSHEPHERD_CACHE_DIR: join(scratch, `cache${index}`) } };
      return [{ ...run, label: RUNS[0], prepare: edit }, { ...run, label: RUNS[1] }];
    });
    const timings = race(contenders, rounds);
    if (timings[1].stderr.includes("go build")) throw new Error("the repeated run built the schema again");
    console.log(`from the Go source of ${isOwn ? directory : "the tests' provider (for another, pass --source DIR)"}:`);
    for (const [index, label] of RUNS.entries()) {
      const { seconds } = timings[index];
      const other = timings.at(index + RUNS.length);
      const ratio = other ? `, which is ${(seconds / other.seconds).toFixed(2)} of the release's` : "";
      console.log(`  ${label}: ${seconds.toFixed(2)} s${ratio}`);
    }
  } finally {
    Deno.removeSync(scratch, { recursive: true });
  }
}
