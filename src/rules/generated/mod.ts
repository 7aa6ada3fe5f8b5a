import { defineRule } from "../rule.ts";
import { CODES, type Context } from "./declaration.ts";
import { checkExampleFiles } from "./example_files.ts";
import { checkStaleness } from "./stale_page.ts";

export const generated = defineRule({
  name: "generated",
  about: "A page that tfplugindocs writes is up to date, and has all that it is meant to be made from.",
  reach: "page",
  options: {},
  codes: CODES,
  checkPage(context) {
    const { provenance, standing, wants } = context;
    if (provenance.listsBy === "hand" || standing === "orphan") return;
    if (wants("stale-page")) checkStaleness(context);
    checkExampleFiles(context);
    if (wants("undescribed-field")) checkDescribed(context);
  },
});

function checkDescribed({ provenance: { list }, report }: Context): void {
  for (const { field, block, start, words } of list?.entries ?? []) {
    const isTimeout = (block || field.name).split(".")[0] === "timeouts";
    if (field.description.trim() !== "" || words.end > words.start || field.form === "member" || isTimeout) continue;
    report(
      "undescribed-field",
      start,
      `\`${field.name}\` has no description; give it one in the schema, and regenerate`,
      {
        field: field.name,
        block,
        list: list?.start,
      },
    );
  }
}
