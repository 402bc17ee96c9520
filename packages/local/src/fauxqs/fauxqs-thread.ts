/** The entry of the thread that serves the bucket and the queues. It says where, and stops at the first message. */
import { once } from "node:events";
import { parentPort, workerData } from "node:worker_threads";
import { startConfined } from "./start-confined";

if (parentPort) {
  const server = await startConfined(...(workerData as Parameters<typeof startConfined>));
  parentPort.postMessage(server.url);
  await once(parentPort, "message");
  await server.stop();
  process.exit();
}
