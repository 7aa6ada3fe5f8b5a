import type { OwedFact } from "../../page/phrases/facts/owed_facts.ts";
import { NO_FORMS, wordFact } from "../../page/phrases/facts/word_fact.ts";
import type { EntryFact, FactStyle } from "../../schema/fact_style.ts";
import { once } from "../../support/memoize.ts";
import { entryFactsOf } from "../../write/facts/entry_facts.ts";
import { formsFor } from "../../write/facts/page_forms.ts";
import { stateFacts } from "../../write/facts/state_facts.ts";
import type { Context } from "./declaration.ts";
import { about, isStale, writtenEntryOf } from "./entry_details.ts";

const WHAT: Record<EntryFact, string> = {
  values: "its values",
  default: "its default",
  conflicts: "its conflicts",
  replacement: "that a change replaces the resource",
};

/** Finds the entries that leave out a fact of a kind that the pages state. */
export function checkUnstated(context: Context, style: FactStyle): void {
  const { provenance, report } = context;
  const resolved = context.resolved();
  const forms = once(() => formsFor(resolved, style.forms));
  for (const [item, states] of entryFactsOf(resolved, style.kinds)) {
    const written = writtenEntryOf(item, context);
    const toldAsStale = written && context.reports("generated", "stale-page") ? style.leftToExport : [];
    const facts = states.filter(({ isStated, fact }) => !isStated && !toldAsStale.includes(fact.kind)).map(({ fact }) =>
      fact
    );
    if (facts.length === 0 || isStale(item, context)) continue;
    const { entry, fields: [{ description }] } = item;
    const fault = `\`${entry.name}\` does not state ${facts.map(({ kind }) => WHAT[kind]).join(", nor ")}`;
    const details = { ...about(item), variant: facts.map(({ kind }) => kind).join(), list: item.list.start };
    if (written) {
      const remedy = `add "${
        plainly(facts)
      }" to its description in Go, or generate the page from \`swissshepherd schema --export\``;
      report("unstated-fact", entry.start, `${fault}; ${remedy}`, {
        ...details,
        origin: { kind: "description", text: description, offset: 0 },
      });
      continue;
    }
    const edits = stateFacts(entry, facts, forms());
    const remedy = `${provenance.listsBy === "hand" ? "" : "edit the template: "}add "${plainly(facts)}"`;
    report("unstated-fact", entry.start, `${fault}; ${remedy}`, {
      ...details,
      fix: edits.length > 0 ? () => edits : undefined,
    });
  }
}

function plainly(facts: OwedFact[]): string {
  return facts.map((fact) => wordFact(fact, NO_FORMS).text).join(" ");
}
