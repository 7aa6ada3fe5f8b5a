import { factsToAdd, wordForExport } from "../../generated/facts/complete_description.ts";
import { showsImport } from "../../page/phrases/facts/import.ts";
import { describeProject } from "../../project/describe_project.ts";
import type { Discovery, Match } from "../../project/discovery.ts";
import { loadPage } from "../../project/load_page.ts";
import { resolve } from "../../resolve/resolve.ts";
import type { ResolvedPage } from "../../resolve/resolved_page.ts";
import { FACT_KINDS, type FactKind } from "../../schema/fact_style.ts";
import type { Provider } from "../../schema/schema.ts";
import { entryFactsOf } from "../../write/facts/entry_facts.ts";

/** How often some pages state the facts of one kind. */
export interface FactCount {
  kind: FactKind;
  /** The entries, or for import the pages, that have such a fact to state. */
  owed: number;
  stated: number;
  /** Of those stated, the ones that the export has added to a description. */
  exported: number;
  /** Of those owed, the ones that the description in the Go code states. */
  described: number;
}

/** Reads the pages that can be read, as they are on disk. */
export async function resolvePages(matches: readonly Match[], discovery: Discovery): Promise<ResolvedPage[]> {
  const { config, lister, provider } = discovery;
  const project = describeProject(discovery, []);
  const styles = config.checks.get("schema_docs")?.options.block_heading_styles;
  const pages: ResolvedPage[] = [];
  for (const { path, type, targets: names } of matches) {
    const loaded = await loadPage(lister.absolute(path), type, config);
    const targets = names.flatMap((name) => {
      const body = type.kind && provider.body(type.kind, name);
      return body ? [{ name, body }] : [];
    });
    if (!("page" in loaded) || targets.length === 0) continue;
    const subject = { page: loaded.page, file: { path }, type, name: names[0], targets, project };
    pages.push(resolve(subject, Array.isArray(styles) ? styles : []));
  }
  return pages;
}

export function countFacts(pages: readonly ResolvedPage[], provider: Provider): FactCount[] {
  const counts = FACT_KINDS.map((kind) => ({ kind, owed: 0, stated: 0, exported: 0, described: 0 }));
  const countOf = (kind: FactKind): FactCount => counts[FACT_KINDS.indexOf(kind)];
  for (const resolved of pages) {
    const { page, targets: [{ name, body }] } = resolved;
    const target = { root: body, provider };
    if (body.facts?.importable) {
      countOf("import").owed++;
      if (showsImport(page, name)) countOf("import").stated++;
    }
    for (const [{ fields, path, entry }, states] of entryFactsOf(resolved, FACT_KINDS)) {
      const added = factsToAdd(fields[0], path?.dotted ?? "", FACT_KINDS).map(({ kind }) => kind);
      for (const { fact, isStated } of states) {
        const count = countOf(fact.kind);
        count.owed++;
        if (isStated) count.stated++;
        if (!added.includes(fact.kind)) count.described++;
        else if (
          isStated && page.style === "tfplugindocs" && entry.item.text.includes(wordForExport(fact, target).text)
        ) {
          count.exported++;
        }
      }
    }
  }
  return counts;
}
