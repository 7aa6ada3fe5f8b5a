import { cpSync } from "node:fs";
import { join } from "node:path";
import type { Provider } from "../src/schema/schema.ts";
import { FileLister } from "../src/project/list_files.ts";
import { type Contender, OURS, race } from "./race.ts";

/** Times a first run, a run after an edit to one page, and one target, in turn with the peers. It edits a copy. */
export function benchRuns(
  directory: string,
  provider: Provider,
  flags: string[],
  peers: Contender[],
  rounds: number,
): void {
  const scratch = Deno.makeTempDirSync({ prefix: "swissshepherd-bench-" });
  try {
    const cwd = join(scratch, "provider");
    cpSync(directory, cwd, { recursive: true, filter: (path) => !path.endsWith(".git") });
    const pages = ["docs", "website/docs"].flatMap((layout) => new FileLister(cwd).below(layout));
    const page = join(cwd, pages.filter((path) => /\/(?:r|resources)\//.test(path))[0]);
    const resources = [...provider.names("resource")].sort();
    const target = resources[resources.length >> 1];
    const command = [...OURS, "--verbose", ...flags];
    const cacheIn = (folder: string): Record<string, string> => ({ SWISSSHEPHERD_CACHE_DIR: join(scratch, folder) });
    const emptyCache = (): void => {
      Deno.mkdirSync(join(scratch, "cold"), { recursive: true });
      Deno.removeSync(join(scratch, "cold"), { recursive: true });
    };
    const edit = (): void => Deno.writeTextFileSync(page, "\nOne more sentence.\n", { append: true });
    const ours: Contender[] = [
      { label: "a first run", command, cwd, env: cacheIn("cold"), prepare: emptyCache },
      { label: "after an edit to one page", command, cwd, env: cacheIn("warm"), prepare: edit },
      { label: `--target ${target}`, command: [...command, "--type", "resource", "--target", target], cwd },
    ];
    const contenders = [...ours, ...peers];
    const timings = race(contenders, rounds);
    for (const [index, { seconds }] of timings.entries()) {
      const [first, repeated] = timings.map((own) => (own.seconds / seconds).toFixed(2));
      const ratios = index < ours.length ? "" : `  (a first run takes ${first} of this, one after an edit ${repeated})`;
      console.log(`${seconds.toFixed(3).padStart(7)} s  ${contenders[index].label}${ratios}`);
    }
    console.log(timings[0].stderr.split("\n").filter((line) => /^(?:files|time):/.test(line)).join("\n"));
  } finally {
    Deno.removeSync(scratch, { recursive: true });
  }
}
