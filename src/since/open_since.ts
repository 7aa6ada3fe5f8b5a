import { join } from "node:path";
import type { Baseline } from "../baseline/baseline_file.ts";
import { SchemaDiff } from "../history/diff/schema_diff.ts";
import { layOutDocs } from "../history/old_docs.ts";
import { loadOldSchema } from "../history/old_schema.ts";
import { openRevision } from "../history/revision.ts";
import { type Run, runCheck } from "../lint/run_check.ts";
import type { Conventions, RunOptions } from "../lint/types.ts";
import type { Workspace } from "../lint/workspace/workspace.ts";
import type { Provider } from "../schema/schema.ts";
import { once } from "../support/memoize.ts";
import { readIfThere } from "../support/read_file.ts";
import { countAddedEntries } from "./count_added_entries.ts";
import type { OldText } from "./explain_findings.ts";
import { lendFacts } from "./lend_facts.ts";
import { type OldFindings, oldFindings } from "./old_findings.ts";
import { type Past, reviewRun } from "./review_run.ts";

/** Checks that report only what the working tree has brought since a revision. Open it with `await using`. */
export interface Since extends AsyncDisposable {
  /** As `runCheck`, with each finding that the revision before had marked as old. */
  check(options: RunOptions): Promise<Run | undefined>;
  /** How many of a baseline's entries the revision before lacked. */
  countAdded(baseline: Baseline): Promise<number>;
}

/** Finds the merge base. Call it first, so that a wrong REF is refused before a long build. */
export async function openSince(workspace: Workspace, ref: string, sinceSchema: string | undefined): Promise<Since> {
  const { origin, config } = workspace;
  const revision = await openRevision({ ...origin, ref, base: "merge-base" });
  // git compares the trees while the schemas are read. What goes wrong is told once the answer is needed.
  const changed = revision.changedFiles();
  changed.catch(() => {});
  const layOut = once(() => layOutDocs(revision, config));
  let past: Promise<Past & Pick<OldFindings, "inferred">> | undefined;

  const readPast = async (
    provider: Provider,
    { preset, openStore }: RunOptions,
  ): Promise<Awaited<NonNullable<typeof past>>> => {
    const old = (await loadOldSchema(revision, { provider, origin, sinceSchema })).provider;
    const lent = lendFacts(old, provider);
    const schemas = lent === old ? [old] : [old, provider];
    const found = await oldFindings(
      { revision, workspace, provider: lent, schemas, preset, layOut },
      await openStore?.(),
    );
    const files = await changed;
    const sources = new Map(Array.from(files.moves, ([from, to]) => [to, from]));
    const textOf = async (path: string): Promise<OldText> => {
      if (!files.paths.has(path)) return "same";
      const text = revision.isEmpty ? "" : readIfThere(join(await layOut(), sources.get(path) ?? path));
      return text === "" ? undefined : { text };
    };
    return { ...found, diff: new SchemaDiff(old, provider), files, textOf };
  };

  return {
    async check(options) {
      const conventionsFor = async (provider: Provider): Promise<Conventions | undefined> => {
        const { inferred } = await (past ??= readPast(provider, options));
        return inferred && {
          config: { ...config, ...inferred.settings },
          choice: inferred.choice,
          habits: { of: (field) => Promise.resolve(inferred.habits.find((habit) => habit.field === field)) },
        };
      };
      const run = await runCheck(workspace, { ...options, conventionsFor });
      return run && past && await reviewRun(run, await past, options);
    },
    countAdded: async (baseline) => countAddedEntries(baseline, revision, await changed),
    async [Symbol.asyncDispose]() {
      await changed.catch(() => {});
      await revision[Symbol.asyncDispose]();
    },
  };
}
