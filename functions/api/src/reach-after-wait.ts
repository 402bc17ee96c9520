import type { Context } from "hono";
import { reachRevision, type RevisionAccess } from "./access";
import type { ApiEnv } from "./context";

const LONGEST_WAIT_SECONDS = 20;

/** A revision, after as much of a wait for its verdict as the caller would like (RFC 7240) and the host can give. */
export async function reachAfterWait(
  c: Context<ApiEnv>,
  path: { design: string; revision: string },
): Promise<RevisionAccess> {
  const seconds = Math.min(Number(/\bwait=(\d+)/.exec(c.req.header("prefer") ?? "")?.[1]), LONGEST_WAIT_SECONDS);
  // Entered before the first read, so that no verdict falls between the two.
  using seat = seconds > 0 ? c.var.waitingRoom?.enter(path.design, seconds) : undefined;
  const access = await reachRevision(c.var, path);
  if (!seat || !["uploading", "checking"].includes(access.revision.state)) return access;
  await seat.untilNews;
  c.header("Preference-Applied", `wait=${seconds}`);
  return reachRevision(c.var, path);
}
