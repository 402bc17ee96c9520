import type { Logger } from "@aws-lambda-powertools/logger";
import type { Language } from "@visto/quantity";
import type { Account, Store } from "@visto/store";
import type { Mailer } from "@visto/store/mailer";
import type { WaitingRoom } from "./waiting-room";

export interface Services {
  store: Store;
  logger: Logger;
  portalSecret: string;
  firstAdmin?: string;
  portalUrl: string;
  /** For mail with a secret link, which must not be stored. All other mail goes through the table's stream. */
  sendMail: Mailer;
  waitingRoom?: WaitingRoom;
}

export interface ApiEnv {
  Variables: Services & {
    /** Set by the route's guard. */
    caller: Account;
    /** They sent `Prefer: return=minimal`, so a revision comes without its threads' replies. */
    prefersBrief?: boolean;
    /** The one that the caller has chosen, or else their browser's. */
    language?: Language;
  };
}
