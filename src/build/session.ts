import { resolve } from "node:path";
import { causeOf, UserError } from "../support/errors.ts";

/** Shows that a step has begun. The function that it returns is called when the step ends. */
export type Progress = (step: string) => () => void;

/** How a build is bounded, shown and ended. */
export interface Controls {
  timeoutSeconds: number;
  progress: Progress;
  /**
   * Ends the build and all that it started, after which the call rejects with the signal's reason. A caller that gives
   * one also answers for Ctrl-C and SIGTERM, which are otherwise caught while a build runs.
   */
  signal?: AbortSignal;
}

/** What the tools of one build share. */
export interface Session extends Required<Controls> {
  /** A temporary directory, as an absolute path. */
  scratch: string;
}

/** The signals that end a run, each with its exit status. */
export const SIGNALS: [Deno.Signal, number][] = Deno.build.os === "windows"
  ? [["SIGINT", 130]]
  : [["SIGINT", 130], ["SIGTERM", 143], ["SIGHUP", 129]];

/** Runs a build, and removes its temporary directory however it ends. */
export async function inSession<T>(controls: Controls, work: (session: Session) => Promise<T>): Promise<T> {
  const interruption = new AbortController();
  const { timeoutSeconds, progress, signal = interruption.signal } = controls;
  const listeners = (controls.signal ? [] : SIGNALS).map(([name, status]) => {
    const listener = (): void => interruption.abort(new UserError("interrupted", status));
    Deno.addSignalListener(name, listener);
    return () => Deno.removeSignalListener(name, listener);
  });
  let scratch: string | undefined;
  try {
    scratch = resolve(Deno.makeTempDirSync({ prefix: "swissshepherd-" }));
    const result = await work({ scratch, timeoutSeconds, progress, signal });
    signal.throwIfAborted();
    return result;
  } catch (error) {
    signal.throwIfAborted();
    throw error instanceof UserError
      ? error
      : new UserError(`cannot build the schema in a temporary directory: ${causeOf(error)}`);
  } finally {
    if (scratch) await remove(scratch);
    for (const stopListening of listeners) stopListening();
  }
}

/** Shows a step for as long as its work takes. */
export async function step<T>({ progress }: Session, title: string, work: () => Promise<T>): Promise<T> {
  const finish = progress(title);
  try {
    return await work();
  } finally {
    finish();
  }
}

/** A compiler that was just killed may still be writing there. */
async function remove(directory: string): Promise<void> {
  for (let tries = 10;; tries--) {
    try {
      return Deno.removeSync(directory, { recursive: true });
    } catch (error) {
      if (tries === 0) throw new UserError(`cannot remove the temporary directory ${directory}: ${causeOf(error)}`);
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  }
}
