import { functions, table, type FunctionName } from "@visto/store/resources";
import type { DynamoDBRecord } from "aws-lambda";
import type { BatchOperation, Level } from "level";
import { EventEmitter, once } from "node:events";
import { account, arnOf } from "../account";
import type { Change } from "./draft";
import { sizeOf, tableName } from "./dynalite";

export type Write = BatchOperation<Level, string, unknown>;

/** `eventID` is also the record's sequence number. */
export type StreamRecord = DynamoDBRecord & { eventID: string };

/** The table's changes in the order of their commits. Each consumer has a checkpoint, and reads on from it. */
export interface TableStream {
  read(consumer: FunctionName, limit?: number): Promise<StreamRecord[]>;
  /** Moves the consumer's checkpoint past this record. A record is deleted once all consumers have passed it. */
  acknowledge(consumer: FunctionName, record: StreamRecord): Promise<void>;
  /** Resolves when the consumer has something to read. */
  wait(consumer: FunctionName, signal: AbortSignal): Promise<void>;
  /** Tells of each commit from now on, once it is on disk. There is no checkpoint, and no second telling. */
  follow(listener: (records: StreamRecord[]) => void): void;
}

export interface StreamWriter {
  /** Commits the writes and the changes' records as one synced batch. Calls must not overlap. */
  commit(writes: Write[], changes: Change[]): Promise<void>;
}

const consumers = Object.entries(functions).flatMap(([name, { trigger }]) => (trigger.source === "stream" ? name : []));

/** DynamoDB's sequence numbers have at least 21 digits. Padded, they sort as text. */
const sequenceNumber = (position: number): string => String(position).padStart(21, "0");

export async function openTableStream(db: Level): Promise<TableStream & StreamWriter> {
  const records = db.sublevel<string, StreamRecord>("stream", { valueEncoding: "json" });
  const checkpoints = db.sublevel<string, number>("checkpoint", { valueEncoding: "json" });
  const positions = new Map(await checkpoints.iterator().all());
  const positionOf = (consumer: string): number => positions.get(consumer) ?? 0;
  const [newest] = await records.keys({ reverse: true, limit: 1 }).all();
  let end = Math.max(Number(newest ?? 0), ...positions.values());
  let trimmed = Math.min(...consumers.map(positionOf));
  const events = new EventEmitter();

  return {
    async commit(writes, changes) {
      const added = changes.map((change, index) => recordOf(change, sequenceNumber(end + index + 1)));
      const puts = added.map((value): Write => ({ type: "put", sublevel: records, key: value.eventID, value }));
      await db.batch<string, unknown>([...writes, ...puts], { sync: true });
      end += added.length;
      events.emit("commit", added);
    },
    read: (consumer, limit) => records.values({ gt: sequenceNumber(positionOf(consumer)), limit }).all(),
    async acknowledge(consumer, { eventID }) {
      // Not synced: a checkpoint lost with the power only delivers records again, as Lambda may.
      await checkpoints.put(consumer, Number(eventID));
      positions.set(consumer, Number(eventID));
      const range = { gt: sequenceNumber(trimmed) };
      trimmed = Math.min(...consumers.map(positionOf));
      await records.clear({ ...range, lte: sequenceNumber(trimmed) });
    },
    async wait(consumer, signal) {
      while (positionOf(consumer) >= end) await once(events, "commit", { signal });
    },
    follow: (listener) => void events.on("commit", listener),
  };
}

function recordOf({ before, after }: Change, SequenceNumber: string): StreamRecord {
  const keyNames: string[] = [table.partitionKey, table.sortKey];
  const Keys = Object.fromEntries(Object.entries(after ?? before ?? {}).filter(([name]) => keyNames.includes(name)));
  return {
    eventID: SequenceNumber,
    eventName: !after ? "REMOVE" : before ? "MODIFY" : "INSERT",
    eventVersion: "1.1",
    eventSource: "aws:dynamodb",
    eventSourceARN: arnOf("dynamodb", `table/${tableName}/stream/local`),
    awsRegion: account.region,
    dynamodb: {
      ApproximateCreationDateTime: Math.floor(Date.now() / 1000),
      Keys,
      NewImage: after,
      SequenceNumber,
      SizeBytes: sizeOf(Keys) + sizeOf(after ?? {}),
      StreamViewType: table.streamView,
    },
  };
}
