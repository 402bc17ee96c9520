import type { RevisionView } from "../schemas/revision";
import { bodyOf } from "./answers";
import type { ApiClient, Receipt, Submission } from "./create-client";
import { patiently, pauseFor, whenLetIn } from "./patiently";

export interface LocalFile {
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
  /** Withholds it from the client. */
  internal?: boolean;
}

/** A project for a new design, or a design for its next revision. */
export type Target = { project: string } | { design: string };

const UPLOADS_AT_ONCE = 3;
const SLOWEST_POLL_MS = { usual: 10_000, withProgress: 2000 };
const WAIT_SECONDS = { usual: 20, withProgress: 1 };

/** Declares a revision and uploads its files, the design file first. */
export async function submitFiles(
  api: ApiClient,
  target: Target,
  files: [LocalFile, ...LocalFile[]],
  details: Omit<Submission, "designFile" | "attachments"> = {},
): Promise<Receipt> {
  const [first, ...rest] = files;
  const json = { ...details, designFile: await declare(first), attachments: await Promise.all(rest.map(declare)) };
  const receipt = await bodyOf(
    whenLetIn(() =>
      "design" in target
        ? api.designs[":design"].revisions.$post({ param: target, json })
        : api.projects[":project"].designs.$post({ param: target, json }),
    ),
  );
  const waiting = receipt.uploads.entries();
  async function upload(): Promise<void> {
    for (const [position, { name, url }] of waiting) {
      const { ok, status } = await patiently(() => fetch(url, { method: "PUT", body: files[position]?.bytes }));
      if (!ok) throw new Error(`The upload of ${name} failed with status ${status}. Submit the files again.`);
    }
  }
  await Promise.all(Array.from({ length: UPLOADS_AT_ONCE }, upload));
  return receipt;
}

/**
 * Waits until a revision is no longer uploading or checking. The server's deadlines end either state. Where the server
 * does not hold its answer back, each pause is a fifth of the wait so far, or three times what the last answer took. So
 * a quick verdict is seen at once, and a crowd that waits on a busy server does not take its time from their checks.
 */
export async function untilChecked(
  api: ApiClient,
  { design, revision }: Pick<Receipt, "design" | "revision">,
  onProgress?: (progress: NonNullable<RevisionView["progress"]>) => void,
): Promise<RevisionView> {
  const route = api.designs[":design"].revisions[":revision"];
  const headers = { Prefer: `wait=${WAIT_SECONDS[onProgress ? "withProgress" : "usual"]}` };
  const began = performance.now();
  for (;;) {
    const asked = performance.now();
    const answer = patiently(() => route.$get({ param: { design, revision } }, { headers }));
    const view = await bodyOf(answer);
    if (view.state !== "uploading" && view.state !== "checking") return view;
    if (view.progress) onProgress?.(view.progress);
    if ((await answer).headers.has("preference-applied")) continue;
    const slowest = SLOWEST_POLL_MS[view.progress ? "withProgress" : "usual"];
    const now = performance.now();
    await pauseFor(Math.min(Math.max((now - began) / 5, 3 * (now - asked)), slowest));
  }
}

/** A file as a submission names it. */
export async function declare({ name, bytes, internal }: LocalFile): Promise<Submission["designFile"]> {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  return {
    name,
    size: bytes.length,
    sha256: Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join(""),
    ...(internal && { internal }),
  };
}
