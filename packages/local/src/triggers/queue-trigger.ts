import { SQS, type Message } from "@aws-sdk/client-sqs";
import type { Turn } from "@visto/check";
import { functions } from "@visto/store/resources";
import type { SQSBatchResponse, SQSEvent, SQSRecord, SQSRecordAttributes } from "aws-lambda";
import { account, arnOf, clientSettings } from "../account";
import { queueNames, queueUrl } from "../fauxqs/provision";
import { invoke, type Handler } from "./invoke";
import { LongLane } from "./long-lane";
import { repeat, together } from "./repeat";

/** Of ordinary checks. One that turns out to be long gives up its place here, and waits for one in the long lane. */
const concurrency = 3;

/**
 * On AWS a message stays hidden for most of an hour. Here it gets a short lease that is renewed while the handler runs,
 * so that a check cut off by a crash is run again within seconds.
 */
const leaseSeconds = 5;
const renewEveryMs = 1000;
const retryAfterSeconds = 1;

/** Feeds the check queue to its function. The queue itself counts receives and moves a message to the dead letters. */
export function startQueueTrigger(
  handler: Handler<SQSEvent, SQSBatchResponse>,
  endpoint: string,
  lane = new LongLane(),
): AsyncDisposable {
  const sqs = new SQS({ ...clientSettings(endpoint), cacheMiddleware: true });
  const QueueUrl = queueUrl(endpoint, queueNames.check);
  /** The latest receipt of each message that is being handled, by its id. */
  const receipts = new Map<string, string>();

  const leaseOf = ({ messageId }: SQSRecord): { QueueUrl: string; ReceiptHandle: string | undefined } => ({
    QueueUrl,
    ReceiptHandle: receipts.get(messageId),
  });

  /** A lease that cannot be changed only runs out, which brings the message back. */
  const hide = (record: SQSRecord, VisibilityTimeout: number): Promise<unknown> =>
    sqs.changeMessageVisibility({ ...leaseOf(record), VisibilityTimeout }).catch(() => undefined);

  async function receive(abortSignal: AbortSignal): Promise<SQSRecord[]> {
    const { Messages = [] } = await sqs.receiveMessage(
      {
        QueueUrl,
        MaxNumberOfMessages: functions.check.trigger.batchSize,
        WaitTimeSeconds: 20,
        VisibilityTimeout: leaseSeconds,
        MessageSystemAttributeNames: ["All"],
      },
      { abortSignal },
    );
    const records = Messages.map(recordOf);
    // A handler that blocks the process outlasts its lease. Its message then comes again, and is not handled twice.
    const fresh = records.filter(({ messageId }) => !receipts.has(messageId));
    for (const { messageId, receiptHandle } of records) receipts.set(messageId, receiptHandle);
    return fresh;
  }

  /** The ids of the messages that failed. */
  async function handle(Records: SQSRecord[], stopping: AbortSignal, inTurn: Turn): Promise<string[]> {
    const renewal = setInterval(() => {
      if (!stopping.aborted) for (const record of Records) void hide(record, leaseSeconds);
    }, renewEveryMs).unref();
    try {
      const { batchItemFailures } = await invoke("check", handler, { Records }, inTurn);
      return batchItemFailures.map(({ itemIdentifier }) => itemIdentifier);
    } catch (error) {
      if (!stopping.aborted) console.warn("check failed:", error);
      return Records.map(({ messageId }) => messageId);
    } finally {
      clearInterval(renewal);
    }
  }

  async function serve(records: SQSRecord[], stopping: AbortSignal, inTurn: Turn): Promise<void> {
    try {
      const failed = await handle(records, stopping, inTurn);
      for (const record of records) {
        await (failed.includes(record.messageId)
          ? hide(record, retryAfterSeconds)
          : sqs.deleteMessage(leaseOf(record)));
      }
    } finally {
      for (const { messageId } of records) receipts.delete(messageId);
    }
  }

  async function step(stopping: AbortSignal): Promise<void> {
    const records = await receive(stopping);
    if (records.length === 0) return;
    const stepsAside = Promise.withResolvers<undefined>();
    const inTurn: Turn = async (run) => {
      stepsAside.resolve(undefined);
      using _place = await lane.enter();
      stopping.throwIfAborted();
      return await run(stopping);
    };
    // A message that a long run fails to delete comes again, and finds its revision checked.
    await Promise.race([serve(records, stopping, inTurn), stepsAside.promise]);
  }

  return together(Array.from({ length: concurrency }, () => repeat("check", step)));
}

function recordOf({ MessageId = "", ReceiptHandle = "", Body = "", MD5OfBody = "", Attributes }: Message): SQSRecord {
  return {
    messageId: MessageId,
    receiptHandle: ReceiptHandle,
    body: Body,
    md5OfBody: MD5OfBody,
    attributes: Attributes as SQSRecordAttributes,
    messageAttributes: {},
    eventSource: "aws:sqs",
    eventSourceARN: arnOf("sqs", queueNames.check),
    awsRegion: account.region,
  };
}
