import assert from "node:assert/strict";
import * as fc from "fast-check";
import { applyBaseline } from "../src/baseline/apply_baseline.ts";
import { formatBaseline, readBaseline, reviseBaseline } from "../src/baseline/baseline_file.ts";
import { linesFor, pruningOf } from "../src/baseline/update_baseline.ts";
import { findingsOf, runCheck } from "../src/lint/run_check.ts";
import { openWorkspaceIn } from "../src/lint/workspace/workspace.ts";
import { brief, inDirectory, PAGE, page, provider } from "./support/provider.ts";
import { block } from "./support/schemas.ts";
import { write } from "./support/tools.ts";

const PATHS = [PAGE, "docs/resources/acme_queue.md", "website/docs/r/queue.html.markdown", "website/docs/r/queue.md"];
/** The two `jitter` blocks are alike, so that a gap of both is reported once. */
const jitter = block({ most: "optional", least: "optional" });
const FIELDS = {
  name: "optional",
  size: "optional",
  retry: block({ limit: "optional", wait: "optional", jitter }),
  backoff: block({ factor: "optional", jitter }),
  timeouts: block({ create: "optional", delete: "optional" }),
};
const ENTRIES = [
  ..."name size retry backoff retry.limit retry.wait retry.jitter retry.jitter.most retry.jitter.least".split(" "),
  ..."backoff.factor backoff.jitter backoff.jitter.most backoff.jitter.least timeouts.create timeouts.delete".split(
    " ",
  ),
];

/** The page with these entries, each in the list of its block. */
function pageWith(entries) {
  const lists = Map.groupBy(ENTRIES.filter((path) => entries.has(path)), (path) => path.replace(/\.?\w+$/, ""));
  const list = (owner, words = "(Optional) Text.") =>
    lists.get(owner).map((path) => `* \`${path.split(".").at(-1)}\` - ${words}`).join("\n");
  const blocks = [...lists.keys()].filter((owner) => owner && owner !== "timeouts");
  return page({
    args: [lists.has("") ? list("") : "None.", ...blocks.map((owner) => `### \`${owner}\` Block\n\n${list(owner)}`)]
      .join("\n\n"),
    rest: lists.has("timeouts") ? `## Timeouts\n\n${list("timeouts", "(Default `5m`)")}` : "",
  });
}

/** One `jitter` list serves both blocks, so a second one is an improvement only as a copy of the first. */
function document(entries, entry) {
  const [owner] = /^\w+(?=\.jitter\.)/.exec(entry) ?? [];
  for (const other of owner ? [...entries] : []) entries.add(other.replace(/^\w+(?=\.jitter\.)/, owner));
  entries.add(entry);
}

const pullRequest = fc.record({
  documents: fc.subarray(ENTRIES, { maxLength: 3 }),
  path: fc.constantFrom(...PATHS),
  prunes: fc.boolean(),
});

Deno.test("no run of improvements, moves and prunings fails the build, and at its end nothing is accepted", () =>
  inDirectory(provider({ fields: FIELDS, config: 'preset = "accuracy"', files: { [PAGE]: null } }), async (top) => {
    const file = `${top}/known.txt`;
    let lastPath;
    const runOn = (entries, path) => {
      if (lastPath) Deno.removeSync(`${top}/${lastPath}`);
      write(top, lastPath = path, pageWith(entries));
      return runCheck(openWorkspaceIn(top, {}, () => () => {}), {});
    };
    const compare = (run) => applyBaseline(findingsOf(run), readBaseline(file), run);
    const prune = (run) => Deno.writeTextFileSync(file, reviseBaseline(file, pruningOf(compare(run))));

    const holds = async (first, year) => {
      const entries = new Set(first);
      const adopted = await runOn(entries, PAGE);
      Deno.writeTextFileSync(file, formatBaseline(linesFor(findingsOf(adopted), adopted)));
      for (const { documents, path, prunes } of [...year, { documents: ENTRIES, path: PAGE, prunes: true }]) {
        for (const entry of documents) document(entries, entry);
        const run = await runOn(entries, path);
        assert.deepEqual(brief(compare(run).fresh), []);
        if (!prunes) continue;
        prune(run);
        const { lines } = readBaseline(file);
        assert.deepEqual([brief(compare(run).fresh), pruningOf(compare(run)).dropped, lines], [
          [],
          [],
          lines.toSorted(),
        ]);
      }
      assert.deepEqual(readBaseline(file).lines, []);
    };
    const years = fc.asyncProperty(fc.subarray(ENTRIES), fc.array(pullRequest, { maxLength: 6 }), holds);
    await fc.assert(years, { seed: 22, numRuns: 60 });
  }));
