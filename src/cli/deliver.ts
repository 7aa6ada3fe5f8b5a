import { type Format, FORMATS } from "../output/formats.ts";
import { painter } from "../output/paint.ts";
import type { Report } from "../output/report.ts";
import { causeOf } from "../support/errors.ts";
import type { Flags } from "./flags.ts";
import { tell, terminalColumns, wantsColor, writeOut } from "./streams.ts";

/** The format that was asked for; else `pretty` on a terminal and `text` off one. */
export function chooseFormat(flags: Flags): Format {
  return flags.format ?? (goesToTerminal(flags) && !isGithubActions() ? "pretty" : "text");
}

/** Writes the findings where and how the flags say. */
export async function deliver(
  flags: Flags,
  content: Pick<Report, "findings" | "paths" | "summary" | "checks">,
): Promise<void> {
  const paint = painter(wantsColor(flags.color, goesToTerminal(flags)));
  const report: Report = {
    ...content,
    isVerbose: flags.verbose,
    paint,
    columns: terminalColumns(),
    repositoryPath: await fromRepository(),
  };
  const format = chooseFormat(flags);
  const pieces = flags.quiet && !flags.output ? [] : (await FORMATS[format]())(report);
  if (!isGithubActions()) return await emitPieces(flags, pieces);

  const { formatGithub, withoutCommands } = await import("../output/github.ts");
  const text = joined(pieces);
  await emit(flags, !flags.output && (format === "text" || format === "pretty") ? withoutCommands(text) : text);
  if (flags.format) return;
  if (!flags.quiet) writeOut(formatGithub(report));
  const summaryFile = Deno.env.get("GITHUB_STEP_SUMMARY");
  try {
    if (summaryFile) Deno.writeTextFileSync(summaryFile, joined((await FORMATS.markdown())(report)), { append: true });
  } catch (error) {
    tell(`warning: cannot write the job summary ${summaryFile}: ${causeOf(error)}`);
  }
}

/** Writes to `--output`, or else to stdout. */
export async function emit({ output, quiet }: Flags, content: string | Uint8Array): Promise<void> {
  if (output && output !== "-") (await import("../support/write_atomic.ts")).writeAtomic(output, content);
  else if (!quiet) writeOut(content);
}

async function emitPieces(flags: Flags, pieces: Iterable<string>): Promise<void> {
  // A file is replaced in one step.
  if (flags.output) await emit(flags, joined(pieces));
  else for (const piece of pieces) writeOut(piece);
}

function joined(pieces: Iterable<string>): string {
  return [...pieces].join("");
}

function goesToTerminal({ output }: Flags): boolean {
  return !output && Deno.stdout.isTerminal();
}

function isGithubActions(): boolean {
  return Deno.env.get("GITHUB_ACTIONS") === "true";
}

/** GitHub places a finding by its path from the checkout's root, wherever the step runs. */
async function fromRepository(): Promise<Report["repositoryPath"]> {
  const checkout = Deno.env.get("GITHUB_WORKSPACE");
  if (!checkout) return (path) => path;
  const { isAbsolute, relative } = await import("node:path");
  return (path) => {
    const inside = relative(checkout, path).replaceAll("\\", "/");
    return inside && !inside.startsWith("../") && !isAbsolute(inside) ? inside : path;
  };
}
