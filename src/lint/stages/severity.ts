import type { Config } from "../../config/config.ts";
import { isInPreset, isStrictFor } from "../strictness.ts";
import type { Candidate, StageContext } from "./stage.ts";

/** Settles a finding's level: by `strict` unless the rule's `severity` is set, and else by its code. */
export function severity(candidate: Candidate, { page, workspace: { config } }: StageContext): boolean {
  const { diagnostic, rule, declared, finding } = candidate;
  if (failsByStrict(candidate, config)) finding.level = "error";
  else if (!isInPreset(declared, config) || page?.job.isByAffix || isExcused(candidate, config)) {
    finding.level = "warning";
  } else finding.level = rule.level ?? diagnostic.level ?? declared.level;
  return true;
}

function failsByStrict({ rule, declared, finding }: Candidate, config: Config): boolean {
  return !rule.level && finding.confidence === "high" && (finding.class === "accuracy" || declared.isStrict === true) &&
    isStrictFor(declared, config);
}

/** A finding in doubt is a warning, unless the config has asked for its level. */
function isExcused({ diagnostic, rule, finding }: Candidate, config: Config): boolean {
  return (finding.confidence === "low" || diagnostic.needsStrict === true) && !rule.level &&
    !prescribesStyle(finding.type, config);
}

/** A page in a style that the config lays down is at fault where it can be misread. */
function prescribesStyle(type: string, { types, checks }: Config): boolean {
  const { block_heading_styles, prefer_block_heading_styles } = checks.get("schema_docs")?.options ?? {};
  return types.some(({ name, isBuiltin }) => name === type && !isBuiltin) ||
    [block_heading_styles, prefer_block_heading_styles].some((styles) => Array.isArray(styles) && styles.length > 0);
}
