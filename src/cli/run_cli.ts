import { causeOf, UserError } from "../support/errors.ts";
import { checkCommand } from "./check_command.ts";
import { parseFlags } from "./flags.ts";
import { ClosedPipe, tell, writeOut } from "./streams.ts";

/** Runs the command line and returns its exit status. No error leaves it as a stack trace. */
export async function runCli(args: string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    if (error instanceof ClosedPipe) return 0;
    const isExpected = error instanceof UserError || error instanceof Deno.errors.NotCapable;
    tell(`swissshepherd: ${isExpected ? error.message : `internal error, please report it: ${causeOf(error)}`}`);
    return error instanceof UserError ? error.status : 2;
  }
}

async function dispatch(args: string[]): Promise<number> {
  const flags = parseFlags(args);
  if (flags.help) writeOut((await import("./help.ts")).HELP);
  else if (flags.version) writeOut(`swissshepherd ${(await import("../support/version.ts")).VERSION}\n`);
  else if (flags.command === "check") return await checkCommand(flags);
  else if (flags.command === "draft") return await (await import("./draft_command.ts")).draftCommand(flags);
  else if (flags.command === "changes") return await (await import("./changes_command.ts")).changesCommand(flags);
  else if (flags.command === "lsp") return await (await import("./lsp_command.ts")).lspCommand(flags);
  else if (flags.command === "init") await (await import("./init_command.ts")).initCommand(flags);
  else if (flags.command === "explain") (await import("./explain_command.ts")).explainCommand(flags);
  else await (await import("./schema_command.ts")).schemaCommand(flags);
  return 0;
}
