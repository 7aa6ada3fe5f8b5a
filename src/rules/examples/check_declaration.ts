import type { Fence, Page } from "../../page/page.ts";
import type { Body } from "../../schema/schema.ts";
import { textOf } from "../../terraform/addresses.ts";
import { BodyChecker } from "./check_body.ts";
import { checkIgnoreChanges } from "./check_ignore_changes.ts";
import { withPrefixFixed } from "../../project/misspelt_types.ts";
import { configurationOf, type Declaration } from "../../terraform/declarations.ts";
import { reportDeprecatedType, shownOnPurpose, teaches, warnsOf } from "./deprecation.ts";
import type { Example } from "./example.ts";
import { keywordFor } from "../../terraform/language.ts";
import { indexFor } from "./scope.ts";
import { unknownType } from "./unknown_type.ts";
import { isIntendedAsOwn, unknownsIn } from "./wrong_header.ts";

/** Compares one of this provider's blocks with the schema.  */
export function checkDeclaration(example: Example, declaration: Declaration): void {
  const { context, provider } = example;
  const { kind, type, owner } = declaration;
  const body = provider.body(kind, kind === "provider" ? provider.name : type);
  const isOwn = kind === context.type.kind && kind !== "provider" && context.names.includes(type);
  // Another edition has more than this schema shows, but its page is this one, and names what it adds.
  if (owner === "other" || (owner === "edition" && !(body && isOwn))) return;
  if (body && (isOwn || !isIntendedAsOwn(context, declaration))) {
    return checkConfiguration(example, declaration, body, isOwn);
  }
  example.suspects.add(declaration.block);
  if (body) reportWrongHeader(example, declaration, body);
  else reportType(example, declaration);
}

function checkConfiguration(example: Example, declaration: Declaration, root: Body, isOwn: boolean): void {
  const { context: { page, standing }, fence } = example;
  const { kind, type, block, shape, owner } = declaration;
  const hasConfig = shape.rest !== "schema";
  // What stands outside `config` is reported as that, and not as missing too.
  const isMisplaced = hasConfig &&
    (block.body.attributes.some(({ name }) => !shape.arguments?.includes(name)) ||
      block.body.blocks.some(({ type }) => type !== "config"));
  const isStub = block.body.elided || block.body.attributes.length === 0;
  const { body, start } = configurationOf(declaration) ??
    { start: block.start, body: { attributes: [], blocks: [], elided: isStub } };
  if (root.deprecated && kind !== "provider" && teaches(example)) reportDeprecatedType(example, declaration);
  new BodyChecker(example, {
    type: kind === "data_source" ? `data.${type}` : type,
    root,
    shape: hasConfig ? undefined : shape,
    isWhole: isOwn && !isMisplaced && !illustratesPart(page, fence),
    spreads: (name) => (isOwn || teaches(example)) && !root.deprecated && !warnsOf(name, page, fence),
    doubtOfSpreading: (name) => isOwn ? undefined : shownOnPurpose(name, example),
    mayExist: (name) => owner === "edition" && (standing === "example" || page.text.includes(`\`${name}\``)),
  }).check(body, start);
  if (kind === "resource" && owner === "ours") checkIgnoreChanges(example, declaration, root);
}

/** Beside an argument or an import, a fence shows that one thing, and is no whole example. */
function illustratesPart({ sections }: Page, fence: Fence): boolean {
  const kind = sections.findLast(({ start }) => start < fence.start)?.kind;
  return kind === "arguments" || kind === "attributes" || kind === "import";
}

function reportType(example: Example, declaration: Declaration): void {
  const { context, provider } = example;
  const { kind, type, block } = declaration;
  // `TYPE.NAME` as one label is a missing label.
  if (type.includes(".")) return;
  const fixed = withPrefixFixed(type, kind, provider);
  const isReferredTo = fixed &&
    indexFor(example).referrers.has(textOf({ keyword: block.type, type: fixed, label: block.labels[1]?.text }));
  const suggestion = isIntendedAsOwn(context, declaration) ? context.name : isReferredTo ? fixed : undefined;
  const unknown = unknownType(example, kind, type, suggestion);
  if (!unknown) return;
  example.report("example-unknown-type", block.labels[0].start, unknown.message, {
    field: type,
    doubt: unknown.doubt,
    merges: [{ code: "example-name" }],
  });
}

/** One mistake in a block's header makes all of its arguments wrong. */
function reportWrongHeader({ context, report }: Example, declaration: Declaration, body: Body): void {
  const { type, block } = declaration;
  const unknowns = unknownsIn(declaration, body);
  const header = `${keywordFor(context.type.kind)} "${context.name}"`;
  const message = `this \`${block.type} "${type}"\` has the arguments of \`${header}\`, such as \`${
    unknowns[0].field
  }\`; write that`;
  report("example-unknown-type", block.labels[0].start, message, {
    field: type,
    merges: [
      { code: "example-name" },
      ...unknowns.map((unknownOne) => ({ code: "example-unknown-argument", ...unknownOne })),
    ],
  });
}
