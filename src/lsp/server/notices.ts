import { type Connection, MessageType, ShowMessageNotification } from "vscode-languageserver";
import type { Progress } from "../../build/session.ts";
import { causeOf, UserError } from "../../support/errors.ts";

const STATUS_MS = 500;

/** What the server tells the writer besides findings. A trouble is told once, for as long as it lasts. */
export class Notices {
  readonly #connection: Connection;
  readonly #sender: string;
  readonly #told = new Map<string, string>();

  constructor(connection: Connection, sender = "swissshepherd") {
    this.#connection = connection;
    this.#sender = sender;
  }

  /** Notices of their own for one of several providers, which name it. */
  about(provider: string): Notices {
    return new Notices(this.#connection, `${this.#sender} (${provider})`);
  }

  /** Tells what a command did, however often it is given. */
  answer(text: string): void {
    this.#show(MessageType.Info, text);
  }

  /** Tells why something failed, and what happens now. */
  fail(topic: string, error: unknown, outcome = ""): void {
    const isExpected = error instanceof UserError || error instanceof Deno.errors.NotCapable;
    const cause = isExpected ? error.message : `internal error, please report it: ${causeOf(error)}`;
    this.#tell(topic, MessageType.Error, `${cause}\n${outcome}`.trim());
  }

  /** An empty warning ends the last one. */
  warn(topic: string, warning: string): void {
    if (warning) this.#tell(topic, MessageType.Warning, warning);
    else this.clear(topic);
  }

  /** Notes that a trouble is over, so that it is told if it comes back. */
  clear(topic: string): void {
    this.#told.delete(topic);
  }

  /** Shows the steps of some work, where the editor can. */
  progressOf(work: string): Progress {
    return (step, status) => this.#begin(work, step, status);
  }

  #begin(work: string, step: string, status: (() => string) | undefined): () => void {
    const begun = this.#connection.window.createWorkDoneProgress().then((reporter) => {
      reporter.begin(`${this.#sender}: ${work}`, undefined, step);
      return reporter;
    }).catch(() => undefined);
    let shown = "";
    const timer = status && setInterval(() => {
      if (status() === shown) return;
      shown = status();
      begun.then((reporter) => reporter?.report(`${step}: ${shown}`)).catch(() => {});
    }, STATUS_MS);
    return () => {
      clearInterval(timer);
      begun.then((reporter) => reporter?.done()).catch(() => {});
    };
  }

  #tell(topic: string, type: MessageType, text: string): void {
    if (this.#told.get(topic) === text) return;
    this.#told.set(topic, text);
    this.#show(type, text);
  }

  #show(type: MessageType, text: string): void {
    const message = `${this.#sender}: ${text.trim()}`;
    this.#connection.sendNotification(ShowMessageNotification.type, { type, message }).catch(() => {});
  }
}
