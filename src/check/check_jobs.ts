import type { Checker } from "./checker.ts";
import type { DetailedFinding } from "./finding.ts";
import type { FileLister } from "../survey/list_files.ts";
import { type Loaded, parseFile, readPageFile, type Unreadable } from "../survey/load_page.ts";
import type { Extras } from "./page_check.ts";
import type { Job } from "../survey/plan.ts";

/** What became of one file. */
export interface Checked {
  job: Job;
  findings: DetailedFinding[];
  /** Undefined where the file could not be read. */
  style: "reference" | "tfplugindocs" | undefined;
  isGenerated: boolean;
  usedMdast: boolean;
}

/**
 * Files are checked in batches of about this size, and take turns at each `await`. The code for one page's whole check
 * outruns the processor's cache, and that for one rule does not. A batch ends with a large file, which bounds memory.
 */
const BATCH_BYTES = 40_000;

/** Reads and checks each file once. The results are in the order of the jobs. */
export async function checkJobs(jobs: Job[], checker: Checker, lister: FileLister, extras: Extras): Promise<Checked[]> {
  const { config } = checker.workspace;
  const checked: Checked[] = [];
  for (let next = 0; next < jobs.length;) {
    const batch: Promise<Checked>[] = [];
    for (let bytes = 0; bytes < BATCH_BYTES && next < jobs.length; next++) {
      const job = jobs[next];
      const file = job.loaded ?? readPageFile(lister.absolute(job.path));
      job.loaded = undefined;
      if ("size" in file) bytes += file.size;
      batch.push(checkJob(job, "page" in file ? file : parseFile(file, job.path, job.type, config), checker, extras));
    }
    for (const result of await Promise.all(batch)) checked.push(result);
  }
  return checked;
}

async function checkJob(
  job: Job,
  loading: Loaded | Promise<Loaded | Unreadable>,
  checker: Checker,
  extras: Extras,
): Promise<Checked> {
  const loaded = await loading;
  const page = "page" in loaded ? loaded.page : undefined;
  return {
    job,
    findings: await checker.checkPage(job, loaded, extras),
    style: page?.style,
    isGenerated: page?.isGenerated ?? false,
    usedMdast: page?.usedMdast ?? false,
  };
}
