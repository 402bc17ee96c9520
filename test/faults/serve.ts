/** The process that is killed: the embedded servers, and the functions on their triggers, with the proxy between them. */
import { SQS } from "@aws-sdk/client-sqs";
import { createApi } from "@visto/api";
import { createHandler as createCheck } from "@visto/check";
import { createHandler as createNotify } from "@visto/notify";
import { createHandler as createSeal } from "@visto/seal";
import { clientConfig, type Environment, type StreamHandler } from "@visto/store";
import { functions } from "@visto/store/resources";
import { createHandler as createSweep } from "@visto/sweep";
import type { SQSBatchResponse, SQSEvent } from "aws-lambda";
import { Hono } from "hono";
import { EventEmitter, once } from "node:events";
import { flushCompileCache } from "node:module";
import { listenerOf, listenOnLoopback } from "../../packages/local/src/loopback";
import { startServices } from "../../packages/local/src/services";
import { startQueueTrigger } from "../../packages/local/src/triggers/queue-trigger";
import { startScheduleTrigger } from "../../packages/local/src/triggers/schedule-trigger";
import { startStreamTrigger } from "../../packages/local/src/triggers/stream-trigger";
import { Dice } from "./dice";
import { Disorder } from "./disorder";
import { limitingTime } from "./hurry";
import { endLeases } from "./leases";
import type { Orders, Report } from "./platform-process";
import { isPoison } from "./poison";
import type { Fault } from "./strikes";

const SWEEP_EVERY_MS = 2000;
/** Past the patience for a seal and for mail, so that the sweep races the stream. */
const SWEEP_AHEAD_MS = 11 * 60_000;
/** A life forgets how often a record has failed. With waits, few would outlast the poison, and no mail would meet a kill. */
const FIRST_BACKOFF_MS = 0;
/** Of the starts. After the others, a message that was being served comes back seconds later, amid newer ones. */
const LONG_DOWNTIME_SHARE = 0.7;

process.on("disconnect", () => process.exit());
flushCompileCache();
const [{ dataFolder, seed, env }] = (await once(process, "message")) as [Orders & { env: Environment }];
const report = (message: Report): void => void process.send?.(message);
const struck = (fault: Fault): void => report({ fault });

const dice = new Dice(seed);
if (dice.chance(LONG_DOWNTIME_SHARE)) endLeases(dataFolder);
const services = await startServices({ dataFolder, allowedOrigins: [] });
const disorder = new Disorder(dice, struck);
const sqs = new SQS(clientConfig(services.env.VISTO_SQS_ENDPOINT));
// A long run is handed over as on AWS, though to the same queue.
const check = createCheck({ ...env, VISTO_LONG_RUN_QUEUE_URL: env.VISTO_CHECK_QUEUE_URL });
const underLimit = limitingTime(dataFolder);
const timeouts = new EventEmitter<{ timeout: [string] }>().setMaxListeners(0);

/** Lambda's timeout, which comes when the harness says that a design's check hangs, and not after seven minutes. */
function checkInTime(event: SQSEvent): Promise<SQSBatchResponse> {
  return new Promise((resolve, reject) => {
    function timeOut(design: string): void {
      if (!event.Records.some(({ body }) => body.includes(design))) return;
      timeouts.off("timeout", timeOut);
      struck("check past its function's timeout");
      reject(new Error("Task timed out"));
    }
    timeouts.on("timeout", timeOut);
    underLimit(event.Records[0]?.body ?? "", () => check(event, { retriesFailures: true }))
      .then(resolve, reject)
      .finally(() => timeouts.off("timeout", timeOut));
  });
}

/** Counts the records that have failed so often that the trigger skips them. */
function countingSkips(name: "notify" | "seal", handler: StreamHandler): StreamHandler {
  const failures: (string | undefined)[] = [];
  return async (event) => {
    const answer = await handler(event);
    const failed = event.Records.find(({ eventID }) => eventID === answer.batchItemFailures[0]?.itemIdentifier);
    if (!failed) return answer;
    const isSkipped = failures.filter((id) => id === failed.eventID).length === functions[name].trigger.retries;
    failures.push(failed.eventID);
    if (isSkipped && isPoison(failed)) struck("stream: poison record");
    else if (isSkipped && name === "notify") struck("stream: a mail's retries run out");
    return answer;
  };
}

/** Hono's Node server passes a stand-in, which the API's limit on a body cannot copy. */
function realRequestOf({ url, method, headers, body }: Request): Request {
  const init = { method, headers, body, duplex: "half" };
  return new Request(url, init);
}

const consumers = { notify: createNotify(env), seal: createSeal(env) };
const names = ["notify", "seal"] as const;
const controls = new Hono()
  .post("/time-out/:design", (c) => c.json(timeouts.emit("timeout", c.req.param("design"))))
  .post("/calm", (c) => c.json((disorder.isActive = false)))
  // The age in seconds of the next record of each consumer that has one.
  .get("/backlog", async (c) => {
    const records = (await Promise.all(names.map((name) => services.stream.read(name, 1)))).flat();
    return c.json(records.map(({ dynamodb }) => Date.now() / 1000 - (dynamodb?.ApproximateCreationDateTime ?? 0)));
  })
  .mount("/", createApi(env).fetch, { replaceRequest: realRequestOf });
const { url } = await listenOnLoopback(0, listenerOf(controls));

// The functions reach nothing until the proxy knows where the servers are.
process.once("message", () => {
  const sendLater = (MessageBody: string): Promise<unknown> =>
    sqs.sendMessage({ QueueUrl: services.env.VISTO_CHECK_QUEUE_URL, MessageBody, DelaySeconds: 1 });
  startQueueTrigger(disorder.ofQueue(checkInTime, sendLater), services.env.VISTO_SQS_ENDPOINT);
  for (const name of names) {
    startStreamTrigger(
      name,
      countingSkips(name, disorder.ofStream(consumers[name])),
      services.stream,
      FIRST_BACKOFF_MS,
    );
  }
  startScheduleTrigger(
    createSweep(env, () => new Date(Date.now() + SWEEP_AHEAD_MS)),
    SWEEP_EVERY_MS,
  );
});
// Again, with the code that the start has loaded.
flushCompileCache();
report({ ready: { url, servers: services.env } });
