import { learnForms, type Model, overlayForms } from "../../page/phrases/facts/learn_forms.ts";
import { toProse } from "../../page/phrases/facts/prose.ts";
import type { ResolvedPage } from "../../resolve/resolved_page.ts";
import type { FactForms } from "../../schema/fact_style.ts";
import { argumentEntriesOf } from "./argument_entries.ts";

/** How the entries of some pages word their facts. */
export function formsOfPages(pages: readonly ResolvedPage[]): FactForms {
  return learnForms(pages.flatMap(modelsOn), false);
}

/** A page's own forms, and the provider's where it has none. */
export function formsFor(resolved: ResolvedPage, usual: FactForms): FactForms {
  return overlayForms(usual, learnForms(modelsOn(resolved), true));
}

function modelsOn(resolved: ResolvedPage): Model[] {
  return argumentEntriesOf(resolved).map(({ entry, fields: [field], prose: { text } }) => ({
    field,
    text,
    head: toProse(resolved.page.text.slice(entry.nameEnd, entry.description.start)).text.length,
  }));
}
