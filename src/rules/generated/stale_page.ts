import { hasDefaultComment } from "../../generated/default_outline.ts";
import { tracePage } from "../../generated/trace_page.ts";
import type { WrittenEntry } from "../../generated/written_list.ts";
import { shortHash } from "../../support/short_hash.ts";
import type { Context } from "./declaration.ts";
import type { Difference } from "./difference.ts";
import { entryDifferences } from "./entry_differences.ts";
import { textDifferences } from "./text_differences.ts";

/** From this many entries with other words on, and more than agree, a change in Go is not the likely cause. */
const MANY_REWORDED = 3;
/** Tells the first thing in which a page differs from what it is made from. A sure difference goes before any other. */
export function checkStaleness(context: Context): void {
  const trace = tracePage(context);
  const all = [...entryDifferences(trace.entries, context), ...textDifferences(trace, context)]
    .sort((a, b) => a.at - b.at);
  const differences = all.some(({ doubt }) => !doubt) ? all.filter(({ doubt }) => !doubt) : all;
  if (differences.length === 0) return;
  const [{ at, what, doubt, field, block, origin }, ...others] = differences;
  const variant = digestOf(differences);
  context.report("stale-page", at, `${what}; regenerate the page, which drops any edit by hand`, {
    field,
    block,
    origin,
    variant,
    merges: others.map(({ field, block }) => ({ code: "stale-page", field, block, variant })),
    doubt: reworkDoubt(trace.entries, context) ?? doubt,
  });
}

/** One finding stands for them all, so a baseline knows it only for as long as they stay the same. */
function digestOf(differences: Difference[]): string {
  const keys = differences.map(({ block, field, key }) => JSON.stringify([block, field, key]));
  return shortHash(keys.sort().join());
}

/** Why the generator may not have the last word on the page. */
function reworkDoubt(entries: WrittenEntry[], { page, provenance, project }: Context): string | undefined {
  if (isMostlyReworded(entries)) return "most entries differ, so a person or a script may rework the page";
  return !provenance.template && !hasDefaultComment(page.source) && project.hasAllTemplates()
    ? "no template gives the page its form, so it may be kept by hand"
    : undefined;
}

function isMostlyReworded(entries: WrittenEntry[]): boolean {
  const reworded = entries.filter(({ agrees, words }) => !agrees && words.end > words.start).length;
  return reworded >= MANY_REWORDED && reworded * 2 > entries.length;
}
