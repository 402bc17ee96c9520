import { MAX_OBJECT_BYTES } from "@visto/store/resources";
import type { FastifyInstance } from "fastify";
import { startFauxqs } from "fauxqs";
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { account } from "../account";
import { isLoopbackHost, loopbackAddress, type LoopbackServer } from "../loopback";

const overridableHeaders = ["content-disposition", "content-type", "cache-control"];

/**
 * fauxqs listens on every interface, allows every origin and takes 11 MiB at most, with no option for any of these.
 * Fastify announces each new server on a diagnostics channel, which is our chance to set them.
 */
export async function startConfined(folder: string, allowedOrigins: readonly string[]): Promise<LoopbackServer> {
  layOut(folder);
  const onServer = (message: unknown): void =>
    confine((message as { fastify: FastifyInstance }).fastify, allowedOrigins);
  subscribe("fastify.initialization", onServer);
  // The server is made before the first await, so no other Fastify of this process is caught.
  const starting = startFauxqs({ port: 0, logger: false, dataDir: folder, defaultRegion: account.region });
  unsubscribe("fastify.initialization", onServer);
  const server = await starting;
  return { url: `http://${loopbackAddress}:${server.port}`, stop: () => server.stop() };
}

/** Objects are rows of SQLite, which writes a drawing twice as fast in large pages. A file that exists keeps its own. */
function layOut(folder: string): void {
  mkdirSync(folder, { recursive: true });
  using database = new DatabaseSync(join(folder, "fauxqs.db"));
  database.exec("PRAGMA page_size = 32768; PRAGMA journal_mode = WAL");
}

function confine(fastify: FastifyInstance, allowedOrigins: readonly string[]): void {
  const listen = fastify.listen.bind(fastify);
  Object.assign(fastify, { listen: () => listen({ port: 0, host: loopbackAddress }) });

  fastify.addHook("onRoute", (route) => {
    // Above all that Visto takes or writes, so that any refusal is its own.
    route.bodyLimit = MAX_OBJECT_BYTES;
  });

  fastify.addHook("onRequest", ({ headers: { host, origin } }, reply, next) => {
    if (isLoopbackHost(host) && (origin === undefined || allowedOrigins.includes(origin))) next();
    else void reply.code(403).send();
  });

  // Fastify parses no body when a request has neither content nor a content type, and fauxqs expects one.
  fastify.addHook("preHandler", (request, _reply, next) => {
    if (request.method === "PUT") request.body ??= Buffer.alloc(0);
    next();
  });

  fastify.addHook("onSend", (request, reply, _payload, next) => {
    const query = new URL(request.url, "http://localhost").searchParams;
    for (const name of overridableHeaders) {
      const value = query.get(`response-${name}`);
      if (value !== null && reply.statusCode < 300) void reply.header(name, value);
    }
    next();
  });
}
