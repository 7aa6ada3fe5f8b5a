import type { DetailedFinding } from "../lint/finding.ts";
import type { Linter } from "../lint/linter.ts";
import type { Run } from "../lint/run_check.ts";
import type { Verdict } from "../lint/types.ts";
import type { Page } from "../page/page.ts";
import type { Job } from "../project/discovery.ts";
import { type Loaded, parsePage } from "../project/load_page.ts";
import type { Template } from "../project/project.ts";
import { loadTemplate } from "../project/templates.ts";
import { type Decoded, decodeText, normalizeLineEnds } from "../support/decode_text.ts";
import { LimitError } from "../support/errors.ts";
import { applyEdits } from "./apply_edits.ts";
import { encodeText } from "./encode_text.ts";
import { copiesOf } from "./example_copies.ts";
import { type CheckText, type Draft, fixText, type Texts } from "./fix_text.ts";
import type { Change, PendingFiles } from "./pending_files.ts";

/** A file after its fixes, with the files that must change with it. */
export interface FixedFile extends Pick<Verdict, "findings" | "waived"> {
  /** Sources come before what is made from them, so that an interrupted run loses nothing. */
  changes: Change[];
  cleared: number;
}

/** A file that is open for edits. */
export interface Editable {
  /** The file as it stands. */
  first: Draft;
  check: CheckText;
  /** What turns it into a later draft, with the files that must change with it. Undefined where one cannot. */
  changesTo(last: Draft): Change[] | undefined;
}

/** Checks a job's texts with the fixes of their findings. */
export async function draftOf(
  linter: Linter,
  job: Job,
  file: Omit<Loaded, "page">,
  texts: Texts,
  original: Template | undefined,
  withSourceLines = false,
): Promise<Draft | undefined> {
  try {
    const page = await parsePage(normalizeLineEnds(texts.text), job.path, job.type, linter.workspace.config);
    const template = original && texts.template !== undefined
      ? { ...original, text: normalizeLineEnds(texts.template) }
      : undefined;
    const fixOf: Draft["fixOf"] = new Map();
    const [verdict] = await linter.lintFiles([{ job, loaded: { ...file, page }, template }], {
      fixOf,
      withSourceLines,
    });
    // A page that is kept by hand is edited without the template that stands in its place.
    const edited = { text: texts.text, template: verdict.isOverwritten ? texts.template : undefined };
    return { ...edited, ...verdict, page, fixes: new Set(fixOf.values()), fixOf, waivers: page.waivers.length };
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

/** Fixes one page or example file. Undefined where nothing can be fixed without harm. */
export async function fixFile(
  job: Job,
  run: Run,
  files: PendingFiles,
  withSourceLines: boolean,
): Promise<FixedFile | undefined> {
  const file = await openForEdits(job, run, files, withSourceLines);
  if (!file) return undefined;
  // Under `--since`, old debt that comes back into sight, as a renamed entry's does, is no harm of the fix.
  const allFindings = new WeakMap<Page, DetailedFinding[]>();
  const withoutOld = (draft: Draft): Draft => {
    allFindings.set(draft.page, draft.findings);
    return { ...draft, findings: draft.findings.filter(({ isOld }) => !isOld) };
  };
  const first = withoutOld(file.first);
  const last = await fixText(first, (texts) => file.check(texts).then((draft) => draft && withoutOld(draft)));
  const changes = last === first ? undefined : file.changesTo(last);
  // Another finding may go with them, as one on the same field's second entry does. No edit was made for that.
  const cleared = Math.min(first.findings.length - last.findings.length, first.fixOf.size);
  return changes && { changes, findings: allFindings.get(last.page) ?? last.findings, waived: last.waived, cleared };
}

/** Reads and checks a file with its template. Undefined where it is past a limit. */
export async function openForEdits(
  job: Job,
  run: Run,
  files: PendingFiles,
  withSourceLines = false,
): Promise<Editable | undefined> {
  const own = open(job.path, files);
  const original = loadTemplate(job.path, run.lister);
  const template = original && open(original.path, files);
  const check: CheckText = async (texts) => {
    const size = encodeText(texts.text, own)?.length;
    return size === undefined
      ? undefined
      : await draftOf(run.linter, job, { size, encoding: own.encoding }, texts, original, withSourceLines);
  };
  const first = await check({ text: own.text, template: template?.text });
  const isFixedExample = job.standing === "example" && first?.fixes.size;
  const places = isFixedExample ? await copiesOf(codeOf(own.text), run, files) : [];
  const changesTo = (last: Draft): Change[] | undefined => {
    const copies = [...places].map(([path, spans]) => {
      const copy = open(path, files);
      return changeOf(copy, applyEdits(copy.text, spans.map((span) => ({ ...span, text: codeOf(last.text) }))));
    });
    const sources = template && last.template !== undefined ? [changeOf(template, last.template)] : [];
    const changes = [...sources, changeOf(own, last.text), ...copies];
    return changes.every((change) => change !== undefined) ? changes : undefined;
  };
  return first && { first, check, changesTo };
}

interface Opened extends Decoded {
  path: string;
  before: Uint8Array;
}

function open(path: string, files: PendingFiles): Opened {
  const before = files.read(path);
  return { path, before, ...decodeText(before) };
}

function changeOf(file: Opened, text: string): Change | undefined {
  const after = encodeText(text, file);
  return after && { path: file.path, before: file.before, after };
}

function codeOf(exampleFile: string): string {
  return normalizeLineEnds(exampleFile).trim();
}
