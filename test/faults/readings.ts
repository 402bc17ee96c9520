import type { Summary } from "@visto/api/client";
import type { Mail } from "@visto/local";
import { extractText } from "unpdf";
import type { Cast, Player } from "./cast";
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
export async function readingsOf(
  cast: Cast,
  expectations: Expectation[],
  mails: Mail[],
  listOf: (reader: Player) => Promise<Summary[]>,
): Promise<Reading[]> {
  const clientsMail = mails.filter(({ to }) => to === cast.client.email);
  const readings: Reading[] = [{ reader: "client", what: "mail", text: JSON.stringify(clientsMail) }];
  const acknowledged = new Set(expectations.map(({ design }) => design));
  for (const reader of ["client", "engineer"] as const) {
    async function read(what: string, mustHold?: string): Promise<void> {
      const answer = await cast[reader].send(`/api/v1/${what}`);
      const bytes = await answer.bytes();
      const raw = Buffer.from(bytes).toString();
      const isMemo = what.endsWith("memo") && answer.ok;
      const text = isMemo ? (await extractText(bytes)).text.join() : raw;
      readings.push({ reader, what, text: `${answer.headers.get("content-disposition")} ${text}`, mustHold });
    }

    // A submission whose answer was lost is made again. Its twin has the same file names, and no one hides that.
    for (const row of await listOf(cast[reader])) {
      if (acknowledged.has(row.design))
        readings.push({ reader, what: `the row of ${row.number}`, text: JSON.stringify(row) });
    }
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
