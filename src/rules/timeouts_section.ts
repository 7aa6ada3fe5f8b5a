import { timeoutsOf, timeoutsUsedBy } from "../resolve/compare/timeouts.ts";
import type { FieldList } from "../resolve/field_lists.ts";
import { escapeRegExp, quoted } from "../support/wording.ts";
import { defineRule, type Details, type PageContext } from "./rule.ts";

const USUAL_ACTIONS = ["create", "read", "update", "delete", "default"];

export const timeoutsSection = defineRule({
  name: "timeouts_section",
  about: "The Timeouts section lists the actions that the schema has.",
  reach: "reference",
  options: {},
  codes: {
    "undocumented-timeout": {
      class: "accuracy",
      level: "error",
      why: "The schema has a timeout that the section does not list.",
      schema: "timeouts: block\n  create: string, optional\n  delete: string, optional",
      wrong: "* `create` - (Default `10m`)",
      right: "* `create` - (Default `10m`)\n* `delete` - (Default `5m`)",
    },
    "phantom-timeout": {
      class: "accuracy",
      level: "error",
      why: "The section lists a timeout that the schema lacks, so setting it is an error.",
      schema: "timeouts: block\n  create: string, optional",
      wrong: "* `create` - (Default `10m`)\n* `update` - (Default `10m`)",
      right: "* `create` - (Default `10m`)",
    },
  },
  checkPage(context) {
    const { actions, section, list } = timeoutsOf(context);
    if (actions && list) checkList(context, actions, list);
    if (!actions?.length || !section) return;
    const sections = context.page.sections.filter(({ kind }) => kind === "timeouts");
    // Lists of other blocks are sometimes left below the timeouts.
    const runs = sections.flatMap(({ runs }) => runs).filter(({ entries }, index) =>
      index === 0 || entries.some(({ name }) => USUAL_ACTIONS.includes(name.toLowerCase()))
    );
    const entries = runs.flatMap(({ entries }) => entries).flatMap((entry) =>
      entry.name === "timeouts" ? entry.children : [entry]
    );
    const phantoms = entries.filter(({ name, isCertain, labelText }) =>
      !actions.includes(name.toLowerCase()) && ((isCertain && !labelText) || USUAL_ACTIONS.includes(name.toLowerCase()))
    );
    const isListed = phantoms.length > 0 || entries.some(({ name }) => actions.includes(name.toLowerCase()));
    const prose = isListed ? "" : context.page.text.slice(section.start, section.end);
    const missing = timeoutsUsedBy(context.type.kind, actions).filter((action) =>
      !entries.some(({ name }) => name.toLowerCase() === action) &&
      !new RegExp(`\\b${escapeRegExp(action)}\\b`, "i").test(prose)
    );
    const about = (field: string): Details => ({ field, block: "timeouts", list: section.start });
    // One of each is one mistake, as `create` written for `read` is.
    const suggestion = phantoms.length === 1 && missing.length === 1 && context.wants("phantom-timeout") && missing[0];
    for (const { name, start, isCertain } of phantoms) {
      const hint = suggestion ? `did you mean \`${suggestion}\`?` : `the schema has ${quoted(actions)}`;
      context.report("phantom-timeout", start, `there is no \`${name}\` timeout; ${hint}`, {
        ...about(name),
        level: isCertain || suggestion || USUAL_ACTIONS.includes(name) ? undefined : "warning",
        merges: suggestion ? [{ code: "undocumented-timeout", field: suggestion, block: "timeouts" }] : undefined,
      });
    }
    for (const action of suggestion ? [] : missing) {
      const message = `the \`${action}\` timeout is not listed; add an entry for it`;
      context.report("undocumented-timeout", section.start, message, { ...about(action), isDraftable: true });
    }
  },
});

/** On a generated page, and on the index, such a list is checked as any other block's. */
function checkList({ page, type, report }: PageContext, actions: string[], { byName, start }: FieldList): void {
  if (page.style !== "reference" || type.kind === "provider") return;
  for (const action of timeoutsUsedBy(type.kind, actions).filter((action) => !byName.has(action))) {
    const details: Details = { field: action, block: "timeouts", list: start, level: "warning" };
    report("undocumented-timeout", start, `the \`${action}\` timeout is not listed; add an entry for it`, details);
  }
}
