import { defineRule } from "../rule.ts";
import { checkBylines } from "./byline.ts";
import { checkCounts } from "./counts.ts";
import { checkCoverage, documentsNothing } from "./coverage.ts";
import { CODES, OPTIONS, SUB_CHECKS } from "./declaration.ts";
import { checkDeprecation } from "./deprecated.ts";
import { checkDescriptions } from "./description.ts";
import { checkEntryForm, checkFormat } from "./format.ts";
import { checkHeadings } from "./heading.ts";
import { checkLabels } from "./labels.ts";
import { checkOrdering } from "./ordering.ts";
import { checkPlacement } from "./placement.ts";
import { toReference } from "./reference.ts";
import { checkTypes } from "./types.ts";

export const schemaDocs = defineRule({
  name: "schema_docs",
  about: "The arguments and attributes on a page are those of the schema, and are listed in house style. " +
    "`override { targets = [...] }` blocks turn sub-checks on or off for some targets.",
  reach: "reference",
  options: OPTIONS,
  overridable: Object.keys(SUB_CHECKS),
  codes: CODES,
  checkPage(context) {
    const { options, type, wants } = context;
    const isReferenceStyle = context.page.style === "reference";
    if (options.byline && isReferenceStyle) checkBylines(context);
    if (context.targets.length === 0) return;
    const reference = toReference(context);
    const isFunction = type.kind === "function";
    if (options.coverage) {
      checkCoverage(reference);
      checkPlacement(reference);
    }
    if (type.kind === "provider" && documentsNothing(reference)) return;
    if (options.labels && !isFunction) checkLabels(reference);
    if (options.deprecated) checkDeprecation(reference);
    if (options.types) {
      checkTypes(reference);
      checkCounts(reference);
    }
    if (options.ordering && !isFunction && type.kind !== "provider" && wants("unordered")) checkOrdering(reference);
    if (!reference.hasHouseStyle) return;
    if (options.coverage && !isFunction) checkEntryForm(reference);
    if (options.description && wants("weak-description")) checkDescriptions(reference);
    if (options.heading) checkHeadings(reference);
    if (options.format) checkFormat(reference);
  },
});
