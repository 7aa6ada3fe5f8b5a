import { wrap } from "../output/wrap.ts";
import { RULES } from "../rules/registry.ts";
import type { Rule } from "../rules/rule.ts";
import { UserError } from "../support/errors.ts";
import { didYouMean } from "../support/nearest.ts";
import type { Flags } from "./flags.ts";
import { terminalColumns, writeOut } from "./streams.ts";

/** The `explain` command: a code, a rule, or with no argument all the codes. */
export function explainCommand({ files: names }: Flags): void {
  const parts = names.length === 0
    ? [...RULES.map(listCodes), "`swissshepherd explain CODE` tells more, and so does `explain RULE`."]
    : names.map(explain);
  writeOut(`${parts.join("\n\n")}\n`);
}

function explain(name: string): string {
  const named = RULES.find((rule) => rule.name === name);
  if (named) return explainRule(named);
  const owner = RULES.find(({ codes }) => Object.hasOwn(codes, name));
  if (owner) return explainCode(owner, name);
  const known = RULES.flatMap((rule) => [rule.name, ...Object.keys(rule.codes)]);
  throw new UserError(`unknown code \`${name}\`${didYouMean(name, known) || "; `swissshepherd explain` lists them"}`);
}

function listCodes({ name, codes }: Rule): string {
  const rows = Object.entries(codes).map(([id, code]) =>
    `  ${id.padEnd(26)}${code.class.padEnd(10)}${code.level.padEnd(9)}${code.fixable ? "fixable" : ""}`
  );
  return [name, ...rows.map((row) => row.trimEnd())].join("\n");
}

function explainRule(rule: Rule): string {
  const keys = Object.entries(rule.options).map(([key, { about }]) => `  ${key}\n${paragraph(about, "      ")}`);
  return [listCodes(rule), paragraph(rule.about), ...keys.length > 0 ? [`Keys:\n${keys.join("\n")}`] : []].join("\n\n");
}

function explainCode(rule: Rule, id: string): string {
  const code = rule.codes[id];
  const indented = (text: string): string => text.replace(/^(?=.)/gm, "    ");
  return [
    `${id} (rule ${rule.name}; ${code.class}, ${code.level}${code.fixable ? ", fixable" : ""})`,
    paragraph(code.why),
    ...code.schema ? [`Schema:\n${indented(code.schema)}`] : [],
    `Wrong:\n${indented(code.wrong)}`,
    `Right:\n${indented(code.right)}`,
    `To turn it off:\n    check "${rule.name}" { ignore_codes = ["${id}"] }`,
  ].join("\n\n");
}

function paragraph(text: string, indent = ""): string {
  return wrap(text, Math.min(100, terminalColumns()) - indent.length).map((line) => indent + line).join("\n");
}
