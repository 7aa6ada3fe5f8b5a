import { printable } from "../output/printable.ts";
import { withoutCommands } from "../output/runner_commands.ts";
import { wrap } from "../output/wrap.ts";
import { causeOf, UserError } from "../support/errors.ts";

type Stream = typeof Deno.stdout;

const ENCODER = new TextEncoder();
/** Text is encoded into this, since a new buffer for each write costs more than the encoding. */
const scratch = new Uint8Array(64 * 1024);

/** Nobody reads stdout any more, as under `| head`. The run ends without a word. */
export class ClosedPipe extends Error {
  override name = "ClosedPipe";
}

/** Writes to stdout. */
export function writeOut(content: string | Uint8Array): void {
  try {
    writeAll(Deno.stdout, content);
  } catch (error) {
    throw error instanceof Deno.errors.BrokenPipe
      ? new ClosedPipe()
      : new UserError(`cannot write the output: ${causeOf(error)}`);
  }
}

/** Writes to stderr as it is. Where that fails there is nowhere left to say so. */
export function writeErr(text: string): void {
  try {
    writeAll(Deno.stderr, text);
  } catch {
    return;
  }
}

/** Writes lines to stderr, with any text of a page or a tool made harmless. On a terminal they wrap at spaces. */
export function tell(...lines: string[]): void {
  const width = columnsOf(Deno.stderr);
  const shown = lines.flatMap((line) => line.split("\n")).flatMap((line) => {
    const text = withoutCommands(printable(line.replaceAll("\t", "    ")));
    return width ? wrap(text, width).map(withoutCommands) : text;
  });
  writeErr(shown.map((line) => `${line}\n`).join(""));
}

/** Whether to colour what goes to a terminal, or elsewhere. */
export function wantsColor(choice: string, isTerminal: boolean): boolean {
  if (choice !== "auto") return choice === "always";
  if (Deno.env.get("NO_COLOR")) return false;
  const forced = Deno.env.get("FORCE_COLOR");
  return forced ? forced !== "0" : isTerminal && Deno.env.get("TERM") !== "dumb";
}

/** The terminal's width; 80 where there is none. */
export function terminalColumns(): number {
  return Math.max(40, columnsOf(Deno.stdout) ?? 80);
}

function columnsOf(stream: Stream): number | undefined {
  return stream.isTerminal() ? Deno.consoleSize().columns || 80 : undefined;
}

function writeAll(stream: Stream, content: string | Uint8Array): void {
  if (typeof content !== "string") return writeBytes(stream, content);
  for (let rest = content; rest !== "";) {
    const { read, written } = ENCODER.encodeInto(rest, scratch);
    writeBytes(stream, scratch.subarray(0, written));
    rest = rest.slice(read);
  }
}

function writeBytes(stream: Stream, bytes: Uint8Array): void {
  for (let written = 0; written < bytes.length;) {
    try {
      written += stream.writeSync(bytes.subarray(written));
    } catch (error) {
      // A parent such as Node may have made the pipe non-blocking.
      if (!(error instanceof Deno.errors.WouldBlock)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}
