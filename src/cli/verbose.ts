import type { ActiveRule } from "../lint/active_rules.ts";
import type { Run } from "../lint/run_check.ts";
import { scopeKeysOf } from "../config/scope.ts";
import { SCHEMA_KEYS, type SchemaKind } from "../schema/schema.ts";
import { counted } from "../support/wording.ts";

/** The lines of `--verbose`: rules, scoping, schema counts and time per phase. */
export function describeRun({ linter, provider, checked, reused, timings, workspace }: Run): string[] {
  const kinds = (Object.keys(SCHEMA_KEYS) as SchemaKind[]).map((kind) => `${provider.names(kind).size} ${kind}`);
  return [
    `rules (preset ${workspace.config.preset}): ${linter.rules.map(({ rule }) => rule.name).join(", ")}`,
    ...linter.rules.flatMap(describeScope),
    `schema of ${provider.source}: ${kinds.join(", ")}`,
    `files: ${checked.length}, of which ${checked.filter(({ usedMdast }) => usedMdast).length} fell back to mdast`,
    `cache: reused ${reused} of ${counted(checked.length, "page")}`,
    `time: ${Array.from(timings, ([phase, ms]) => `${phase} ${ms.toFixed(0)} ms`).join(", ")}`,
  ];
}

function describeScope({ rule, settings }: ActiveRule): string[] {
  const keys = scopeKeysOf(settings);
  const shown = (names: readonly string[]): string => names.length > 5 ? `${names.length} entries` : names.join(", ");
  return keys.length === 0
    ? []
    : [`scope of ${rule.name}: ${keys.map((key) => `${key} = ${shown(settings[key])}`).join("; ")}`];
}
