import { learnForms, type Model, overlayForms } from "../../page/phrases/facts/learn_forms.ts";
import { toProse } from "../../page/phrases/facts/prose.ts";
import type { FactForms } from "../../schema/fact_style.ts";
import type { Body, Provider } from "../../schema/schema.ts";
import { memoizeFor } from "../../support/memoize.ts";
import { shortHash } from "../../support/short_hash.ts";

/** Enough types to tell a habit, and few enough for a run on one page. */
const SAMPLE_SIZE = 100;

/** The schema of a target, and the provider that has it. */
export interface TargetSchema {
  root: Body;
  provider: Provider;
}

/** How a target's descriptions word their facts, or else the provider's. No page has a say, so no run can differ. */
export function formsForExport({ root, provider }: TargetSchema): FactForms {
  return overlayForms(formsOfProvider(provider), formsOfTarget(root));
}

const formsOfTarget = memoizeFor((root: Body) => learnForms(modelsIn(root), true));

/** Drawn by a digest of the name, so that a new type displaces at most one, and seldom rewords the pages of others. */
const formsOfProvider = memoizeFor((provider: Provider) => {
  const types = (["provider", "resource", "data_source"] as const).flatMap((kind) =>
    [...provider.names(kind)].map((name) => ({ kind, name, rank: shortHash(`${kind} ${name}`) }))
  );
  const sample = types.sort((a, b) => a.rank < b.rank ? -1 : 1).slice(0, SAMPLE_SIZE);
  return learnForms(sample.flatMap(({ kind, name }) => provider.body(kind, name) ?? []).flatMap(modelsIn), false);
});

function modelsIn({ fields }: Body): Model[] {
  return [...fields.values()].flatMap((field) => [
    { field, text: toProse(field.description.trim()).text, head: 0 },
    ...field.body ? modelsIn(field.body) : [],
  ]);
}
