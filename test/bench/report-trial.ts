import { readFileSync } from "node:fs";
import { auditReport } from "@visto/audit";
import { extractText } from "unpdf";
import { peakMegabytes } from "./peak-memory";

export interface Trial {
  /** Of processor time. */
  seconds: number;
  megabytes: number;
  agreeing: number;
}

const [work, name = ""] = process.argv.slice(2);

async function run(bytes: Uint8Array): Promise<number> {
  if (work === "extract") return extractText(bytes, { mergePages: false }).then(() => 0);
  const { audit } = await auditReport({ name, bytes });
  return audit?.items.filter(({ status }) => status === "agrees").length ?? 0;
}

// Both load their code when they are first called, which is no part of the work.
await run(new Uint8Array()).catch(() => undefined);
const bytes = new Uint8Array(readFileSync(name));
const start = process.cpuUsage();
const agreeing = await run(bytes);
const { user, system } = process.cpuUsage(start);
const done: Trial = { seconds: (user + system) / 1e6, megabytes: peakMegabytes(), agreeing };
console.log(JSON.stringify(done));
