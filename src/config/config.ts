import { parseHcl } from "../hcl/parse_hcl.ts";
import { type Body, HclError } from "../hcl/syntax.ts";
import { FACT_KINDS, type FactStyle } from "../schema/fact_style.ts";
import { LimitError, UserError } from "../support/errors.ts";
import { LineIndex } from "../support/line_index.ts";
import { pathFrom } from "../support/paths.ts";
import { readText } from "../support/read_file.ts";
import { RELEASE } from "../support/release.ts";
import { BUILTIN_TYPES } from "./builtin_types.ts";
import { type CheckSettings, readCheckSettings, RETIRED_KEY, type RuleDeclaration } from "./check_settings.ts";
import { type DocType, readDocType } from "./doc_type.ts";
import { type OmitBlock, readOmit } from "./omit.ts";
import { choice, list, map, text, type ValuesOf } from "./options.ts";
import { blocksByLabel, expectBlocks, readValues, unknownName } from "./read_values.ts";

export const DEFAULT_CONFIG = ".swissshepherd.hcl";

/** The keys at the top level. */
const TOP_OPTIONS = {
  provider_source: text("The provider's address, such as `registry.terraform.io/acme/cloud`."),
  provider_dir: text("The provider's source. Pages are found under it."),
  schema_json: text("The schema file. Where it is absent, it is built and written there."),
  doc_style: choice(
    ["auto", "reference", "tfplugindocs"],
    "auto",
    "The style of the pages; `auto` tells page by page.",
  ),
  preset: choice(["all", "accuracy"], "all", "`accuracy` leaves out the style codes."),
  strict: {
    ...text("A release, such as `0.3`. Every sure accuracy finding of a code that it has is an error."),
    validate: (value: string) =>
      /^(?:\d+\.\d+)?$/.test(value) ? undefined : `name a release in quotes, as in \`strict = "${RELEASE}"\``,
  },
  state_facts: list([], "The facts of the Go code that the pages state.", { choices: FACT_KINDS }),
  baseline: text("A file of known findings, which are hidden."),
  ignore_contents_check: list([], "Targets on which only the file rules run.", { hasFile: true }),
  file_aliases: map("For a target, the name that its page has."),
};

/** A validated config. Strings that are not set are empty. */
export interface Config extends ValuesOf<typeof TOP_OPTIONS> {
  types: DocType[];
  /** By rule name, for every rule. */
  checks: ReadonlyMap<string, CheckSettings>;
  omits: OmitBlock[];
  warnings: string[];
  /** The config file, or the name that it would have. */
  file: string;
  /** What its paths were written from. `provider_dir` and `baseline` have that joined in. */
  folder: string;
  /** False where there is no config file, and these are the defaults. */
  isWritten: boolean;
  /** Set where neither a config nor a flag gives `state_facts`. */
  infersFacts?: boolean;
  /** What a run has learned from the pages of how they state facts. */
  factStyle?: FactStyle;
}

const EMPTY_BODY: Body = { attributes: [], blocks: [], elided: false };

/** Reads a config whose paths are from `folder`. */
export function loadConfig(file: string, rules: readonly RuleDeclaration[], folder: string): Config {
  return parseConfig(readText(file, "the config"), file, rules, folder);
}

/** What holds where there is no config file. */
export function defaultConfig(rules: readonly RuleDeclaration[]): Config {
  return { ...parseConfig("", DEFAULT_CONFIG, rules), isWritten: false, infersFacts: true };
}

/** Validates a config's text against the rules' declarations. `path` names it in errors. */
export function parseConfig(source: string, path: string, rules: readonly RuleDeclaration[], folder = "."): Config {
  const lines = new LineIndex(source);
  const located = (message: string, offset: number): string => `${path}:${lines.locate(offset).line}: ${message}`;
  const warnings: string[] = [];
  try {
    const body = parseHcl(source);
    expectBlocks(body, { check: 1, type: 1, omit: 0 }, "at the top level");
    const values = readValues(
      body.attributes.filter(({ name }) => name !== RETIRED_KEY),
      TOP_OPTIONS,
      "at the top level",
      folder,
    );
    const ownTypes = blocksByLabel(body, "type");
    const typeBlocks = new Map([...blocksByLabel(parseHcl(BUILTIN_TYPES), "type"), ...ownTypes]);
    const checkBlocks = blocksByLabel(body, "check");
    const ruleNames = rules.map((rule) => rule.name);
    for (const [name, { start }] of checkBlocks) {
      if (!ruleNames.includes(name)) throw unknownName("rule", name, "", ruleNames, start);
    }
    const warn = (message: string, offset: number): void => void warnings.push(located(message, offset));
    const context = { rules, typeNames: [...typeBlocks.keys()], folder, warn };
    const checks = new Map(
      rules.map((
        rule,
      ) => [rule.name, readCheckSettings(rule, checkBlocks.get(rule.name)?.body ?? EMPTY_BODY, context)]),
    );
    const types = Array.from(typeBlocks, ([name, block]) => readDocType(block, !ownTypes.has(name)));
    const omits = body.blocks.filter(({ type }) => type === "omit").map((block) => readOmit(block, context));
    const [provider_dir, baseline] = [values.provider_dir, values.baseline].map((own) => pathFrom(folder, own));
    return { ...values, provider_dir, baseline, types, checks, omits, warnings, file: path, folder, isWritten: true };
  } catch (error) {
    if (error instanceof HclError || error instanceof LimitError) {
      throw new UserError(located(error.message, error.offset));
    }
    throw error;
  }
}
