import { basename, dirname } from "node:path";
import type { TextDocuments } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { DEFAULT_CONFIG } from "../../config/config.ts";
import { pageExtension } from "../../project/project.ts";
import { fileOf, pathWithin, realPathOf } from "./buffers.ts";
import { isDocsInput } from "./inputs.ts";
import { locate, type Start } from "./locate.ts";
import { looksLikePage } from "./looks_like_page.ts";
import type { Notices } from "../server/notices.ts";
import { Project } from "./open_provider.ts";

/** The providers of the files that have been open, each with its own config, schema and builds. */
export class Projects {
  /** By the real path of the provider's directory. */
  readonly #byRoot = new Map<string, Project>();
  /** A document keeps its provider, so that a config that is broken for a moment does not move it to another. */
  readonly #byDocument = new Map<string, Project>();
  readonly #documents: TextDocuments<TextDocument>;
  readonly #notices: Notices;
  readonly #onChange: (uri: string) => void;
  readonly #start: Start;

  /** `onChange` is called for each open document whose findings may have changed with the disk. */
  constructor(start: Start, documents: TextDocuments<TextDocument>, notices: Notices, onChange: (uri: string) => void) {
    this.#start = start;
    this.#documents = documents;
    this.#notices = notices;
    this.#onChange = onChange;
  }

  /** The provider of an open document. */
  of(uri: string): Project | undefined {
    return this.#byDocument.get(uri);
  }

  /** The provider of any file or folder. */
  at(path: string): Project | undefined {
    const invocation = locate(path, this.#start);
    if (!invocation) return undefined;
    const root = realPathOf(invocation.root);
    const project: Project = this.#byRoot.get(root) ??
      new Project(invocation, this.#documents, this.#notices.about(basename(root)), () => {
        for (const [uri, owner] of this.#byDocument) if (owner === project) this.#onChange(uri);
      });
    this.#byRoot.set(root, project);
    return project;
  }

  /** Notes a document that the editor has opened. */
  opened(document: TextDocument): void {
    const file = fileOf(document.uri);
    if (!file) return;
    const project = this.at(file);
    if (project && pathWithin(project.root, file)) {
      this.#byDocument.set(document.uri, project);
      if (isDocsInput(file)) project.opened(document.uri);
    } else if (pageExtension(file) && looksLikePage(document.getText())) {
      // Any other Markdown file is none of our business.
      this.#notices.warn(`no provider ${dirname(file)}`, noProviderFor(file));
    }
  }

  /** Notes one that it has closed. */
  closed(document: TextDocument): void {
    this.of(document.uri)?.closed(document);
    this.#byDocument.delete(document.uri);
  }

  /** Notes that the editor has saved a file or seen it change, which may give an open page its provider. */
  changed(file: string): void {
    for (const project of this.#byRoot.values()) project.changed(file);
    for (const document of this.#documents.all()) if (!this.of(document.uri)) this.opened(document);
  }

  /** Ends all work in the background. */
  async stop(): Promise<void> {
    await Promise.all(this.#byRoot.values().map((project) => project.stop()));
  }
}

function noProviderFor(file: string): string {
  return `the pages in ${dirname(file)} are not checked, since they belong to no provider: no folder above them has ` +
    `a ${DEFAULT_CONFIG}, or pages under docs/ or website/docs/.`;
}
