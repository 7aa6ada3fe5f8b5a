import { offsetInPage } from "../../page/fence_offsets.ts";
import type { Fence, Heading, Page } from "../../page/page.ts";
import { mentionsDeprecation } from "../../page/phrases/deprecation.ts";
import { isAboutOtherVersions, speaksOfOtherVersions } from "../../page/phrases/versions.ts";
import { asksForEarlierRelease } from "../../page/requirements.ts";
import type { Body } from "../../schema/schema.ts";
import { LimitError } from "../../support/errors.ts";
import { suggestionFor } from "../../support/nearest.ts";
import { FOLDERS } from "../../survey/site.ts";
import { defineRule, type PageContext } from "../rule.ts";
import { BodyChecker } from "./check_body.ts";
import { checkReferences } from "./check_references.ts";
import { CODES } from "./declaration.ts";
import { configurationOf, type Declaration, declarationsIn } from "./declarations.ts";
import type { Example } from "./example.ts";
import { isMeantAsOwn, strangersIn } from "./wrong_header.ts";

export const examples = defineRule({
  name: "examples",
  about: "Every `terraform` or `hcl` fence, and every `examples/**/*.tf`, agrees with the schema. It runs offline, " +
    "and judges only this provider's blocks and functions.",
  reach: "code",
  options: {},
  codes: CODES,
  checkPage(context) {
    const { page, site, type, standing } = context;
    if (!type.kind && standing !== "example" && isAboutOtherVersions(page, context.file.path)) return;
    for (const { fence, body, references, faults } of context.snippets) {
      // A page's copy of an example file is mended in that file.
      if (standing !== "example" && site.isExampleFile(fence.code)) continue;
      const example: Example = {
        site,
        report: (code, at, message, details) => {
          if (code === "example-missing-argument" && illustratesPart(page, fence)) return;
          if (code === "example-deprecated" && warnsOf(details?.field ?? "", page, fence)) return;
          context.report(code, offsetInPage(page, fence, at), message, {
            doubt: versionDoubt(page, fence, code),
            ...details,
          });
        },
      };
      for (const fault of faults) {
        const verdict = fault instanceof LimitError ? "was not checked" : "is not valid HCL";
        example.report("example-syntax", fault.offset, `the example ${verdict}: ${fault.message}`);
      }
      if (!body || asksForEarlierRelease(body, site.provider.name)) continue;
      const declarations = declarationsIn(body, site.provider);
      for (const declaration of declarations) {
        if (declaration.owner !== "other") checkDeclaration(context, example, declaration);
      }
      checkReferences(example, references, declarations);
    }
  },
});

/** Under a heading on migration, an example may show what used to be right. */
function versionDoubt({ headings, lines }: Page, fence: Fence, code: string): string | undefined {
  if (code === "example-syntax") return undefined;
  const heading = headingsOver(headings, fence.start).find(({ text, depth }) =>
    depth > 1 && speaksOfOtherVersions(text)
  );
  return heading && `line ${lines.locate(heading.start).line} says that it may show another version`;
}

/** The headings that enclose a place, the nearest first. */
function headingsOver(headings: readonly Heading[], offset: number): Heading[] {
  const enclosing: Heading[] = [];
  for (const heading of headings.toReversed()) {
    if (heading.start < offset && heading.depth < (enclosing.at(-1)?.depth ?? Infinity)) enclosing.push(heading);
  }
  return enclosing;
}

/** Beside an argument or an import, a fence shows that one thing, and is no whole example. */
function illustratesPart({ sections }: Page, fence: Fence): boolean {
  const kind = sections.findLast(({ start }) => start < fence.start)?.kind;
  return kind === "arguments" || kind === "attributes" || kind === "import";
}

/** Whether the text above a fence, back to its heading, already warns that a field is deprecated. */
function warnsOf(name: string, { text, headings }: Page, fence: Fence): boolean {
  const above = text.slice(headings.findLast(({ start }) => start < fence.start)?.start ?? 0, fence.start);
  return mentionsDeprecation(above) && above.includes(name);
}

/** One slip in a block's header makes all of its arguments wrong. */
function reportWrongHeader(context: PageContext, example: Example, declaration: Declaration, body: Body): void {
  const { type, block } = declaration;
  const strangers = strangersIn(declaration, body);
  const header = `${context.type.kind === "data_source" ? "data" : "resource"} "${context.name}"`;
  const message = `this \`${block.type} "${type}"\` has the arguments of \`${header}\`, such as \`${
    strangers[0].field
  }\`; write that`;
  example.report("example-unknown-type", block.labels[0].start, message, {
    field: type,
    merges: [
      { code: "example-name" },
      ...strangers.map((stranger) => ({ code: "example-unknown-argument", ...stranger })),
    ],
  });
}

function checkDeclaration(context: PageContext, example: Example, declaration: Declaration): void {
  const { kind, type, block, owner } = declaration;
  const { provider, slugsIn } = context.site;
  const body = provider.body(kind, kind === "provider" ? provider.name : type);
  const isOwn = kind === context.type.kind && kind !== "provider" && context.names.includes(type);
  // Another edition has more than this schema shows, but its page is this one, and names what it adds.
  if (owner === "edition" && !(body && isOwn)) return;
  if (body && !isOwn && isMeantAsOwn(context, declaration)) {
    return reportWrongHeader(context, example, declaration, body);
  }
  if (body) {
    const mayExist = (name: string): boolean =>
      owner === "edition" && (context.standing === "example" || context.page.text.includes(`\`${name}\``));
    const configuration = configurationOf(declaration);
    if (configuration) {
      new BodyChecker(example, { type: kind === "data_source" ? `data.${type}` : type, root: body, isOwn, mayExist })
        .check(configuration.body, configuration.start);
    }
    return;
  }
  // Where the type has a page, that page is the fault, or else the schema file is.
  const folder = [...FOLDERS].find(([, folderKind]) => folderKind === kind)?.[0] ?? "";
  const hasPage = slugsIn(folder).has(type.slice(provider.prefix.length + 1));
  if (provider.names(kind).size === 0 || (hasPage && !isMeantAsOwn(context, declaration))) return;
  if (context.standing === "orphan" && type.startsWith(context.name)) return;
  const other = kind === "resource" ? "data_source" : "resource";
  const hint = provider.names(other).has(type)
    ? `; it is a ${other.replace("_", " ")}`
    : isMeantAsOwn(context, declaration)
    ? `; did you mean \`${context.name}\`?`
    : suggestionFor(type, provider.names(kind));
  example.report(
    "example-unknown-type",
    block.labels[0].start,
    `the provider has no ${kind.replace("_", " ")} \`${type}\`${hint}`,
    { field: type, merges: [{ code: "example-name" }] },
  );
}
