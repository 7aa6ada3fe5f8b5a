import {
  type ClientCapabilities,
  type CodeAction,
  type Command,
  type CompletionItem,
  CompletionItemTag,
  type Hover,
  MarkupKind,
  type Range,
} from "vscode-languageserver";
import { asMarkdown, asPlainText, type Passage } from "../features/passages.ts";

/** Applies the edit that is its argument. It stands in for an action where an editor knows only commands. */
export const APPLY_COMMAND = "swissshepherd.lsp.apply";

/** What the editor said that it can do. Answers are made in full, and cut to that here. */
export class Client {
  readonly #can: ClientCapabilities;

  constructor(capabilities: ClientCapabilities | undefined) {
    this.#can = capabilities ?? {};
  }

  get appliesEdits(): boolean {
    return this.#can.workspace?.applyEdit === true;
  }

  /** Whether a code action may carry its edit. */
  get takesActions(): boolean {
    return this.#can.textDocument?.codeAction?.codeActionLiteralSupport !== undefined;
  }

  /** Whether an edit may name the version of the text that it is for. */
  get takesVersions(): boolean {
    return this.#can.workspace?.workspaceEdit?.documentChanges === true;
  }

  /** Whether an action may come without its edit, which the editor asks for once it is chosen. */
  get resolvesEdits(): boolean {
    const can = this.#can.textDocument?.codeAction;
    return this.takesActions && can?.dataSupport === true && can.resolveSupport?.properties.includes("edit") === true;
  }

  get savesRefactorings(): boolean {
    return this.#can.workspace?.workspaceEdit?.metadataSupport === true;
  }

  get createsFiles(): boolean {
    return this.takesVersions && this.#can.workspace?.workspaceEdit?.resourceOperations?.includes("create") === true;
  }

  hover({ passages, range }: { passages: Passage[]; range: Range }): Hover {
    const kind = this.#can.textDocument?.hover?.contentFormat?.find(MarkupKind.is);
    const value = kind === MarkupKind.PlainText ? asPlainText(passages) : asMarkdown(passages);
    // A bare string is Markdown, and all that an editor knows which names no format.
    return { contents: kind ? { kind, value } : value, range };
  }

  completion({ tags, ...item }: CompletionItem): CompletionItem {
    if (!tags?.includes(CompletionItemTag.Deprecated)) return item;
    const can = this.#can.textDocument?.completion?.completionItem;
    if (can?.tagSupport?.valueSet.includes(CompletionItemTag.Deprecated)) return { ...item, tags };
    return can?.deprecatedSupport ? { ...item, deprecated: true } : item;
  }

  actions(actions: CodeAction[]): (CodeAction | Command)[] {
    if (!this.takesActions) {
      const asCommand = ({ title, edit }: CodeAction) => ({ title, command: APPLY_COMMAND, arguments: [edit] });
      return this.appliesEdits ? actions.map(asCommand) : [];
    }
    if (this.#can.textDocument?.codeAction?.isPreferredSupport) return actions;
    return actions.map((action) => ({ ...action, isPreferred: undefined }));
  }
}
