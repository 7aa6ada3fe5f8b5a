import { parseArgs } from "node:util";
import type { CheckOptions } from "../lint/workspace/workspace.ts";
import { type Format, FORMATS } from "../output/formats.ts";
import { FACT_KINDS, type FactKind } from "../schema/fact_style.ts";
import { UserError } from "../support/errors.ts";
import { didYouMean } from "../support/nearest.ts";

const COMMANDS = ["check", "draft", "init", "explain", "schema", "changes", "lsp", "help"] as const;
const SWITCHES = [
  "refresh-schema",
  "json",
  "verbose",
  "version",
  "help",
  "quiet",
  "fix",
  "diff",
  "prune-baseline",
  "no-cache",
  "no-baseline",
  "strict",
  "export",
];
const VALUED =
  "config schema-json provider-source provider-dir provider-binary target type prefix preset format output color fail-on baseline write-baseline timeout since since-schema state-facts"
    .split(" ");

/** Taken for unset, these would quietly change what fails. Each has its remedy. */
const NEVER_EMPTY = new Map([["baseline", "name a file, or pass --no-baseline to see every finding"], [
  "since",
  "name a revision, such as origin/main",
]]);

/** Editors add these to the command line of a language server. */
const FROM_EDITORS = ["stdio", "clientProcessId"];

/** The command line, validated. */
export interface Flags extends CheckOptions {
  command: typeof COMMANDS[number];
  files: string[];
  format: Format | undefined;
  output: string | undefined;
  color: "auto" | "always" | "never";
  failOn: "error" | "warning" | "breaking" | "never";

  writeBaseline: string | undefined;
  pruneBaseline: boolean;
  export: boolean;
  fix: boolean;
  diff: boolean;
  quiet: boolean;
  verbose: boolean;
  version: boolean;
  help: boolean;
}

/** Reads the command line. */
export function parseFlags(args: string[]): Flags {
  const { values, positionals } = readArguments(args);
  const isOn = (name: string): boolean => values.get(name) === "true";
  const oneOf = <T extends string>(name: string, choices: readonly T[]): T | undefined => {
    const value = values.get(name);
    const chosen = choices.find((choice) => choice === value);
    if (value === undefined || chosen) return chosen;
    throw new UserError(`--${name} cannot be \`${value}\`; use one of ${choices.join(", ")}`);
  };
  const command = COMMANDS.find((name) => name === positionals[0]);
  const format = oneOf("format", Object.keys(FORMATS) as Format[]);
  if (isOn("json") && format && format !== "json") {
    throw new UserError(`--json and --format ${format} disagree; pass one of them`);
  }
  const writers = [values.has("write-baseline") && "--write-baseline", isOn("prune-baseline") && "--prune-baseline"]
    .filter((flag) => flag);
  if (writers.length > 1) {
    throw new UserError("--write-baseline accepts new findings, and --prune-baseline never does; pass one of them");
  }
  if (isOn("diff") && writers.length > 0) {
    throw new UserError(`--diff writes nothing, so it cannot go with ${writers[0]}`);
  }
  if (isOn("no-baseline") && (values.has("baseline") || writers.length > 0)) {
    throw new UserError(`--no-baseline cannot go with ${writers[0] || "--baseline"}; pass one of them`);
  }
  if (values.has("since") && ![undefined, "check", "draft"].includes(command)) {
    throw new UserError(`\`${command}\` takes no --since${command === "changes" ? "; write `changes REF`" : ""}`);
  }
  if (values.has("since") && writers.length > 0) {
    throw new UserError(`--since leaves the old findings out, so it cannot go with ${writers[0]}`);
  }
  if (values.has("since-schema") && !values.has("since") && command !== "changes") {
    throw new UserError("--since-schema is the schema of an earlier revision; name that with --since REF");
  }
  if (isOn("export") && command !== "schema") {
    throw new UserError("--export goes with `schema`; write `schema --export`");
  }
  const timeout = values.has("timeout") ? Number(values.get("timeout")) : undefined;
  if (timeout !== undefined && !(timeout > 0)) {
    throw new UserError(`--timeout cannot be \`${values.get("timeout")}\`; give a number of seconds above 0`);
  }
  return {
    command: command ?? "check",
    files: positionals.slice(command ? 1 : 0),
    config: values.get("config"),
    schemaJson: values.get("schema-json"),
    providerSource: values.get("provider-source"),
    providerDir: values.get("provider-dir"),
    providerBinary: values.get("provider-binary"),
    refreshSchema: isOn("refresh-schema"),
    noCache: isOn("no-cache"),
    noBaseline: isOn("no-baseline"),
    strict: isOn("strict"),
    target: values.get("target"),
    type: values.get("type"),
    prefix: values.get("prefix"),
    preset: oneOf("preset", ["all", "accuracy"]),
    format: isOn("json") ? "json" : format,
    output: values.get("output"),
    color: oneOf("color", ["auto", "always", "never"]) ?? "auto",
    failOn: oneOf("fail-on", command === "changes" ? ["breaking", "never"] : ["error", "warning", "never"]) ?? "error",
    since: values.get("since"),
    sinceSchema: values.get("since-schema"),
    baseline: values.get("baseline"),
    writeBaseline: values.get("write-baseline"),
    pruneBaseline: isOn("prune-baseline"),
    timeout,
    stateFacts: factKindsIn(values.get("state-facts")),
    export: isOn("export"),
    fix: isOn("fix"),
    diff: isOn("diff"),
    quiet: isOn("quiet"),
    verbose: isOn("verbose"),
    version: isOn("version"),
    help: isOn("help") || command === "help",
  };
}

function factKindsIn(list: string | undefined): FactKind[] | undefined {
  if (list === "all" || list === "none") return list === "all" ? [...FACT_KINDS] : [];
  return list?.split(",").map((word) => {
    const kind = FACT_KINDS.find((kind) => kind === word.trim());
    if (kind) return kind;
    throw new UserError(`--state-facts cannot have \`${word}\`; use all, none, or some of ${FACT_KINDS.join(",")}`);
  });
}

function readArguments(args: string[]): { values: Map<string, string>; positionals: string[] } {
  const valued = Object.fromEntries([...VALUED, "clientProcessId"].map((name) => [name, { type: "string" as const }]));
  const options = { ...valued, help: { type: "boolean" as const, short: "h" } };
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const values = new Map<string, string>();
  for (const { name, value, index } of tokens.filter((token) => token.kind === "option")) {
    const argument = args[index];
    if (positionals[0] === "lsp" && FROM_EDITORS.includes(name)) continue;
    if (SWITCHES.includes(name)) {
      // Go programs take `--json=false`, so scripts written for the original may pass it.
      if (value !== undefined && !/^(?:true|false|t|f|0|1)$/i.test(value)) {
        throw new UserError(`--${name} takes no value`);
      }
      values.set(name, String(value === undefined || /^[t1]/i.test(value)));
    } else if (!VALUED.includes(name)) {
      const [written] = argument.split("=");
      throw new UserError(
        `unknown flag ${written}${
          didYouMean(
            written,
            [...SWITCHES, ...VALUED].map((known) => `--${known}`),
          ) || "; see --help"
        }`,
      );
    } else if (value === undefined || (!argument.includes("=") && value.startsWith("--"))) {
      throw new UserError(`--${name} needs a value`);
    } else if (value === "" && NEVER_EMPTY.has(name)) {
      throw new UserError(`--${name} is empty; ${NEVER_EMPTY.get(name)}`);
    } // An empty value, as from an unset shell variable, is no value.
    else if (value !== "") values.set(name, value);
  }
  return { values, positionals };
}
