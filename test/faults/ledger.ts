import { ApiFailure } from "@visto/api/client";
import type { Outcome, State } from "@visto/review";
import { setTimeout as sleep } from "node:timers/promises";
import type { Work, WorkName } from "./works";

const PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 2000;

export const DEEDS = [
  "submission",
  "signature",
  "comment",
  "invitation",
  "concession",
  "answer to a warning",
  "hiding",
  "new name",
  "archiving",
  "restoring",
  "letterhead",
  "logo",
  "stand-in",
  "early return",
  "preview",
] as const;
export type Deed = (typeof DEEDS)[number];

export const MARK = /mark-\d+-/g;

/** The events that befall a revision in only some stories. */
export const BEFALLINGS = ["hidden", "recomputed", "recalled"] as const;

/** One request for a change. Its mark is in its text, if it has one, and in no other's. */
export interface Attempt {
  deed: Deed;
  mark: string;
  /** `unknown` is no answer, or one that does not say whether the change was made. */
  answer: "acknowledged" | "refused" | "unknown";
}

/** A revision whose submission was acknowledged, with its files' hashes and the state in which it must end. */
export interface Expectation {
  design: string;
  revision: string;
  work: WorkName;
  files: string[];
  state: State;
  verdict: Outcome["verdict"];
  secret?: Work["secret"];
  befalls?: (typeof BEFALLINGS)[number];
  /** The reviewer in whose place a stand-in approves it. */
  signedFor?: string;
}

/** What the clients asked for and were told. The audit holds the platform to it. */
export class Ledger {
  readonly attempts: Attempt[] = [];
  readonly expectations: Expectation[] = [];
  readonly pictures: { design: string; sha256: string }[] = [];
  readonly drafts: { id: string; text: string; isKept: boolean }[] = [];
  /** The id of each that was acknowledged. */
  readonly previews: string[] = [];

  constructor(private readonly signal: AbortSignal) {}

  /** Asks until the change is acknowledged. Gives nothing if the rules refuse it, as they do a second signature. */
  insist<Answer>(deed: Deed, request: (mark: string) => Promise<Answer>): Promise<Answer | undefined> {
    return this.persist(async () => {
      const attempt: Attempt = { deed, mark: `mark-${this.attempts.length}-`, answer: "unknown" };
      this.attempts.push(attempt);
      try {
        const answer = await request(attempt.mark);
        attempt.answer = "acknowledged";
        return answer;
      } catch (error) {
        if (error instanceof ApiFailure && error.status !== 500) attempt.answer = "refused";
        if (error instanceof ApiFailure && error.status === 409) return undefined;
        throw error;
      }
    });
  }

  /** Repeats what is safe to repeat until it succeeds. A request that the API calls wrong is not repeated. */
  async persist<Answer>(request: () => Promise<Answer>): Promise<Answer> {
    for (; ; await this.#pause()) {
      try {
        return await request();
      } catch (error) {
        if (error instanceof ApiFailure && error.status < 500) throw error;
      }
    }
  }

  /** Looks less often when looking is slow, so that it does not starve the work that it waits for. */
  async until(condition: () => Promise<boolean>): Promise<void> {
    for (let began = Date.now(); !(await this.persist(condition)); began = Date.now()) {
      await this.#pause(Math.min(2 * (Date.now() - began), LONGEST_PAUSE_MS));
    }
  }

  #pause(moreMs = 0): Promise<void> {
    return sleep(PAUSE_MS + moreMs, undefined, { signal: this.signal });
  }
}
