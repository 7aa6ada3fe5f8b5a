import { countFacts, resolvePages } from "../lint/habits/count_facts.ts";
import type { Run } from "../lint/run_check.ts";
import { pagesNamedForTargets } from "../project/match_pages.ts";
import { counted } from "../support/wording.ts";

/** What `init` writes down of the facts that the pages state, and what it says of those that they do not. */
export async function describeFacts(run: Run): Promise<{ config: string; steps: string[] }> {
  const { state_facts } = run.workspace.config;
  if (!run.provider.hasFacts && state_facts.length === 0) return { config: "", steps: [] };
  const offers = countFacts(await resolvePages(pagesNamedForTargets(run), run), run.provider)
    .filter(({ kind, owed, stated }) => !state_facts.includes(kind) && stated < owed)
    .map(({ kind, owed, stated }) =>
      `"${kind}" (${kind === "import" ? counted(owed - stated, "page") : counted(owed - stated, "entry", "entries")})`
    );
  return {
    config: "\n# The facts of the Go code that the pages state. An entry that leaves one out is reported.\n" +
      `state_facts = [${state_facts.map((kind) => `"${kind}"`).join(", ")}]\n`,
    steps: offers.length === 0 ? [] : [`To have more facts stated, add to \`state_facts\`: ${offers.join(", ")}`],
  };
}
