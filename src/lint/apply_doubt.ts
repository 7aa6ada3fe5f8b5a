import type { Config } from "../config/config.ts";
import type { DocType } from "../config/doc_type.ts";
import type { ActiveRule } from "./active_rules.ts";
import type { DetailedFinding } from "./finding.ts";
import { withoutDraftOffer } from "./offer_draft.ts";

/** Marks a finding as doubtful. It becomes a warning, unless the config has asked for its level. */
export function applyDoubt(
  sure: DetailedFinding,
  reason: string,
  rule: Pick<ActiveRule, "level">,
  type: DocType | undefined,
  config: Config,
): DetailedFinding {
  const finding = withoutDraftOffer(sure);
  const doubt = finding.doubt ? `${reason}, and ${finding.doubt}` : reason;
  const message = finding.doubt ? finding.message.slice(0, -suffixOf(finding.doubt).length) : finding.message;
  return {
    ...finding,
    confidence: "low",
    doubt,
    message: message + suffixOf(doubt),
    level: rule.level || prescribesStyle(type, config) ? finding.level : "warning",
    fixable: false,
  };
}

function suffixOf(doubt: string): string {
  return ` (in doubt: ${doubt})`;
}

/** A page in a style that the config lays down is at fault where it can be misread. */
function prescribesStyle(type: DocType | undefined, { checks }: Config): boolean {
  const { block_heading_styles, prefer_block_heading_styles } = checks.get("schema_docs")?.options ?? {};
  return type?.isBuiltin === false ||
    [block_heading_styles, prefer_block_heading_styles].some((styles) => Array.isArray(styles) && styles.length > 0);
}
