/**
 * Seals the memo of an approved revision: writes it again from the stored result, with the signatures, and records its
 * hash so that anyone can verify it.
 */
import { Logger } from "@aws-lambda-powertools/logger";
import type { Certificate } from "@visto/memo/sign";
import { connectStore, onEntries, type Environment, type StreamHandler } from "@visto/store";
import { sealMemo } from "./seal-memo";

/** With a `certificate`, every memo is signed. One that cannot be is not sealed: the failure is logged, and tried again. */
export function createHandler(env: Environment, certificate?: () => Promise<Certificate>): StreamHandler {
  async function sign(pdf: Uint8Array): Promise<Uint8Array> {
    if (!certificate) return pdf;
    // It is slow to load, and most offices have no certificate.
    const { signPdf } = await import("@visto/memo/sign");
    return signPdf(pdf, await certificate(), new Date());
  }
  const store = connectStore(env);
  const logger = new Logger({ serviceName: "seal" });
  return onEntries({
    async design({ subject, event }) {
      const located = await store.designs.locate(subject, event.revision);
      const memo = located && (await sealMemo(store, located, { portalUrl: env.VISTO_URL, sign }));
      if (memo) logger.info("Sealed", { design: subject, revision: event.revision, memo });
    },
    failed: (error, about) => logger.error("A memo could not be sealed", { error, ...about }),
  });
}
