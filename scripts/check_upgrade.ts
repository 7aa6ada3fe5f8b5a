// Holds the promise that an upgrade turns no green build red. For each provider in $SWISSSHEPHERD_CORPUS, or those
// named, each release writes a baseline, and this tree must then report no error. It needs git and tar.
import { createHash } from "node:crypto";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { applyBaseline } from "../src/baseline/apply_baseline.ts";
import { type Baseline, entryOf, partsOf, readBaseline } from "../src/baseline/baseline_file.ts";
import { STYLE_CODES } from "../src/baseline/ease_upgrade.ts";
import type { DetailedFinding } from "../src/lint/finding.ts";
import { findingsOf, type Run, runCheck } from "../src/lint/run_check.ts";
import { openWorkspace } from "../src/lint/workspace/workspace.ts";
import { exists, listIfThere } from "../src/support/read_file.ts";
import { counted } from "../src/support/wording.ts";
import { FileLister } from "../src/project/list_files.ts";
import { ROOT, runDeno, runScript } from "./project.ts";

const RELEASES = ["1e3e490", "b446687", "e041704"];
/** What a release makes of the same files never changes, so it is kept from run to run. */
const STORE = join(tmpdir(), "swissshepherd-upgrade");
const EMPTY_CONFIG = join(STORE, "empty.hcl");

await runScript(async () => {
  const corpus = Deno.env.get("SWISSSHEPHERD_CORPUS");
  const names = Deno.args.length > 0 ? Deno.args : listIfThere(corpus ?? "").map(({ name }) => name);
  if (!corpus || names.length === 0) throw new Error("set SWISSSHEPHERD_CORPUS to a folder of providers");
  Deno.mkdirSync(STORE, { recursive: true });
  Deno.writeTextFileSync(EMPTY_CONFIG, "");
  let broken = 0;
  for (const name of names) broken += await checkProvider(name, join(corpus, name));
  const outcome = broken === 0 ? "no new error" : `${counted(broken, "new error")}, listed above`;
  console.log(`Upgrade from ${RELEASES.join(", ")} on ${counted(names.length, "provider")}: ${outcome}.`);
  Deno.exitCode = Number(broken > 0);
});

/** Prints each error that a release's baseline does not hide, and returns how many there are. */
async function checkProvider(name: string, providerDir: string): Promise<number> {
  const options = { providerDir, config: EMPTY_CONFIG, schemaJson: join(providerDir, "schema.json") };
  const run = await runCheck(openWorkspace(options, () => () => {}), {});
  if (!run) throw new Error(`${name} has nothing to check`);
  const digest = digestOf(providerDir);
  const brokenFrom = new Map<DetailedFinding, string[]>();
  for (const release of RELEASES) {
    const baseline = await baselineFrom(release, providerDir, join(STORE, `${release}-${name}-${digest}.txt`));
    for (const error of newErrors(run, baseline)) brokenFrom.set(error, [...brokenFrom.get(error) ?? [], release]);
  }
  for (const [error, releases] of brokenFrom) {
    console.log(`NEW ERROR since ${releases.join(" and ")}: ${name}/${entryOf(error)}`);
    console.log(`  line ${error.line ?? "-"}: ${error.text}`);
  }
  return brokenFrom.size;
}

/** Under either preset. `accuracy` is `all` without the style codes, so one run of each side serves both. */
function newErrors(run: Run, baseline: Baseline): Set<DetailedFinding> {
  const findings = findingsOf(run);
  const accurate = findings.filter(({ code }) => !STYLE_CODES.has(code));
  const lines = baseline.lines.filter((line) => !STYLE_CODES.has(partsOf(line).code));
  const fresh = [
    ...applyBaseline(findings, baseline, run).fresh,
    ...applyBaseline(accurate, { ...baseline, lines }, run).fresh,
  ];
  return new Set(fresh.filter(({ level }) => level === "error"));
}

async function baselineFrom(release: string, providerDir: string, file: string): Promise<Baseline> {
  if (!exists(file)) {
    const tree = await treeOf(release);
    const flags = ["--config", EMPTY_CONFIG, "--schema-json", "schema.json", "--write-baseline", file];
    await runDeno(["run", "-q", "-P", "-c", join(tree, "deno.json"), join(tree, "main.ts"), ...flags], providerDir);
  }
  return readBaseline(file);
}

/** A release's source, from the history. */
async function treeOf(release: string): Promise<string> {
  const tree = join(STORE, release);
  if (exists(tree)) return tree;
  const scratch = Deno.makeTempDirSync({ dir: STORE });
  const archive = join(scratch, "source.tar");
  await runTool("git", ["archive", "-o", archive, release, "main.ts", "src", "deno.json", "deno.lock"]);
  await runTool("tar", ["-xf", archive, "-C", scratch]);
  Deno.renameSync(scratch, tree);
  return tree;
}

async function runTool(tool: string, args: string[]): Promise<void> {
  const { success, stderr } = await new Deno.Command(tool, { args, cwd: ROOT }).output();
  if (!success) throw new Error(`${tool} ${args.join(" ")} failed:\n${new TextDecoder().decode(stderr)}`);
}

function digestOf(directory: string): string {
  const hash = createHash("sha256");
  for (const path of new FileLister(directory).below("")) {
    hash.update(`${path}\0`).update(Deno.readFileSync(join(directory, path)));
  }
  return hash.digest("hex").slice(0, 16);
}
