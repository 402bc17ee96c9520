/** Stores an installation as this version leaves it: `npm run fixture`. Once a version is released, its folder stays. */
import { createApi } from "@visto/api";
import { startServices } from "@visto/local";
import { readCertificate } from "@visto/seal/certificate";
import { packTar } from "modern-tar/fs";
import { cpSync, createWriteStream, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { constants, createBrotliCompress, gzipSync } from "node:zlib";
import { backup } from "../../../packages/cli/src/commands/backup";
import { loadSecrets } from "../../../packages/local/src/data-folder";
import { startFunctions } from "../../../packages/local/src/functions";
import { makeCertificate } from "../../../packages/memo/src/sign/certificate.fixture";
import { temporaryFolder } from "../../temporary-folder";
import { answering } from "./answers";
import { until } from "./desk";
import { populate } from "./populate";
import { readAll } from "./read-all";

const { version } = JSON.parse(readFileSync(join(import.meta.dirname, "../../../package.json"), "utf8"));

async function opened(dataFolder: string) {
  const services = await startServices({ dataFolder, allowedOrigins: [] });
  return { ...services, [Symbol.asyncDispose]: services.stop };
}

async function fill(dataFolder: string): Promise<Record<string, string>> {
  await using services = await opened(dataFolder);
  const { portal } = await loadSecrets(dataFolder);
  const env = { ...services.env, VISTO_URL: "http://127.0.0.1:3000", VISTO_PORTAL_SECRET: portal };
  const certificate = await readCertificate(makeCertificate({ name: "The office" }).pem());
  await using running = new AsyncDisposableStack();
  running.use((await startFunctions(env, services, certificate)).triggers);

  return await populate({ env, dataFolder, send: createApi(env).request }, async () => {
    for (const reader of ["seal", "notify"]) await until(async () => (await services.stream.read(reader)).length === 0);
    await running.disposeAsync();
  });
}

async function answersOf(dataFolder: string, tokens: Record<string, string>): Promise<object> {
  await using services = await opened(dataFolder);
  return await readAll(answering(services.env, tokens), Object.keys(tokens));
}

async function store(): Promise<void> {
  using data = temporaryFolder();
  using made = temporaryFolder();
  const tokens = await fill(data.path);
  const madeAt = new Date().toISOString();
  await backup(join(made.path, "backup.tar.gz"), { data: data.path });
  // Memos are much alike, which only a wide window sees.
  const params = { [constants.BROTLI_PARAM_QUALITY]: 9, [constants.BROTLI_PARAM_LGWIN]: 24 };
  await pipeline(
    packTar(data.path),
    createBrotliCompress({ params }),
    createWriteStream(join(made.path, "data.tar.br")),
  );

  // Last, as reading leaves a dossier of every sealed revision in the bucket.
  const answers = await answersOf(data.path, tokens);
  writeFileSync(join(made.path, "answers.json.gz"), gzipSync(JSON.stringify({ madeAt, tokens, answers }, null, 1)));
  cpSync(made.path, join(import.meta.dirname, version), { recursive: true });
}

await store();
