import { Level } from "level";
import { isDeepStrictEqual } from "node:util";
import { Draft, type Change, type StoredItems } from "./draft";
import { prepare, readActions, writeActions, type Action, type Item, type Request } from "./dynalite";
import { DynamoDbError } from "./dynamodb-error";
import { RequestTokens } from "./request-tokens";
import { openTableStream, type TableStream, type Write } from "./table-stream";
import { itemOnFailure, planTransaction } from "./transaction";

const ITEMS_IN_A_STEP = 100;

export interface Database {
  stream: TableStream;
  answer(action: string, request: Request): Promise<object>;
  close(): Promise<void>;
}

/**
 * Writes run one at a time, and each reaches the disk with its stream records as one synced batch. Reads run at once,
 * each on a snapshot. So neither a reader nor a crash meets half a transaction.
 */
export async function openDatabase(folder: string): Promise<Database> {
  const db = new Level(folder);
  await db.open();
  const items = db.sublevel<string, Item>("item", { valueEncoding: "json" });
  await items.open();
  const stream = await openTableStream(db);
  const tokens = new RequestTokens();
  let lastWrite: Promise<unknown> = Promise.resolve();

  function inTurn<Value>(write: () => Promise<Value>): Promise<Value> {
    const result = lastWrite.then(write);
    lastWrite = result.catch(() => undefined);
    return result;
  }

  async function commit(planned: Change[]): Promise<void> {
    // DynamoDB streams no record of a write that changes nothing. Cloning gives dynalite's bare objects a prototype.
    const changes = planned.filter(({ before, after }) =>
      before && after ? !isDeepStrictEqual(before, structuredClone(after)) : before !== after,
    );
    const writes = changes.map(({ key, after }): Write =>
      after ? { type: "put", sublevel: items, key, value: after } : { type: "del", sublevel: items, key },
    );
    await stream.commit(writes, changes);
  }

  /** LevelDB's own threads would cost more than the look-up, so an item is read at once, and a range in large steps. */
  const storedAt = (snapshot?: ReturnType<typeof db.snapshot>): StoredItems => ({
    get: async (key) => items.getSync(key, { snapshot }),
    async *values(range) {
      await using cursor = items.values({ ...range, snapshot });
      for (let step; (step = await cursor.nextv(ITEMS_IN_A_STEP)).length > 0;) yield* step;
    },
  });

  async function read(action: Action, request: Request): Promise<object> {
    await using snapshot = db.snapshot();
    return await prepare(action, request)(new Draft(storedAt(snapshot)));
  }

  async function write(action: Action, request: Request): Promise<object> {
    const draft = new Draft(storedAt());
    try {
      const response = await prepare(action, request)(draft);
      await commit(draft.changes);
      return response;
    } catch (error) {
      if (!(error instanceof DynamoDbError && error.type === "ConditionalCheckFailedException")) throw error;
      throw new DynamoDbError(error.type, error.message, itemOnFailure(request, draft));
    }
  }

  async function transact(request: Request): Promise<object> {
    await tokens.once(request, async () => commit(await planTransaction(request, storedAt())));
    return {};
  }

  return {
    stream,
    async answer(action, request) {
      if (isOneOf(readActions, action)) return read(action, request);
      if (isOneOf(writeActions, action)) return inTurn(() => write(action, request));
      if (action === "TransactWriteItems") return inTurn(() => transact(request));
      throw new DynamoDbError("UnknownOperationException", `The local table does not offer ${action}.`);
    },
    close: () => inTurn(() => db.close()),
  };
}

function isOneOf(actions: readonly Action[], action: string): action is Action {
  return actions.some((known) => known === action);
}
