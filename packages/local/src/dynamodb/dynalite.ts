/**
 * The only file that knows dynalite's insides, which is why its version is pinned. We use its validation, expressions
 * and queries, and give it our own storage, where a transaction and its stream records can be one atomic write.
 */
import { table } from "@visto/store/resources";
import type { AttributeValue } from "aws-lambda";
import { createRequire } from "node:module";
import { Readable } from "node:stream";
import { DynamoDbError, invalid } from "./dynamodb-error";

export const tableName = "visto";
const maxItemBytes = 400 * 1024;

export const readActions = ["GetItem", "BatchGetItem", "Query", "Scan"] as const;
export const writeActions = ["PutItem", "UpdateItem", "DeleteItem", "BatchWriteItem"] as const;
export type Action = (typeof readActions)[number] | (typeof writeActions)[number];

export type Item = Record<string, AttributeValue>;
export type Request = Record<string, unknown>;

export interface KeyRange {
  gt?: string;
  gte?: string;
  lt?: string;
  lte?: string;
  reverse?: boolean;
  limit?: number;
}

/** The table as one request sees it. */
export interface Items {
  get(key: string): Promise<Item | undefined>;
  values(range: KeyRange): AsyncIterable<Item>;
  /** `undefined` deletes. */
  set(key: string, item: Item | undefined): Promise<void>;
}

type Callback<Value> = (error: unknown, value: Value) => void;

const require = createRequire(import.meta.url);
const validations = require("dynalite/validations") as {
  checkTypes(request: Request, types: object): Request;
  checkValidations(request: Request, types: object, custom: unknown, store: object): void;
};
const db = require("dynalite/db") as { itemSize(item: Item): number };

const options = { maxItemSize: maxItemBytes };
const description = {
  TableName: tableName,
  KeySchema: [
    { AttributeName: table.partitionKey, KeyType: "HASH" },
    { AttributeName: table.sortKey, KeyType: "RANGE" },
  ],
  AttributeDefinitions: [table.partitionKey, table.sortKey].map((name) => ({
    AttributeName: name,
    AttributeType: "S",
  })),
};

/** Validates a request, and gives the function that carries it out. */
export function prepare(action: Action, request: Request): (items: Items) => Promise<object> {
  const file = action.charAt(0).toLowerCase() + action.slice(1);
  const { types, custom } = require(`dynalite/validations/${file}`) as { types: object; custom: unknown };
  const run = require(`dynalite/actions/${file}`) as (store: object, request: Request, done: Callback<object>) => void;
  try {
    const parsed = validations.checkTypes({ ...request }, types);
    validations.checkValidations(parsed, types, custom, { options });
    return (items) =>
      new Promise<object>((resolve, reject) => {
        run(storeOver(items), parsed, (error, response) => (error ? reject(error) : resolve(response)));
      }).catch(rethrow);
  } catch (error) {
    return rethrow(error);
  }
}

/** A write is measured for its own limit, its transaction's and its stream record. */
const sizes = new WeakMap<Item, number>();

/** DynamoDB counts UTF-8 bytes and dynalite counts characters, so each byte is first made a character. */
export function sizeOf(item: Item): number {
  const size = sizes.get(item) ?? db.itemSize(JSON.parse(Buffer.from(JSON.stringify(item)).toString("latin1")) as Item);
  sizes.set(item, size);
  return size;
}

/** Node's `callbackify` would cost more than the look-up, as these are made for each request. */
function callBack(done: Callback<unknown>, work: Promise<unknown>): void {
  work.then(
    (value) => process.nextTick(done, null, value),
    (error: unknown) => process.nextTick(done, error),
  );
}

function storeOver(items: Items): object {
  async function put(key: string, item: Item): Promise<void> {
    if (sizeOf(item) > maxItemBytes) throw invalid("Item size has exceeded the maximum allowed size");
    await items.set(key, item);
  }
  const itemDb = {
    get: (key: string, done: Callback<unknown>) => callBack(done, items.get(key)),
    put: (key: string, item: Item, done: Callback<unknown>) => callBack(done, put(key, item)),
    del: (key: string, done: Callback<unknown>) => callBack(done, items.set(key, undefined)),
    createValueStream: (range: KeyRange) => Readable.from(items.values(range)),
    // Writes already run one at a time.
    lock: (_key: string, locked: (release: (done: unknown) => unknown) => void) => locked((done) => done),
  };
  return {
    options,
    getItemDb: () => itemDb,
    getTable: (name: string, done: Callback<object>) =>
      done(
        name === tableName ? null : new DynamoDbError("ResourceNotFoundException", "Requested resource not found"),
        description,
      ),
  };
}

function rethrow(error: unknown): never {
  const { body, message } = error as { body?: { __type: string }; message: string };
  throw body ? new DynamoDbError(body.__type.replace(/.*#/, ""), message) : error;
}
