import type { MiddlewareHandler } from "hono";
import type { ApiEnv } from "./context";
import { fitsLambda } from "./fit-answer";

/**
 * JSON that a Lambda could not return goes to the bucket, and the caller is sent there. After a 303 a client follows
 * with a GET, so a command is not sent twice.
 */
export const largeAnswersFromBucket: MiddlewareHandler<ApiEnv> = async (c, next) => {
  await next();
  if (!c.res.ok || !c.res.headers.get("content-type")?.startsWith("application/json")) return;
  const body = await c.res.text();
  if (fitsLambda(body)) return void (c.res = new Response(body, c.res));

  const { store, caller } = c.var;
  const sha256 = await store.bucket.keep("answers", caller.id, Buffer.from(body));
  c.res = c.redirect(
    await store.bucket.downloadUrl({ shelf: "answers", project: caller.id, sha256 }, "answer.json"),
    303,
  );
  c.res.headers.delete("content-type");
};
