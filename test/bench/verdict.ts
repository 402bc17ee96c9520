import { submitFiles, untilChecked, type LocalFile } from "@visto/api/client";
import { calculationOf } from "@visto/intake";
import { readDesign } from "@visto/intake/workbook";
import { renderMemo } from "@visto/memo";
import { join } from "node:path";
import { forkPlatform } from "../browser/fork-platform";
import { temporaryFolder } from "../temporary-folder";
import { firstRelease } from "./first-release";
import { percentile, timed, type Benchmark } from "./measure";
import { npmStart, untilDemoChecked, type Demo } from "./npm-start";
import { filesOfRun } from "./office";

const RUNS = 60;
const ALLOWANCE_MS = 200;

/** The work itself, with no server, table, bucket or queue around it. */
function checkAndMemo(file: LocalFile): void {
  const calculation = calculationOf(readDesign(file));
  if (calculation.verdict !== "fail") throw new Error(`The bare check ended ${calculation.verdict}.`);
  renderMemo({ calculation, date: new Date().toISOString(), files: [] });
}

async function uploadToVerdict({ api, project }: Demo, files: [LocalFile, LocalFile]): Promise<void> {
  const receipt = await submitFiles(api, { project }, files);
  const { state } = await untilChecked(api, receipt);
  const memo = await api.designs[":design"].revisions[":revision"].memo.$get({ param: receipt });
  if (state !== "failed" || !(await memo.text()).startsWith("%PDF")) throw new Error(`A run ended ${state}.`);
}

/**
 * From declaring the pin puller and a drawing, to holding the verdict and the memo. Bare runs take turns with these, and
 * so do uploads to the first release, which is spared its portal.
 */
export const verdict: Benchmark = async () => {
  using scratch = temporaryFolder();
  const [data, oldData] = [join(scratch.path, "today"), join(scratch.path, "first")];
  await using servers = new AsyncDisposableStack();
  const options = { dataFolder: oldData, port: 0, portal: false, demo: true };
  const old = servers.adopt(await forkPlatform(options, {}, await firstRelease()), ({ stop }) => stop());
  const first = await untilDemoChecked(old.url, oldData);
  const today = await untilDemoChecked(servers.use(await npmStart(data)).url, data);

  const [bare, whole, released]: [number[], number[], number[]] = [[], [], []];
  for (let run = 0; run < RUNS; run++) {
    const files = filesOfRun(run);
    bare.push(...(await timed(1, () => checkAndMemo(files[0]))));
    whole.push(...(await timed(1, () => uploadToVerdict(today, files))));
    released.push(...(await timed(1, () => uploadToVerdict(first, files))));
  }
  const [bareMedian, median, before] = [percentile(bare, 50), percentile(whole, 50), percentile(released, 50)];
  return [
    { what: `The bare check and memo (median of ${RUNS})`, value: bareMedian, unit: "ms" },
    {
      what: `Upload to verdict with memo (median), against twice that and ${ALLOWANCE_MS} ms`,
      value: median,
      unit: "ms",
      target: Math.floor(2 * bareMedian + ALLOWANCE_MS),
    },
    { what: "Upload to verdict with memo (p95)", value: percentile(whole, 95), unit: "ms", target: 2000 },
    { what: "The same in release 0.1.0 (median)", value: before, unit: "ms" },
    { what: "Today's median, of 0.1.0's", value: (100 * median) / before, unit: "%", target: 66.6 },
  ];
};
