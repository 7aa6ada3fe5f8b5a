import type { CheckSettings } from "../config/check_settings.ts";
import type { Config } from "../config/config.ts";
import { scopeKeysOf } from "../config/scope.ts";
import { RULES } from "../rules/registry.ts";
import type { Code, Level, Rule } from "../rules/rule.ts";
import { isInPreset } from "./strictness.ts";

/** A rule as the config and the preset leave it. */
export interface ActiveRule {
  rule: Rule;
  settings: CheckSettings;
  /** The codes that are reported. */
  codes: ReadonlyMap<string, Code>;
  /** Whether the config confines it to some targets. */
  isScoped: boolean;
  /** Set where the config replaces the level of all its findings. */
  level: Level | undefined;
}

/** The rules that have something to report. */
export function activeRules(config: Config): ActiveRule[] {
  return RULES.flatMap((rule) => {
    const settings = config.checks.get(rule.name);
    return settings?.enabled ? [activate(rule, settings, config)] : [];
  }).filter(({ codes }) => codes.size > 0);
}

/** A rule with its settings, whether or not they turn it on. */
export function activate(rule: Rule, settings: CheckSettings, config: Config): ActiveRule {
  const codes = new Map(
    Object.entries(rule.codes).filter(([name, code]) =>
      !settings.ignore_codes.includes(name) && (isInPreset(code, config) || code.mayMislead)
    ),
  );
  const level = settings.severity === "warn" ? "warning" : settings.severity || undefined;
  return { rule, settings, codes, isScoped: scopeKeysOf(settings).length > 0, level };
}
