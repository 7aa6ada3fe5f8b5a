import type { SchemaKind } from "../../schema/schema.ts";
import type { PageContext } from "../rule.ts";
import { configurationOf, type Declaration, declarationsIn } from "./declarations.ts";

type Subject = Pick<PageContext, "type" | "names" | "targets" | "snippets" | "site">;

/**
 * Whether a block of another type was meant to be the page's own: no example declares that, and this block sets what
 * only that has, or is of a type that does not exist and sets nothing else.
 */
export function isMeantAsOwn(
  { type, names, targets, snippets, site: { provider } }: Subject,
  declaration: Declaration,
): boolean {
  if (targets.length !== 1 || !isResourceOrData(type.kind) || !isResourceOrData(declaration.kind)) return false;
  const isOwn = (other: Declaration): boolean => other.kind === type.kind && names.includes(other.type);
  if (snippets.some(({ body }) => body && declarationsIn(body, provider).some(isOwn))) return false;
  const set = namesSetBy(declaration);
  const declared = provider.body(declaration.kind, declaration.type);
  return set.every((name) => targets[0].body.fields.has(name)) &&
    (!declared || set.some((name) => !declared.fields.has(name)));
}

/** Whether any block of the page is one of those. */
export function hasWrongHeader(subject: Subject): boolean {
  return subject.snippets.some(({ body }) =>
    body &&
    declarationsIn(body, subject.site.provider).some((declaration) =>
      declaration.owner === "ours" && isMeantAsOwn(subject, declaration)
    )
  );
}

/** The arguments and blocks that a declaration sets at its top level. */
export function namesSetBy(declaration: Declaration): string[] {
  const { attributes = [], blocks = [] } = configurationOf(declaration)?.body ?? {};
  return [...attributes.map(({ name }) => name), ...blocks.map(({ type, labels }) => labels[0]?.text ?? type)];
}

function isResourceOrData(kind: SchemaKind | undefined): boolean {
  return kind === "resource" || kind === "data_source";
}
