import {
  GetObjectCommand,
  HeadObjectCommand,
  PutObjectCommand,
  S3Client,
  S3ServiceException,
} from "@aws-sdk/client-s3";
import { getSignedUrl } from "@aws-sdk/s3-request-presigner";
import { create as contentDisposition } from "content-disposition";
import { clientConfig } from "./client-config";
import { sha256 } from "./digest";
import { assertReadable, FORMAT } from "./format";
import { objectKeys, type Shelf, type Shelfmark, type UploadSlot } from "./keys";
import type { Environment } from "./resources";
import { LostRace, untilWon } from "./retry";

const UPLOAD_SECONDS = 3600;
const DOWNLOAD_SECONDS = 60;

/** Users' files are never given a type that a browser would run. */
const CONTENT_TYPES: Record<Shelf, string> = {
  files: "application/octet-stream",
  results: "application/json",
  memos: "application/pdf",
  sealed: "application/pdf",
  dossiers: "application/zip",
  annotated: "application/pdf",
  answers: "application/json",
  previews: "application/pdf",
};

/** The S3 bucket. Everything outside `incoming/` is named by its hash, written once and never changed. */
export class Bucket {
  readonly #client: S3Client;
  readonly #name: string;

  constructor(env: Environment) {
    this.#name = env.VISTO_BUCKET;
    this.#client = new S3Client({
      ...clientConfig(env.VISTO_S3_ENDPOINT),
      cacheMiddleware: true,
      forcePathStyle: env.VISTO_S3_ENDPOINT !== undefined,
      // By default the SDK would sign the checksum of an empty body into each upload's address.
      requestChecksumCalculation: "WHEN_REQUIRED",
    });
  }

  /** An address to PUT one file to. The size is signed, so S3 takes no other. */
  uploadUrl(slot: UploadSlot, size: number): Promise<string> {
    const command = new PutObjectCommand({ Bucket: this.#name, Key: objectKeys.incoming(slot), ContentLength: size });
    return getSignedUrl(this.#client, command, { expiresIn: UPLOAD_SECONDS });
  }

  async hasUpload(slot: UploadSlot): Promise<boolean> {
    try {
      await this.#client.send(new HeadObjectCommand({ Bucket: this.#name, Key: objectKeys.incoming(slot) }));
      return true;
    } catch (error) {
      // To a role that may not list the bucket, S3 answers 403 for a key that is not there.
      if (statusOf(error) === 404 || statusOf(error) === 403) return false;
      throw error;
    }
  }

  async readUpload(slot: UploadSlot): Promise<Uint8Array> {
    return (await this.#get(objectKeys.incoming(slot))).bytes;
  }

  /** Keeps bytes under their hash, and returns it. */
  async keep(shelf: Shelf, project: string, bytes: Uint8Array): Promise<string> {
    const mark = { shelf, project, sha256: sha256(bytes) };
    const command = new PutObjectCommand({
      Bucket: this.#name,
      Key: objectKeys.kept(mark),
      Body: bytes,
      ContentType: CONTENT_TYPES[shelf],
      Metadata: { format: String(FORMAT) },
      IfNoneMatch: "*",
    });
    await untilWon(() =>
      this.#client.send(command).catch((error: unknown) => {
        const status = statusOf(error);
        // 412: it is kept already. 409: another write of it is under way, and the SDK does not try again.
        if (status !== 412) throw status === 409 ? new LostRace({ cause: error }) : error;
      }),
    );
    return mark.sha256;
  }

  async read(mark: Shelfmark): Promise<Uint8Array> {
    const key = objectKeys.kept(mark);
    const { bytes, format } = await this.#get(key);
    assertReadable(format, `The object ${key}`);
    if (sha256(bytes) !== mark.sha256) throw new Error(`The object ${key} does not match its hash.`);
    return bytes;
  }

  /** `as` is for a preview. Only a PDF opens in the browser: an image still downloads, but an `img` shows it. */
  downloadUrl(mark: Shelfmark, fileName: string, as?: `image/${string}` | "application/pdf"): Promise<string> {
    const command = new GetObjectCommand({
      Bucket: this.#name,
      Key: objectKeys.kept(mark),
      ResponseContentType: as,
      ResponseContentDisposition: contentDisposition(fileName, {
        type: as === "application/pdf" ? "inline" : "attachment",
      }),
    });
    return getSignedUrl(this.#client, command, { expiresIn: DOWNLOAD_SECONDS });
  }

  async #get(key: string): Promise<{ bytes: Uint8Array; format?: string }> {
    const { Body, Metadata } = await this.#client.send(new GetObjectCommand({ Bucket: this.#name, Key: key }));
    return { bytes: (await Body?.transformToByteArray()) ?? new Uint8Array(), format: Metadata?.format };
  }
}

function statusOf(error: unknown): number | undefined {
  return error instanceof S3ServiceException ? error.$metadata.httpStatusCode : undefined;
}
