import process from "node:process";
import { type Connection, createConnection, type WatchDog } from "vscode-languageserver";
import {
  createProtocolConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver-protocol/node";
import { SIGNALS } from "../../build/session.ts";
import { lifecycle } from "./lifecycle.ts";

const PARENT_POLL_MS = 500;
/** A client may close stdin right behind `shutdown` and `exit`, which are then still to be read. */
const LAST_MESSAGES_MS = 100;

/**
 * A connection on stdio, and the exit status once anything ends it. The library's own set-up for Node will not do: it
 * exits with no wait for a build to end, and it signals the editor to see that it lives, which we have no permission for.
 */
export function connect(): { connection: Connection; ended: Promise<number> } {
  const { promise: ended, resolve: end } = Promise.withResolvers<number>();
  const lose = (): void => end(watchDog.shutdownReceived ? 0 : 1);
  const parent = Deno.ppid;
  const watchDog: WatchDog = {
    shutdownReceived: false,
    exit: end,
    // An editor's death closes stdin, unless another of its children holds the pipe too.
    initialize({ processId }) {
      if (processId === parent) setInterval(() => Deno.ppid !== parent && lose(), PARENT_POLL_MS);
    },
  };
  for (const [signal, status] of SIGNALS) Deno.addSignalListener(signal, () => end(status));
  const [reader, writer] = [new StreamMessageReader(process.stdin), new StreamMessageWriter(process.stdout)];
  const options = { messageStrategy: lifecycle((response) => writer.write(response)) };
  const connection = createConnection((log) => createProtocolConnection(reader, writer, log, options), watchDog);
  for (const event of ["end", "error"]) process.stdin.on(event, () => setTimeout(lose, LAST_MESSAGES_MS));
  process.stdout.on("error", lose);
  return { connection, ended };
}
