/**
 * Checks a Terraform provider's Markdown docs against its schema. Run this module as a command, or import
 * {@linkcode check} to get typed findings.
 *
 * @module
 */

export { check } from "./src/library.ts";
export type { Finding } from "./src/lint/finding.ts";
export type { CheckOptions } from "./src/lint/workspace/workspace.ts";

// Deno stores compiled code only when the event loop turns. This import makes it turn, which a short run may not.
if (import.meta.main) Deno.exit(await (await import("./src/cli/run_cli.ts")).runCli(Deno.args));
