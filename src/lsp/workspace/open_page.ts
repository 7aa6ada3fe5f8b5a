import type { Position, Range } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { encodeText } from "../../fix/encode_text.ts";
import type { DetailedFinding } from "../../lint/finding.ts";
import { referenceOf } from "../../lint/reference_of.ts";
import type { OpenFile } from "../../lint/types.ts";
import type { Page, Span } from "../../page/page.ts";
import { forgetShared } from "../../project/dependency_tracker.ts";
import type { Job } from "../../project/discovery.ts";
import { parsePage } from "../../project/load_page.ts";
import { loadTemplate } from "../../project/templates.ts";
import type { ReferenceContext } from "../../rules/schema_docs/reference.ts";
import { type Decoded, normalizeLineEnds } from "../../support/decode_text.ts";
import { LimitError } from "../../support/errors.ts";
import { LIMITS } from "../../support/limits.ts";
import { LineIndex } from "../../support/line_index.ts";
import type { Snapshot } from "./snapshot.ts";

/** One version of an open page or example file. Offsets refer to `text`, which has `\n` for every line end. */
export class OpenPage {
  readonly snapshot: Snapshot;
  readonly job: Job;
  readonly text: string;
  readonly lines: LineIndex;
  readonly #stored: Decoded;
  /** A byte-order mark that the editor has left in the text takes up a column. */
  readonly #markWidth: number;

  /** Undefined for a document that the command would not check. */
  static of(document: TextDocument, snapshot: Snapshot): OpenPage | undefined {
    const job = snapshot.jobs.get(snapshot.buffers.pathOf(document.uri) ?? "");
    const stored = job && snapshot.buffers.read(job.path);
    return stored && new OpenPage(snapshot, job, stored, Number(document.getText().startsWith("\ufeff")));
  }

  private constructor(snapshot: Snapshot, job: Job, stored: Decoded, markWidth: number) {
    this.snapshot = snapshot;
    this.job = job;
    this.text = normalizeLineEnds(stored.text);
    this.lines = new LineIndex(this.text);
    this.#stored = stored;
    this.#markWidth = markWidth;
  }

  /** What the command would report, were the text saved. */
  async findings(): Promise<DetailedFinding[]> {
    forgetShared(this.snapshot.run.linter.project);
    const [{ findings }] = await this.snapshot.run.linter.lintFiles([await this.#load(this.text)]);
    return this.snapshot.reported(this.job.path, findings);
  }

  /** Undefined where the text is past a limit. */
  async page(): Promise<Page | undefined> {
    const { loaded } = await this.#load(this.text);
    return "page" in loaded ? loaded.page : undefined;
  }

  /** The lists of this or another text of the page, as `schema_docs` reads them, whether or not that rule is on. */
  async reference(text = this.text): Promise<ReferenceContext | undefined> {
    return referenceOf(this.snapshot.run.linter, await this.#load(text));
  }

  offsetAt({ line, character }: Position): number {
    const column = Math.max(0, character - (line === 0 ? this.#markWidth : 0));
    return this.lines.startOf(line + 1) + Math.min(column, this.lines.textOf(line + 1).length);
  }

  rangeOf({ start, end }: Span): Range {
    const positionAt = (offset: number): Position => {
      const { line, column } = this.lines.locate(offset);
      return { line: line - 1, character: column - 1 + (line === 1 ? this.#markWidth : 0) };
    };
    return { start: positionAt(start), end: positionAt(end) };
  }

  async #load(text: string): Promise<OpenFile> {
    const { job, snapshot: { run: { config, lister }, buffers } } = this;
    const saved = loadTemplate(job.path, lister);
    const template = saved && { ...saved, text: normalizeLineEnds(buffers.read(saved.path)?.text ?? saved.text) };
    const size = encodeText(this.#stored.text, this.#stored)?.length ?? text.length;
    try {
      if (size > LIMITS.pageBytes) {
        throw new LimitError(`it is larger than the limit of ${LIMITS.pageBytes / 2 ** 20} MiB`);
      }
      const page = await parsePage(text, job.path, job.type, config);
      return { job, template, loaded: { page, size, encoding: this.#stored.encoding } };
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      return { job, template, loaded: { problem: error.message, line: this.lines.locate(error.offset).line } };
    }
  }
}
