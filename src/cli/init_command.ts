import { join, relative, resolve } from "node:path";
import { entryOf, formatBaseline } from "../baseline/baseline_file.ts";
import { isOtherHouseStyle } from "../check/house_style.ts";
import { findingsOf, type Run, runCheck } from "../check/run_check.ts";
import { openWorkspace } from "../check/workspace.ts";
import { DEFAULT_CONFIG, parseConfig } from "../config/config.ts";
import { layoutOf } from "../survey/site.ts";
import { RULES } from "../rules/registry.ts";
import { UserError } from "../support/errors.ts";
import { exists } from "../support/read_file.ts";
import { counted } from "../support/wording.ts";
import { writeAtomic } from "../support/write_atomic.ts";
import type { Flags } from "./flags.ts";
import { showProgress } from "./progress.ts";
import { writeOut } from "./streams.ts";

const DEFAULT_BASELINE = ".swissshepherd-baseline.txt";
const USUAL_SCHEMA_FILE = "schema.json";

/** The `init` command: writes a config and a baseline, after which a bare run passes. */
export async function initCommand(flags: Flags): Promise<void> {
  const { config: configPath = DEFAULT_CONFIG, baseline = DEFAULT_BASELINE, providerDir = ".", providerBinary } = flags;
  if (flags.files.length > 0) throw new UserError(`\`init\` takes no argument; write --provider-dir ${flags.files[0]}`);
  const taken = [configPath, baseline].find(exists);
  if (taken) {
    throw new UserError(
      `${taken} exists, and \`init\` overwrites nothing; remove it, or renew a baseline with --write-baseline`,
    );
  }
  const hasUsualFile = exists(join(providerDir, USUAL_SCHEMA_FILE));
  if (providerBinary && hasUsualFile && !flags.schemaJson) {
    throw new UserError(
      `${USUAL_SCHEMA_FILE} exists, and \`init\` overwrites nothing; name a new file with --schema-json`,
    );
  }
  // The config has no key for a binary, so its schema is kept in a file.
  const schemaJson = flags.schemaJson ?? (hasUsualFile || providerBinary ? USUAL_SCHEMA_FILE : undefined);
  const options = { ...flags, schemaJson, preset: "all" as const, refreshSchema: false };
  const run = await runCheck(openWorkspace(options, showProgress, parseConfig("", configPath, RULES)), {});
  if (!run) throw new UserError("no page was checked");

  const preset = flags.preset ?? (isOtherHouseStyle(run.checked) ? "accuracy" : "all");
  const findings = findingsOf(run).filter((finding) => preset === "all" || finding.class === "accuracy");
  writeAtomic(baseline, formatBaseline(findings.map(entryOf)));
  writeAtomic(configPath, configText(run, preset, baseline));
  const command = configPath === DEFAULT_CONFIG ? "swissshepherd" : `swissshepherd --config ${configPath}`;
  const refresh = providerBinary ? `--provider-binary ${providerBinary} --refresh-schema` : "--refresh-schema";
  const steps = [
    `Commit both files, and run \`${command}\` in CI. Only new faults fail it.`,
    ...run.workspace.origin.file ? [`When the provider changes, renew its schema file, as with ${refresh}.`] : [],
    ...findings.length === 0 ? [] : [
      `To see the known findings: remove \`baseline\` from the config.`,
      `To clear what can be fixed: ${command} --fix --write-baseline ${baseline}`,
    ],
  ];
  writeOut(
    `Found ${run.provider.source}: ${describePages(run)}.\n` +
      `Wrote ${configPath}, with the preset "${preset}".\nWrote ${baseline}, with ${
        counted(findings.length, "known finding")
      }.\n\n` +
      `Next:\n${steps.map((step, index) => `  ${index + 1}. ${step}\n`).join("")}`,
  );
}

function describePages({ checked }: Run): string {
  const pages = checked.filter(({ job }) => job.standing !== "example");
  const layouts = new Set(pages.map(({ job }) => `${layoutOf(job.path)}/`));
  const generated = pages.filter(({ style }) => style === "tfplugindocs").length;
  return `${counted(pages.length, "page")} in ${[...layouts].join(" and ")}, ${
    generated * 2 > pages.length ? "tfplugindocs" : "reference"
  } style`;
}

function configText(run: Run, preset: string, baseline: string): string {
  const { root, origin } = run.workspace;
  const quote = (text: string): string => JSON.stringify(text).replace(/([$%])\{/g, "$1$1{");
  const path = (from: string, to: string): string =>
    quote(relative(resolve(from), resolve(to)).replaceAll("\\", "/") || ".");
  const schema = origin.file
    ? `# The output of \`terraform providers schema -json\`.\nschema_json = ${path(root, origin.file)}`
    : `# The schema is built on each run. To cache it until --refresh-schema:\n# schema_json = "${USUAL_SCHEMA_FILE}"`;
  return `# ${describePages(run)}. \`swissshepherd explain\` lists the rules.
provider_source = ${quote(run.provider.source)}
provider_dir    = ${path(".", root)}

${schema}

# "accuracy" reports what is wrong; "all" adds house style.
preset = "${preset}"

# Known findings, which are hidden. Renew it with --write-baseline.
baseline = ${path(".", baseline)}
`;
}
