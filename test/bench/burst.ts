import { submitFiles, untilChecked } from "@visto/api/client";
import type { Environment } from "@visto/store";
import { join } from "node:path";
import { forkPlatform } from "../browser/fork-platform";
import { temporaryFolder } from "../temporary-folder";
import { firstRelease } from "./first-release";
import { percentile, type Benchmark } from "./measure";
import { apiFor, filesOfRun, type Office } from "./office";

const SUBMISSIONS = 200;

/** One design in two fails its checks, so that a verdict given to another's files would show. */
const KINDS = [
  { example: "pin-puller.yaml", state: "failed" },
  { example: "pin-puller-corrected.yaml", state: "in_review" },
];

interface Burst {
  verdicts: { number: string; seconds: number }[];
  errors: string[];
}

/** By the checkout's own code, as a release reads no later format. */
async function officeOf(checkout: string, env: Environment): Promise<Office> {
  const { connectStore } = await import(join(checkout, "packages/store/src/index.ts"));
  const { openOffice } = await import(join(checkout, "test/bench/office.ts"));
  return openOffice(connectStore(env));
}

/** New designs into one project, all begun in the same instant. An error counts even if a retry made up for it. */
async function burstOn(checkout: string): Promise<Burst> {
  const errors: string[] = [];
  using data = temporaryFolder();
  await using servers = new AsyncDisposableStack();
  // The platform logs nothing but warnings and errors.
  const starting = forkPlatform({ dataFolder: data.path, port: 0, portal: false }, {}, checkout, (line) =>
    errors.push(line),
  );
  const platform = servers.adopt(await starting, ({ stop }) => stop());
  const { project, engineer } = await officeOf(checkout, platform.env);
  const api = apiFor(engineer, platform.url, platform.env.VISTO_PORTAL_SECRET!, async (input, init) => {
    const answer = await fetch(input, init).catch((error: Error) => {
      errors.push(`${String(input)}: ${error.message}`);
      throw error;
    });
    if (!answer.ok) errors.push(`${answer.url} answered ${answer.status}.`);
    return answer;
  });
  const runs = Array.from({ length: SUBMISSIONS }, (_, run) => {
    const { example, state } = KINDS[run % KINDS.length]!;
    return { run, state, files: filesOfRun(run, example) };
  });

  const began = performance.now();
  const verdicts: Burst["verdicts"] = [];
  async function submit({ run, state, files }: (typeof runs)[number]): Promise<void> {
    const view = await untilChecked(api, await submitFiles(api, { project: project.id }, files));
    const isOwn = view.state === state && view.outcome?.title?.startsWith(`Run ${run} of`) && view.memo === "draft";
    if (!isOwn) throw new Error(`Run ${run} ended ${view.state}, as "${view.outcome?.title}".`);
    verdicts.push({ number: view.design.number, seconds: (performance.now() - began) / 1000 });
  }
  await Promise.all(runs.map((run) => submit(run).catch((error: Error) => errors.push(error.message))));
  for (const error of errors.slice(0, 10)) console.error(error);
  return { verdicts, errors };
}

export const burst: Benchmark = async () => {
  const released = await burstOn(await firstRelease());
  const { verdicts, errors } = await burstOn(join(import.meta.dirname, "../.."));
  const seconds = verdicts.map((each) => each.seconds);
  const [last, before] = [Math.max(...seconds), Math.max(...released.verdicts.map((each) => each.seconds))];
  const numbers = new Set(verdicts.map(({ number }) => number));
  const all = { unit: "", least: SUBMISSIONS };
  return [
    {
      what: `Of ${SUBMISSIONS} submissions at once, those with their own verdict and memo`,
      value: verdicts.length,
      ...all,
    },
    { what: "Different design numbers among them", value: numbers.size, ...all },
    { what: "Failed requests, and warnings or errors in the server's log", value: errors.length, unit: "", target: 0 },
    { what: "Until half have their verdict", value: percentile(seconds, 50), unit: "s" },
    { what: "Until the last has", value: last, unit: "s" },
    { what: "The same in release 0.1.0", value: before, unit: "s" },
    { what: "Today's time, of 0.1.0's", value: (100 * last) / before, unit: "%", target: 40 },
  ];
};
