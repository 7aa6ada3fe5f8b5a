import type { Config } from "../../config/config.ts";
import type { Candidate, StageContext } from "./stage.ts";

/** Settles a finding's level. One in doubt is a warning, unless the config has asked for its level. */
export function severity(
  { diagnostic, rule, declared, finding }: Candidate,
  { page, workspace: { config } }: StageContext,
): boolean {
  const isOutsidePreset = declared.class === "style" && config.preset === "accuracy";
  const isExcused = finding.confidence === "low" && !rule.level && !prescribesStyle(finding.type, config);
  finding.level = isOutsidePreset || isExcused || page?.job.isByAffix
    ? "warning"
    : rule.level ?? diagnostic.level ?? declared.level;
  return true;
}

/** A page in a style that the config lays down is at fault where it can be misread. */
function prescribesStyle(type: string, { types, checks }: Config): boolean {
  const { block_heading_styles, prefer_block_heading_styles } = checks.get("schema_docs")?.options ?? {};
  return types.some(({ name, isBuiltin }) => name === type && !isBuiltin) ||
    [block_heading_styles, prefer_block_heading_styles].some((styles) => Array.isArray(styles) && styles.length > 0);
}
