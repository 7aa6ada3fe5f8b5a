// Usage: deno task docs [--check]
// Writes docs/rules.md from the rules' own declarations; with --check, fails where that file is stale.
import { join } from "node:path";
import type { Option } from "../src/config/options.ts";
import { RULES } from "../src/rules/registry.ts";
import type { Code, Rule } from "../src/rules/rule.ts";
import { ROOT } from "./project.ts";

const INTRO = `# Rules

<!-- Written by \`deno task docs\` from src/rules/. Edit the declarations there. -->

Every finding has a rule, a code and a class. **Accuracy** means that the page contradicts the schema, would mislead
a reader, or would be refused by the registry. **Style** means that it is true, but not in house style.
\`--preset accuracy\` reports the first class alone. The keys that all rules share are in [config.md](config.md#check-blocks).
`;

function describeDefault({ fallback }: Option<unknown>): string {
  if (fallback instanceof Map || (Array.isArray(fallback) && fallback.length === 0)) return "none";
  return Array.isArray(fallback) ? fallback.map((item) => `\`${JSON.stringify(item)}\``).join(", ") : `\`${fallback}\``;
}

function describeCode([id, code]: [string, Code]): string {
  const fenced = (text: string): string => `\`\`\`\`text\n${text}\n\`\`\`\``;
  const traits = `${code.class}, ${code.level}${code.fixable ? ", fixable" : ""}`;
  const schema = code.schema ? `Schema:\n\n${fenced(code.schema)}\n\n` : "";
  return `### \`${id}\`\n\n(${traits}) ${code.why}\n\n${schema}Wrong:\n\n${fenced(code.wrong)}\n\nRight:\n\n${
    fenced(code.right)
  }\n`;
}

function describeRule({ name, about, options, codes }: Rule): string {
  const rows = Object.entries(options).map(([key, option]) =>
    `| \`${key}\`${option.hasFile ? `, \`${key}_file\`` : ""} | ${describeDefault(option)} | ${option.about} |\n`
  );
  const table = rows.length > 0 ? `| Key | Default | Meaning |\n| --- | --- | --- |\n${rows.join("")}\n` : "";
  return `## \`${name}\`\n\n${about}\n\n${table}${Object.entries(codes).map(describeCode).join("\n")}`;
}

/** The text of the rule reference. */
function ruleReference(): string {
  const index = RULES.map(({ name, codes }) =>
    `| [\`${name}\`](#${name}) | ${Object.keys(codes).map((id) => `[\`${id}\`](#${id})`).join(", ")} |\n`
  );
  return [INTRO, `| Rule | Codes |\n| --- | --- |\n${index.join("")}`, ...RULES.map(describeRule)].join("\n");
}

if (import.meta.main) {
  const path = join(ROOT, "docs", "rules.md");
  if (!Deno.args.includes("--check")) Deno.writeTextFileSync(path, ruleReference());
  else if (Deno.readTextFileSync(path) !== ruleReference()) {
    console.error("docs/rules.md is stale; run `deno task docs`");
    Deno.exit(1);
  }
}
