import { join } from "node:path";
import { formatBaseline } from "../baseline/baseline_file.ts";
import { linesFor } from "../baseline/update_baseline.ts";
import { hasGoSource } from "../build/main_package.ts";
import { DEFAULT_CONFIG, defaultConfig } from "../config/config.ts";
import { quoteString } from "../hcl/quote_string.ts";
import { blocksToAccept, notAccepted } from "../lint/habits/accept_habits.ts";
import { formatBlock, type HabitBlock } from "../lint/habits/habit_blocks.ts";
import { findingsOf, type Run, runCheck } from "../lint/run_check.ts";
import { findProvider } from "../lint/workspace/find_provider.ts";
import { openWorkspace } from "../lint/workspace/workspace.ts";
import { layoutOf } from "../project/project.ts";
import { RULES } from "../rules/registry.ts";
import { formatAddress, matchSource } from "../schema/provider_source.ts";
import { UserError } from "../support/errors.ts";
import { pathFrom, wayTo } from "../support/paths.ts";
import { exists } from "../support/read_file.ts";
import { RELEASE } from "../support/release.ts";
import { counted } from "../support/wording.ts";
import { writeAtomic } from "../support/write_atomic.ts";
import type { Flags } from "./flags.ts";
import { describeFacts } from "./init_facts.ts";
import { progressFor } from "./progress.ts";
import { tell, writeOut } from "./streams.ts";

const DEFAULT_BASELINE = ".swissshepherd-baseline.txt";
const USUAL_SCHEMA_FILE = "schema.json";

/** The `init` command: writes a config and a baseline, after which a bare run passes. */
export async function initCommand(flags: Flags): Promise<void> {
  const home = findProvider(flags.providerDir ?? ".");
  const root = flags.providerDir ?? wayTo(".", home?.root ?? ".");
  // Where the provider was found from a subfolder, its files go to its top.
  const folder = flags.providerDir || flags.config ? "." : root;
  const { config: configPath = pathFrom(folder, DEFAULT_CONFIG), providerBinary } = flags;
  const { baseline = pathFrom(flags.providerDir ? "." : root, DEFAULT_BASELINE) } = flags;
  if (flags.files.length > 0) throw new UserError(`\`init\` takes no argument; write --provider-dir ${flags.files[0]}`);
  if (flags.schemaJson === "-") {
    throw new UserError("`init` cannot take the schema from stdin, since later runs need it too; save it to a file");
  }
  const taken = [configPath, baseline, ...home?.config && !flags.config ? [wayTo(".", home.config)] : []].find(exists);
  if (taken) {
    throw new UserError(
      `${taken} exists, and \`init\` overwrites nothing; remove it, or drop fixed entries with --prune-baseline`,
    );
  }
  const run = await firstRun({ ...flags, providerDir: root });
  if (!run) throw new UserError("no page was checked");

  const { preset } = run.workspace.config;
  const all = findingsOf(run);
  const habits = await blocksToAccept(run, all);
  const findings = notAccepted(run, all, habits);
  const facts = await describeFacts(run);
  writeAtomic(baseline, formatBaseline(linesFor(findings, run)));
  writeAtomic(configPath, configText(run, preset, baseline, folder) + facts.config + habitsText(habits));
  const command = configPath === pathFrom(folder, DEFAULT_CONFIG)
    ? "swissshepherd"
    : `swissshepherd --config ${configPath}`;
  const refresh = providerBinary ? `--provider-binary ${providerBinary} --refresh-schema` : "--refresh-schema";
  const steps = [
    `Commit both files, and run \`${command}\` in CI. Only new faults fail it.`,
    ...run.workspace.origin.file ? [`When the provider changes, renew its schema file, as with ${refresh}.`] : [],
    ...findings.length === 0 ? [] : [
      `To see the known findings: ${command} --no-baseline`,
      `To clear what can be fixed: ${command} --fix`,
    ],
    ...facts.steps,
  ];
  writeOut(
    `Found ${addressToStore(run) ?? run.provider.name}: ${describePages(run)}.\n` +
      `Wrote ${configPath}, with the preset "${preset}"${
        describeHabits(habits, all.length - findings.length)
      }.\nWrote ${baseline}, with ${counted(findings.length, "known finding")}.\n\n` +
      `Next:\n${steps.map((step, index) => `  ${index + 1}. ${step}\n`).join("")}`,
  );
}

/** A schema file that merely lies there would go stale, so it serves only where the provider cannot be built. */
async function firstRun(flags: Flags): Promise<Run | undefined> {
  const { providerDir = ".", providerBinary, schemaJson } = flags;
  const runWith = (schemaJson: string | undefined): Promise<Run | undefined> => {
    const options = { ...flags, schemaJson, refreshSchema: false, strict: true };
    return runCheck(openWorkspace(options, progressFor(flags), { root: providerDir, config: defaultConfig(RULES) }), {
      preset: flags.preset,
    });
  };
  // The config has no key for a binary, so its schema is kept in a file.
  if (schemaJson || !exists(join(providerDir, USUAL_SCHEMA_FILE))) {
    return await runWith(schemaJson ?? (providerBinary && USUAL_SCHEMA_FILE));
  }
  if (providerBinary) {
    throw new UserError(
      `${USUAL_SCHEMA_FILE} exists, and \`init\` overwrites nothing; name a new file with --schema-json`,
    );
  }
  if (!hasGoSource(providerDir)) return await runWith(USUAL_SCHEMA_FILE);
  try {
    const run = await runWith(undefined);
    tell(`note: ${USUAL_SCHEMA_FILE} is not used, since the schema is built from the Go source`);
    return run;
  } catch (error) {
    // A timeout and Ctrl-C have statuses of their own, and end the command.
    if (!(error instanceof UserError) || error.status !== 2) throw error;
    const run = await runWith(USUAL_SCHEMA_FILE);
    tell(`note: ${USUAL_SCHEMA_FILE} is used, since the provider cannot be built: ${error.message}`);
    return run;
  }
}

/** A remote may be a fork's, and what is stored must select the same schema again. */
function addressToStore({ provider, workspace }: Run): string | undefined {
  const address = provider.address();
  const known = address && address.origin !== "remote" ? formatAddress(address) : undefined;
  if (!known || !matchSource(known, [provider.source])) return workspace.origin.source;
  // With its host, this one would later be taken for a stored guess.
  return known.replace(/^registry\.terraform\.io\/(?=hashicorp\/)/, "");
}

function describePages({ checked }: Run): string {
  const pages = checked.filter(({ job }) => job.standing !== "example");
  const layouts = new Set(pages.map(({ job }) => `${layoutOf(job.path)}/`));
  const generated = pages.filter(({ style }) => style === "tfplugindocs").length;
  return `${counted(pages.length, "page")} in ${[...layouts].join(" and ")}, ${
    generated * 2 > pages.length ? "tfplugindocs" : "reference"
  } style`;
}

function configText(run: Run, preset: string, baseline: string, folder: string): string {
  const { root, origin } = run.workspace;
  const path = (from: string, to: string): string => quoteString(wayTo(from, to));
  const schema = origin.file
    ? `# The output of \`terraform providers schema -json\`.\nschema_json = ${path(root, origin.file)}`
    : "# The schema is built from the Go source, and built again whenever that changes.";
  const address = addressToStore(run);
  const source = address
    ? `provider_source = ${quoteString(address)}`
    : `# Fill in the namespace, so that links and examples are compared with the provider's address.\n` +
      `# provider_source = ${quoteString(`NAMESPACE/${run.provider.name}`)}`;
  return `# ${describePages(run)}. \`swissshepherd explain\` lists the rules.
${source}
provider_dir    = ${path(folder, root)}

${schema}

# "accuracy" reports what is wrong; "all" adds house style.
preset = "${preset}"

# Every sure fault that this release can find fails the run. Raise it when you upgrade.
strict = "${RELEASE}"

# Known findings, which are hidden. --prune-baseline drops those that are fixed.
baseline = ${path(folder, baseline)}
`;
}

function habitsText(habits: HabitBlock[]): string {
  const lead = "\n# What the pages leave out as a rule. Delete a block to have its gaps reported.\n";
  return habits.length === 0 ? "" : lead + habits.map((block) => `\n${formatBlock(block)}\n`).join("");
}

function describeHabits({ length }: HabitBlock[], accepted: number): string {
  return length === 0 ? "" : ` and ${counted(length, "`omit` block")}, for ${counted(accepted, "gap")} left as a rule`;
}
