import { startThread } from "@visto/memo/thread";
import { once } from "node:events";
import type { startConfined } from "./start-confined";

/** fauxqs holds its thread until each write is on disk. A fault that ends this one is thrown, as it would be on ours. */
export const startOnThread: typeof startConfined = async (...settings) => {
  const thread = startThread(import.meta.url, "fauxqs-thread", settings);
  const [url] = (await once(thread, "message")) as [string];
  return {
    url,
    async stop() {
      thread.postMessage("stop");
      await once(thread, "exit");
    },
  };
};
