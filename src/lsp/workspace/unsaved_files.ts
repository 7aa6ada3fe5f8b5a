import { encodeText } from "../../fix/encode_text.ts";
import { PendingFiles } from "../../fix/pending_files.ts";
import type { Snapshot } from "./snapshot.ts";

/** The provider's files, with each open one as it would be saved. It writes nothing. */
export class UnsavedFiles extends PendingFiles {
  readonly #snapshot: Snapshot;

  constructor(snapshot: Snapshot) {
    super(snapshot.run.lister, false);
    this.#snapshot = snapshot;
  }

  override read(path: string): Uint8Array {
    const open = this.#snapshot.buffers.read(path);
    if (!open || this.changes().some((change) => change.path === path)) return super.read(path);
    return encodeText(open.text, open) ?? new TextEncoder().encode(open.text);
  }
}
