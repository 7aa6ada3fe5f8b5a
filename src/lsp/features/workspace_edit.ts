import { diffArrays } from "diff";
import { CreateFile, type TextEdit, type WorkspaceEdit } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Change } from "../../fix/pending_files.ts";
import { decodeText } from "../../support/decode_text.ts";
import type { Buffers } from "../workspace/buffers.ts";

/**
 * Changes to whole files as edits of their lines. With `isVersioned`, an editor refuses them once a text has moved on;
 * only then can a file be new.
 */
export function toWorkspaceEdit(changes: Change[], buffers: Buffers, isVersioned: boolean): WorkspaceEdit {
  const edited = changes.map(({ path, before, after }) => {
    const open = buffers.at(path);
    const mark = open?.getText().startsWith("\ufeff") ? "\ufeff" : "";
    const edits = editsBetween(mark + decodeText(before).text, mark + decodeText(after).text);
    return { textDocument: { uri: buffers.uriOf(path), version: open?.version ?? null }, edits };
  }).filter(({ edits }) => edits.length > 0);
  const created = changes.filter(({ isNew }) => isNew).map(({ path }) => CreateFile.create(buffers.uriOf(path)));
  return isVersioned
    ? { documentChanges: [...created, ...edited] }
    : { changes: Object.fromEntries(edited.map(({ textDocument, edits }) => [textDocument.uri, edits])) };
}

function editsBetween(before: string, after: string): TextEdit[] {
  const linesOf = (text: string): string[] => text.split(/(?<=\n|\r(?!\n))/);
  const document = TextDocument.create("", "", 0, before);
  const edits: TextEdit[] = [];
  let at = 0;
  let edit: TextEdit | undefined;
  for (const { added, removed, value } of diffArrays(linesOf(before), linesOf(after))) {
    const text = value.join("");
    const start = document.positionAt(at);
    if (!added) at += text.length;
    if (!added && !removed) edit = undefined;
    else {
      if (!edit) edits.push(edit = { range: { start, end: start }, newText: "" });
      if (added) edit.newText += text;
      else edit.range.end = document.positionAt(at);
    }
  }
  return edits;
}
