import { functions, type StreamFilter } from "@visto/store/resources";
import type { DynamoDBBatchResponse, DynamoDBStreamEvent } from "aws-lambda";
import { setTimeout as sleep } from "node:timers/promises";
import type { StreamRecord, TableStream } from "../dynamodb/table-stream";
import { invoke, type Handler } from "./invoke";
import { repeat } from "./repeat";

type StreamHandler = Handler<DynamoDBStreamEvent, DynamoDBBatchResponse>;

const recordsPerRead = 100;
/** A consumer that has caught up lets records gather, and the request that wrote them finish. So does Lambda, for longer. */
const gatherMs = 50;
const longestBackoffMs = 5000;

/**
 * Feeds the table's stream to a function, in order. A failure holds the stream at the failed record, which is retried
 * and at last skipped, as Lambda does with `ReportBatchItemFailures`.
 */
export function startStreamTrigger(
  name: "notify" | "seal",
  handler: StreamHandler,
  stream: TableStream,
  firstBackoffMs = 100,
): AsyncDisposable {
  const { batchSize, retries, inserts } = functions[name].trigger;
  let failures = { of: "", count: 0 };
  let hasCaughtUp = false;

  /** The first record of the batch that was not handled, if there is one. */
  async function deliver(batch: StreamRecord[], stopping: AbortSignal): Promise<StreamRecord | undefined> {
    if (batch.length === 0) return undefined;
    try {
      const { batchItemFailures } = await invoke(name, handler, { Records: batch });
      if (batchItemFailures.length === 0) return undefined;
      const failed = new Set(batchItemFailures.map(({ itemIdentifier }) => itemIdentifier));
      return batch.find(({ eventID }) => failed.has(eventID)) ?? batch[0];
    } catch (error) {
      if (!stopping.aborted) console.warn(`${name} failed:`, error);
      return batch[0];
    }
  }

  return repeat(name, async (signal) => {
    await stream.wait(name, signal);
    if (hasCaughtUp) await sleep(gatherMs);
    const records = await stream.read(name, recordsPerRead);
    const wanted = records.filter((record) => isWanted(record, inserts));
    // A retry goes alone, so that a record is never skipped for the fault of one behind it.
    const batch = wanted.slice(0, wanted[0]?.eventID === failures.of ? 1 : batchSize);
    const failed = await deliver(batch, signal);

    const next = failed ?? wanted[batch.length];
    const lastDone = next ? records[records.indexOf(next) - 1] : records.at(-1);
    if (lastDone) await stream.acknowledge(name, lastDone);
    hasCaughtUp = !next && records.length < recordsPerRead;
    if (!failed) return;

    signal.throwIfAborted();
    failures = { of: failed.eventID, count: failures.of === failed.eventID ? failures.count + 1 : 1 };
    if (failures.count > retries) {
      console.warn(`${name} skipped ${JSON.stringify(failed.dynamodb?.Keys)} after ${retries} retries.`);
      await stream.acknowledge(name, failed);
    } else {
      await sleep(Math.min(firstBackoffMs * 2 ** (failures.count - 1), longestBackoffMs), undefined, { signal });
    }
  });
}

function isWanted({ eventName, dynamodb }: StreamRecord, filter: StreamFilter): boolean {
  return (
    eventName === "INSERT" &&
    Object.entries(filter).every(([name, values]) => values.some((value) => dynamodb?.NewImage?.[name]?.S === value))
  );
}
