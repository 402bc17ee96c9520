import type { Platform, PlatformOptions } from "@visto/local";
import { fork } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";

/** A platform in a process of its own, so that a restart keeps nothing but what is on disk. */
export async function forkPlatform(
  options: PlatformOptions,
  env: Partial<NodeJS.ProcessEnv> = {},
  checkout = join(import.meta.dirname, "../.."),
  /** Takes each line of its output, which is otherwise shown. */
  log?: (line: string) => void,
): Promise<Platform> {
  const child = fork(join(checkout, "test/browser/serve-platform.ts"), [JSON.stringify(options)], {
    cwd: checkout,
    execArgv: ["--import", "tsx/esm"],
    env: { ...process.env, ...env },
    silent: log !== undefined,
  });
  if (log) for (const input of [child.stdout!, child.stderr!]) createInterface({ input }).on("line", log);
  const exited = once(child, "exit");
  const [started] = await Promise.race([once(child, "message"), exited]);
  if (!started?.url) throw new Error("The platform ended before it was ready. Its output is above.");
  return {
    ...started,
    async stop() {
      if (child.connected) child.disconnect();
      await exited;
    },
  };
}
