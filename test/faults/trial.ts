import type { Environment } from "@visto/store";
import { setTimeout as sleep } from "node:timers/promises";
import { tableName } from "../../packages/local/src/dynamodb/dynalite";
import { bucketName, queueNames, queueUrl } from "../../packages/local/src/fauxqs/provision";
import { temporaryFolder } from "../temporary-folder";
import { castOf } from "./cast";
import { Dice } from "./dice";
import { gatherEvidence, type Evidence } from "./evidence";
import { Ledger } from "./ledger";
import { OlderEngine } from "./older-engine";
import { Operator } from "./operator";
import { PlatformProcess } from "./platform-process";
import { poisonMessage, poisonRows } from "./poison";
import { startProxy, type Proxy } from "./proxy";
import { Repertoire } from "./repertoire";
import { Saboteur } from "./saboteur";
import type { Stage } from "./stage";
import type { Strikes } from "./strikes";

export interface Plan {
  seed: string;
  /** Under load. Every tenth restart, the first among them, is killed as well. */
  kills: number;
  clients: number;
}

export interface Trial {
  evidence: Evidence;
  /** Messages that reached the dead letters and were sent through again. */
  redriven: number;
}

/** A life is measured in writes, not seconds, so that a slow machine does the same work. */
const WRITES_PER_LIFE = [3, 40] as const;
/** With no write for this long, the run is stuck. */
const PATIENCE_MS = 100_000;
/** Once the kills are over, a fault that has not struck in so many more stories never will. */
const MOST_SPARE_STORIES = 100;
/** No story begins while the stream is further behind, so that mail is sent among the kills, and not after them. */
const MOST_LAG_SECONDS = 10;
/** Every sweep looks into every unfinished upload, so none is left to pile up: this often, those that are this old expire. */
const EXPIRY = { everyMs: 30_000, afterHours: 1.5 / 60 };

/** Works the platform under every fault, lets it come to rest, and gathers what the audit needs. */
export async function runTrial(plan: Plan, strikes: Strikes): Promise<Trial> {
  process.env.POWERTOOLS_LOG_LEVEL = "SILENT";
  await using stack = new AsyncDisposableStack();
  const dataFolder = stack.use(temporaryFolder()).path;
  const saboteur = new Saboteur(new Dice(`${plan.seed} services`), strikes);
  const platform = stack.use(await PlatformProcess.bundle({ dataFolder, seed: plan.seed }, strikes));
  const env = environmentOf(stack.use(await startProxy(() => platform.addresses?.servers, saboteur.intercept)));

  const failure = Promise.withResolvers<never>();
  const over = new AbortController();
  stack.defer(() => over.abort());
  const stuck = (): void => failure.reject(new Error(`The run is stuck. Yet to strike: ${strikes.missing.join("; ")}`));
  const watchdog = stack.adopt(setTimeout(stuck, PATIENCE_MS), clearTimeout);
  saboteur.on("write", () => watchdog.refresh());
  const start = async (): Promise<void> => {
    over.signal.throwIfAborted();
    await platform.start(env, failure.reject);
  };

  async function run(): Promise<Trial> {
    await start();
    const [ledger, operator, dice] = [new Ledger(over.signal), new Operator(env), new Dice(`${plan.seed} people`)];
    const [cast, olderEngine] = [await castOf(env, platform.send), new OlderEngine(env)];
    const stage = { cast, dice, ledger, olderEngine, operator, platform, saboteur, strikes };
    await operator.plantPoison();
    saboteur.isActive = true;
    ledger.until(() => tend(stage)).catch(() => {});
    const repertoire = new Repertoire(stage);
    const expiring = setInterval(() => void operator.sweepIn(24 - EXPIRY.afterHours), EXPIRY.everyMs);
    stack.defer(() => clearInterval(expiring));
    await Promise.all([work(stage, plan, repertoire), killOverAndOver(stage, plan, start)]);
    clearInterval(expiring);
    await repertoire.office.leave(1);
    await settle(stage);
    // The evidence of a long run takes long to read, and reading writes nothing.
    saboteur.removeAllListeners("write");
    clearTimeout(watchdog);
    const evidence = await gatherEvidence(stage, env, dataFolder);
    return { evidence, redriven: operator.deadLetters.filter((body) => body !== poisonMessage).length };
  }
  return await Promise.race([run(), failure.promise]);
}

function environmentOf({ endpoints }: Proxy): Environment {
  return {
    ...endpoints,
    VISTO_TABLE: tableName,
    VISTO_BUCKET: bucketName,
    VISTO_CHECK_QUEUE_URL: queueUrl(endpoints.VISTO_SQS_ENDPOINT, queueNames.check),
    // Only printed, in mail and in memos.
    VISTO_URL: "https://visto.test",
    VISTO_MAIL_FROM: "Visto <visto@visto.test>",
    VISTO_PORTAL_SECRET: "a secret for tests",
  };
}

/** Never done. */
async function tend({ operator, strikes }: Stage): Promise<false> {
  await operator.redrive();
  const isPoisonOut = operator.deadLetters.includes(poisonMessage);
  if (isPoisonOut && !strikes.of("queue: poison message")) strikes.add("queue: poison message");
  return false;
}

/** Tells each story once, and then stories at random until the kills are over and every fault has struck. */
async function work(stage: Stage, { kills, clients }: Plan, repertoire: Repertoire): Promise<void> {
  const { ledger, operator, platform, strikes } = stage;
  const { untold, stories } = repertoire;
  const areKillsLeft = (): boolean => strikes.of("kill -9 under load") < kills;
  let spareStories = 0;

  async function client(): Promise<void> {
    while (untold.length > 0 || areKillsLeft() || strikes.missing.length > 0) {
      if (!areKillsLeft() && ++spareStories > MOST_SPARE_STORIES)
        throw new Error(`These never struck: ${strikes.missing.join("; ")}`);
      if (untold.length === 0)
        await ledger.until(async () => Math.max(...(await platform.backlog())) < MOST_LAG_SECONDS);
      const story = untold.shift() ?? (areKillsLeft() ? repertoire.draw() : () => stories.accepted());
      await story();
      if ((await operator.sweepIn(0)) >= poisonRows.length) strikes.add("sweep: unreadable row");
    }
  }
  await Promise.all(Array.from({ length: clients }, client));
}

async function killOverAndOver(stage: Stage, { seed, kills }: Plan, start: () => Promise<void>): Promise<void> {
  const { platform, saboteur, strikes } = stage;
  const dice = new Dice(`${seed} kills`);
  let startMs = 500;
  for (let count = 0; count < kills; count++) {
    let writesLeft = dice.between(...WRITES_PER_LIFE);
    await new Promise((resolve) => {
      saboteur.on("write", function countDown() {
        if (--writesLeft > 0) return;
        saboteur.off("write", countDown);
        // Either the last write's sender never hears of it, or the kill comes in the middle of whatever is next.
        if (dice.chance(0.4)) resolve(platform.kill());
        else setTimeout(() => resolve(platform.kill()), dice.between(0, 50));
      });
    });
    saboteur.mail.killed();

    while (strikes.of("kill -9 during a start") * 10 <= count) {
      const starting = start();
      await sleep(dice.fraction() * startMs);
      if (!platform.addresses) strikes.add("kill -9 during a start");
      await Promise.all([platform.kill(), starting]);
      saboteur.mail.killed();
    }
    const began = performance.now();
    await start();
    startMs = performance.now() - began;
    strikes.add("kill -9 under load");
  }
}

/** A day passes while the faults go on, and another without them. */
async function settle({ ledger, operator, platform, saboteur }: Stage): Promise<void> {
  const untilQuiet = (): Promise<void> =>
    ledger.until(async () => (await operator.areQueuesEmpty()) && (await platform.backlog()).length === 0);
  await untilQuiet();
  await operator.sweepIn(25);
  await untilQuiet();
  saboteur.isActive = false;
  await platform.send("/calm", { method: "POST" });
  await untilQuiet();
  await operator.sweepIn(50);
  await untilQuiet();
}
