import { ErrorCodes, Message, type MessageStrategy, type ResponseMessage } from "vscode-languageserver";

type Stage = "new" | "running" | "shut down";
type Refusal = { code: number; message: string };

/**
 * Holds an editor to the protocol's order, which the library does not: before `initialize` and after `shutdown`, a
 * request is refused and a notification other than `exit` is dropped.
 */
export function lifecycle(respond: (response: ResponseMessage) => Promise<void>): MessageStrategy {
  let stage: Stage = "new";
  return {
    handleMessage(message, next) {
      if (Message.isNotification(message) && stage !== "running" && message.method !== "exit") return;
      if (Message.isRequest(message)) {
        const error = refusalOf(message.method, stage);
        if (error) return respond({ jsonrpc: "2.0", id: message.id, error }).catch(() => {});
        stage = message.method === "shutdown" ? "shut down" : "running";
      }
      return next(message);
    },
  };
}

function refusalOf(method: string, stage: Stage): Refusal | undefined {
  if (stage === "shut down") return { code: ErrorCodes.InvalidRequest, message: `${method} came after shutdown` };
  if (method === "initialize") {
    return stage === "new" ? undefined : { code: ErrorCodes.InvalidRequest, message: "initialize came twice" };
  }
  if (stage === "new") return { code: ErrorCodes.ServerNotInitialized, message: `${method} came before initialize` };
  return undefined;
}
