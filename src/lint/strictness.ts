import type { Config } from "../config/config.ts";
import type { Code } from "../rules/rule.ts";
import { compareReleases } from "../support/release.ts";
import type { DetailedFinding } from "./finding.ts";

/** Whether the config's `strict` takes in a code: it names the release that brought the code, or a later one. */
export function isStrictFor({ since = "0.0" }: Code, { strict }: Config): boolean {
  return strict !== "" && compareReleases(since, strict) <= 0;
}

/** Whether every finding of a code is reported, by the preset or by `strict`. */
export function isInPreset(code: Code, config: Config): boolean {
  return config.preset === "all" || code.class === "accuracy" || (code.isStrict === true && isStrictFor(code, config));
}

/** The sure findings that would be errors under the running release's `strict`, and are none. */
export function passedFaults(findings: readonly DetailedFinding[], { checks }: Config): DetailedFinding[] {
  return findings.filter(({ level, confidence, class: kind, rule }) =>
    level === "warning" && confidence === "high" && kind === "accuracy" && !checks.get(rule)?.severity
  );
}
