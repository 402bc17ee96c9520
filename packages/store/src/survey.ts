import { designIdOf, keys, type Key } from "./keys";
import { LostRace } from "./retry";
import type { Table } from "./table";

/** How far the search for revisions that an older engine computed has got. */
export interface Survey {
  /** The version of the engine for which it is made. */
  engine: string;
  /** The last key that was looked at. */
  after?: Key;
  hasSeenAll: boolean;
  /** The designs that were found, and are not yet known to be re-computed. */
  underWay: SurveyedDesign[];
}

export interface SurveyedDesign {
  design: string;
  /** How often its re-computation was asked for, and when last. */
  requests: number;
  requestedAt?: string;
}

export const SURVEY_KIND = "survey";

/** In the place of a survey while a backup is restored, as the table is not whole. */
const SUSPENDED = "suspended";

const KEYS_A_PAGE = 2000;

/** No list holds the designs of every project, so they are found among the table's keys, once after each upgrade. */
export class Surveys {
  constructor(private readonly table: Table) {}

  /**
   * Gives `advance` the stored survey and stores what it returns, if anything. Of two sweeps at once only the first
   * counts, which does no harm: what the other has asked for is done once.
   */
  async resume(advance: (stored: Survey | undefined) => Promise<Survey | undefined>): Promise<void> {
    const { data: stored, version = 0 } = (await this.table.get<Survey | typeof SUSPENDED>(keys.recall())) ?? {};
    const data = stored === SUSPENDED ? undefined : await advance(stored);
    if (!data) return;
    const put = { ...keys.recall(), kind: SURVEY_KIND, version: version + 1, data } as const;
    await this.table.transact([{ put, ifVersion: version }]).catch((error: unknown) => {
      if (!(error instanceof LostRace)) throw error;
    });
  }

  /** The designs among the next keys, each with its own key to go on from. The last page has no `next`. */
  async designsAfter(after: Key | undefined): Promise<{ designs: { id: string; key: Key }[]; next?: Key }> {
    const { keys: found, next } = await this.table.keysAfter(after, KEYS_A_PAGE);
    const designs = found.flatMap((key) => {
      const id = designIdOf(key);
      return id ? [{ id, key }] : [];
    });
    return { designs, next };
  }

  async suspend(): Promise<void> {
    await this.table.put({ ...keys.recall(), kind: SURVEY_KIND, data: SUSPENDED });
  }

  /** The next sweep begins a new one. */
  async forget(): Promise<void> {
    await this.table.take(keys.recall());
  }
}
