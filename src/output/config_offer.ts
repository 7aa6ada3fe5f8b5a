import { quoteString } from "../hcl/quote_string.ts";
import { recurringGroups } from "./fold.ts";
import type { Report } from "./report.ts";

export const OFFER_LEAD = "To accept what recurs on purpose, set in the config:";

/** One piece of HCL that accepts a report's habits and recurring findings; empty where it has none. */
export function configOffer({ findings, checks, omitBlocks, chosenPreset, inferredFacts = [] }: Report): string {
  const accepted = recurringGroups(findings).flatMap(([{ rule, acceptedBy }]) =>
    acceptedBy ? { rule, ...acceptedBy } : []
  );
  const checkBlocks = Array.from(Map.groupBy(accepted, ({ rule }) => rule), ([rule, ofRule]) => {
    const settings = checks.get(rule);
    const lines = Array.from(Map.groupBy(ofRule, ({ key }) => key), ([key, ofKey]) => {
      // A list replaces the one that holds now, so it repeats that one's values.
      const present = key === "ignore_codes" ? settings?.ignore_codes : settings?.options[key];
      const values = new Set([...Array.isArray(present) ? present : [], ...ofKey.map(({ value }) => value)]);
      return `  ${key} = [${Array.from(values, quoteString).join(", ")}]\n`;
    });
    return `check "${rule}" {\n${lines.join("")}}`;
  });
  const blocks = [...omitBlocks, ...checkBlocks];
  // A first config ends all inference: it would turn on every style check, and ask for no fact.
  if (blocks.length > 0 && inferredFacts.length > 0) {
    blocks.unshift(`state_facts = [${inferredFacts.map(quoteString).join(", ")}]`);
  }
  if (blocks.length > 0 && chosenPreset === "accuracy") blocks.unshift('preset = "accuracy"');
  return blocks.join("\n\n");
}
