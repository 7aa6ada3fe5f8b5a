import { attributeOf } from "../hcl/find.ts";
import { withPrefixFixed } from "../project/misspelt_types.ts";
import type { Block, Body as Written } from "../hcl/syntax.ts";
import type { Provider, SchemaKind } from "../schema/schema.ts";
import { isStackProvider } from "./dialects.ts";
import { keywordOf, KINDS, type Shape, TOP_LEVEL, usesLanguage } from "./language.ts";

/** The blocks that hold others with a schema. */
const HOLDERS = new Map([["check", "data"], ["terraform", "state_store"], ["state_store", "provider"]]);

/** A block of an example that has this provider's prefix, or a mistake of it. */
export interface Declaration {
  kind: SchemaKind;
  type: string;
  block: Block;
  shape: Shape;
  /** Whom its `provider` argument hands it to: this provider, an edition such as `NAME-beta`, or another. */
  owner: Owner;
}

export type Owner = "ours" | "edition" | "other";

/** The blocks of an example that may be this provider's. */
export function declarationsIn({ blocks }: Written, provider: Provider): Declaration[] {
  const declarations: Declaration[] = [];
  for (const block of blocks) {
    const keyword = keywordOf(block);
    if (keyword) collect(block, keyword, TOP_LEVEL.get(keyword), provider, declarations);
  }
  return declarations;
}

function collect(
  block: Block,
  keyword: string,
  shape: Shape | undefined,
  provider: Provider,
  found: Declaration[],
): void {
  const kind = KINDS.get(keyword);
  const type = block.labels[0]?.text;
  if (kind && shape && type !== undefined && isOurs(kind, type, provider) && !isStackProvider(block)) {
    found.push({ kind, type, block, shape, owner: ownerOf(block, provider) });
  }
  const held = HOLDERS.get(keyword);
  if (!held) return;
  for (const inner of block.body.blocks) {
    if (inner.type === held) collect(inner, held, shape?.blocks?.get(held), provider, found);
  }
}

/** Whether a local name, as in `provider "NAME"` or `provider::NAME::`, stands for this provider. */
export function isOwnName(name: string, provider: Provider): boolean {
  return name === provider.name || name === provider.prefix;
}

export function hasPrefix(type: string, { prefix }: Provider): boolean {
  return type[prefix.length] === "_" && type.startsWith(prefix);
}

/** What a block sets of its schema: its body without meta-arguments. Undefined where it has no place for that. */
export function configurationOf({ block, shape }: Declaration): Pick<Block, "body" | "start"> | undefined {
  if (shape.rest !== "schema") return block.body.blocks.find(({ type }) => type === "config");
  const { attributes, blocks, elided } = block.body;
  if (attributes.length > 0 && !usesLanguage(block.body)) return block;
  const body: Written = { attributes: [], blocks: [], elided };
  // One that is written in the wrong form is the language's to report.
  const isMeta = (name: string): boolean | undefined => shape.arguments?.includes(name) || shape.blocks?.has(name);
  for (const attribute of attributes) if (!isMeta(attribute.name)) body.attributes.push(attribute);
  for (const inner of blocks) {
    if (inner.type === "_") {
      // The escape block holds arguments whose names the language has taken.
      body.attributes = body.attributes.concat(inner.body.attributes);
      body.blocks = body.blocks.concat(inner.body.blocks);
    } else if (!isMeta(inner.type)) body.blocks.push(inner);
  }
  // A block that shows nothing but its `lifecycle` is about that alone.
  body.elided ||= attributes.length + body.attributes.length + body.blocks.length === 0;
  return { start: block.start, body };
}

export function ownerOf({ body }: Block, provider: Provider): Owner {
  const value = attributeOf(body, "provider")?.value;
  const root = value?.kind === "traversal" ? value.source : value;
  const name = root?.kind === "variable"
    ? root.name
    : root?.kind === "literal"
    ? String(root.value).split(".")[0]
    : undefined;
  if (name === undefined || isOwnName(name, provider)) return "ours";
  return name.startsWith(provider.prefix) ? "edition" : "other";
}

function isOurs(kind: SchemaKind, type: string, provider: Provider): boolean {
  if (kind === "provider") return isOwnName(type, provider);
  return hasPrefix(type, provider) || provider.names(kind).has(type) ||
    withPrefixFixed(type, kind, provider) !== undefined;
}
