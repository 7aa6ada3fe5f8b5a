import type { DetailedFinding } from "../lint/finding.ts";
import { type Format, FORMATS } from "../output/formats.ts";
import { withMessage } from "../output/message.ts";
import { painter } from "../output/paint.ts";
import type { Report } from "../output/report.ts";
import { hasCommands, withoutCommands } from "../output/runner_commands.ts";
import { causeOf, UserError } from "../support/errors.ts";
import type { Flags } from "./flags.ts";
import { repositoryPaths } from "./repository_paths.ts";
import { tell, terminalColumns, wantsColor, writeOut } from "./streams.ts";

const FOR_PEOPLE: readonly Format[] = ["pretty", "github", "markdown"];

/** The format that was asked for; else `pretty` on a terminal and `text` off one. */
export function chooseFormat(flags: Flags): Format {
  return flags.format ?? (goesToTerminal(flags) && !isGithubActions() ? "pretty" : "text");
}

/** Whether a person gets the findings in the `text` format alone. Under Actions, the annotations have the codes. */
export function showsTextLines(flags: Flags): boolean {
  return chooseFormat(flags) === "text" && !flags.quiet && !(isGithubActions() && !flags.format);
}

/** Writes the findings where and how the flags say. */
export async function deliver(
  flags: Flags,
  content: Pick<Report, "paths" | "summary" | "checks" | "chosenPreset" | "inferredFacts"> & {
    findings: DetailedFinding[];
  },
  findOmitBlocks?: () => Promise<string[]>,
): Promise<void> {
  const format = chooseFormat(flags);
  const isForPeople = FOR_PEOPLE.includes(format) || (!flags.format && isGithubActions());
  const report: Report = {
    ...content,
    findings: content.findings.map(withMessage),
    omitBlocks: isForPeople && findOmitBlocks ? await findOmitBlocks() : [],
    isVerbose: flags.verbose,
    paint: painter(wantsColor(flags.color, goesToTerminal(flags))),
    columns: terminalColumns(),
    repositoryPath: repositoryPaths(),
    note: (text) => tell(`note: ${text}`),
  };
  const file = outputFile(flags);
  if (file) await writeFile(file, await render(format, report));
  else if (!flags.quiet) {
    // The other formats escape a runner's commands in their own ways.
    const needsGuard = isGithubActions() && (format === "text" || format === "pretty");
    for (const piece of (await FORMATS[format]())(report)) writeOut(needsGuard ? withoutCommands(piece) : piece);
  }
  if (!isGithubActions()) return;
  if (!flags.format && !flags.quiet) {
    writeOut((await import("../output/github.ts")).formatGithub(report, { isLogged: !file }));
  }
  if (!flags.format || format === "github") await appendJobSummary(report);
}

/** Writes what must stay as it is, such as a patch, to `--output` or else to stdout. */
export async function emit(flags: Flags, content: string | Uint8Array): Promise<void> {
  const file = outputFile(flags);
  if (file) return await writeFile(file, content);
  if (flags.quiet) return;
  if (!isGithubActions() || !hasCommands(await new Blob([content.slice()]).text())) return writeOut(content);
  // The runner obeys nothing between these two lines, and `git apply` passes over them.
  const token = crypto.randomUUID();
  for (const part of [`::stop-commands::${token}\n`, content, `::${token}::\n`]) writeOut(part);
}

async function writeFile(path: string, content: string | Uint8Array): Promise<void> {
  try {
    (await import("../support/write_atomic.ts")).writeAtomic(path, content);
  } catch (error) {
    // Deno opens /dev/stdout and its like only with every permission, which the command never has.
    if (!/--allow-all|not a regular file/.test(causeOf(error))) throw error;
    throw new UserError(`cannot write ${path}: it is not a regular file; for stdout, pass --output -`);
  }
}

async function appendJobSummary(report: Report): Promise<void> {
  const file = Deno.env.get("GITHUB_STEP_SUMMARY");
  try {
    if (file) Deno.writeTextFileSync(file, await render("markdown", report), { append: true });
  } catch (error) {
    tell(`warning: cannot write the job summary ${file}: ${causeOf(error)}`);
  }
}

async function render(format: Format, report: Report): Promise<string> {
  return [...(await FORMATS[format]())(report)].join("");
}

/** Undefined for stdout. */
function outputFile({ output }: Flags): string | undefined {
  return output === "-" ? undefined : output;
}

function goesToTerminal(flags: Flags): boolean {
  return !outputFile(flags) && Deno.stdout.isTerminal();
}

function isGithubActions(): boolean {
  return Deno.env.get("GITHUB_ACTIONS") === "true";
}
