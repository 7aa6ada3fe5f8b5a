import { LOADER_VARIABLE } from "../../build/run_tool.ts";
import { causeOf, UserError } from "../../support/errors.ts";

/** Where and how git is run. */
export interface GitOptions {
  cwd: string;
  timeoutSeconds: number;
  env?: Record<string, string>;
  /** Goes to stdin, each with a NUL after it. */
  records?: readonly string[];
}

/** Git ran, and ended with a status other than 0. */
export class FailedGit extends UserError {
  readonly gitStatus: number;
  readonly stderr: string;

  constructor(command: string, gitStatus: number, stderr: string) {
    super(`\`git ${command}\` failed with status ${gitStatus}; fix what it reports:\n${stderr}`);
    this.gitStatus = gitStatus;
    this.stderr = stderr;
  }
}

/** A hook has these set for its own folder and index. The repository is found from the provider's folder instead. */
const HOOK_VARIABLE = /^GIT_(?:DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|PREFIX|\w+_PATHSPECS)$/;
/** Without these, writing even a private index runs a hook, starts a daemon or leaves a file in the repository. */
const SETTINGS = ["core.hooksPath=/dev/null", "core.fsmonitor=", "core.splitIndex=false", "core.safecrlf=false"];
const TIMED_OUT = 124;
const MAX_TIMER_MS = 2 ** 31 - 1;

/** Runs git with no shell and returns its stdout. `settings` override the user's config. */
export async function runGit(args: string[], options: GitOptions, settings: string[] = []): Promise<string> {
  const { cwd, timeoutSeconds, records } = options;
  const inherited = Object.entries(Deno.env.toObject())
    .filter(([name]) => !HOOK_VARIABLE.test(name) && !LOADER_VARIABLE.test(name));
  const signal = AbortSignal.timeout(Math.min(Math.ceil(timeoutSeconds * 1000), MAX_TIMER_MS));
  const child = spawn({
    args: [...[...SETTINGS, ...settings].flatMap((setting) => ["-c", setting]), ...args],
    cwd,
    env: { ...Object.fromEntries(inherited), LC_ALL: "C", GIT_TERMINAL_PROMPT: "0", ...options.env },
    clearEnv: true,
    signal,
    stdin: records ? "piped" : "null",
    stdout: "piped",
    stderr: "piped",
  });
  // Where git stops reading, its status says why.
  const fed = records && new Blob([records.map((record) => `${record}\0`).join("")]).stream()
    .pipeTo(child.stdin).catch(() => {});
  const [{ success, code, stdout, stderr }] = await Promise.all([child.output(), fed]);
  if (success) return new TextDecoder().decode(stdout);
  if (signal.aborted) {
    throw new UserError(`\`git ${args[0]}\` did not end within ${timeoutSeconds} s; raise --timeout`, TIMED_OUT);
  }
  throw new FailedGit(args[0], code, new TextDecoder().decode(stderr).trim());
}

/** The one line that answers a question. Undefined where git says no, which it does with status 1. */
export async function askGit(args: string[], options: GitOptions): Promise<string | undefined> {
  try {
    return (await runGit(args, options)).replace(/\n$/, "");
  } catch (error) {
    if (error instanceof FailedGit && error.gitStatus === 1) return undefined;
    throw error;
  }
}

/** The records of output that was asked for with `-z`. */
export function recordsOf(output: string): string[] {
  return output.split("\0").slice(0, -1);
}

function spawn(options: Deno.CommandOptions): Deno.ChildProcess {
  try {
    return new Deno.Command("git", options).spawn();
  } catch (error) {
    throw new UserError(
      error instanceof Deno.errors.NotFound
        ? "`git` is not on the path, and the earlier revision is read with it; install git"
        : `cannot run \`git\`: ${causeOf(error)}`,
    );
  }
}
