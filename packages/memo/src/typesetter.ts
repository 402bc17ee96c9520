/** The entry of the thread that sets memos. It answers each request on the port that came with it. */
import { parentPort, type MessagePort } from "node:worker_threads";
import { typesetFirst, type Copy } from "./typeset";

export type Reply = { pdf: Uint8Array } | { fault: unknown };

function replyTo(copies: Copy[]): Reply {
  try {
    return { pdf: typesetFirst(copies, queueMicrotask) };
  } catch (fault) {
    return { fault };
  }
}

parentPort?.on("message", ({ copies, port }: { copies: Copy[]; port: MessagePort }) =>
  port.postMessage(replyTo(copies)),
);
