import { unpackTar } from "modern-tar/fs";
import { createReadStream, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { createBrotliDecompress, createGunzip, gunzipSync } from "node:zlib";
import { temporaryFolder } from "../../../packages/local/src/services.fixture";

/** The installation that each version has left, oldest first. */
export const STORED = readdirSync(import.meta.dirname)
  .filter((name) => /^\d/.test(name))
  .sort((a, b) => a.localeCompare(b, "en", { numeric: true }))
  .map((version) => {
    const path = (name) => join(import.meta.dirname, version, name);
    async function unpack() {
      const folder = temporaryFolder();
      const [name, inflate] = existsSync(path("data.tar.br"))
        ? ["data.tar.br", createBrotliDecompress]
        : ["data.tar.gz", createGunzip];
      await pipeline(createReadStream(path(name)), inflate(), unpackTar(folder));
      return folder;
    }
    const recording = JSON.parse(gunzipSync(readFileSync(path("answers.json.gz"))).toString());
    /** As its engineer saw each. */
    const revisions = Object.entries(recording.answers).flatMap(([question, view]) =>
      /^engineer .*revisions\/\w$/.test(question) ? view : [],
    );
    return { version, backup: path("backup.tar.gz"), unpack, revisions, ...recording };
  });
