import { directivesIn, openFencesOf, unpairedBacktickIn } from "../page/markup_faults.ts";
import type { Entry } from "../page/page.ts";
import { defineRule } from "./rule.ts";

export const markup = defineRule({
  name: "markup",
  about: "A page renders as its author meant it to.",
  reach: "page",
  options: {},
  codes: {
    "broken-markup": {
      class: "accuracy",
      level: "warning",
      why: "An entry has a backtick that nothing closes, a fence is never closed, or a template's directive was " +
        "published as text.",
      wrong: "* `mode` - (Optional) Either `fast or `safe`.",
      right: "* `mode` - (Optional) Either `fast` or `safe`.",
    },
  },
  checkPage({ page, report, reports }) {
    for (const { start, hidesText } of openFencesOf(page)) {
      const harm = hidesText ? ", so the text below it shows as code" : "";
      report("broken-markup", start, `this fence is never closed${harm}; end it with a line of three backticks`, {
        subject: "fence",
      });
    }
    const [directive, ...more] = directivesIn(page);
    if (directive) {
      const others = more.length > 0 ? `, as ${more.length > 1 ? "are" : "is"} ${more.length} more` : "";
      report(
        "broken-markup",
        directive.start,
        `\`${directive.text}\` is a template's directive${others}; generate the page from its template`,
        {
          subject: "template",
          doubt: [directive, ...more].some(({ isCertain }) => isCertain)
            ? undefined
            : "it may show a template of the service",
        },
      );
    }
    const checkEntry = (entry: Entry): void => {
      const at = entry.isExtra || (entry.isWellFormed && !entry.description.text.includes("`"))
        ? -1
        : unpairedBacktickIn(page.text, { start: entry.start, end: Math.max(entry.nameEnd, entry.description.end) });
      const isInName = (): boolean => page.text.slice(entry.start, entry.nameEnd).split("`").length === 2;
      if (at >= 0 && !(isInName() && reports("schema_docs", "malformed-entry"))) {
        const message = `the entry of \`${entry.name}\` has a backtick that nothing closes; pair or remove it`;
        report("broken-markup", at, message, { field: entry.name });
      }
      if (!entry.isExtra) entry.children.forEach(checkEntry);
    };
    for (const { runs } of page.sections) for (const { entries } of runs) entries.forEach(checkEntry);
  },
});
