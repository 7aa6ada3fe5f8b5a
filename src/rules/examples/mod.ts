import { salvage } from "../../hcl/salvage.ts";
import { HclError } from "../../hcl/syntax.ts";
import { conflictsIn } from "../../page/conflicts.ts";
import { offsetInPage } from "../../page/fence_offsets.ts";
import type { Fence } from "../../page/page.ts";
import { isAboutOtherVersions } from "../../page/phrases/versions.ts";
import type { Snippet } from "../../page/read_snippets.ts";
import { asksForEarlierRelease } from "../../page/requirements.ts";
import { LimitError } from "../../support/errors.ts";
import { Addresses } from "../../terraform/addresses.ts";
import { declarationsIn } from "../../terraform/declarations.ts";
import { readsAsConfiguration } from "../../terraform/dialects.ts";
import { withoutTypeConstraints } from "../../terraform/type_constraints.ts";
import { defineRule, type PageContext } from "../rule.ts";
import { checkDeclaration } from "./check_declaration.ts";
import { checkEphemeral } from "./check_ephemeral.ts";
import { checkImport } from "./check_import.ts";
import { checkPrefixes } from "./check_prefixes.ts";
import { checkQuoted } from "./check_quoted.ts";
import { checkReferences } from "./check_references.ts";
import { checkSource } from "./check_source.ts";
import { checkTopLevel } from "./check_top_level.ts";
import { CODES } from "./declaration.ts";
import { handedOver, otherVersion, unmarkedFence } from "./doubt.ts";
import type { Example, Report } from "./example.ts";

export const examples = defineRule({
  name: "examples",
  about: "The Terraform code on a page, and every `.tf` and `.tfquery.hcl` file under `examples/`, agrees with the " +
    "language and the schema. It runs offline, and knows only this provider's schema.",
  reach: "code",
  options: {},
  codes: CODES,
  checkPages(contexts) {
    const examples = contexts.flatMap(examplesOf);
    for (const example of examples) {
      if (example.isConfiguration) checkTopLevel(example);
      if (example.body.blocks.some(({ type }) => type === "terraform")) checkSource(example);
    }
    for (const example of examples) {
      for (const declaration of example.declarations) checkDeclaration(example, declaration);
      if (example.addresses.all.length > example.declarations.length) checkPrefixes(example);
    }
    for (const example of examples) {
      for (const block of example.body.blocks) if (block.type === "import") checkImport(example, block);
      if (example.references.length > 0) checkReferences(example);
      if (example.fence.code.includes("ephemeral")) checkEphemeral(example);
      if (example.isConfiguration) checkQuoted(example);
    }
  },
});

function examplesOf(context: PageContext): Example[] {
  const { page, project, type, standing, snippets } = context;
  if (!type.kind && standing !== "example" && isAboutOtherVersions(page, context.file.path)) return [];
  // A page's copy of an example file is fixed in that file.
  return snippets.filter(({ fence }) =>
    standing === "example" || !project.hasExampleFiles || !project.isExampleFile(fence.code)
  )
    .map((snippet) => toExample(context, snippet)).filter((example) => example !== undefined);
}

/** Reports a snippet's syntax, and gives what is left to check. */
function toExample(context: PageContext, snippet: Snippet): Example | undefined {
  const { page, project: { provider }, standing } = context;
  const { fence, faults } = snippet;
  const salvaged = !snippet.body && faults[0] instanceof HclError ? salvage(fence.code) : undefined;
  if (faults.length > 0) reportSyntax(context, fence, [...faults, ...salvaged?.faults ?? []]);
  const { body, references } = salvaged ?? snippet;
  if (!body || asksForEarlierRelease(body, provider.name)) return undefined;
  const report: Report = (code, at, message, details) => {
    const doubt = details?.doubt ?? otherVersion(page, fence) ?? unmarkedFence(page, fence) ??
      (salvaged && handedOver(body, fence, at));
    // What could not be read may already set the name that an edit would give.
    const fix = salvaged ? undefined : details?.fix;
    context.report(code, offsetInPage(page, fence, at), message, { ...details, doubt, fix });
  };
  let reported: Set<string> | undefined;
  return {
    context,
    provider,
    fence,
    body,
    references: fence.code.includes("convert") ? withoutTypeConstraints(references) : references,
    isConfiguration: standing === "example" || readsAsConfiguration(body, provider),
    addresses: new Addresses(body),
    declarations: declarationsIn(body, provider),
    suspects: new Set(),
    report,
    reportOnce(code, at, message, details) {
      if (!reported?.has(message)) report(code, at, message, details);
      (reported ??= new Set()).add(message);
    },
  };
}

function reportSyntax({ page, standing, report, reports }: PageContext, fence: Fence, faults: Snippet["faults"]): void {
  const [conflict] = conflictsIn(fence.code);
  if (conflict) {
    if (standing !== "example" && reports("markup", "broken-markup")) return;
    const message = "a merge left its conflict markers in the example; keep one side, and remove them";
    return report("example-syntax", offsetInPage(page, fence, conflict.start), message);
  }
  for (const fault of faults) {
    const verdict = fault instanceof LimitError ? "was not checked" : "is not valid HCL";
    report("example-syntax", offsetInPage(page, fence, fault.offset), `the example ${verdict}: ${fault.message}`, {
      doubt: unmarkedFence(page, fence),
    });
  }
}
