import { join } from "node:path";
import type { Revision } from "../history/revision.ts";
import { type Baseline, lineOf, partsOf, readBaseline } from "../baseline/baseline_file.ts";
import type { ChangedFiles } from "../history/changed_files.ts";
import { isOutside, pathInFolder } from "../history/git/tree_paths.ts";
import { pathInRepository } from "../history/path_in_repository.ts";
import { attempt } from "../support/attempt.ts";

/** How many of a baseline's entries the revision before lacked. One that has only followed its page does not count. */
export async function countAddedEntries(
  baseline: Baseline,
  revision: Revision,
  { moves }: ChangedFiles,
): Promise<number> {
  const path = pathInRepository(revision, baseline.path);
  if (isOutside(path)) return 0;
  if (revision.isEmpty) return baseline.lines.length;
  const root = await revision.layOut(["file", path], () => ({ paths: [path] }));
  const old = attempt(() => readBaseline(join(root, pathInFolder(revision.folder.before, path))).lines) ?? [];
  // An earlier release wrote no variant.
  const keyOf = (line: string): string => {
    const fault = partsOf(line);
    return lineOf(moves.get(fault.path) ?? fault.path, { ...fault, variant: "" });
  };
  const known = Map.groupBy(old, keyOf);
  return baseline.lines.filter((line) => !known.get(keyOf(line))?.pop()).length;
}
