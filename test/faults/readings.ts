import type { Mail } from "@visto/local";
import { extractText } from "unpdf";
import type { Cast } from "./cast";
import type { Expectation } from "./ledger";
import { SECRETS } from "./works";

/** What someone is given when they ask, refusals included. */
export interface Reading {
  reader: "client" | "engineer";
  what: string;
  text: string;
  /** Without it, the reading could be clean only because it is empty. */
  mustHold?: string;
}

/** The client's mail, and all that the client and the engineer get of each revision that has a secret. */
export async function readingsOf(cast: Cast, expectations: Expectation[], mails: Mail[]): Promise<Reading[]> {
  const clientsMail = mails.filter(({ to }) => to === cast.client.email);
  const readings: Reading[] = [{ reader: "client", what: "mail", text: JSON.stringify(clientsMail) }];
  for (const reader of ["client", "engineer"] as const) {
    async function read(what: string, mustHold?: string): Promise<void> {
      const answer = await cast[reader].send(`/api/v1/${what}`);
      const bytes = await answer.bytes();
      const raw = Buffer.from(bytes).toString();
      const isMemo = what.endsWith("memo") && answer.ok;
      const text = isMemo ? (await extractText(bytes)).text.join() : raw;
      readings.push({ reader, what, text: `${answer.headers.get("content-disposition")} ${text}`, mustHold });
    }

    await read(`projects/${cast.project}/designs`);
    for (const { design, revision, files, state, secret } of expectations.filter(({ secret }) => secret)) {
      const at = `designs/${design}/revisions/${revision}`;
      const forClient = state === "accepted" ? "Reaction rod" : undefined;
      const mustHold = secret === "hidden" ? undefined : reader === "client" ? forClient : SECRETS.internal;
      await Promise.all([
        ...[`designs/${design}`, `designs/${design}/history`, `${at}/overview`].map((what) => read(what)),
        ...files.map((_, position) => read(`${at}/files/${position}`)),
        read(`${at}/result`, mustHold),
        read(`${at}/memo`, mustHold),
      ]);
    }
  }
  return readings;
}
