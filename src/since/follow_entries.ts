import { type Baseline, lineOf, partsOf } from "../baseline/baseline_file.ts";
import type { ChangedFiles } from "../history/changed_files.ts";
import type { SchemaDiff } from "../history/diff/schema_diff.ts";
import type { Run } from "../lint/run_check.ts";
import { isExamplePath } from "../project/example_files.ts";
import { VERSION } from "../support/version.ts";
import type { OldEntry } from "./old_findings.ts";

/** The old findings as a baseline of today's tree: each follows its page's move, and its type's and field's new names. */
export function followEntries(
  entries: readonly OldEntry[],
  diff: SchemaDiff,
  { moves }: ChangedFiles,
  run: Run,
): Baseline {
  const kinds = new Map(run.config.types.map(({ name, kind }) => [name, kind]));
  const lines = entries.flatMap(([line, type, oldTarget]) => {
    const kind = kinds.get(type);
    const isRenamed = kind && diff.of(kind, oldTarget).some(({ code }) => code === "renamed");
    if (!isRenamed && moves.size === 0) return [line];
    const fault = partsOf(line);
    const path = moves.get(fault.path) ?? fault.path;
    const moved = lineOf(path, fault);
    if (!isRenamed) return [moved];
    const { target } = diff.follow(kind, oldTarget);
    const follow = (dotted: string): string => diff.follow(kind, oldTarget, dotted).path;
    const block = fault.block && follow(fault.block);
    const field = follow(fault.block ? `${fault.block}.${fault.subject}` : fault.subject).slice(
      block ? block.length + 1 : 0,
    );
    const subject = fault.code === "undocumented-block"
      ? block.slice(block.lastIndexOf(".") + 1)
      : field.replaceAll(oldTarget, target);
    const hasNewPage = target !== oldTarget && path === fault.path && !isExamplePath(path);
    // The page may have either name, until it is brought up to date.
    return [
      ...new Set([
        moved,
        lineOf((hasNewPage && pathOfTarget(type, target, run)) || path, { ...fault, block, subject }),
      ]),
    ];
  });
  return { path: "", lines, release: VERSION };
}

function pathOfTarget(type: string, name: string, { plan: { jobs, pageless } }: Run): string | undefined {
  return jobs.find((job) => job.type.name === type && job.standing !== "example" && job.targets.includes(name))?.path ??
    pageless.find((other) => other.type.name === type && other.name === name)?.expectedPath;
}
