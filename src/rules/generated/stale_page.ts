import { hasDefaultComment } from "../../generated/default_outline.ts";
import { tracePage } from "../../generated/trace_page.ts";
import type { WrittenEntry } from "../../generated/written_list.ts";
import type { Context } from "./declaration.ts";
import { entryDifferences } from "./entry_differences.ts";
import { textDifferences } from "./text_differences.ts";

/** From this many entries with other words on, and more than agree, a change in Go is not the likely cause. */
const MANY_REWORDED = 3;

/** Tells the first thing in which a page differs from what it is made from. A sure difference goes before any other. */
export function checkStaleness(context: Context): void {
  const trace = tracePage(context);
  const differences = [...entryDifferences(trace.entries, context), ...textDifferences(trace, context)]
    .sort((a, b) => a.at - b.at);
  const first = differences.find(({ doubt }) => !doubt) ?? differences.at(0);
  if (!first) return;
  const { at, what, doubt, ...details } = first;
  context.report("stale-page", at, `${what}; regenerate the page, which drops any edit by hand`, {
    ...details,
    doubt: reworkDoubt(trace.entries, context) ?? doubt,
  });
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
