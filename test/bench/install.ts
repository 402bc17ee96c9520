import assert from "node:assert/strict";
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gunzipSync } from "node:zlib";
import { temporaryFolder } from "../temporary-folder";
import { inventoryOf, run, tryOut } from "./install-trial";
import type { Benchmark, Measurement } from "./measure";

const CHECKOUT = join(import.meta.dirname, "../..");
const MB = 2 ** 20;

export type Scope = "in a project" | "globally";

/**
 * Installs Visto from its tarball and from git (the checkout's last commit), on the Node that is on the PATH, and uses
 * each copy. It needs npm's registry, and builds the portal three times.
 */
export const install: Benchmark = async () => {
  using scratch = temporaryFolder();
  await run(CHECKOUT, ["npm", "pack", "--pack-destination", scratch.path]);
  const tarball = join(scratch.path, readdirSync(scratch.path)[0] ?? "");
  assert(!gunzipSync(readFileSync(tarball)).includes(CHECKOUT), "The tarball names the checkout's folder.");
  const git = `git+${pathToFileURL(CHECKOUT).href}`;

  const measurements: Measurement[] = [
    { what: "The tarball", value: statSync(tarball).size / MB, unit: "MB", target: 20 },
  ];
  for (const [name, source] of Object.entries({ "the tarball": tarball, git })) {
    for (const scope of ["in a project", "globally"] as const) measurements.push(...(await trial(name, source, scope)));
  }
  await trialWithoutScripts(tarball);
  return measurements;
};

export async function trial(name: string, source: string, scope: Scope): Promise<Measurement[]> {
  using prefix = temporaryFolder();
  using work = temporaryFolder();
  const began = performance.now();
  const visto = await installInto(prefix.path, source, scope);
  const seconds = (performance.now() - began) / 1000;
  const bytes = inventoryOf(prefix.path).reduce((sum, { size }) => sum + size, 0);
  await tryOut(visto, work.path);
  const node = (await run(work.path, ["node", "--version"])).trim();
  return [
    { what: `Installing from ${name} ${scope}, on Node ${node}`, value: seconds, unit: "s" },
    { what: "  and its size, with its own Node", value: bytes / MB, unit: "MB" },
  ];
}

/** `check` needs no script. `serve` names the command that makes up for them, and that command works. */
export async function trialWithoutScripts(tarball: string): Promise<void> {
  using prefix = temporaryFolder();
  const visto = await installInto(prefix.path, tarball, "in a project", "--ignore-scripts");
  await run(prefix.path, [visto, "check", join(CHECKOUT, "examples/pin-puller-corrected.yaml")]);
  if (Number.parseInt(await run(prefix.path, ["node", "-p", "process.versions.node"])) >= 24) return;

  const complaint = await run(prefix.path, [visto, "serve", "--port", "0"], { status: 3 });
  await run(prefix.path, ["sh", "-c", /skipped.*\n +(npm .*)/.exec(complaint)?.[1] ?? "false"]);
  await tryOut(visto, prefix.path);
}

/** Gives the path of the command. */
async function installInto(prefix: string, source: string, scope: Scope, ...flags: string[]): Promise<string> {
  const npm = ["npm", "install", "--prefer-offline", ...flags, source];
  if (scope === "globally") {
    mkdirSync(join(prefix, "lib"));
    await run(prefix, [
      ...npm,
      "--global",
      "--prefix",
      prefix,
      ...(source.startsWith("git+") ? ["--install-links"] : []),
    ]);
    return join(prefix, "bin/visto");
  }
  writeFileSync(join(prefix, "package.json"), "{}");
  await run(prefix, npm);
  return join(prefix, "node_modules/.bin/visto");
}
