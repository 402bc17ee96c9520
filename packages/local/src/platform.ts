import type { Environment } from "@visto/store/resources";
import { existsSync } from "node:fs";
import type { RequestListener } from "node:http";
import { join } from "node:path";
import { openCertificate, type CertificateFile } from "./certificate-file";
import { files, loadSecrets } from "./data-folder";
import { frontDoor, type Parts } from "./front-door";
import { startFunctions } from "./functions";
import { listenerOf, listenOnLoopback } from "./loopback";
import { startPortal } from "./portal/start-portal";
import { startServices } from "./services";
import { assertNotHalfRestored } from "./visit-folder";

export interface PlatformOptions {
  dataFolder: string;
  /** 0 picks a free one. */
  port: number;
  /** True by default. */
  portal?: boolean;
  /** The demo project, its one-click accounts and the mail viewer. False by default. */
  demo?: boolean;
  /** The files of `examples/` that a new demo project starts with. All of them by default. */
  examples?: readonly string[];
  /** An address that may sign in and create projects without an invitation. */
  firstAdmin?: string;
  /** Signs each sealed memo. Without one, memos carry no digital signature. */
  certificate?: CertificateFile;
  /** Gives up a start that is under way, and stops whatever it had started. */
  signal?: AbortSignal;
}

export interface Platform {
  url: string;
  env: Environment;
  stop(): Promise<void>;
}

/** Starts all of Visto on loopback: the embedded services, the functions on their triggers, and the portal. */
export async function startPlatform(options: PlatformOptions): Promise<Platform> {
  const { dataFolder, port, portal = true, demo = false, examples, firstAdmin, signal } = options;
  const certificate = options.certificate && (await openCertificate(options.certificate));
  await using started = new AsyncDisposableStack();

  let parts: Parts | undefined;
  const { url, stop: closeDoor } = await listenOnLoopback(
    port,
    frontDoor(() => parts),
  );
  started.defer(closeDoor);

  assertNotHalfRestored(dataFolder);
  const services = await startServices({ dataFolder, allowedOrigins: [url], isThreaded: true });
  started.defer(services.stop);
  const secrets = await loadSecrets(dataFolder);
  const env = { ...services.env, VISTO_URL: url, VISTO_PORTAL_SECRET: secrets.portal, VISTO_FIRST_ADMIN: firstAdmin };

  const bucketOrigin = env.VISTO_S3_ENDPOINT;
  const pages = portal ? started.use(await startPortal({ url, bucketOrigin, secrets, demo, signal })) : undefined;
  signal?.throwIfAborted();
  const { api, triggers } = await startFunctions(env, services, certificate);
  started.use(triggers);
  const local = demo ? await startDemo(env, dataFolder, examples) : undefined;
  signal?.throwIfAborted();

  parts = { api, local, portal: pages?.listener };
  // Stopping runs backwards, so this turns requests away before the services behind them go.
  started.defer(() => {
    parts = undefined;
  });
  const running = started.move();
  return { url, env, stop: () => running.disposeAsync() };
}

async function startDemo(env: Environment, dataFolder: string, examples?: readonly string[]): Promise<RequestListener> {
  // They import the API, which `startFunctions` must be the first to load.
  const { admittedDemoAccounts, seedDemo } = await import("./demo/seed-demo");
  const { localRoutes } = await import("./local-routes");
  // A restored installation has the demo only if its backup had.
  if (!existsSync(join(dataFolder, files.restored))) await seedDemo(env, dataFolder, examples);
  return listenerOf(localRoutes(dataFolder, await admittedDemoAccounts(env)));
}
