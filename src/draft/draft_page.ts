import type { DetailedFinding } from "../lint/finding.ts";
import type { Run } from "../lint/run_check.ts";
import { openForEdits } from "../fix/fix_file.ts";
import { keyOf } from "../fix/fix_text.ts";
import type { Change, PendingFiles } from "../fix/pending_files.ts";
import { typeOfKind } from "../project/common_page.ts";
import { borrowersOf } from "../project/common_links.ts";
import type { Job } from "../project/discovery.ts";
import { benchFor, fillPage } from "./fill_page.ts";
import type { Library } from "./library.ts";
import type { Tally } from "./tally.ts";

/** Gives those of a file's findings that a run reports. */
export type Reported = (path: string, findings: DetailedFinding[]) => DetailedFinding[] | Promise<DetailedFinding[]>;

/** What drafting made of one page. */
export interface DraftedPage {
  changes: Change[];
  tally: Tally;
  /** The gaps that were asked for and are still there. */
  unwritten: DetailedFinding[];
}

/** Drafts the gaps of one page that `reported` gives. Undefined where there are none. */
export async function draftPage(
  job: Job,
  run: Run,
  files: PendingFiles,
  reported: Reported,
  library: () => Library,
): Promise<DraftedPage | undefined> {
  const file = await openForEdits(job, run, files);
  const gaps = file?.first.findings.filter(({ draftable }) => draftable) ?? [];
  if (!file || gaps.length === 0) return undefined;
  const asked = new Set(
    (await reported(job.path, file.first.findings)).filter(({ draftable }) => draftable).map(keyOf),
  );
  const { wanted = [], leave = [] } = Object.groupBy(gaps, (gap) => asked.has(keyOf(gap)) ? "wanted" : "leave");
  if (wanted.length === 0) return undefined;

  const own = job.targets.length > 0 ? job : asPageOfBorrower(job, wanted, run);
  const bench = benchFor(run, own, file.check, library(), await library().modelsFor(own.type));
  const context = bench.writeContextOf(file.first);
  const filled = context && await fillPage({ draft: file.first, context }, [], leave, bench);
  const changes = filled && filled.draft !== file.first ? file.changesTo(filled.draft) : undefined;
  if (!filled || !changes) return { changes: [], tally: {}, unwritten: wanted };
  const unwritten = filled.draft.findings.filter((finding) => finding.draftable && asked.has(keyOf(finding)));
  // The gaps of a common page are worked out once in a run, and so outlive its edits.
  return { changes, tally: filled.tally, unwritten: own !== job && filled.isWhole ? [] : unwritten };
}

/** A page of common arguments is written in as the page of the target, of those that link to it, with most of its gaps. */
function asPageOfBorrower(job: Job, gaps: DetailedFinding[], { config, plan: { project } }: Run): Job {
  const countFor = ({ target: { body } }: ReturnType<typeof borrowersOf>[number]): number =>
    gaps.filter(({ block, field = "" }) => body.fields.has(block?.split(".")[0] ?? field)).length;
  const [best] = borrowersOf(job.path, project).toSorted((a, b) =>
    countFor(b) - countFor(a) || Number(b.kind === job.type.kind) - Number(a.kind === job.type.kind)
  );
  const type = best && typeOfKind(config, best.kind);
  return type ? { ...job, type, targets: [best.target.name], selected: [best.target.name] } : job;
}
