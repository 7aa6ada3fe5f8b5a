import { schemaDocs } from "../rules/schema_docs/mod.ts";
import { type Context, type ReferenceContext, toReference } from "../rules/schema_docs/reference.ts";
import type { Linter } from "./linter.ts";
import { PageLint } from "./page_lint.ts";
import type { OpenFile } from "./types.ts";

/** A page's lists as `schema_docs` reads them, whether or not that rule is on. Undefined for a page of no target. */
export function referenceOf(linter: Linter, { job, loaded, template }: OpenFile): ReferenceContext | undefined {
  const settings = linter.workspace.config.checks.get(schemaDocs.name);
  if (!("page" in loaded) || !settings || job.targets.length === 0) return undefined;
  const codes = linter.rules.find(({ rule }) => rule.name === schemaDocs.name)?.codes ?? new Map();
  const active = { rule: schemaDocs, settings, codes, level: undefined, isScoped: false };
  const context = new PageLint(linter, job, loaded, template).turnTo(active);
  return context && toReference(context as Context);
}
