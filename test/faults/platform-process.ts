import type { Environment } from "@visto/store";
import { build } from "esbuild";
import { fork, type ChildProcess } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { closeSync, openSync } from "node:fs";
import { cp, mkdir, mkdtemp, readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import { hurry } from "./hurry";
import type { Endpoints } from "./proxy";
import type { Fault, Strikes } from "./strikes";

const ROOT = join(import.meta.dirname, "../..");

export interface Orders {
  dataFolder: string;
  seed: string;
}

interface Addresses {
  url: string;
  servers: Endpoints;
}

export type Report = { ready: Addresses } | { fault: Fault };

/** The platform in a process of its own, bundled so that it starts again in about a second. */
export class PlatformProcess implements AsyncDisposable {
  /** Nothing while it is down, as its ports may then be anyone's. */
  addresses?: Addresses;
  #child?: ChildProcess;
  /** The next life, which loads its code meanwhile, and opens nothing until it has its orders. */
  #spare?: ChildProcess;
  #lives = 0;
  readonly #starts = new EventEmitter().setMaxListeners(0);

  private constructor(
    private readonly bundle: string,
    private readonly orders: Orders,
    private readonly strikes: Strikes,
  ) {}

  static async bundle(orders: Orders, strikes: Strikes): Promise<PlatformProcess> {
    // From here the bundle finds the native modules that it leaves out.
    const cache = join(ROOT, "node_modules/.cache");
    await mkdir(cache, { recursive: true });
    const folder = await mkdtemp(join(cache, "visto-faults-"));
    await cp(join(ROOT, "packages/memo/template"), join(folder, "template"), { recursive: true });
    await build({
      absWorkingDir: ROOT,
      entryPoints: { serve: "test/faults/serve.ts", "long-run": "packages/runner/src/long-run.ts" },
      outdir: join(folder, "src"),
      outExtension: { ".js": ".mjs" },
      bundle: true,
      // Every life reads and parses all that it loads, so it gets no white space, and no reader that it does not use.
      splitting: true,
      minifyWhitespace: true,
      legalComments: "none",
      format: "esm",
      platform: "node",
      mainFields: ["module", "main"],
      external: ["@myriaddreamin/typst-ts-node-compiler", "level"],
      banner: { js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);" },
      logLevel: "error",
    });
    return new PlatformProcess(folder, orders, strikes);
  }

  /** Resolves when it serves, or when it has been killed. `onCrash` is told if it ends in any other way. */
  start(env: Environment, onCrash: (error: Error) => void): Promise<void> {
    const child = this.#spare ?? this.#fork();
    this.#spare = this.#fork();
    child.send({ ...this.orders, seed: `${this.orders.seed} life ${this.#lives++}`, env }, () => {});
    this.#child = child;
    return new Promise((resolve) => {
      child.on("message", (report: Report) => {
        if ("fault" in report) return this.strikes.add(report.fault);
        if (child.killed) return;
        this.addresses = report.ready;
        this.#starts.emit("ready");
        child.send("go", () => resolve());
      });
      child.once("exit", async () => {
        this.addresses = undefined;
        if (!child.killed)
          onCrash(new Error(`The platform died:\n${(await readFile(this.#logPath, "utf8")).slice(-3000)}`));
        resolve();
      });
    });
  }

  /** From now on, this design's long runs pass their time limit. */
  hurry(design: string): void {
    hurry(this.orders.dataFolder, design);
  }

  /** The signal is sent before this returns. */
  async kill(): Promise<void> {
    this.addresses = undefined;
    await killed(this.#child);
  }

  /** Waits while it is down, so that a request fails only if it was under way. */
  readonly send = async (address: string | URL | Request, init?: RequestInit): Promise<Response> => {
    while (!this.addresses) await once(this.#starts, "ready");
    const { pathname, search } = new URL(String(address), this.addresses.url);
    return fetch(this.addresses.url + pathname + search, init);
  };

  /** How many seconds each consumer of the stream is behind, if it has anything to read. */
  async backlog(): Promise<number[]> {
    return (await this.send("/backlog")).json() as Promise<number[]>;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await Promise.all([this.kill(), killed(this.#spare)]);
    await rm(this.bundle, { recursive: true, force: true });
  }

  get #logPath(): string {
    return join(this.orders.dataFolder, "platform.log");
  }

  #fork(): ChildProcess {
    const log = openSync(this.#logPath, "a");
    const child = fork(join(this.bundle, "src/serve.mjs"), {
      execArgv: [],
      stdio: ["ignore", log, log, "ipc"],
      env: {
        AWS_EC2_METADATA_DISABLED: "true",
        NODE_COMPILE_CACHE: join(this.bundle, "compiled"),
        NODE_ENV: "production",
        POWERTOOLS_LOG_LEVEL: "ERROR",
      },
    });
    closeSync(log);
    return child;
  }
}

async function killed(child: ChildProcess | undefined): Promise<void> {
  if (child?.kill("SIGKILL")) await once(child, "exit");
}
