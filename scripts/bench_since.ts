import { cpSync } from "node:fs";
import { join } from "node:path";
import { FileLister } from "../src/project/list_files.ts";
import { OURS, race } from "./race.ts";

const COMMIT = ["-c", "user.name=Bench", "-c", "user.email=bench@example.com", "commit", "-qm", "Before"];

/** Times `--since HEAD` against a plain run, both from warm caches, in a copy where one field is new and a page is edited. */
export function benchSince(directory: string, schemaFile: string, rounds: number): void {
  const scratch = Deno.makeTempDirSync({ prefix: "swissshepherd-bench-" });
  try {
    const cwd = join(scratch, "provider");
    const schema = join(cwd, "schema.json");
    cpSync(directory, cwd, { recursive: true, filter: (path) => !path.endsWith(".git") });
    Deno.copyFileSync(schemaFile, schema);
    for (const args of [["init", "-q"], ["add", "-A"], COMMIT]) new Deno.Command("git", { args, cwd }).outputSync();
    const field = '"bench_field":{"type":"string","optional":true},';
    Deno.writeTextFileSync(
      schema,
      Deno.readTextFileSync(schema).replace(/"resource_schemas"[^]*?"attributes":\s*\{/, `$&${field}`),
    );
    const page = ["docs/resources", "website/docs/r"].flatMap((folder) => new FileLister(cwd).below(folder))[0];
    const shared = {
      cwd,
      env: { SWISSSHEPHERD_CACHE_DIR: join(scratch, "cache") },
      prepare: (): void => Deno.writeTextFileSync(join(cwd, page), "\nOne more sentence.\n", { append: true }),
    };
    const command = [...OURS, "--schema-json", schema, "--strict"];
    const [plain, since] = race([
      { label: "a plain run", command, ...shared },
      { label: "--since HEAD", command: [...command, "--since", "HEAD"], ...shared },
    ], rounds);
    console.log(
      `--since HEAD: ${since.seconds.toFixed(2)} s, ${
        (since.seconds / plain.seconds).toFixed(2)
      } of a plain run after an edit`,
    );
  } finally {
    Deno.removeSync(scratch, { recursive: true });
  }
}
