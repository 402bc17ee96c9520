import {
  DynamoDB,
  TransactionCanceledException,
  type AttributeValue,
  type TransactWriteItem,
} from "@aws-sdk/client-dynamodb";
import { marshall, unmarshall } from "@aws-sdk/util-dynamodb";
import { assertOneTransaction } from "./capacity";
import { clientConfig } from "./client-config";
import { assertReadable, FORMAT, type ItemKind } from "./format";
import type { Key, Range } from "./keys";
import type { Environment } from "./resources";
import { LostRace } from "./retry";

/** What every item has. Its own content is under `data`. */
export interface Item<Data> extends Key {
  format: number;
  kind: ItemKind;
  data: Data;
  /** Rises with each change. On the state of a design or a project, it is the length of the history. */
  version?: number;
  /** An event's type, where the stream's filters can see it. */
  type?: string;
  ttl?: number;
}

export type NewItem<Data = unknown> = Omit<Item<Data>, "format">;

/** Version 0 means that the item does not exist, and "none" that it has never been given a version. A check also passes if there is no item. */
export type Write =
  | { put: NewItem; ifVersion?: number | "none" }
  | { remove: Key; ifVersion?: number }
  | { check: Key; ifVersion: number };

/** Writes an item's new content, unless someone else has changed it since it was read. */
export function replacing<Data>(item: Item<Data>, data: Data): Write {
  return { put: { ...item, data, version: (item.version ?? 0) + 1 }, ifVersion: item.version ?? "none" };
}

export interface Slice {
  descending?: boolean;
  /** The sort key after which to begin. */
  after?: string;
  /** Of the first page. Each later one is twice the one before, so a reader that goes far asks few times. */
  pageSize?: number;
  /** How many items to read in all, when there is a `pageSize`. */
  most?: number;
}

type Attributes = Key & Record<string, unknown>;
type Marshalled = Record<string, AttributeValue>;

const marshalled = (fields: object): Marshalled => marshall(fields, { removeUndefinedValues: true });

const WORTH_RETRYING = [
  "ConditionalCheckFailed",
  "TransactionConflict",
  "ThrottlingError",
  "ProvisionedThroughputExceeded",
];

/** The DynamoDB table. Every read is strongly consistent, and only `keysAfter` is a scan. */
export class Table {
  readonly #client: DynamoDB;
  readonly #name: string;

  constructor(env: Pick<Environment, "VISTO_TABLE" | "VISTO_DYNAMODB_ENDPOINT">) {
    this.#name = env.VISTO_TABLE;
    // Without the cache, which the document client forbids, the SDK sorts and chains its middleware for every call.
    this.#client = new DynamoDB({ ...clientConfig(env.VISTO_DYNAMODB_ENDPOINT), cacheMiddleware: true });
  }

  async get<Data>(key: Key): Promise<Item<Data> | undefined> {
    const { Item } = await this.#client.getItem({ TableName: this.#name, Key: marshalled(key), ConsistentRead: true });
    return Item && readItem<Data>(unmarshall(Item));
  }

  /** Reads a range lazily, a page at a time. */
  async *query<Data>(range: Range, slice: Slice = {}): AsyncGenerator<Item<Data>> {
    for await (const attributes of this.unread(range, slice)) yield readItem<Data>(attributes);
  }

  /** The same items as they are stored, whatever their format. */
  async *unread({ pk, prefix }: Range, slice: Slice): AsyncGenerator<Attributes> {
    const { descending, after } = slice;
    let { pageSize, most: left = Infinity } = slice;
    let start = after ? marshalled({ pk, sk: after }) : undefined;
    do {
      const page = await this.#client.query({
        TableName: this.#name,
        KeyConditionExpression: "pk = :pk AND begins_with(sk, :prefix)",
        ExpressionAttributeValues: marshalled({ ":pk": pk, ":prefix": prefix }),
        ConsistentRead: true,
        ScanIndexForward: !descending,
        ExclusiveStartKey: start,
        Limit: pageSize && Math.min(pageSize, left),
      });
      for (const item of page.Items ?? []) yield unmarshall(item) as Attributes;
      start = page.LastEvaluatedKey;
      left -= page.Count ?? 0;
      pageSize &&= 2 * pageSize;
    } while (start && left > 0);
  }

  async all<Data>(range: Range): Promise<Item<Data>[]> {
    const items: Item<Data>[] = [];
    for await (const item of this.query<Data>(range)) items.push(item);
    return items;
  }

  /** One page of all the table's keys, and nothing else of their items. The last page has no `next`. */
  async keysAfter(after: Key | undefined, pageSize: number): Promise<{ keys: Key[]; next?: Key }> {
    const { Items = [], LastEvaluatedKey } = await this.#client.scan({
      TableName: this.#name,
      Select: "SPECIFIC_ATTRIBUTES",
      ProjectionExpression: "pk, sk",
      ConsistentRead: true,
      ExclusiveStartKey: after && marshalled(after),
      Limit: pageSize,
    });
    const keyOf = (key: Marshalled): Key => unmarshall(key) as Key;
    return { keys: Items.map(keyOf), next: LastEvaluatedKey && keyOf(LastEvaluatedKey) };
  }

  async put(item: NewItem): Promise<void> {
    await this.#client.putItem({ TableName: this.#name, Item: marshalled({ ...item, format: FORMAT }) });
  }

  /** Deletes an item and returns it. Of two callers, only one gets it. */
  async take<Data>(key: Key): Promise<Item<Data> | undefined> {
    const { Attributes } = await this.#client.deleteItem({
      TableName: this.#name,
      Key: marshalled(key),
      ReturnValues: "ALL_OLD",
    });
    return Attributes && readItem<Data>(unmarshall(Attributes));
  }

  /** Adds one to a counter, and returns its new value. */
  async nextCount(key: Key, ttl?: number): Promise<number> {
    const { Attributes } = await this.#client.updateItem({
      TableName: this.#name,
      Key: marshalled(key),
      UpdateExpression: `SET #format = :format, #kind = :kind${ttl ? ", #ttl = :ttl" : ""} ADD #data :one`,
      ExpressionAttributeNames: {
        "#format": "format",
        "#kind": "kind",
        "#data": "data",
        ...(ttl && { "#ttl": "ttl" }),
      },
      ExpressionAttributeValues: marshalled({
        ":format": FORMAT,
        ":kind": "counter",
        ":one": 1,
        ...(ttl && { ":ttl": ttl }),
      }),
      ReturnValues: "ALL_NEW",
    });
    return readItem<number>(unmarshall(Attributes ?? {})).data;
  }

  /** Makes all of the writes or none. Throws `LostRace` when it is worth reading again and retrying. */
  async transact(writes: Write[]): Promise<void> {
    assertOneTransaction(writes);
    try {
      await this.#client.transactWriteItems({ TransactItems: writes.map((write) => this.#transactItem(write)) });
    } catch (error) {
      const reasons = error instanceof TransactionCanceledException ? (error.CancellationReasons ?? []) : [];
      throw reasons.some(({ Code = "" }) => WORTH_RETRYING.includes(Code)) ? new LostRace({ cause: error }) : error;
    }
  }

  #transactItem(write: Write): TransactWriteItem {
    const TableName = this.#name;
    if ("check" in write) {
      const condition = atVersion(write.ifVersion);
      const ConditionExpression = `attribute_not_exists(pk) OR ${condition.ConditionExpression}`;
      return { ConditionCheck: { TableName, Key: marshalled(write.check), ...condition, ConditionExpression } };
    }
    const condition = write.ifVersion === undefined ? {} : atVersion(write.ifVersion);
    if ("remove" in write) return { Delete: { TableName, Key: marshalled(write.remove), ...condition } };
    return { Put: { TableName, Item: marshalled({ ...write.put, format: FORMAT }), ...condition } };
  }
}

interface Condition {
  ConditionExpression: string;
  ExpressionAttributeNames?: Record<string, string>;
  ExpressionAttributeValues?: Marshalled;
}

function atVersion(version: number | "none"): Condition {
  if (version === 0) return { ConditionExpression: "attribute_not_exists(pk)" };
  const ExpressionAttributeNames = { "#version": "version" };
  if (version === "none") return { ConditionExpression: "attribute_not_exists(#version)", ExpressionAttributeNames };
  return {
    ConditionExpression: "#version = :version",
    ExpressionAttributeNames,
    ExpressionAttributeValues: marshalled({ ":version": version }),
  };
}

export function readItem<Data>(attributes: Record<string, unknown>): Item<Data> {
  assertReadable(attributes.format, `The item ${String(attributes.pk)} ${String(attributes.sk)}`);
  return attributes as unknown as Item<Data>;
}
