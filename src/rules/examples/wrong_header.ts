import type { Body as Written } from "../../hcl/syntax.ts";
import type { Body, SchemaKind } from "../../schema/schema.ts";
import { memoizeLast } from "../../support/memoize.ts";
import { nearest } from "../../support/nearest.ts";
import type { PageContext } from "../rule.ts";
import { configurationOf, type Declaration, declarationsIn } from "../../terraform/declarations.ts";
import { keywordOf, KINDS } from "../../terraform/language.ts";

type Subject = Pick<PageContext, "type" | "names" | "targets" | "snippets" | "project">;

/**
 * Whether a block of another type was meant to be the page's own: no example declares that, and this block sets what
 * only that has, or is of a type that does not exist, and is close to it or sets nothing else.
 */
export function isIntendedAsOwn(
  subject: Subject,
  declaration: Declaration,
): boolean {
  const { type, names, targets, project: { provider } } = subject;
  const { kind } = declaration;
  const isAlike = kind === type.kind || (isResourceOrData(kind) && isResourceOrData(type.kind));
  if (targets.length !== 1 || kind === "provider" || kind === "state_store" || !isAlike) return false;
  if (isDeclaredOnPage(subject)) return false;
  const declared = provider.body(kind, declaration.type);
  if (declared ? unknownsIn(declaration, declared).length === 0 : provider.names(kind).size === 0) return false;
  return unknownsIn(declaration, targets[0].body).length === 0 || (!declared && !!nearest(declaration.type, names));
}

/**
 * Whether some example declares the page's own type. In one that cannot be read, its name in quotes is enough. Every
 * block of a long example may ask.
 */
export const isDeclaredOnPage: (subject: Subject) => boolean = memoizeLast(({ type, names, snippets }: Subject) =>
  snippets.some(({ body, fence }) =>
    body ? declares(body, type.kind, names) : names.some((name) => fence.code.includes(`"${name}"`))
  )
);

/** Whether any block of the page is one of those. */
export function hasWrongHeader(subject: Subject): boolean {
  return subject.snippets.some(({ body }) =>
    body &&
    declarationsIn(body, subject.project.provider).some((declaration) =>
      declaration.owner === "ours" && isIntendedAsOwn(subject, declaration)
    )
  );
}

/** The arguments and blocks of a declaration that a schema lacks, each with the dotted path of its block. */
export function unknownsIn(declaration: Declaration, root: Body): { block: string; field: string }[] {
  const visit = (
    { attributes, blocks }: Written,
    { fields }: Body,
    names: string[],
  ): { block: string; field: string }[] => {
    const own = [...attributes.map(({ name }) => name), ...blocks.map(({ type, labels }) => labels[0]?.text ?? type)];
    const below = blocks.flatMap(({ type, body }) => {
      const inner = fields.get(type)?.body;
      return inner ? visit(body, inner, [...names, type]) : [];
    });
    return [...own.filter((name) => !fields.has(name)).map((field) => ({ block: names.join("."), field })), ...below];
  };
  const written = configurationOf(declaration)?.body;
  return written ? visit(written, root, []) : [];
}

function declares({ blocks }: Written, kind: SchemaKind | undefined, names: readonly string[]): boolean {
  return blocks.some((block) =>
    block.type === "check"
      ? declares(block.body, kind, names)
      : names.includes(block.labels[0]?.text) && KINDS.get(keywordOf(block) ?? "") === kind
  );
}

function isResourceOrData(kind: SchemaKind | undefined): boolean {
  return kind === "resource" || kind === "data_source";
}
