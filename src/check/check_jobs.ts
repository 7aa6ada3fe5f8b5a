import type { FileLister } from "../survey/list_files.ts";
import { loadPage } from "../survey/load_page.ts";
import type { Job } from "../survey/survey.ts";
import { loadTemplate } from "../survey/templates.ts";
import type { Checker, OpenFile, Verdict } from "./checker.ts";
import type { Extras } from "./page_check.ts";

/** What became of one file. */
export interface Checked extends Verdict {
  job: Job;
  /** Undefined where the file could not be read. */
  style: "reference" | "tfplugindocs" | undefined;
  isGenerated: boolean;
  usedMdast: boolean;
}

/**
 * Files are checked in batches of about this size, one rule at a time. The code for one page's whole check outruns the
 * processor's cache, and that for one rule does not. A batch ends with a large file, which bounds memory.
 */
const BATCH_BYTES = 40_000;

/** Reads and checks each file once. The results are in the order of the jobs. */
export async function checkJobs(jobs: Job[], checker: Checker, lister: FileLister, extras: Extras): Promise<Checked[]> {
  const checked: Checked[] = [];
  let batch: OpenFile[] = [];
  let bytes = 0;
  for (const job of jobs) {
    const loaded = job.loaded ?? await loadPage(job.path, lister, job.type, checker.workspace.config);
    job.loaded = undefined;
    batch.push({ job, loaded, template: loadTemplate(job.path, lister) });
    bytes += "size" in loaded ? loaded.size : 0;
    if (bytes < BATCH_BYTES && job !== jobs.at(-1)) continue;
    const verdicts = await checker.checkFiles(batch, extras);
    batch.forEach((file, index) => checked.push(toChecked(file, verdicts[index])));
    [batch, bytes] = [[], 0];
  }
  return checked;
}

function toChecked({ job, loaded }: OpenFile, { findings, waived }: Verdict): Checked {
  const page = "page" in loaded ? loaded.page : undefined;
  return {
    job,
    findings,
    waived,
    style: page?.style,
    isGenerated: page?.isGenerated ?? false,
    usedMdast: page?.usedMdast ?? false,
  };
}
