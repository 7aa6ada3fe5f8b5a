import type { TextDocuments } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { type Baseline, readBaseline } from "../../baseline/baseline_file.ts";
import { openWorkspaceIn, type Workspace } from "../../lint/workspace/workspace.ts";
import { normalizeLineEnds } from "../../support/decode_text.ts";
import { exists, readIfThere } from "../../support/read_file.ts";
import { findPages, type FoundPages } from "../../project/find_pages.ts";
import { Selection } from "../../project/selection.ts";
import { pageExtension } from "../../project/project.ts";
import { Buffers, fileOf, pathWithin, realPathOf } from "./buffers.ts";
import { hasOpenPage } from "./has_open_page.ts";
import { folderAbove, foldersIn, isDocsInput, isGoInput, namedFiles } from "./inputs.ts";
import { LiveSchema } from "./live_schema.ts";
import type { Invocation } from "./locate.ts";
import { looksLikePage } from "./looks_like_page.ts";
import type { Notices } from "../server/notices.ts";
import { ListerWithNewFiles, type Snapshot, takeSnapshot } from "./snapshot.ts";
import { Watch } from "./watch.ts";

/** A save, a checkout or a generator makes many changes in a row, which are taken together. */
const SETTLE_MS = 100;

/** One provider's config, baseline, schema and plan, kept up with the disk. What breaks stays as it last was. */
export class OpenProvider {
  /** Undefined until there is a good config and a schema. */
  snapshot: Snapshot | undefined;
  readonly notices: Notices;
  readonly #invocation: Invocation;
  readonly #documents: TextDocuments<TextDocument>;
  readonly #onChange: () => void;
  readonly #schema: LiveSchema;
  readonly #watch: Watch;
  /** The open documents that have never been saved. */
  readonly #newFiles = new Set<string>();
  #settings: { workspace: Workspace; baseline: Baseline | undefined } | undefined;
  #named: string[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;
  #refreshing = Promise.resolve();
  /** An editor starts the server for any Markdown file. Nothing is built until one is a page, or a command needs it. */
  #isWanted = false;
  #isStopped = false;

  constructor(invocation: Invocation, documents: TextDocuments<TextDocument>, notices: Notices, onChange: () => void) {
    this.#invocation = invocation;
    this.#documents = documents;
    this.notices = notices;
    this.#onChange = onChange;
    this.#schema = new LiveSchema(notices, () => this.#refreshIn(0));
    this.#watch = new Watch(notices, (file) => this.changed(file));
  }

  /** The provider's directory. */
  get root(): string {
    return this.#settings?.workspace.root ?? this.#invocation.root;
  }

  /** The snapshot once what has changed is taken in, and any build has ended. */
  async settled(): Promise<Snapshot | undefined> {
    if (!this.#isWanted) this.#refreshIn(0);
    this.#isWanted = true;
    let awaited: Promise<void>[];
    do {
      awaited = [this.#refreshing, this.#schema.loading];
      await Promise.all(awaited);
      if (this.#timer !== undefined) await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
    } while (this.#timer !== undefined || awaited[0] !== this.#refreshing || awaited[1] !== this.#schema.loading);
    return this.snapshot;
  }

  /** Notes a document that the editor has opened. */
  opened(uri: string): void {
    if (!exists(fileOf(uri) ?? "")) this.#newFiles.add(uri);
    if (!this.snapshot?.jobs.has(this.snapshot.buffers.pathOf(uri) ?? "")) this.#refreshIn(0);
  }

  /** Notes one that it has closed. Other pages may have been judged by text of it that is now thrown away. */
  closed(document: TextDocument): void {
    const saved = readIfThere(fileOf(document.uri) ?? "");
    const isDiscarded = normalizeLineEnds(document.getText()) !== normalizeLineEnds(saved);
    if (this.#newFiles.delete(document.uri) || isDiscarded) this.#refreshIn(0);
  }

  /** Notes that a file or a folder has changed, come or gone. */
  changed(file: string): void {
    const real = realPathOf(file);
    if (this.#named.some((named) => pathWithin(real, named) !== undefined)) return this.#refreshIn(SETTLE_MS);
    const path = pathWithin(this.root, file);
    if (!path) return;
    const isSource = isGoInput(this.root, path);
    if (isSource) this.#schema.outdate();
    if (isSource || isDocsInput(path)) this.#refreshIn(SETTLE_MS);
  }

  /** Ends all work in the background. */
  async stop(): Promise<void> {
    this.#isStopped = true;
    await Promise.all([this.#watch.follow([], []), this.#schema.stop()]);
  }

  #refreshIn(delay: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      this.#refreshing = this.#refreshing.then(() => this.#refresh()).then(
        () => this.notices.clear("plan"),
        (error) => this.notices.fail("plan", error),
      );
    }, delay);
  }

  async #refresh(): Promise<void> {
    if (this.#isStopped) return;
    const opened = this.#readSettings();
    this.#named = namedFiles(this.#invocation, opened ?? this.#settings?.workspace);
    const besideNamed = this.#named.map(folderAbove);
    if (!this.#settings) return this.#watch.follow(besideNamed, []);

    const { workspace, baseline } = this.#settings;
    const { config, root, origin } = workspace;
    const buffers = new Buffers(this.#documents, root);
    for (const uri of this.#newFiles) if (exists(fileOf(uri) ?? "")) this.#newFiles.delete(uri);
    const lister = new ListerWithNewFiles(root, [...this.#newFiles].flatMap((uri) => buffers.pathOf(uri) ?? []));
    const found = findPages(config.types, lister);
    this.#isWanted ||= this.#hasOpenPage(workspace, found, buffers);
    const top = realPathOf(root);
    await this.#watch.follow([top, ...besideNamed], this.#isWanted ? foldersIn(top) : []);
    if (!this.#isWanted || this.#isStopped) return;

    this.#schema.follow(origin);
    const { provider, isStale } = this.#schema;
    if (!provider) return;
    this.snapshot = await takeSnapshot({
      workspace,
      discovery: { config, lister, found, provider, selection: new Selection({}, config.types) },
      baseline,
      buffers,
      choosesPreset: !config.isWritten && !this.#invocation.options.preset,
      isSchemaStale: isStale,
    });
    this.#onChange();
  }

  #hasOpenPage(workspace: Workspace, found: FoundPages, buffers: Buffers): boolean {
    const isPageless = found.files.length === 0 &&
      buffers.paths().some((path) => pageExtension(path) && looksLikePage(buffers.at(path)?.getText() ?? ""));
    const where = `there are no pages under docs/ or website/docs/ in ${workspace.root}`;
    this.notices.warn("pages", isPageless ? `nothing is checked, since ${where}; see \`provider_dir\`.` : "");
    return hasOpenPage(workspace, found, buffers);
  }

  /** Returns the workspace that the config now gives, even where its baseline is bad. */
  #readSettings(): Workspace | undefined {
    let workspace: Workspace | undefined;
    try {
      workspace = openWorkspaceIn(
        this.#invocation.folder,
        this.#invocation.options,
        this.notices.progressOf("building the schema"),
      );
      const { baseline, warnings } = workspace.config;
      this.#settings = { workspace, baseline: baseline ? readBaseline(baseline) : undefined };
      this.notices.warn("config", warnings.join("\n"));
    } catch (error) {
      const outcome = this.#settings ? "Going on with the last good one." : "Nothing is checked until it is mended.";
      this.notices.fail("config", error, outcome);
    }
    return workspace;
  }
}
