import type { Body as Written } from "../../hcl/syntax.ts";
import type { Page } from "../../page/page.ts";
import { requirementsIn } from "../../page/requirements.ts";
import type { SchemaKind } from "../../schema/schema.ts";
import { memoizeFor } from "../../support/memoize.ts";
import { suggestionFor } from "../../support/nearest.ts";
import { SearchBudget } from "../../support/search_budget.ts";
import { folderOfKind } from "../../project/project.ts";
import { withPrefixFixed } from "../../project/misspelt_types.ts";
import { hasPrefix } from "../../terraform/declarations.ts";
import { DOUBT, otherEdition } from "./doubt.ts";
import type { Example } from "./example.ts";

/** What to say of a type that the schema lacks. */
export interface UnknownType {
  message: string;
  doubt: string | undefined;
}

/**
 * Undefined where the type is not this example's fault. `meant` is the type that the example itself shows to be
 * meant, if it does.
 */
export function unknownType(
  example: Example,
  kind: SchemaKind,
  type: string,
  suggestion?: string,
): UnknownType | undefined {
  const { context, provider } = example;
  const names = provider.names(kind);
  // An older Terraform writes a schema without the newer kinds.
  if (names.size === 0 || names.has(type)) return undefined;
  const isOurs = hasPrefix(type, provider);
  const fixed = isOurs ? undefined : withPrefixFixed(type, kind, provider);
  if (!isOurs && (!(suggestion ?? fixed) || providersIn(example.body).has(type.split("_", 1)[0]))) return undefined;
  const folder = folderOfKind(kind) ?? "";
  const hasPage = isOurs && context.project.slugsIn(folder).has(type.slice(provider.prefix.length + 1));
  // A page or a folder that is about a type which is gone is itself the fault.
  const isStale = context.standing === "orphan" || context.name === type;
  if (isStale && (hasPage || (context.standing === "orphan" && type.startsWith(context.name)))) return undefined;
  const other = kind === "resource" ? "data_source" : "resource";
  const hint = provider.names(other).has(type) && !hasPage
    ? `; it is a ${other.replace("_", " ")}`
    : suggestion ?? fixed
    ? `; did you mean \`${suggestion ?? fixed}\`?`
    : hasPage
    ? ", though it has a page; use a type that the schema has"
    : budgetOf(context.page).allows(names.size)
    ? suggestionFor(type, names)
    : "";
  return {
    message: `the provider has no ${kind.replace("_", " ")} \`${type}\`${hint}`,
    doubt: suggestion ? undefined : !isOurs ? DOUBT.otherProvider : hasPage ? otherEdition(example) : undefined,
  };
}

const budgetOf = memoizeFor((_page: Page) => new SearchBudget());

/** The providers that an example requires or configures. */
export const providersIn: (body: Written) => ReadonlySet<string> = memoizeFor((body: Written) =>
  new Set([
    ...requirementsIn(body).map(({ name }) => name),
    ...body.blocks.filter(({ type }) => type === "provider").map(({ labels }) => labels[0]?.text),
  ])
);
