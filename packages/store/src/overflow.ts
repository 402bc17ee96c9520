/**
 * A revision or a thread is one item, unless its texts together are more than an item holds. Then its lists go into
 * further items behind it, which are written and read with it.
 */
import type { Revision, Thread } from "@visto/review";
import { CAPACITY, storedBytes } from "./capacity";
import { keys, type Key } from "./keys";
import type { NewItem } from "./table";

interface Records {
  revision: Revision;
  thread: Thread;
}

const LISTS = {
  revision: ["concessions", "answers", "reassignments", "signatures"],
  thread: ["comments"],
} as const satisfies { [Kind in keyof Records]: (keyof Records[Kind])[] };

/** A stretch of each list that it names. */
type Overflow = Record<string, unknown[]>;

export function itemsOf<Kind extends keyof Records>(kind: Kind, key: Key, record: Records[Kind]): NewItem[] {
  if (storedBytes(record) <= CAPACITY.itemBytes) return [{ ...key, kind, data: record }];

  const names: readonly string[] = LISTS[kind];
  const lists = Object.entries(record).filter(([name, list]) => names.includes(name) && list) as [string, unknown[]][];
  const overflows = packed(lists);
  const emptied = Object.fromEntries(lists.map(([name]) => [name, []]));
  return [
    { ...key, kind, data: { ...record, ...emptied, overflows: overflows.length } },
    ...overflows.map((data, position): NewItem => ({ ...keys.overflow(key, position), kind: "overflow", data })),
  ];
}

function packed(lists: [string, unknown[]][]): Overflow[] {
  const overflows: Overflow[] = [];
  let [last, room]: [Overflow, number] = [{}, 0];
  for (const [name, entries] of lists) {
    for (const entry of entries) {
      const bytes = 1 + storedBytes(entry);
      if (bytes > room) {
        [last, room] = [{}, CAPACITY.itemBytes];
        overflows.push(last);
      }
      (last[name] ??= []).push(entry);
      room -= bytes;
    }
  }
  return overflows;
}

/** The records among a design's items, which are in the order of their keys. One that has shrunk leaves items that it no longer counts. */
export function recordsIn<Kind extends keyof Records>(kind: Kind, items: readonly NewItem[]): Records[Kind][] {
  return items.flatMap((item, position) => {
    if (item.kind !== kind) return [];
    const { overflows = 0, ...record } = item.data as { overflows?: number };
    const whole = record as Overflow;
    for (const { data } of items.slice(position + 1, position + 1 + overflows)) {
      for (const [name, entries] of Object.entries(data as Overflow))
        whole[name] = [...(whole[name] ?? []), ...entries];
    }
    return [record as Records[Kind]];
  });
}
