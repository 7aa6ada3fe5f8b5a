import { memoizeLast } from "../../support/memoize.ts";
import type { SampleTiers } from "../../write/style/sample_pages.ts";
import { holdsForMost } from "../../write/style/vote.ts";
import type { StyleConstraint, WriteContext } from "../../write/write_context.ts";
import { reword } from "./description.ts";
import type { ReferenceContext } from "./reference.ts";

const CONSTRAINTS: Record<StyleConstraint, (reference: ReferenceContext) => boolean> = {
  "bare attributes": ({ options, wants }) => options.labels && wants("label-on-attribute"),
  "bylines": ({ options, wants }) => options.byline && wants("byline"),
  "labels": ({ options, wants }) => options.labels && wants("missing-label"),
  "no indent": ({ options, wants }) => options.format && wants("indented-entry"),
  "order": ({ options, wants }) => options.ordering && wants("unordered"),
  "outline": ({ type, reports }) => type.hasOutline && reports("section_presence", "section-order"),
  "plain entries": ({ options, wants }) => options.coverage && wants("malformed-entry"),
  "sides apart": ({ options, wants }) => options.coverage && wants("misplaced-field"),
  "single lines": ({ options, wants }) => options.format && options.single_line_attrs && wants("multiline-entry"),
  "title": ({ reports }) => reports("title_section", "title-format"),
};

/** What the writer needs of a page, so that new text passes the style checks that are on. `others` are followed after it. */
export function writeContextOf(reference: ReferenceContext, others?: SampleTiers): WriteContext {
  return others ? contextWith(reference, others) : ownContextOf(reference);
}

/** Each finding on a page asks anew, and the page's forms are to be learned once. */
const ownContextOf = memoizeLast((reference: ReferenceContext) => contextWith(reference, []));

function contextWith(reference: ReferenceContext, others: SampleTiers): WriteContext {
  const { page, listed, options, wants } = reference;
  const followsGenerator = listed.length === 0 &&
    holdsForMost(others.at(0) ?? [], (sample) => sample.page.style === "tfplugindocs");
  const hasGeneratorShape = page.style === "tfplugindocs" || followsGenerator;
  const preferred = options.heading && wants("heading-style") ? options.prefer_block_heading_styles : [];
  return {
    ...reference,
    models: [[reference], ...others],
    hasGeneratorShape,
    headingStyles: preferred.length > 0 ? preferred : options.block_heading_styles,
    asks: (constraint) => reference.hasHouseStyle && !hasGeneratorShape && CONSTRAINTS[constraint](reference),
    reword: (description) => reword(reference, description),
  };
}
