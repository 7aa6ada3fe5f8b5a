import { offsetInPage } from "../../page/fence_offsets.ts";
import { isAboutOtherVersions } from "../../page/phrases/versions.ts";
import { asksForEarlierRelease } from "../../page/requirements.ts";
import { configurationOf, declarationsIn } from "../../terraform/declarations.ts";
import { otherVersion, unmarkedFence } from "../examples/doubt.ts";
import type { Context } from "./declaration.ts";
import { checkLiterals } from "./example_literals.ts";
import { checkRelations } from "./example_relations.ts";
import { scopeOf, scopesIn } from "./settings.ts";

/** Holds the blocks of a page's examples, or of an example file, to the validators of the code. */
export function checkExamples(context: Context): void {
  const { page, project, project: { provider }, type, standing, snippets, file } = context;
  if (!type.kind && standing !== "example" && isAboutOtherVersions(page, file.path)) return;
  for (const { fence, body } of snippets) {
    if (!body || asksForEarlierRelease(body, provider.name)) continue;
    // A page's copy of an example file is checked in that file.
    if (standing !== "example" && project.hasExampleFiles && project.isExampleFile(fence.code)) continue;
    for (const declaration of declarationsIn(body, provider)) {
      const { kind, owner } = declaration;
      const root = provider.body(kind, kind === "provider" ? provider.name : declaration.type);
      const written = configurationOf(declaration);
      if (!root?.facts || !written || owner !== "ours") continue;
      const report: Context["report"] = (code, at, message, details) =>
        context.report(code, offsetInPage(page, fence, at), message, {
          ...details,
          block: [declaration.type, details?.block].filter(Boolean).join("."),
          doubt: details?.doubt ?? otherVersion(page, fence) ?? unmarkedFence(page, fence),
        });
      const scopes = scopesIn(scopeOf(written.body, written.start, root));
      for (const scope of scopes) checkLiterals(scope, report);
      // The provider block takes what it lacks from the environment, and an import fills in its stub.
      const isStub = page.sections.findLast(({ start }) => start < fence.start)?.kind === "import";
      checkRelations(scopes, kind !== "provider" && !isStub, report);
    }
  }
}
