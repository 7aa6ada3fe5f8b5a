import type { Job } from "../project/discovery.ts";
import type { FileLister } from "../project/list_files.ts";
import { decodePage, type Loaded, parseFile, type Unreadable } from "../project/load_page.ts";
import { PageReader } from "../project/page_reader.ts";
import { loadTemplate } from "../project/templates.ts";
import type { FileText } from "../support/read_file.ts";
import type { Miss, ResultCache } from "./cache/result_cache.ts";
import { lintPages } from "./lint_pages.ts";
import type { Checked, Extras, OpenFile, Setting, Verdict } from "./types.ts";

/** A file that waits for its batch to fill. */
interface Waiting extends Pick<OpenFile, "job" | "template"> {
  index: number;
  file: FileText | Loaded | Unreadable;
  miss: Miss | undefined;
}

/**
 * Files are checked in batches of about this size, one step at a time. The code for one page's whole check outruns the
 * processor's cache, and that for one step does not. A batch ends with a large file, which bounds memory.
 */
const BATCH_BYTES = 130_000;
/**
 * A batch is at most this share of what went before it. Where V8's first collection finds most entries alive, it puts
 * all later ones among the old objects, and each keeps its page in memory.
 */
const BATCH_GROWTH = 0.25;

/** Reads and checks each file once, with no regard to habits. The results are in the order of the jobs. */
export async function lintJobs(
  jobs: Job[],
  setting: Setting,
  lister: FileLister,
  extras: Extras,
  cache?: ResultCache,
): Promise<Checked[]> {
  const checked: Checked[] = [];
  const reader = new PageReader(lister);
  let batch: Waiting[] = [];
  let [bytes, done] = [0, 0];
  const checkBatch = async (): Promise<void> => {
    const files = await Promise.all(batch.map(async ({ job, file, template, miss }) => ({
      job,
      loaded: "page" in file ? file : await parseFile(file, job.path, job.type, setting.workspace.config),
      template,
      project: miss?.tracker.project,
    })));
    const verdicts = await lintPages(files, setting, extras);
    batch.forEach(({ index, miss }, place) => {
      checked[index] = toChecked(files[place], verdicts[place]);
      miss?.keep(checked[index]);
    });
    [batch, bytes, done] = [[], 0, done + bytes];
  };
  for (const [index, job] of jobs.entries()) {
    const read = job.loaded ?? reader.read(job.path);
    job.loaded = undefined;
    const template = loadTemplate(job.path, lister);
    const found = cache?.find({ job, file: read, template });
    if (found && "job" in found) checked[index] = found;
    else {
      const file = read instanceof Uint8Array ? decodePage(read) : read;
      batch.push({ index, job, file, template, miss: found });
      bytes += "size" in file ? file.size : 0;
      if (bytes >= Math.min(BATCH_BYTES, done * BATCH_GROWTH)) await checkBatch();
    }
  }
  await checkBatch();
  return checked;
}

function toChecked(
  { job, loaded }: OpenFile,
  { findings, waived, isOverwritten, describesIdentity }: Verdict,
): Checked {
  const page = "page" in loaded ? loaded.page : undefined;
  return {
    job,
    findings,
    waived,
    isOverwritten,
    style: page?.style,
    isGenerated: page?.isGenerated ?? false,
    usedMdast: page?.usedMdast ?? false,
    describesIdentity,
  };
}
