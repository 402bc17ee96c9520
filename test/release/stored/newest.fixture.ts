import { DynamoDB, paginateScan } from "@aws-sdk/client-dynamodb";
import { startServices } from "@visto/local";
import { prefixes } from "@visto/store/resources";
import { describe, expect, it, onTestFinished } from "vitest";
import { WholeBucket } from "../../../packages/store/src/backup/whole-bucket";
import { clientConfig } from "../../../packages/store/src/client-config";
import { FORMAT, ITEM_KINDS } from "../../../packages/store/src/format";
import { lists } from "../../../packages/store/src/list-rows";
import { mentionsOf } from "../../../packages/store/src/mentions";
import { entriesOf } from "../backup.fixture";

/** With the reason why no stored installation has one. */
const NEVER_LEFT = {
  restore: "It is there only during a restore, and a folder is not served until that is finished.",
  placeholder: "The same.",
  answers: "Only an answer of over 5.8 MB goes there, and Visto never reads it again.",
};

/** These are short-lived, or made again on request. */
const NOT_BACKED_UP = {
  kinds: ["address_change", "arrival", "memo_preview", "progress", "sign_in_link", "survey"],
  shelves: ["annotated", "dossiers", "previews"],
};

const sorted = (names: string[]) => [...new Set(names)].sort();
const left = (names: readonly string[]) => sorted(names.filter((name) => !(name in NEVER_LEFT)));
const shelfOf = (key: string) => key.split("/")[0];
const listOf = (pk: string) => pk.split("#")[1];

async function contentsOf(dataFolder) {
  const { env, stop } = await startServices({ dataFolder, allowedOrigins: [] });
  onTestFinished(stop);
  const client = new DynamoDB(clientConfig(env.VISTO_DYNAMODB_ENDPOINT));
  const pages = await Array.fromAsync(paginateScan({ client }, { TableName: env.VISTO_TABLE }));
  return { items: pages.flatMap(({ Items }) => Items), objects: await Array.fromAsync(new WholeBucket(env).keys()) };
}

/** When one of these fails, the store writes something new: add it to a story, and record this version's installation. */
export function describeNewest({ unpack, backup, revisions }): void {
  describe("the newest stored installation", () => {
    it("has every kind of item, every list and every shelf, and its backup has all of them that last", async () => {
      const { items, objects } = await contentsOf(await unpack());
      expect(sorted(items.map(({ format }) => format.N))).toEqual([String(FORMAT)]);
      expect(sorted(items.map(({ kind }) => kind.S))).toEqual(left(ITEM_KINDS));
      expect(sorted(objects.map(shelfOf))).toEqual(left(Object.keys(prefixes)));
      expect(sorted(items.flatMap(({ kind, pk }) => (kind.S === "row" ? listOf(pk.S) : [])))).toEqual(
        sorted([...Object.values(lists), mentionsOf].map((list) => listOf(list().pk))),
      );

      const entries = await entriesOf(backup);
      const lines = entries.get("table.jsonl").toString().trimEnd().split("\n");
      // The counter of a window of time expires with it.
      const lasting = items.filter(
        ({ kind, ttl }) => !NOT_BACKED_UP.kinds.includes(kind.S) && !(kind.S === "counter" && ttl),
      );
      expect(lines.map((line) => JSON.parse(line))).toEqual(lasting);
      const isKept = (key) => shelfOf(key) !== "incoming" && !NOT_BACKED_UP.shelves.includes(shelfOf(key));
      expect([...entries.keys()]).toEqual(expect.arrayContaining(objects.filter(isKept).map((key) => `bucket/${key}`)));
    });

    const commentsOf = ({ threads }) => threads.flatMap(({ comments }) => comments);
    it.each(
      Object.entries({
        "a client's sealed memo": ({ sealedClientMemoSha256 }) => sealedClientMemoSha256,
        "an internal file": ({ files }) => files.some(({ internal }) => internal),
        "a sealed audit with a misreading": ({ outcome, memo, concessions }) =>
          outcome?.audit && memo === "sealed" && concessions[0]?.isMisreading,
        "an answer to a warning": ({ answers }) => answers.length > 0,
        "a hidden revision": ({ hidden }) => hidden,
        "a stand-in's approval": ({ signatures }) => signatures.some(({ onBehalfOf }) => onBehalfOf),
        "a picture": (revision) => commentsOf(revision).some(({ pictures }) => pictures),
        "a mention": (revision) => commentsOf(revision).some(({ mentions }) => mentions),
        "a pin": ({ threads }) => threads.some(({ pin }) => pin),
        "an open recall": ({ recall }) => recall?.standing === "open",
        "a conceded recall": ({ recall }) => recall?.standing === "conceded",
      }),
    )("has %s", (_, has) => expect(revisions.some(has)).toBe(true));
  });
}
