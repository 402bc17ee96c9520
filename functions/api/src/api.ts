import { Logger } from "@aws-lambda-powertools/logger";
import { connectStore, LostRace, type Environment } from "@visto/store";
import { connectMailer } from "@visto/store/mailer";
import { functions } from "@visto/store/resources";
import { Hono, type Context, type MiddlewareHandler } from "hono";
import { bodyLimit } from "hono/body-limit";
import { HTTPException } from "hono/http-exception";
import type { ApiEnv } from "./context";
import { ApiError, notFound, type Problem } from "./errors";
import { largeAnswersFromBucket } from "./large-answers";
import { subjectOf } from "./log-subject";
import { LOGO_LIMITS } from "./logo-limits";
import { openApiDocument } from "./openapi";
import { PICTURE_LIMITS } from "./picture-limits";
import { preferredLanguage } from "./preferred-language";
import { routes } from "./routes";
import type { WaitingRoom } from "./waiting-room";
import { explain } from "./words";

const { basePath } = functions.api.trigger;
const MAX_BODY_BYTES = 256 * 1024;

export function createApi(env: Environment, waitingRoom?: WaitingRoom): Hono<ApiEnv> {
  const portalSecret = env.VISTO_PORTAL_SECRET;
  if (!portalSecret) throw new Error("The API's environment lacks VISTO_PORTAL_SECRET.");
  const store = connectStore(env);
  const logger = new Logger({ serviceName: "api" });
  const sendMail = connectMailer(env);

  const api = new Hono<ApiEnv>();
  api.use(async (c, next) => {
    c.set("store", store);
    c.set("logger", logger);
    c.set("portalSecret", portalSecret);
    c.set("firstAdmin", env.VISTO_FIRST_ADMIN);
    c.set("portalUrl", env.VISTO_URL);
    c.set("sendMail", sendMail);
    c.set("waitingRoom", waitingRoom);
    c.set("language", preferredLanguage(c.req.header("accept-language") ?? ""));
    c.set("prefersBrief", /\breturn=minimal\b/.test(c.req.header("prefer") ?? ""));
    c.header("Cache-Control", "no-store");
    await next();
  });
  const usual = limited(MAX_BODY_BYTES, { code: "too_large", limit: MAX_BODY_BYTES });
  // A logo comes in base 64, which makes it a third larger.
  const forLogo = limited(1.5 * LOGO_LIMITS.kilobytes * 1024, { code: "bad_logo", because: "size", ...LOGO_LIMITS });
  const commentBytes = MAX_BODY_BYTES + (4 / 3) * PICTURE_LIMITS.count * PICTURE_LIMITS.bytes;
  const forComment = limited(commentBytes, { code: "too_large", limit: commentBytes });
  const limitOn = (path: string): MiddlewareHandler =>
    path.endsWith("/logo") ? forLogo : /\/(threads|comments)$/.test(path) ? forComment : usual;
  api.use((c, next) => limitOn(c.req.path)(c, next));
  api.get(`${basePath}/openapi.json`, (c) => c.json(openApiDocument()));
  api.use(largeAnswersFromBucket);
  api.route(basePath, routes);
  api.notFound((c) => answer(c, notFound("route")));
  api.onError((error, c) => answer(c, asApiError(error, c)));
  return api;
}

function limited(maxSize: number, problem: Problem): MiddlewareHandler {
  return bodyLimit({
    maxSize,
    onError() {
      throw new ApiError(problem);
    },
  });
}

function asApiError(error: Error, c: Context<ApiEnv>): ApiError {
  if (error instanceof ApiError) return error;
  if (error instanceof LostRace) return new ApiError({ code: "busy" });
  if (error instanceof HTTPException && error.status < 500) {
    return new ApiError({ code: "malformed" });
  }
  c.var.logger.error("A request failed", { error, ...subjectOf(c.req.path), method: c.req.method, path: c.req.path });
  return new ApiError({ code: "internal" });
}

function answer(c: Context<ApiEnv>, { problem, status }: ApiError): Response {
  if (status === 401) c.header("WWW-Authenticate", "Bearer");
  return c.json({ error: explain(problem, c.var.language) }, status);
}
