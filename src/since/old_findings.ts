import { linesFor } from "../baseline/update_baseline.ts";
import type { UserCache } from "../build/user_cache.ts";
import type { Config } from "../config/config.ts";
import type { Revision } from "../history/revision.ts";
import { programKey } from "../lint/cache/program_key.ts";
import { digestOf } from "../lint/cache/run_key.ts";
import { fieldHabits, type HabitCount } from "../lint/habits/field_habits.ts";
import type { PresetChoice } from "../lint/habits/preset.ts";
import { findingsOf, runCheck } from "../lint/run_check.ts";
import type { RunOptions } from "../lint/types.ts";
import type { Workspace } from "../lint/workspace/workspace.ts";
import { findPages } from "../project/find_pages.ts";
import { FileLister } from "../project/list_files.ts";
import type { Provider } from "../schema/schema.ts";
import { UserError } from "../support/errors.ts";
import { absolutePath } from "../support/paths.ts";
import { sha256 } from "../support/sha256.ts";

/** A finding of the revision before, as a baseline's line with the target that it is about. */
export type OldEntry = [line: string, type: string, target: string];

/** What a check of the revision before comes to. It is plain data, so that it can be cached. */
export interface OldFindings {
  entries: OldEntry[];
  /** Undefined where that revision has no page to infer anything from. */
  inferred?: { settings: Partial<Config>; choice?: PresetChoice; habits: HabitCount[] };
}

/** What the revision before is checked with: today's config and flags. */
export interface OldCheck {
  revision: Revision;
  workspace: Workspace;
  provider: Provider;
  /** The schemas that `provider` is made from. */
  schemas: Provider[];
  preset: RunOptions["preset"];
  layOut(): Promise<string>;
}

/** Checks all of the revision before, whatever today's run is confined to, unless the store has the result. */
export async function oldFindings(check: OldCheck, store: UserCache | undefined): Promise<OldFindings> {
  const { revision: { commit, folder, isEmpty }, workspace: { root, config }, provider, schemas, preset } = check;
  if (isEmpty) return { entries: [] };
  if (!store) return await checkOld(check);
  // A provider has one entry, so that old revisions push no schema out of the cache.
  const slot = ["old findings", absolutePath(root)];
  const key = digestOf([
    programKey(),
    commit,
    folder,
    config,
    preset,
    sha256(...schemas.map(({ json }) => json)),
    provider.address(),
  ]);
  const stored = new TextDecoder().decode(store.read(slot));
  if (stored.startsWith(key)) return JSON.parse(stored.slice(key.length));
  const found = await checkOld(check);
  store.write(slot, [new TextEncoder().encode(key + JSON.stringify(found))]);
  return found;
}

async function checkOld({ revision, workspace, provider, preset, layOut }: OldCheck): Promise<OldFindings> {
  const root = await layOut();
  const hasPages = findPages(workspace.config.types, new FileLister(root)).files.length > 0;
  if (!hasPages && provider.names("resource").size + provider.names("data_source").size === 0) return { entries: [] };
  const origin = { ...workspace.origin, directory: root, file: undefined };
  const run = await runCheck({ ...workspace, root, origin }, { provider, preset, mayHaveNoPages: true }).catch(
    (error) => {
      if (!(error instanceof UserError)) throw error;
      throw new UserError(`the earlier revision (\`${revision.ref}\`) cannot be checked: ${error.message}`);
    },
  );
  if (!run) return { entries: [] };
  const findings = findingsOf(run);
  const entries = findings.flatMap((finding) =>
    linesFor([finding], run).map((line): OldEntry => [line, finding.type, finding.resource])
  );
  if (!hasPages) return { entries };
  const habits = (await fieldHabits(run.linter.habits, findings.filter(({ isHabit }) => isHabit)))
    .map(({ field, followers: { length }, holders }) => ({ field, followers: { length }, holders }));
  const given = new Map<string, unknown>(Object.entries(workspace.config));
  const settings = Object.fromEntries(
    Object.entries(run.workspace.config).filter(([key, value]) => given.get(key) !== value),
  );
  return { entries, inferred: { settings, choice: run.choice, habits } };
}
