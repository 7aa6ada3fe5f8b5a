import { counted } from "../support/wording.ts";

const DOWNLOAD = /^go: downloading (\S+)/;
/** Under `-v`, Go prints each package as it starts to compile it, and none that its cache has. */
const PACKAGE = /^[a-z\d][\w.~+/-]*$/;

/** What Go is busy with, from the lines that it writes to stderr. */
export class GoActivity {
  #downloads = 0;
  #packages = 0;
  #status = "";
  #onBusy: (() => void) | undefined;

  /** Whether the line tells of progress, and so has no place in the report of a failure. */
  readonly hear = (line: string): boolean => {
    const module = DOWNLOAD.exec(line)?.[1];
    if (module) this.#status = `downloading, ${counted(++this.#downloads, "module")} so far: ${module}`;
    else if (PACKAGE.test(line)) this.#status = `compiling, ${counted(++this.#packages, "package")} so far: ${line}`;
    else return false;
    this.#onBusy?.();
    return true;
  };

  /** Starts to count anew. The status is empty, and `onBusy` is not called, while Go finds all in its cache. */
  begin(onBusy?: () => void): () => string {
    this.#onBusy = onBusy;
    [this.#downloads, this.#packages, this.#status] = [0, 0, ""];
    return () => this.#status;
  }
}
