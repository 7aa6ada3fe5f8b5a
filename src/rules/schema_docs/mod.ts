import { defineRule } from "../rule.ts";
import { checkBylines } from "./byline.ts";
import { checkCommonPage } from "./common_coverage.ts";
import { checkCopied } from "./copied.ts";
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
import { type ReferenceContext, toReference } from "./reference.ts";
import { checkTypes } from "./types.ts";

/** What is checked of the entries that a page has, and when. */
const ENTRY_CHECKS: { check(reference: ReferenceContext): void; applies(reference: ReferenceContext): boolean }[] = [
  { check: checkLabels, applies: ({ options, type }) => options.labels && type.kind !== "function" },
  { check: checkDeprecation, applies: ({ options }) => options.deprecated },
  { check: checkTypes, applies: ({ options }) => options.types },
  { check: checkCounts, applies: ({ options }) => options.types },
  { check: checkCopied, applies: ({ options, wants }) => options.description && wants("copied-description") },
  {
    check: checkOrdering,
    applies: ({ options, type: { kind }, wants }) =>
      options.ordering && kind !== "function" && kind !== "provider" && wants("unordered"),
  },
  {
    check: checkEntryForm,
    applies: ({ hasHouseStyle, options, type }) => hasHouseStyle && options.coverage && type.kind !== "function",
  },
  {
    check: checkDescriptions,
    applies: ({ hasHouseStyle, options, wants }) => hasHouseStyle && options.description && wants("weak-description"),
  },
  { check: checkHeadings, applies: ({ hasHouseStyle, options }) => hasHouseStyle && options.heading },
  { check: checkFormat, applies: ({ hasHouseStyle, options }) => hasHouseStyle && options.format },
];

export const schemaDocs = defineRule({
  name: "schema_docs",
  about: "The arguments and attributes on a page are those of the schema, and are listed in house style. " +
    "`override { targets = [...] }` blocks turn sub-checks on or off for some targets.",
  reach: "lists",
  options: OPTIONS,
  overridable: Object.keys(SUB_CHECKS),
  codes: CODES,
  checkPages(contexts) {
    for (const context of contexts) {
      if (context.common.own) checkCommonPage(context.common.own, context);
      else if (context.options.byline && context.page.style === "reference") checkBylines(context);
    }
    const references = contexts.filter(({ targets }) => targets.length > 0).map(toReference);
    for (const reference of references) if (reference.options.coverage) checkCoverage(reference);
    for (const reference of references) if (reference.options.coverage) checkPlacement(reference);
    const listing = references.filter((reference) =>
      reference.type.kind !== "provider" || !documentsNothing(reference)
    );
    for (const { check, applies } of ENTRY_CHECKS) {
      for (const reference of listing) if (applies(reference)) check(reference);
    }
  },
});
