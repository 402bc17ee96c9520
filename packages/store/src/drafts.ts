import { keys, ranges } from "./keys";
import { untilWon } from "./retry";
import type { Item, Table, Write } from "./table";

export const DRAFT_LIMITS = { inProject: 20, kilobytes: 200 } as const;

/** Whose drafts, in which project. No key leads to a draft without its owner's id. */
export interface Drawer {
  owner: string;
  project: string;
}

export interface DraftContent {
  text: string;
  /** The name of the file that it will be submitted as. */
  name: string;
  /** The design whose next revision it is, and that design's last revision when the draft was begun. */
  design?: { id: string; number: string };
  after?: string;
  /** The fields that its template asks for, each with an example. */
  prompts?: { path: (string | number)[]; example: string }[];
}

/** What a tab knows as it saves. `sequence` rises with each of its edits. */
export interface Claim {
  /** The version that it last saw. 0 for a draft that it has never seen stored. */
  version: number;
  writer: string;
  sequence: number;
}

export interface Draft extends DraftContent, Claim {
  id: string;
  savedAt: string;
}

export type DraftRefusal = { code: "draft_changed" } | { code: "too_many_drafts"; limit: number };

/** A tab may replace the version that it saw, and also its own last save, whose answer may have been lost. */
const mayReplace = (stored: Draft | undefined, { version, writer }: Omit<Claim, "sequence">): boolean =>
  (stored?.version ?? 0) === version || stored?.writer === writer;

/** Designs that are still being written. They are in no history, and only their owners read them. */
export class Drafts {
  constructor(private readonly table: Table) {}

  async find(drawer: Drawer, id: string): Promise<Draft | undefined> {
    return (await this.table.get<Draft>(keys.draft(drawer, id)))?.data;
  }

  async of(drawer: Drawer): Promise<Draft[]> {
    return (await this.table.all<Draft>(ranges.drafts(drawer))).map(({ data }) => data);
  }

  save(drawer: Drawer, id: string, sent: DraftContent & Claim): Promise<Draft | { refusal: DraftRefusal }> {
    return untilWon(async () => {
      const stored = await this.find(drawer, id);
      if (!mayReplace(stored, sent)) return { refusal: { code: "draft_changed" } };
      if (stored?.writer === sent.writer && stored.sequence >= sent.sequence) return stored;
      const admission = stored ? [] : await this.#admit(drawer);
      if (!admission) return { refusal: { code: "too_many_drafts", limit: DRAFT_LIMITS.inProject } };

      const version = (stored?.version ?? 0) + 1;
      const data = { ...sent, design: (stored ?? sent).design, id, version, savedAt: new Date().toISOString() };
      const put = { ...keys.draft(drawer, id), kind: "draft", data, version } as const;
      await this.table.transact([{ put, ifVersion: version - 1 }, ...admission]);
      return data;
    });
  }

  /** Tells whether it is gone. It stays if it holds changes that the caller has not seen. */
  discard(drawer: Drawer, id: string, claim: Omit<Claim, "sequence">): Promise<boolean> {
    return untilWon(async () => {
      const stored = await this.find(drawer, id);
      if (!stored) return true;
      if (!mayReplace(stored, claim)) return false;
      await this.table.transact([{ remove: keys.draft(drawer, id), ifVersion: stored.version }]);
      return true;
    });
  }

  /** Each new draft raises one counter, so that two cannot both take the last place. */
  async #admit(drawer: Drawer): Promise<Write[] | undefined> {
    const key = keys.draftCounter(drawer);
    const { version = 0 }: Partial<Item<number>> = (await this.table.get<number>(key)) ?? {};
    if ((await this.of(drawer)).length >= DRAFT_LIMITS.inProject) return undefined;
    return [{ put: { ...key, kind: "counter", data: version + 1, version: version + 1 }, ifVersion: version }];
  }
}
