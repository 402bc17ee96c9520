import { bodyOf, createClient, untilChecked, type ApiClient } from "@visto/api/client";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

/** Long enough for a first start, which builds the portal. */
const PATIENCE_MS = 300_000;

/** Runs `npm start` as a user would, and resolves once both the API and a page of the portal answer. */
export async function npmStart(dataFolder: string): Promise<{ url: string } & AsyncDisposable> {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const env = { ...process.env, VISTO_PORT: String(port), VISTO_DATA: dataFolder };
  const child = spawn("npm", ["start"], { env, stdio: ["ignore", "ignore", "pipe"] });
  // The pipe closes when Visto has ended, which may be after npm has.
  child.stderr.pipe(process.stderr);
  const closed = once(child, "close");
  const stop = async (): Promise<void> => {
    child.kill("SIGTERM");
    await closed;
  };

  const deadline = Date.now() + PATIENCE_MS;
  while (!((await answers(`${url}/api/v1/health`)) && (await answers(url)))) {
    if (child.exitCode !== null || Date.now() > deadline) {
      await stop();
      throw new Error("npm start did not come to serve.");
    }
    await sleep(25);
  }
  return { url, [Symbol.asyncDispose]: stop };
}

export interface Demo {
  api: ApiClient;
  project: string;
}

/** A first start goes on checking the demo's simulations. This waits for them, as the demo's engineer. */
export async function untilDemoChecked(url: string, dataFolder: string): Promise<Demo> {
  const tokens = JSON.parse(readFileSync(join(dataFolder, "demo-tokens.json"), "utf8")) as { engineer: string };
  const api = createClient(url, tokens.engineer);
  const project = (await bodyOf(api.me.$get())).projects[0]?.id ?? "";
  const { designs } = await bodyOf(
    api.projects[":project"].designs.$get({ param: { project }, query: { limit: 100 } }),
  );
  for (const example of designs) await untilChecked(api, example);
  return { api, project };
}

async function answers(url: string): Promise<boolean> {
  const response = await fetch(url).catch(() => undefined);
  await response?.arrayBuffer();
  return response?.ok ?? false;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}
