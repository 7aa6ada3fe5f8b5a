import { serve } from "../lsp/server/serve.ts";
import { UserError } from "../support/errors.ts";
import type { Flags } from "./flags.ts";

/** The `lsp` command. Returns the exit status once the editor is done with it. */
export function lspCommand(flags: Flags): Promise<number> {
  const { files: [file], target, type, prefix, fix, diff, writeBaseline, pruneBaseline, output, format, schemaJson } =
    flags;
  if (schemaJson === "-") throw new UserError("`lsp` talks to the editor on stdin, so give --schema-json a file");
  const others = {
    target,
    type,
    prefix,
    fix,
    diff,
    "write-baseline": writeBaseline,
    "prune-baseline": pruneBaseline,
    output,
    format,
  };
  const idle = Object.entries(others).find(([, value]) => value);
  const refused = idle ? `--${idle[0]}` : file;
  if (refused) throw new UserError(`\`lsp\` checks the files that the editor opens, and takes no ${refused}`);
  return serve(flags);
}
