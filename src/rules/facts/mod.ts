import { factStyleOf } from "../../schema/fact_style.ts";
import { argumentEntriesOf } from "../../write/facts/argument_entries.ts";
import { defineRule } from "../rule.ts";
import { checkDefault } from "./check_default.ts";
import { checkExamples } from "./check_examples.ts";
import { checkImport } from "./check_import.ts";
import { checkReplacement } from "./check_replacement.ts";
import { checkTimeouts } from "./check_timeouts.ts";
import { checkValues } from "./check_values.ts";
import { checkUnstated } from "./check_unstated.ts";
import { CODES } from "./declaration.ts";
import { isStale } from "./entry_details.ts";
import { checkMissingImport } from "./missing_import.ts";

export const factsRule = defineRule({
  name: "facts",
  about: "Pages and examples agree with what only the Go code knows: defaults, allowed values, replacement, " +
    "conflicts, timeouts and import. It runs where the schema was built from the Go source.",
  reach: "code",
  needsFacts: true,
  options: {},
  codes: CODES,
  checkPage(context) {
    checkExamples(context);
    if (context.standing === "example" || !context.targets.some(({ body }) => body.facts)) return;
    checkImport(context);
    checkTimeouts(context);
    for (const item of argumentEntriesOf(context.resolved())) {
      if (item.isShared || isStale(item, context)) continue;
      checkDefault(item, context);
      checkValues(item, context);
      checkReplacement(item, context);
    }
    const style = factStyleOf(context.project.provider);
    if (style && context.wants("unstated-fact")) checkUnstated(context, style);
    if (style?.kinds.includes("import")) checkMissingImport(context);
  },
});
