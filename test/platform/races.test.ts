import { createApi } from "@visto/api";
import { createHandler as createCheck } from "@visto/check";
import { renderMemo } from "@visto/memo";
import { connectStore } from "@visto/store";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, it } from "vitest";
import { cancelled } from "../faults/aws-errors";
import { handlersByHand } from "./handlers.fixture";
import { drawing, file, openOffice, personIn } from "./office.fixture";

const { platform, check, queued, sweepIn, through } = await handlersByHand();
const office = await openOffice(platform);
const { engineer } = office;
const { designs } = connectStore(platform.env);

const hook = file(
  "hook.yaml",
  "visto: 1\nbasis: { factor: 2 }\nchecks:\n  hook: { type: limit, demand: 1 kN, capacity: 9 kN }\n",
);

const allQueued = async () => (await queued()).Records;

/** As DynamoDB does, and the embedded table does not: it cancels a transaction that shares an item with one under way. */
async function withConflicts(beforeEach?) {
  const busy = new Set();
  const seen = { transactions: 0, cancelled: 0 };
  const env = await through("dynamodb", async (call, passOn) => {
    const { TransactItems } = JSON.parse(call.body);
    if (!TransactItems) return passOn();
    await beforeEach?.(TransactItems);
    const keys = TransactItems.map((each) => Object.values(each)[0]).map(
      ({ Key, Item = Key }) => Item.pk.S + Item.sk.S,
    );
    seen.transactions++;
    if (keys.some((key) => busy.has(key))) return (seen.cancelled++, cancelled(call, "TransactionConflict"));
    for (const key of keys) busy.add(key);
    await sleep(30);
    return passOn().finally(() => keys.forEach((key) => busy.delete(key)));
  });
  return { env, seen };
}

it("takes in 51 files at once with a few transactions, and checks the revision once", async () => {
  const sheets = Array.from({ length: 50 }, (_, sheet) => file(`${sheet}.txt`, `Sheet ${sheet}`));
  const at = await engineer.upload([hook, ...sheets]);
  const { env, seen } = await withConflicts();
  let memos = 0;
  // On Lambda each delivery has a process of its own.
  const racing = (event) => createCheck(env, (input) => (memos++, renderMemo(input)))(event);

  const answers = await Promise.all((await allQueued()).map((record) => racing({ Records: [record] })));
  expect(answers.flatMap(({ batchItemFailures }) => batchItemFailures)).toEqual([]);
  expect([(await engineer.view(at)).state, memos]).toEqual(["in_review", 1]);
  const { entries, intact } = await engineer.history(at);
  expect([entries.filter(({ event }) => event.type === "file_received").length, intact]).toEqual([51, true]);
  expect(seen.cancelled).toBeGreaterThan(0);
  expect(seen.transactions).toBeLessThan(5 * 51);
});

it("runs no race between the deliveries that share a process", async () => {
  const at = await engineer.upload([hook, drawing, file("notes.txt", "Notes")]);
  const { env, seen } = await withConflicts();
  const shared = createCheck(env);
  await Promise.all((await allQueued()).map((record) => shared({ Records: [record] })));
  expect([(await engineer.view(at)).state, seen]).toEqual(["in_review", { transactions: 4, cancelled: 0 }]);
});

it("spreads approvals in bulk over many guards, so that all get through, and a removal changes each guard", async () => {
  const reviewer = await office.hire("bulk", "reviewer");
  const revisions = await Promise.all(Array.from({ length: 25 }, () => engineer.upload([hook])));
  await createCheck(platform.env, async () => new Uint8Array(1))({ Records: await allQueued() });
  const guards = new Set();
  let beforeCommit = async () => {};
  const { env, seen } = await withConflicts(async (items) => {
    guards.add(items.find(({ ConditionCheck }) => ConditionCheck).ConditionCheck.Key.sk.S);
    await beforeCommit();
  });
  const signer = personIn({ ...platform, send: createApi(env).request }, office.projectId, reviewer);

  const [last, ...others] = revisions;
  const views = await Promise.all(others.map((at) => signer.act("approve", at)));
  expect(views.map(({ state, signatures }) => [state, signatures.length])).toEqual(others.map(() => ["approved", 1]));
  expect(seen.cancelled).toBeGreaterThan(0);
  expect(guards.size).toBeGreaterThan(4);

  beforeCommit = () => office.remove(reviewer);
  await expect(signer.act("approve", last)).rejects.toMatchObject({ problem: { code: "role_required" } });
});

it.each([
  ["within minutes", 3],
  ["even after a day's stop", 25 * 60],
])("gives files whose events were lost their verdict, %s", async (_, minutes) => {
  await sweepIn(0);
  await allQueued();
  const at = await engineer.upload([hook, drawing]);
  const [first] = await allQueued();
  await check({ Records: [first] });
  await sweepIn(1);
  expect(await allQueued()).toEqual([]);

  await sweepIn(minutes);
  await check({ Records: await allQueued() });
  expect((await designs.locate(at.design, at.revision)).revision.state).toBe("in_review");
});
