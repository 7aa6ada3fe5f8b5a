// Usage: deno task bench DIR [--config FILE] [--schema-json FILE] [--tfplugindocs FILE] [--peer COMMAND]... [--rounds N]
//   [--source DIR] [--release DIR]
// Times whole processes in turn on a provider's directory, then edits in the language server, the growth cases,
// and the runs from Go source, which --release holds against another checkout.
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { readSchemaFile } from "../src/schema/read_schema.ts";
import { benchEditor } from "./bench_editor.ts";
import { benchRuns } from "./bench_runs.ts";
import { benchRebuild } from "./bench_rebuild.ts";
import { benchSince } from "./bench_since.ts";
import { alikeProvider, multipliedProvider, unknownEntriesProvider, wideProvider, writeTree } from "./growth_cases.ts";
import { runScript } from "./project.ts";
import { OURS, race } from "./race.ts";

function isInstalled(program: string): boolean {
  try {
    new Deno.Command(program, { args: ["--version"] }).outputSync();
    return true;
  } catch {
    return false;
  }
}

function benchGrowth(directory: string, schemaFile: string, rounds: number): void {
  const scratch = Deno.makeTempDirSync({ prefix: "swissshepherd-bench-" });
  try {
    const cases = {
      once: multipliedProvider(directory, schemaFile, 1),
      tenfold: multipliedProvider(directory, schemaFile, 10),
      wide: wideProvider(20000),
      unknowns: unknownEntriesProvider(4000),
      moreUnknowns: unknownEntriesProvider(40000),
      alike: alikeProvider(250),
      moreAlike: alikeProvider(2500),
    };
    const contenders = Object.entries(cases).map(([label, files]) => {
      writeTree(join(scratch, label), files);
      return { label, command: [...OURS, "--no-cache", "--schema-json", "schema.json"], cwd: join(scratch, label) };
    });
    const [once, tenfold, wide, unknowns, moreUnknowns, alike, moreAlike] = race(contenders, Math.min(rounds, 3));
    console.log(
      `ten times the provider: ${tenfold.seconds.toFixed(2)} s, ${
        (tenfold.seconds / once.seconds).toFixed(1)
      } times as long as once`,
    );
    console.log(
      `20,000 block paths on 50 lists: ${wide.seconds.toFixed(2)} s, ${JSON.parse(wide.stdout).length} findings`,
    );
    const both = (...timings: { seconds: number }[]): string =>
      timings.map(({ seconds }) => `${seconds.toFixed(2)} s`).join(" and ");
    console.log(`4,000 and 40,000 unknown entries in one list: ${both(unknowns, moreUnknowns)}`);
    console.log(`250 and 2,500 alike types with no pages: ${both(alike, moreAlike)}`);
  } finally {
    Deno.removeSync(scratch, { recursive: true });
  }
}

async function bench(): Promise<void> {
  const text = { type: "string" } as const;
  const options = {
    config: text,
    "schema-json": text,
    tfplugindocs: text,
    source: text,
    release: text,
    rounds: text,
    peer: { ...text, multiple: true },
  } as const;
  const { values, positionals } = parseArgs({ args: Deno.args, allowPositionals: true, options });
  const rounds = Number(values.rounds ?? 7);
  if (positionals.length !== 1 || !(rounds >= 1)) {
    throw new Error("usage: deno task bench DIR [--config FILE] [--peer COMMAND] [--rounds N]");
  }
  const here = Deno.env.get("INIT_CWD") ?? ".";
  const cwd = resolve(here, positionals[0]);
  const schemaFile = resolve(cwd, values["schema-json"] ?? "schema.json");
  const provider = await readSchemaFile(schemaFile);
  const flags = ["--schema-json", schemaFile, ...values.config ? ["--config", resolve(here, values.config)] : []];
  const tfplugindocs = values.tfplugindocs ? resolve(here, values.tfplugindocs) : "tfplugindocs";
  const peers = (values.peer ?? []).map((peer) => ({ label: peer, command: peer.split(" "), cwd }));
  if (!isInstalled(tfplugindocs)) console.log("tfplugindocs was not found, and is left out; pass --tfplugindocs FILE");
  else {peers.unshift({
      label: "tfplugindocs validate",
      command: [tfplugindocs, "validate", "--provider-name", provider.name, "--providers-schema", schemaFile],
      cwd,
    });}

  benchRuns(cwd, provider, flags, peers, rounds);
  benchSince(cwd, schemaFile, rounds);
  await benchEditor(cwd, provider, flags);
  benchGrowth(cwd, schemaFile, rounds);
  if (isInstalled("go") && ["terraform", "tofu"].some(isInstalled)) {
    benchRebuild(resolve(here, values.source ?? cwd), rounds, values.release && resolve(here, values.release));
  } else console.log("Go or Terraform was not found, so the runs from source are left out");
}

if (import.meta.main) await runScript(bench);
