import { flatMapped } from "../support/collections.ts";
import { escapeRegExp, quoted } from "../support/wording.ts";
import { defineRule } from "./rule.ts";
import { timeoutsOf } from "../resolve/timeouts.ts";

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
      wrong: "* `create` - (Default `10m`)",
      right: "* `create` - (Default `10m`)\n* `delete` - (Default `5m`)",
    },
    "phantom-timeout": {
      class: "accuracy",
      level: "error",
      why: "The section lists a timeout that the schema lacks, so setting it is an error.",
      wrong: "* `create` - (Default `10m`)\n* `update` - (Default `10m`)",
      right: "* `create` - (Default `10m`)",
    },
  },
  checkPage(context) {
    const { actions, section } = timeoutsOf(context);
    if (!actions?.length || !section) return;
    const sections = context.page.sections.filter(({ kind }) => kind === "timeouts");
    // Lists of other blocks are sometimes left below the timeouts.
    const runs = flatMapped(sections, ({ runs }) => runs).filter(({ entries }, index) =>
      index === 0 || entries.some(({ name }) => USUAL_ACTIONS.includes(name.toLowerCase()))
    );
    const entries = flatMapped(
      flatMapped(runs, ({ entries }) => entries),
      (entry) => entry.name === "timeouts" ? entry.children : [entry],
    );
    for (const { name, start, isCertain, labelText } of entries) {
      if (actions.includes(name.toLowerCase()) || !((isCertain && !labelText) || USUAL_ACTIONS.includes(name))) {
        continue;
      }
      context.report("phantom-timeout", start, `there is no \`${name}\` timeout; the schema has ${quoted(actions)}`, {
        field: name,
        block: "timeouts",
        list: section.start,
      });
    }
    const prose = entries.length > 0 ? "" : context.page.text.slice(section.start, section.end);
    // A data source only reads, whatever other timeouts its schema has kept.
    const used = context.type.kind === "data_source"
      ? actions.filter((action) => !/^(?:create|update|delete)$/.test(action))
      : actions;
    for (const action of used) {
      if (
        entries.some(({ name }) => name.toLowerCase() === action) ||
        new RegExp(`\\b${escapeRegExp(action)}\\b`, "i").test(prose)
      ) continue;
      context.report(
        "undocumented-timeout",
        section.start,
        `the \`${action}\` timeout is not listed; add an entry for it`,
        { field: action, block: "timeouts", list: section.start },
      );
    }
  },
});
