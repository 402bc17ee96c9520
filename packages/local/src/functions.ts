import type { Certificate } from "@visto/seal/certificate";
import { functions, type Environment } from "@visto/store/resources";
import type { Hono } from "hono";
import type { RequestListener } from "node:http";
import { expireObjects, untilQueueIsEmpty } from "./fauxqs/housekeeping";
import { listenerOf } from "./loopback";
import type { Services } from "./services";
import { startQueueTrigger } from "./triggers/queue-trigger";
import { together } from "./triggers/repeat";
import { startScheduleTrigger } from "./triggers/schedule-trigger";
import { startStreamTrigger } from "./triggers/stream-trigger";

const headStartMs = (functions.sweep.timeoutSeconds * 1000) / 2;

/** Loads the five functions, starts the triggers of four, and gives the API for the caller to serve. */
export async function startFunctions(
  env: Environment,
  services: Services,
  certificate?: Certificate,
): Promise<{ api: RequestListener; triggers: AsyncDisposable }> {
  // A logger reads its level when it is made, which may be when its module loads.
  process.env.POWERTOOLS_LOG_LEVEL ??= "WARN";
  const api = await import("@visto/api");
  const check = await import("@visto/check");
  const { renderMemoOnThread } = await import("@visto/memo");
  const notify = await import("@visto/notify");
  const seal = await import("@visto/seal");
  const { onEntries } = await import("@visto/store");
  const sweep = await import("@visto/sweep");
  // As on AWS, only the API knows the portal's secret.
  const { VISTO_PORTAL_SECRET, ...workerEnv } = env;
  const handlers = {
    check: check.createHandler(workerEnv, renderMemoOnThread),
    notify: notify.createHandler(workerEnv),
    seal: seal.createHandler(workerEnv, certificate && (async () => certificate)),
    sweep: sweep.createHandler(workerEnv),
  };

  // What fell due during a stop may only be waiting in the queue, so the first sweep lets the checks go ahead of it.
  let headStart: Promise<void> | undefined;
  async function sweepAndExpire(): Promise<void> {
    await (headStart ??= untilQueueIsEmpty(services.env.VISTO_SQS_ENDPOINT, headStartMs).catch(() => {}));
    await expireObjects(services.env.VISTO_S3_ENDPOINT);
    await handlers.sweep();
  }

  const waitingRoom = new api.WaitingRoom();
  // An entry that cannot be read is for `notify` to report.
  const tell = onEntries({ design: async (entry) => waitingRoom.tell(entry), failed: () => {} });
  services.stream.follow((Records) => void tell({ Records }));

  return {
    api: listenerOf(withRealRequests(api.createApi(env, waitingRoom))),
    triggers: together([
      startQueueTrigger(handlers.check, services.env.VISTO_SQS_ENDPOINT),
      startStreamTrigger("notify", handlers.notify, services.stream),
      startStreamTrigger("seal", handlers.seal, services.stream),
      startScheduleTrigger(sweepAndExpire),
    ]),
  };
}

/** Hono's Node server passes a stand-in for a Request, which the API's limit on a body cannot copy. Lambda's is real. */
function withRealRequests(app: Pick<Hono, "fetch">): Pick<Hono, "fetch"> {
  return {
    fetch({ url, method, headers, body }) {
      const init = { method, headers, body, duplex: "half" };
      return app.fetch(new Request(url, init));
    },
  };
}
