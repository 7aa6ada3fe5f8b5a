import { exists } from "../support/read_file.ts";

/** It waits for all that it starts: in a container with no init, each orphan would stay a zombie. */
const WATCH = `child=$!
(
  end() { kill -STOP $1; for inner in $(pgrep -P $1); do end $inner; done; kill -9 $1; }
  trap 'kill $!; wait; exit' TERM
  while kill -0 $PPID && kill -0 $$; do sleep 0.1 & wait; done
  end $child
) >/dev/null 2>&1 &
watcher=$!
wait $child
status=$?
{ kill $watcher; wait $watcher; } 2>/dev/null
exit $status`;

/**
 * Writes a script that runs fixed shell code, and ends its last command, with all below it, once the script's parent is
 * gone. Go and Terraform leave their children running when they are killed, and we may not signal a process that we did
 * not start. False where the system cannot run a script.
 */
export function writeWatchdog(path: string, code: string): boolean {
  if (Deno.build.os === "windows" || !exists("/bin/sh")) return false;
  Deno.writeTextFileSync(path, `#!/bin/sh\n${code} &\n${WATCH}\n`, { mode: 0o755 });
  return true;
}
