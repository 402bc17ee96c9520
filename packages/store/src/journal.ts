import type { DesignEvent, ProjectEvent } from "@visto/review";
import { setTimeout as sleep } from "node:timers/promises";
import { EMPTY_CHAIN, extendChain, isChainIntact, tipBefore, type Entry, type Tip } from "./history";
import { keys, type Key, type Range } from "./keys";
import { outboxWrites } from "./outbox";
import type { Item, NewItem, Table, Write } from "./table";

/** The item that holds the state of a design or a project. Its version is the length of its history. */
export interface Head<State> {
  state: State;
  hash: string;
  /** How many other items of the state were written with it. Each has its version. */
  parts?: number;
}

/** What follows from some events: the head's state, the other items of the state that changed, and any other writes. */
interface After {
  state: unknown;
  parts?: NewItem[];
  writes: Write[];
}

export interface History<Event> {
  entries: Entry<Event>[];
  tip: Tip;
  intact: boolean;
}

export interface HistoryRequest<Event> {
  limit: number;
  /** The `next` of the page before. */
  cursor?: number;
  matches(event: Event): boolean;
}

export interface HistoryPage<Event> {
  /** Newest first. */
  entries: Entry<Event>[];
  /** Of the stretch that was read for this page, and of its link to the page before. */
  intact: boolean;
  next?: number;
}

/** A page that matches little stops here and gives a cursor, so that no request reads without bound. */
const MAX_ENTRIES_SEARCHED = 500;

/** For the rest of a transaction to show, of which a read has seen a part. */
const SETTLING_MS = 100;

export function tipOf(head: Item<Head<unknown>> | undefined): Tip {
  return head ? { sequence: head.version ?? 0, hash: head.data.hash } : EMPTY_CHAIN;
}

/**
 * Whether these items show all of the head's transaction, and nothing of a later one. DynamoDB's queries are only
 * read-committed: one that meets a transaction may give some of its items as they were, and some as they now are.
 */
export function isOfOneMoment(head: Item<Head<unknown>>, parts: readonly Item<unknown>[]): boolean {
  const { sequence } = tipOf(head);
  const versions = parts.map(({ version = 0 }) => version).filter((version) => version >= sequence);
  return versions.length === (head.data.parts ?? 0) && versions.every((version) => version === sequence);
}

/** A state and the history behind it, which are only ever written together. */
export class Journal<Event extends DesignEvent | ProjectEvent> {
  constructor(
    private readonly kind: "design" | "project",
    private readonly id: string,
    private readonly headKey: Key,
    private readonly entries: Range,
  ) {}

  /**
   * Appends events and stores the state after them, with whatever else they change, if no one has appended since `tip`
   * was read. It throws `LostRace` only if nothing was written.
   */
  async commit(table: Table, tip: Tip, events: readonly Event[], { state, parts = [], writes }: After): Promise<Tip> {
    const entries = extendChain(this.id, tip, events);
    const last = entries.at(-1) ?? tip;
    const version = last.sequence;
    const head: Head<unknown> = { state, hash: last.hash, parts: parts.length || undefined };
    try {
      await table.transact([
        { put: { ...this.headKey, kind: this.kind, version, data: head }, ifVersion: tip.sequence },
        ...parts.map((part) => ({ put: { ...part, version } })),
        ...entries.map((entry) => ({
          put: {
            ...keys.event(this.entries, entry.sequence),
            kind: `${this.kind}_event` as const,
            type: entry.event.type,
            data: entry,
          },
          ifVersion: 0,
        })),
        ...outboxWrites(this.kind, entries),
        ...writes,
      ]);
    } catch (error) {
      // The SDK sends a request again when its answer is lost, and reports only how the last try went.
      if (!(await this.#holds(table, last))) throw error;
    }
    return { sequence: last.sequence, hash: last.hash };
  }

  async read(table: Table): Promise<History<Event>> {
    const tip = tipOf(await table.get<Head<unknown>>(this.headKey));
    // Entries past the tip were appended between the two reads.
    const upToTip = async (): Promise<Entry<Event>[]> =>
      (await table.all<Entry<Event>>(this.entries))
        .map(({ data }) => data)
        .filter(({ sequence }) => sequence <= tip.sequence);
    let entries = await upToTip();
    if (entries.length < tip.sequence) entries = await sleep(SETTLING_MS).then(upToTip);
    return { entries, tip, intact: isChainIntact(this.id, entries, tip) };
  }

  async page(table: Table, request: HistoryRequest<Event>): Promise<HistoryPage<Event>> {
    const cursor = request.cursor && (await table.get<Entry<Event>>(keys.event(this.entries, request.cursor)));
    const tip = cursor ? tipBefore(cursor.data) : tipOf(await table.get<Head<unknown>>(this.headKey));
    const page = await this.#readBack(table, tip, request);
    return page.intact ? page : sleep(SETTLING_MS).then(() => this.#readBack(table, tip, request));
  }

  async #readBack(table: Table, tip: Tip, { limit, matches }: HistoryRequest<Event>): Promise<HistoryPage<Event>> {
    const [read, entries]: [Entry<Event>[], Entry<Event>[]] = [[], []];
    const isFull = (): boolean => entries.length === limit || read.length === MAX_ENTRIES_SEARCHED;
    const after = keys.event(this.entries, tip.sequence + 1).sk;
    const slice = { descending: true, after, pageSize: limit, most: MAX_ENTRIES_SEARCHED };
    for await (const { data: entry } of table.query<Entry<Event>>(this.entries, slice)) {
      read.unshift(entry);
      if (matches(entry.event)) entries.push(entry);
      if (isFull()) break;
    }
    const [oldest] = read;
    if (!oldest || oldest.sequence === 1 || !isFull()) return { entries, intact: isChainIntact(this.id, read, tip) };
    return { entries, intact: isChainIntact(this.id, read, tip, tipBefore(oldest)), next: oldest.sequence };
  }

  /**
   * Entries are salted, so no other attempt can have made the same hash. A read of one item, unlike a query, never
   * meets half of a transaction.
   */
  async #holds(table: Table, { sequence, hash }: Tip): Promise<boolean> {
    const stored = await table.get<Entry<Event>>(keys.event(this.entries, sequence));
    return stored?.data.hash === hash;
  }
}
