import {
  type BlockForm,
  blockFormOf,
  type BlockKind,
  blockKindOf,
  blockSpellings,
  BUILTIN_BLOCK,
  closestTo,
  modelBlocksOf,
} from "./style/block_form.ts";
import { isSingle, type Pointer, pointerOf } from "./style/pointer_form.ts";
import { sampledBlockForm } from "./style/sampled_block_form.ts";
import { fill, type Spellings } from "./style/template.ts";
import { nearest } from "./style/sample_pages.ts";
import { fillFirstTemplate } from "../resolve/gather/heading_templates.ts";
import { namesTo, type SchemaPath, type Side } from "../resolve/field_lists.ts";
import { type Body, describeType } from "../schema/schema.ts";
import { memoize, memoizeFor, memoizeLast } from "../support/memoize.ts";
import type { WriteContext } from "./write_context.ts";

/** How to depart from the provider's way with blocks, where that way would be misread. */
export interface Layout {
  /** Whether each opener gives its block's whole path. */
  isQualified?: boolean;
  kind?: BlockKind;
}

const BUILTIN: Record<BlockKind, BlockForm> = {
  "heading": BUILTIN_BLOCK,
  "lead-in": { ...BUILTIN_BLOCK, kind: "lead-in", heading: "", leadIn: "The `«name»` block supports:" },
  "indent": { ...BUILTIN_BLOCK, kind: "indent", heading: "", indent: "    " },
};

/** The form of a new list for a block: the page's own, else the provider's, unless the config lays one down. */
export function blockFormFor(context: WriteContext, block: SchemaPath, side: Side, layout: Layout): BlockForm {
  if (context.hasGeneratorShape) {
    const anchor = `<a id="${generatorAnchorOf(block)}"></a>\n`;
    return { ...BUILTIN_BLOCK, anchor, heading: "### Nested Schema for `«path»`" };
  }
  const form = usualFormOf(context)(JSON.stringify([side, block.parent?.parent !== undefined, layout.kind]));
  const laidDown = form.kind === "heading" && laidDownTitle(context, block, layout);
  return laidDown ? { ...form, heading: `${form.heading.split(" ", 1)[0]} ${laidDown}` } : form;
}

function laidDownTitle(context: WriteContext, block: SchemaPath, layout: Layout): string | undefined {
  if (context.hasGeneratorShape || context.headingStyles.length === 0) return undefined;
  const names = namesFor(context, block, layout);
  const qualifying = context.headingStyles.filter((style) => names.length === 1 || /\{(?:Path|Parent)\}/.test(style));
  return fillFirstTemplate([...qualifying, ...context.headingStyles], names);
}

const usualFormOf = memoizeLast((context: WriteContext) =>
  memoize((key): BlockForm => {
    const [side, isNested, given]: [Side, boolean, BlockKind | null] = JSON.parse(key);
    const tiers = context.models.map(modelBlocksOf);
    // Many pages indent the fields of attributes and of nothing else.
    const onSide = tiers.map((models) => models.filter(({ list }) => list.side === side));
    const usual = nearest([...onSide, ...tiers], (models) =>
      blockKindOf(closestTo(models, side, isNested || undefined))) ?? "heading";
    const isRefused = usual === "indent" && side === "arguments" && context.asks("no indent");
    const kind = given ?? (isRefused || context.headingStyles.length > 0 ? "heading" : usual);
    const form = nearest([...onSide, ...tiers], (all) => {
      const models = all.filter(({ form }) =>
        form.kind === kind
      );
      const top = blockFormOf(closestTo(models, side, false), kind) ?? blockFormOf(models, kind);
      return top && isNested ? nestedLike(top, blockFormOf(closestTo(models, side, true), kind) ?? top) : top;
    }) ?? BUILTIN[kind];
    return { ...form, leadIn: withVerbOf(side, form.leadIn) };
  })
);

/** A list inside a block is opened as the outer ones are, but for its heading's depth, unless such lists give their path. */
function nestedLike(top: BlockForm, nested: BlockForm): BlockForm {
  if (/path»/.test(nested.anchor + nested.heading + nested.leadIn)) return nested;
  const leadIn = top.leadIn.startsWith("#") ? nested.leadIn : top.leadIn;
  return { ...top, leadIn, heading: top.heading.replace(/^#+/, nested.heading.split(" ", 1)[0]) };
}

/** Where a block's list belongs, for a message: `under "### Retry"`, `after "..."`, or `indented under its entry`. */
export function adviceOnPlace(context: WriteContext, block: SchemaPath): string {
  if (context.headingStyles.length > 0) return `under "${blockHeadingFor(context, block)}"`;
  const isLaidDown = context.hasGeneratorShape || context.asks("no indent");
  const { kind, heading, leadIn } = isLaidDown || modelBlocksOf(context.models[0]).length > 0
    ? blockFormFor(context, block, "arguments", {})
    : sampledBlockForm(context.project, context.file.path);
  if (kind === "indent") return "indented under its entry";
  const spellings = blockSpellings(namesTo(block), namesFor(context, block, {}));
  return kind === "heading"
    ? `under "${fillSentence(heading, spellings)}"`
    : `after "${fillSentence(leadIn, spellings)}"`;
}

/** The heading to advise for a block's list. Where the config words it, the page's lists need not be studied. */
export function blockHeadingFor(context: WriteContext, block: SchemaPath): string {
  const laidDown = laidDownTitle(context, block, {});
  if (laidDown) return `### ${laidDown}`;
  const { heading } = blockFormFor(context, block, "arguments", { kind: "heading" });
  return fill(heading, blockSpellings(namesTo(block), namesFor(context, block, {})));
}

/** An opener or a pointer for one block, with the article that its name takes. */
export function fillSentence(template: string, spellings: Spellings): string {
  return fill(template, spellings).replace(/(?<=^A)(?= `?[aeio])/, "n");
}

/** The sentence with which a block's entry leads to a list of this form. */
export function pointerFor(
  context: WriteContext,
  block: SchemaPath,
  side: Side,
  { kind }: BlockForm,
): Pointer | undefined {
  if (context.hasGeneratorShape) return { sentence: "(see [below for nested schema](#«link»))", isWhole: false };
  return block.field && usualPointerOf(context)(JSON.stringify([side, kind, isSingle(block.field)])).pointer;
}

const usualPointerOf = memoizeLast((context: WriteContext) =>
  memoize((key) => {
    const [side, kind, isForOne]: [Side, BlockKind, boolean] = JSON.parse(key);
    const tiers = context.models.map((samples) => modelBlocksOf(samples).filter(({ form }) => form.kind === kind));
    return { pointer: pointerOf(closestTo(tiers.find(({ length }) => length > 0) ?? [], side, false), isForOne) };
  })
);

/** The fewest names, from the end of a block's path, that only blocks with the very same fields go by. */
export function namesFor(context: WriteContext, block: SchemaPath, { isQualified }: Layout): string[] {
  const names = namesTo(block);
  const own = signatureOf(block.body);
  const rivals = (pathsByName(context).get(block.name) ?? [])
    .filter(({ body, lists }) => signatureOf(body) !== own || (isQualified && lists.length > 0)).map(({ dotted }) =>
      dotted
    );
  const tellsApart = (start: number): boolean =>
    !rivals.some((rival) => `.${rival}`.endsWith(`.${names.slice(start).join(".")}`));
  return isQualified ? names : names.slice(Math.max(0, names.findLastIndex((_, start) => tellsApart(start))));
}

const pathsByName = memoizeLast(({ paths }: WriteContext) => Map.groupBy(paths, ({ name }) => name));

/** The same object for bodies that one list is true of. */
const signatureOf: (body: Body) => { id: number } = memoizeFor(({ fields }: Body) =>
  intern(
    JSON.stringify(
      Array.from(fields.values(), ({ name, type, body, required, optional, deprecated, description }) => [
        name,
        describeType(type),
        body && signatureOf(body).id,
        required,
        optional,
        deprecated,
        description,
      ]),
    ),
  )
);

let signatures = 0;
const intern = memoize(() => ({ id: signatures++ }));

/** A lead-in that was learned on the other side must not call attributes arguments, or the reverse. */
function withVerbOf(side: Side, leadIn: string): string {
  return side === "attributes"
    ? leadIn.replace(/\b(?:supports|accepts|takes)\b/, "exports").replace(/\bsupported\b/, "exported")
      .replace(/\b(a)rgument/i, "$1ttribute")
    : leadIn.replace(/\b(?:exports|exposes|returns)\b/, "supports").replace(/\bexported\b/, "supported").replace(
      /(?<=^#+ A)ttribute/,
      "rgument",
    );
}

function generatorAnchorOf(block: SchemaPath): string {
  const form = block.field?.form;
  const sort = form === "block" ? "block" : form === "member" ? "objatt" : "att";
  return `nested${sort}--${block.dotted.replaceAll(".", "--")}`;
}
