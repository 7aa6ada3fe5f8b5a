import { loadProvider, staleSchemaNote, storedSchemaOf } from "../build/load_provider.ts";
import { hasGoSource } from "../build/main_package.ts";
import { openWorkspace } from "../lint/workspace/workspace.ts";
import { factsCoverage } from "../history/diff/facts_coverage.ts";
import { SchemaDiff } from "../history/diff/schema_diff.ts";
import { loadOldSchema } from "../history/old_schema.ts";
import { openRevision } from "../history/revision.ts";
import { formatReleaseNotesJson } from "../output/release_notes_json.ts";
import { formatReleaseNotes } from "../output/release_notes_markdown.ts";
import { UserError } from "../support/errors.ts";
import { emit } from "./deliver.ts";
import type { Flags } from "./flags.ts";
import { progressFor } from "./progress.ts";
import { ClosedPipe, tell } from "./streams.ts";

/** The `changes` command: what changed for the provider's users since a revision. Gives the exit status. */
export async function changesCommand(flags: Flags): Promise<number> {
  const ref = readRef(flags);
  const { origin } = openWorkspace(flags, progressFor(flags));
  // First, so that a wrong REF is told before a build of minutes.
  await using revision = await openRevision({ ...origin, ref, base: "exact" });
  // A build would write the schema file. Where there can be none, the error should name that file.
  const mayBuild = origin.binary !== undefined || hasGoSource(origin.directory);
  const provider = await loadProvider({ ...origin, file: mayBuild ? storedSchemaOf(origin) : origin.file });
  const old = await loadOldSchema(revision, { provider, origin, sinceSchema: flags.sinceSchema });
  const diff = new SchemaDiff(old.provider, provider);
  const notes = { ref, commit: revision.commit, changes: diff.all(), facts: factsCoverage(diff) };

  const stale = await staleSchemaNote(origin);
  if (stale && !flags.quiet) tell(`note: ${stale}`);
  await emit(flags, flags.format === "json" ? formatReleaseNotesJson(notes) : formatReleaseNotes(notes))
    // Under `| head`, the status must still tell of what breaks.
    .catch((error) => error instanceof ClosedPipe ? undefined : Promise.reject(error));
  return flags.failOn === "breaking" && notes.changes.some(({ isBreaking }) => isBreaking) ? 1 : 0;
}

function readRef(flags: Flags): string {
  const { files, format = "markdown" } = flags;
  if (files.length !== 1) {
    throw new UserError("`changes` takes one revision to compare with, as in `swissshepherd changes v1.2.0`");
  }
  if (format !== "markdown" && format !== "json") {
    throw new UserError(`\`changes\` has no ${format} format; use markdown or json`);
  }
  if (flags.failOn === "warning") throw new UserError("`changes` has no warnings; use --fail-on breaking");
  const [unused] = Object.entries({
    target: flags.target,
    type: flags.type,
    prefix: flags.prefix,
    fix: flags.fix,
    diff: flags.diff,
    "write-baseline": flags.writeBaseline,
    "prune-baseline": flags.pruneBaseline,
  }).find(([, value]) => value) ?? [];
  if (unused) throw new UserError(`\`changes\` compares whole schemas and reads no page; leave out --${unused}`);
  return files[0];
}
