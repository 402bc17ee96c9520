import { existsSync, readFileSync } from "node:fs";

const STATUS = "/proc/self/status";

/** The most that this process has held. On Linux `maxRSS` starts from the size of the process that spawned it. */
export function peakMegabytes(): number {
  const own = existsSync(STATUS) ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, "utf8"))?.[1] : undefined;
  return Number(own ?? process.resourceUsage().maxRSS) / 1024;
}
