import { didYouMean } from "../support/nearest.ts";
import { defineRule, type Rule } from "./rule.ts";

/** The rule that judges waivers. It is made from the others, whose codes a waiver may name, and runs after them. */
export function waiversRule(others: readonly Rule[]): Rule {
  const known = others.flatMap(({ codes }) => Object.keys(codes));
  return defineRule({
    name: "waivers",
    about: "Every `swissshepherd-ignore` comment waives a finding.",
    reach: "any",
    options: {},
    codes: {
      "unused-ignore": {
        class: "accuracy",
        level: "warning",
        why: "A waiver waives nothing, or names no known code, and would hide the next fault there. " +
          "One for a code that the run does not look for is not judged.",
        wrong: "<!-- swissshepherd-ignore wrong-label -->\n* `name` - (Required) Name of the queue.",
        right: "* `name` - (Required) Name of the queue.",
      },
    },
    checkPage({ page, idleWaivers, report }) {
      for (const { start, items } of page.waivers) {
        if (items.length === 0) {
          report("unused-ignore", start, "the waiver names no code; write the code of the finding after it");
        }
      }
      for (const { waiver, code, field } of idleWaivers()) {
        const written = field ? `${code}:${field}` : code;
        const message = known.includes(code)
          ? `the waiver of \`${written}\` waives nothing; remove it, or move it to the finding`
          : `the waiver names \`${code}\`, which is no code that it can waive${
            didYouMean(code, known) || "; `swissshepherd explain` lists them"
          }`;
        report("unused-ignore", waiver.start, message, { subject: written });
      }
    },
  });
}
