import type { Section } from "../page/page.ts";
import { denies } from "../page/phrases/absence.ts";
import { standardTitleOf } from "../page/read_sections.ts";
import type { Side } from "../resolve/field_lists.ts";
import type { ResolvedPage } from "../resolve/resolved_page.ts";
import { endAbove } from "./list_layout.ts";
import { nearest } from "./style/sample_pages.ts";
import { bylineOf, headingOf, keyOf, lineOf, precedence, referenceDepthOf } from "./style/section_form.ts";
import { fill } from "./style/template.ts";
import type { WriteContext } from "./write_context.ts";

const BUILTIN_ORDER = ["title", "example", "signature", "schema", "arguments", "attributes", "timeouts", "import"];
const BUILTIN_BYLINES = {
  arguments: ["This «kind» supports the following arguments:", "This «kind» does not support any arguments."],
  attributes: [
    "This «kind» exports the following attributes in addition to the arguments above:",
    "This «kind» exports no additional attributes.",
  ],
};

/** Below zero where the first section goes before the second, above where after, and zero where nothing tells. */
export function compareSections(context: WriteContext, first: string, second: string): number {
  const by = (order: readonly string[]): number =>
    order.includes(first) && order.includes(second) ? order.indexOf(first) - order.indexOf(second) : 0;
  return (context.asks("outline") && by([...context.type.sections.keys()])) ||
    (nearest(context.models, (samples) => precedence(samples, second, first) || undefined) ?? by(BUILTIN_ORDER));
}

/** The end of the line below which a new section goes. */
export function placeOfSection(context: WriteContext, key: string): number {
  const { text, sections } = context.page;
  const sides = sections.map((section, index) => index === 0 ? -1 : compareSections(context, keyOf(section), key));
  const last = sides.findLastIndex((side) => side < 0);
  const next = sections.find((_, index) => index > last && sides[index] > 0);
  return endAbove(text, next?.start ?? text.length);
}

/** The heading of a new section, with its `#` markers. */
export function headingFor(context: WriteContext, kind: Section["kind"]): string {
  const { arguments_heading, attributes_heading } = context.type;
  const laidDown = kind === "arguments" ? arguments_heading : kind === "attributes" ? attributes_heading : "";
  const isReference = kind === "arguments" || kind === "attributes";
  const usual = context.asks("outline") && !isReference
    ? undefined
    : nearest(context.models, (samples) => headingOf(samples, kind));
  return laidDown ? `## ${laidDown}` : atOwnDepth(context, usual ?? `## ${standardTitleOf(kind)}`);
}

/** A section's heading from other pages, at the depth of this page's reference where theirs has another. */
export function atOwnDepth({ models: [own, ...others] }: WriteContext, heading: string): string {
  const depth = referenceDepthOf(own);
  const hasIt = ({ page }: ResolvedPage): boolean =>
    page.sections.some((one) => one.heading && lineOf(one.heading) === heading);
  const isAlike = depth === undefined ||
    depth === nearest(others, (samples) => referenceDepthOf(samples.filter(hasIt)));
  return isAlike ? heading : heading.replace(/^#+/, "#".repeat(depth));
}

/** The first paragraph of a new reference section. */
export function bylineFor(context: WriteContext, side: Side, isEmpty: boolean): string {
  const { type, name } = context;
  const read = (samples: readonly ResolvedPage[]): string | undefined => {
    const byline = bylineOf(samples, side, isEmpty);
    return byline && fill(forOwnKind(context, samples, byline), { name });
  };
  const builtin = type.kind === "function" && !isEmpty ? "" : BUILTIN_BYLINES[side][Number(isEmpty)];
  const usual = nearest(context.models, read) ?? fill(builtin, { kind: nounOf(context) });
  const allowed = !context.asks("bylines")
    ? []
    : side === "arguments"
    ? type.arguments_bylines
    : type.attributes_bylines;
  return allowed.includes(usual) ? usual : allowed.find((byline) => denies(byline) === isEmpty) ?? usual;
}

/** Words from pages of another kind, with this page's kind in place of theirs. */
export function forOwnKind(context: WriteContext, samples: readonly ResolvedPage[], text: string): string {
  if (samples.every(({ type }) => type.kind === context.type.kind)) return text;
  const noun = nounOf(context);
  return text.replace(/\b(?:(?:ephemeral |list )?resource|data[ -]?source)\b/i, (found, at: number) => {
    if (/^[A-Z]/.test(found)) return context.type.title_prefix || noun;
    return text[at - 1] === "-" ? noun.replaceAll(" ", "-") : noun;
  });
}

/** What the page's target is called in a sentence. */
function nounOf({ type: { kind } }: WriteContext): string {
  return kind === "ephemeral" ? "ephemeral resource" : kind?.replace("_", " ") ?? "page";
}
