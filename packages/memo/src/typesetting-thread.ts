import { MessageChannel, type Worker } from "node:worker_threads";
import { startThread } from "./start-thread";
import type { Copy } from "./typeset";
import type { Reply } from "./typesetter";

let thread: Worker | undefined;

function start(): Worker {
  const started = startThread(import.meta.url, "typesetter");
  started.on("error", (error) => console.error("The thread that sets memos failed:", error));
  started.once("exit", () => (thread = undefined));
  // Only the port of a request under way keeps the process alive.
  started.unref();
  return started;
}

/** Typst holds its thread for as long as it works. Requests take their turns on one. */
export function typesetOnThread(copies: Copy[]): Promise<Uint8Array> {
  const { port1: answers, port2: port } = new MessageChannel();
  (thread ??= start()).postMessage({ copies, port }, [port]);
  return new Promise<Uint8Array>((resolve, reject) => {
    answers.once("message", (reply: Reply) => ("pdf" in reply ? resolve(reply.pdf) : reject(reply.fault)));
    answers.once("close", () => reject(new Error("The thread that sets memos has ended.")));
  }).finally(() => answers.close());
}
