import type { DetailedFinding } from "../lint/finding.ts";
import type { Run } from "../lint/run_check.ts";
import { type Change, LeftAlone, type PendingFiles } from "../fix/pending_files.ts";
import { writerOfNewPages } from "../generated/new_page_provenance.ts";
import { MARK } from "../page/mark.ts";
import { decodeText } from "../support/decode_text.ts";
import { causeOf } from "../support/errors.ts";
import { once } from "../support/memoize.ts";
import { counted } from "../support/wording.ts";
import type { Job, Pageless } from "../project/discovery.ts";
import { type DraftedPage, draftPage, type Reported } from "./draft_page.ts";
import { Library } from "./library.ts";
import { draftNewPage } from "./new_page.ts";
import { addTo, describeDropped, describeSources, describeWritten, type Tally } from "./tally.ts";

/** What to draft. */
export interface DraftScope {
  jobs: readonly Job[];
  /** Whether the run's targets that have no page get one. */
  withNewPages: boolean;
  /** Only the gaps that this gives are drafted. */
  reported: Reported;
  /** Whether the caller makes the changes, though `files` writes none. The summary then describes them as made. */
  isApplied?: boolean;
}

/** What drafting did, or where the files are not written, would do. */
export interface Drafted {
  /** Their paths are from the provider's directory. */
  changes: Change[];
  summary: string[];
  notes: string[];
  /** Why pages could not be written. */
  failures: string[];
}

/** Writes the sure gaps of some pages in the provider's own form, and the pages that are missing. */
export async function draftRun(run: Run, files: PendingFiles, scope: DraftScope): Promise<Drafted> {
  const { shownPath } = run.workspace;
  const drafted: Drafted = { changes: [], summary: [], notes: [], failures: [] };
  if (run.linter.isSchemaStale) {
    return { ...drafted, summary: ["Nothing was drafted, since the schema may be stale."] };
  }
  const library = once(() => new Library(run));
  const tally: Tally = {};
  const unwritten: DetailedFinding[] = [];
  const settle = async (path: string, work: () => Promise<DraftedPage | undefined>): Promise<void> => {
    try {
      const page = await work();
      files.apply(page?.changes ?? []);
      addTo(tally, page?.tally ?? {});
      unwritten.push(...page?.unwritten ?? []);
    } catch (error) {
      if (error instanceof LeftAlone) {
        drafted.notes.push(`${shownPath(error.path)} ${error.reason}, and was left alone`);
      } else drafted.failures.push(`${shownPath(path)} was not drafted: ${causeOf(error)}`);
    }
  };
  for (const job of scope.jobs) await settle(job.path, () => draftPage(job, run, files, scope.reported, library));
  const writerOf = writerOfNewPages(run.plan.project);
  for (const [missing, finding] of scope.withNewPages ? await missingPages(run, scope.reported) : []) {
    const hasTemplate = missing.type.kind && writerOf(missing.type.kind, missing.name) === "template";
    await settle(
      missing.expectedPath,
      async () =>
        await draftNewPage(missing, run, files, library(), hasTemplate === true) ??
          { changes: [], tally: {}, unwritten: [finding] },
    );
  }
  drafted.notes.push(...describeDropped(tally));
  const [first] = unwritten;
  if (first) {
    drafted.notes.push(
      `not drafted: ${counted(unwritten.length, "gap")}, such as ${
        first.field ? `\`${first.field}\`` : "one"
      } in ${first.path}, ` +
        "since new text there would bring a new finding, or its template could not take it",
    );
  }
  const changes = files.changes();
  return { ...drafted, changes, summary: summaryOf(tally, changes, scope.isApplied ?? files.writes) };
}

async function missingPages(
  { plan, projectFindings }: Run,
  reported: Reported,
): Promise<Map<Pageless, DetailedFinding>> {
  const missing = new Map<Pageless, DetailedFinding>();
  for (const pageless of plan.pageless) {
    const own = projectFindings.filter(({ ownPath }) => ownPath === pageless.expectedPath);
    const finding = (await reported(pageless.expectedPath, own)).find(({ draftable }) => draftable);
    // A name goes into a path, and a schema file may hold any.
    if (finding && /^\w[\w-]*$/.test(pageless.name)) missing.set(pageless, finding);
  }
  return missing;
}

function summaryOf(tally: Tally, changes: Change[], isWritten: boolean): string[] {
  if (changes.length === 0) return ["There was nothing to draft."];
  const pages = changes.filter(({ path }) => !path.startsWith("templates/"));
  const marks = pages.reduce((sum, { after }) => sum + decodeText(after).text.split(MARK).length - 1, 0);
  const sources = describeSources(tally);
  return [
    `${isWritten ? "Drafted" : "The diff would draft"} ${describeWritten(tally)}, in ${
      counted(changes.length, "file")
    }.`,
    ...sources ? [`Descriptions: ${sources}.`] : [],
    marks > 0
      ? `${counted(marks, `${MARK} mark`)} ${marks > 1 ? "are" : "is"} left: replace each, and read the rest.`
      : `No ${MARK} mark is left; read the new text before you commit it.`,
  ];
}
