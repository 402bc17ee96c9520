import { audit } from "../faults/audit";
import { countMail } from "../faults/audit-mail";
import { DEEDS } from "../faults/ledger";
import { recordsOf } from "../faults/records";
import { Strikes } from "../faults/strikes";
import { runTrial } from "../faults/trial";
import { WORKS } from "../faults/works";
import type { Benchmark, Measurement } from "./measure";

const KILLS = Number(process.env.VISTO_KILLS ?? 100);

/** The long run of the fault harness. VISTO_SEED chooses another series of faults, and VISTO_KILLS another length. */
export const faults: Benchmark = async () => {
  const began = performance.now();
  const seed = process.env.VISTO_SEED ?? "1";
  const strikes = new Strikes();
  const progress = setInterval(() => console.error(`${strikes.of("kill -9 under load")} of ${KILLS} kills`), 60_000);
  const { evidence, redriven } = await runTrial({ seed, kills: KILLS, clients: 6 }, strikes).finally(() =>
    clearInterval(progress),
  );
  const breaches = Object.entries(audit(evidence));
  for (const breach of breaches.flatMap(([, found]) => found)) console.error(breach);

  const mail = countMail(evidence, recordsOf(evidence.items));
  const acknowledged = evidence.attempts.filter(({ answer }) => answer === "acknowledged");
  const count = (what: string, value: number, bound = {}): Measurement => ({ what, value, unit: "", ...bound });
  const doubts = mail.reduce((sum, { doubts }) => sum + doubts, 0);
  return [
    { what: `The run with seed ${seed}`, value: (performance.now() - began) / 1000, unit: "s" },
    ...[...strikes.counts].map(([fault, times]) => count(`Struck: ${fault}`, times, { least: 1 })),
    ...DEEDS.map((kind) => count(`Acknowledged: ${kind}`, acknowledged.filter(({ deed }) => deed === kind).length)),
    ...Object.keys(WORKS).map((kind) =>
      count(`Submitted: ${kind}`, evidence.expectations.filter(({ work }) => work === kind).length),
    ),
    count("Drafts", evidence.drafts.length),
    count("Requests left in doubt", evidence.attempts.filter(({ answer }) => answer === "unknown").length),
    count("Dead letters sent through again", redriven),
    count("Mails due", mail.filter(({ isDue }) => isDue).length),
    count("Duplicate mails, against the sends in doubt", evidence.mails.length - new Set(evidence.mails).size, {
      target: doubts,
    }),
    ...breaches.map(([invariant, found]) => count(`Breaches of: ${invariant}`, found.length, { target: 0 })),
  ];
};
