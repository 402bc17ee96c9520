import { getRequestListener } from "@hono/node-server";
import type { Hono } from "hono";
import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { InUse, StartupError } from "./startup-error";

export const loopbackAddress = "127.0.0.1";

export interface LoopbackServer {
  url: string;
  stop(): Promise<void>;
}

/** A web page can point a name of its own at 127.0.0.1 (DNS rebinding). Its requests then carry that name as Host. */
export function isLoopbackHost(host: string | undefined): boolean {
  return /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i.test(host ?? "");
}

/** Port 0 picks a free one. */
export async function listenOnLoopback(port: number, listener: RequestListener): Promise<LoopbackServer> {
  const server = createServer((request, response) => {
    if (isLoopbackHost(request.headers.host)) return listener(request, response);
    response.writeHead(403, { "content-type": "text/plain" }).end(`Visto answers only at ${loopbackAddress}.\n`);
  });
  // The clients share this process. If a long check blocked it, an idle timeout would fire just as they reuse a socket.
  server.keepAliveTimeout = 0;
  await once(server.listen(port, loopbackAddress), "listening").catch((error: NodeJS.ErrnoException) => {
    const advice = "Choose another with --port or VISTO_PORT.";
    if (error.code === "EADDRINUSE") throw new InUse(`Port ${port} is taken by another program. ${advice}`);
    throw error.code === "EACCES" ? new StartupError(`Port ${port} needs administrator rights. ${advice}`) : error;
  });
  return {
    url: `http://${loopbackAddress}:${(server.address() as AddressInfo).port}`,
    async stop() {
      const closed = once(server.close(), "close");
      server.closeAllConnections();
      await closed;
    },
  };
}

export function listenerOf(app: Pick<Hono, "fetch">): RequestListener {
  // Next.js shares the process, and needs the real Request and Response.
  return getRequestListener(app.fetch, { overrideGlobalObjects: false });
}

/** Serves an AWS API on a free port. It checks no signature, so it refuses web pages, which always send an Origin. */
export function serveToSdk(listener: RequestListener): Promise<LoopbackServer> {
  return listenOnLoopback(0, (request, response) => {
    if (request.headers.origin === undefined) listener(request, response);
    else response.writeHead(403).end();
  });
}
