/** A long run's time limit is read from the environment. Here it is next to nothing for chosen designs, and as ever for the rest. */
import { AsyncLocalStorage } from "node:async_hooks";
import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** A file, so that the choice outlives a kill. */
const listIn = (dataFolder: string): string => join(dataFolder, "hurried.txt");

export function hurry(dataFolder: string, design: string): void {
  appendFileSync(listIn(dataFolder), `${design}\n`);
}

/** For the platform's process. Gives the function that serves a message under its design's limit. */
export function limitingTime(dataFolder: string): <Value>(message: string, serve: () => Value) => Value {
  const seconds = new AsyncLocalStorage<string>();
  process.env = Object.defineProperty({ ...process.env }, "VISTO_LONG_RUN_SECONDS", { get: () => seconds.getStore() });
  return (message, serve) => {
    const hurried = readFileSync(listIn(dataFolder), { encoding: "utf8", flag: "a+" }).match(/.+/g) ?? [];
    return seconds.run(hurried.some((design) => message.includes(design)) ? "0.01" : "", serve);
  };
}
