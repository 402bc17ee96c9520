import { createRequire } from "node:module";
import { dirname, extname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { Worker } from "node:worker_threads";

/** Runs the entry of this name that lies beside a module: TypeScript in a checkout, and JavaScript in a bundle. */
export function startThread(beside: string, entry: string, workerData?: unknown): Worker {
  const here = fileURLToPath(beside);
  const loader = (): string => pathToFileURL(createRequire(here).resolve("tsx/esm")).href;
  const execArgv = extname(here) === ".ts" ? ["--import", loader()] : [];
  return new Worker(join(dirname(here), entry + extname(here)), { execArgv, workerData });
}
