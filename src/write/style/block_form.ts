import type { Entry, Page } from "../../page/page.ts";
import { isBoilerplate } from "../../page/phrases/boilerplate.ts";
import { isCallout } from "../../page/phrases/callout.ts";
import { groupOf } from "../../page/phrases/group.ts";
import { entriesOf, type FieldList, namesTo, type SchemaPath, type Side } from "../../resolve/field_lists.ts";
import type { ResolvedPage } from "../../resolve/resolved_page.ts";
import { memoizeFor } from "../../support/memoize.ts";
import { lineStart } from "../../support/text_spans.ts";
import { titleCase } from "../../support/wording.ts";
import { lineOf } from "./section_form.ts";
import { generalize, type Spellings } from "./template.ts";
import { commonest, commonSentence } from "./vote.ts";

/** How a block's list is set apart. */
export type BlockKind = "heading" | "lead-in" | "indent";

/** What opens a block's list. Its texts have the placeholders of `blockSpellings`, and are empty where there is none. */
export interface BlockForm {
  kind: BlockKind;
  /** A thematic break above it. */
  rule: string;
  /** An HTML anchor, with the space or the line ends after it. */
  anchor: string;
  /** With its `#` markers. */
  heading: string;
  leadIn: string;
  /** What its entries are indented by, where they stand under the block's own entry. */
  indent: string;
}

/** A block's list, with the form that it has. */
export interface ModelBlock {
  form: BlockForm;
  sample: ResolvedPage;
  list: FieldList;
  path: SchemaPath;
}

export const BUILTIN_BLOCK: BlockForm = {
  kind: "heading",
  rule: "",
  anchor: "",
  heading: "### `«name»` Block",
  leadIn: "",
  indent: "",
};

const RULE = /(?:^|\n\n)((?:[-*_] ?){3,})\s*$/;
const ANCHOR = /<a\s[^<>]*>\s*<\/a>\s*/;
/** How far above an opener its anchor and its rule may start. */
const REACH = 300;

/** The ways in which a page names a block. `names` are those that tell it from others; `path` is its whole path. */
export function blockSpellings(path: readonly string[], names: readonly string[] = path.slice(-1)): Spellings {
  const name = names.join(".");
  const isBare = names.length === 1;
  return {
    name,
    path: path.join("."),
    "dashed-path": path.join("-"),
    "anchor-path": path.join("--"),
    "snake-path": path.join("_"),
    Title: isBare ? titleCase(name) : `\`${name}\``,
    Words: isBare ? name.charAt(0).toUpperCase() + name.slice(1).replaceAll("_", " ") : `\`${name}\``,
    words: isBare ? name.replaceAll("_", " ") : `\`${name}\``,
    escaped: name.replaceAll("_", "\\_"),
    dashed: names.join("-").replaceAll("_", "-"),
  };
}

/** The lists of blocks on some pages. */
export const modelBlocksOf: (samples: readonly ResolvedPage[]) => ModelBlock[] = memoizeFor((samples) =>
  samples.flatMap((sample) => sample.lists.flatMap((list) => toModel(sample, list) ?? []))
);

/** The way that most of these pages use for most of their fields. One large page must not outvote the rest. */
export function blockKindOf(models: readonly ModelBlock[]): BlockKind | undefined {
  const kindOn = (page: ModelBlock[]): BlockKind | undefined =>
    commonest(page.flatMap(({ form, list }) => entriesOf(list).map(() => form.kind)));
  return commonest(Array.from(Map.groupBy(models, ({ sample }) => sample).values(), kindOn));
}

/** Those of the models that are most like a block on this side, and at this depth if one is given. */
export function closestTo(models: readonly ModelBlock[], side: Side, isNested?: boolean): readonly ModelBlock[] {
  const narrow = (some: readonly ModelBlock[], test: (model: ModelBlock) => boolean): readonly ModelBlock[] =>
    some.some(test) ? some.filter(test) : some;
  return narrow(
    narrow(models, ({ list }) => list.side === side),
    ({ path }) => (path.parent?.parent !== undefined) === isNested,
  );
}

/** The usual form of lists of one kind. Undefined where none has an opener that another block could have. */
export function blockFormOf(models: readonly ModelBlock[], kind: BlockKind): BlockForm | undefined {
  const forms = models.map(({ form }) => form).filter((form) => form.kind === kind);
  const naming = (text: string): string | undefined => text.includes("«") ? text : undefined;
  const heading = kind === "heading" ? commonSentence(forms.map(({ heading }) => naming(heading))) : "";
  const leadIn = commonSentence(forms.map(({ leadIn }) => kind === "lead-in" ? naming(leadIn) : leadIn));
  if (forms.length === 0 || heading === undefined || (kind === "lead-in" && !leadIn)) return undefined;
  const usual = (part: "rule" | "anchor" | "indent"): string => commonest(forms.map((form) => form[part])) ?? "";
  return { kind, heading, leadIn: leadIn ?? "", rule: usual("rule"), anchor: usual("anchor"), indent: usual("indent") };
}

/** What stands before an entry's bullet on its line. */
export function indentOf(text: string, { item }: Entry): string {
  return text.slice(lineStart(text, item.start), item.start);
}

function toModel(sample: ResolvedPage, list: FieldList): ModelBlock | undefined {
  const { page } = sample;
  const [path] = list.paths;
  const [first] = entriesOf(list);
  if (!path?.parent || !first || list.fault || path.name === "timeouts" || list.opener === "dotted") return undefined;
  if (list.opener !== "indent") return { sample, list, path, form: openerOf(page, list, path) };
  const indent = indentOf(page.text, first);
  const owner = path.entries.find(({ start }) => start === list.start);
  const beyond = owner ? indent.slice(indentOf(page.text, owner).length) : "";
  // Any other indent makes no sub-list in Markdown.
  const form = { ...BUILTIN_BLOCK, heading: "", indent: /^(?:\t| {2,5})$/.test(beyond) ? beyond : "  " };
  return { sample, list, path, form: { ...form, kind: "indent" } };
}

function openerOf(page: Page, list: FieldList, path: SchemaPath): BlockForm {
  const { heading, runs, start, opener, context } = list;
  const { text } = page;
  // A title such as `#### Arguments`, below the block's own heading, does the work of a lead-in.
  const sideTitle = opener === "heading" && !heading ? runs[0]?.heading : undefined;
  if (sideTitle && context?.heading) return { ...openerOf(page, context, path), leadIn: lineOf(sideTitle) };
  const spellings = blockSpellings(namesTo(path));
  const intro = runs[0]?.intro.findLast((paragraph) => !isCallout(paragraph) && !groupOf(paragraph.text));
  const leadIn = intro?.text.trim() ?? "";
  const above = text.slice(Math.max(0, start - REACH), start);
  const anchorAbove = new RegExp(`${ANCHOR.source}$`).exec(above)?.[0] ?? "";
  const anchor = generalize(anchorAbove || (heading ? "" : ANCHOR.exec(leadIn)?.[0] ?? ""), spellings);
  const written = heading && generalize(heading.content.text, spellings);
  // Words that are not quite the block's name are a title all the same.
  const title = heading && `${"#".repeat(heading.depth)} ${/[«`]/.test(written ?? "") ? written : "«Title»"}`;
  const sentence = generalize(leadIn.replace(ANCHOR, ""), spellings).replace(/^An(?= `?«)/, "A");
  return {
    kind: heading ? "heading" : "lead-in",
    rule: RULE.exec(above.slice(0, above.length - anchorAbove.length))?.[1] ?? "",
    anchor: anchor.includes("«") ? anchor : anchor.replace(/"[^"]*"/, '"«dashed»"'),
    heading: title ?? "",
    indent: "",
    // Below a heading, a paragraph that is about its own block is no lead-in.
    leadIn: !heading || sentence.endsWith(":") || isBoilerplate(sentence) ? sentence : "",
  };
}
