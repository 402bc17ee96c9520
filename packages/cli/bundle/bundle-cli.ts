import { FOR_NODE } from "@visto/local/bundling";
import { build } from "esbuild";
import { cp, readFile } from "node:fs/promises";
import { join } from "node:path";

export const ROOT = join(import.meta.dirname, "../../..");

/** Writes the command to `cli/` in a folder, with the memo's template beside it. Each subcommand is a chunk. */
export async function bundleCli(dist: string): Promise<void> {
  const { dependencies } = JSON.parse(await readFile(join(ROOT, "package.json"), "utf8")) as { dependencies: object };
  await build({
    ...FOR_NODE,
    absWorkingDir: ROOT,
    // The entries of the child process and of the threads lie beside the chunks that start them.
    entryPoints: {
      main: "packages/cli/src/main.ts",
      "long-run": "packages/runner/src/long-run.ts",
      "fauxqs-thread": "packages/local/src/fauxqs/fauxqs-thread.ts",
      typesetter: "packages/memo/src/typesetter.ts",
    },
    outdir: join(dist, "cli"),
    splitting: true,
    target: "node20",
    conditions: ["packaged", "module"],
    // These hold native code, or load their own files by name. npm installs them beside the bundle.
    external: Object.keys(dependencies),
    // Names are kept, for the stack traces and for the errors that are told apart by them.
    minifyWhitespace: true,
    minifySyntax: true,
  });
  await cp(join(ROOT, "packages/memo/template"), join(dist, "template"), { recursive: true });
}
