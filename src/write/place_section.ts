import { bylineOf, headingOf, keyOf, precedence } from "./style/section_form.ts";
import { nearest, type Sheet } from "./style/sample_pages.ts";
import { fill } from "./style/template.ts";
import type { Section } from "../page/page.ts";
import { denies } from "../page/phrases/absence.ts";
import { standardTitleOf } from "../page/read_sections.ts";
import type { Side } from "../resolve/field_lists.ts";
import type { Desk } from "./write_context.ts";
import { endAbove } from "./list_layout.ts";

const BUILTIN_ORDER = ["title", "example", "signature", "schema", "arguments", "attributes", "timeouts", "import"];
const BUILTIN_BYLINES = {
  arguments: ["This «kind» supports the following arguments:", "This «kind» does not support any arguments."],
  attributes: [
    "This «kind» exports the following attributes in addition to the arguments above:",
    "This «kind» exports no additional attributes.",
  ],
};

/** Below zero where the first section goes before the second, above where after, and zero where nothing tells. */
export function compareSections(desk: Desk, first: string, second: string): number {
  const by = (order: readonly string[]): number =>
    order.includes(first) && order.includes(second) ? order.indexOf(first) - order.indexOf(second) : 0;
  return (desk.asks("outline") && by([...desk.type.sections.keys()])) ||
    (nearest(desk.models, (sheets) => precedence(sheets, second, first) || undefined) ?? by(BUILTIN_ORDER));
}

/** The end of the line below which a new section goes. */
export function placeOfSection(desk: Desk, key: string): number {
  const { text, sections } = desk.page;
  const sides = sections.map((section, index) => index === 0 ? -1 : compareSections(desk, keyOf(section), key));
  const last = sides.findLastIndex((side) => side < 0);
  const next = sections.find((_, index) => index > last && sides[index] > 0);
  return endAbove(text, next?.start ?? text.length);
}

/** The heading of a new section, with its `#` markers. */
export function headingFor(desk: Desk, kind: Section["kind"]): string {
  const { arguments_heading, attributes_heading } = desk.type;
  const laidDown = kind === "arguments" ? arguments_heading : kind === "attributes" ? attributes_heading : "";
  const isReference = kind === "arguments" || kind === "attributes";
  const usual = desk.asks("outline") && !isReference
    ? undefined
    : nearest(desk.models, (sheets) => headingOf(sheets, kind));
  return laidDown ? `## ${laidDown}` : usual ?? `## ${standardTitleOf(kind)}`;
}

/** The first paragraph of a new reference section. */
export function bylineFor(desk: Desk, side: Side, isEmpty: boolean): string {
  const { type, name } = desk;
  const read = (sheets: readonly Sheet[]): string | undefined => {
    const byline = bylineOf(sheets, side, isEmpty);
    return byline && fill(forOwnKind(desk, sheets, byline), { name });
  };
  const builtin = type.kind === "function" && !isEmpty ? "" : BUILTIN_BYLINES[side][Number(isEmpty)];
  const usual = nearest(desk.models, read) ?? fill(builtin, { kind: nounOf(desk) });
  const allowed = !desk.asks("bylines") ? [] : side === "arguments" ? type.arguments_bylines : type.attributes_bylines;
  return allowed.includes(usual) ? usual : allowed.find((byline) => denies(byline) === isEmpty) ?? usual;
}

/** Words from pages of another kind, with this page's kind in place of theirs. */
export function forOwnKind(desk: Desk, sheets: readonly Sheet[], text: string): string {
  if (sheets.every(({ type }) => type.kind === desk.type.kind)) return text;
  const noun = nounOf(desk);
  return text.replace(/\b(?:(?:ephemeral |list )?resource|data[ -]?source)\b/i, (found, at: number) => {
    if (/^[A-Z]/.test(found)) return desk.type.title_prefix || noun;
    return text[at - 1] === "-" ? noun.replaceAll(" ", "-") : noun;
  });
}

/** What the page's target is called in a sentence. */
function nounOf({ type: { kind } }: Desk): string {
  return kind === "ephemeral" ? "ephemeral resource" : kind?.replace("_", " ") ?? "page";
}
