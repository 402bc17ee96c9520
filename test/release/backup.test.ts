import { fillDataFolder, startPlatform } from "@visto/local";
import { connectStore } from "@visto/store";
import { randomBytes } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { backup, restore } from "../../packages/cli/src/commands/backup";
import { servicesForTest, temporaryFolder } from "../../packages/local/src/services.fixture";
import { altered, asDeployed, contentsOf, entriesOf, newPath, withDoor } from "./backup.fixture";
import { STORED } from "./stored/stored.fixture";

/** The first is the smaller, and the newest holds every kind of thing. */
const [stored, newest] = [STORED[0], STORED.at(-1)];

beforeEach(() => void vi.spyOn(process.stdout, "write").mockReturnValue(true));
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

async function backedUp(installation) {
  const path = newPath();
  await backup(path, installation);
  return path;
}

it("moves an installation to a deployed one and back with nothing changed, and no entry inserted twice", async () => {
  const deployed = await servicesForTest();
  await restore(newest.backup, asDeployed(deployed.env));
  const inserted = (await deployed.stream.read("notify")).filter(({ eventName }) => eventName === "INSERT");
  const entries = inserted.map(({ dynamodb }) => dynamodb.NewImage).filter(({ kind }) => kind.S.endsWith("_event"));
  // Only what had yet to be announced when the backup was taken.
  const { unannounced } = JSON.parse((await entriesOf(newest.backup)).get("visto-backup.json").toString());
  expect(entries.map(({ pk, sk }) => `${pk.S} ${sk.S}`).sort()).toEqual(
    unannounced.map(({ pk, sk }) => `${pk} ${sk}`).sort(),
  );
  expect(entries.map(({ type }) => type.S)).toContain("approved");

  const data = newPath("data");
  await restore(await backedUp(asDeployed(deployed.env)), { data });
  const returned = await backedUp({ data });
  expect(await contentsOf(returned)).toEqual(await contentsOf(newest.backup));
  expect(statSync(returned).mode & 0o777).toBe(0o600);
});

it("backs up a local installation while it runs, and restores it with a file that goes as a stream", async () => {
  const source = await servicesForTest();
  const bytes = randomBytes(5 * 2 ** 20);
  const { bucket, accounts } = connectStore(source.env);
  const mark = { shelf: "files", project: "p", sha256: await bucket.keep("files", "p", bytes) };
  for (const shelf of ["dossiers", "annotated", "answers"]) await bucket.keep(shelf, "p", bytes.subarray(0, 9));
  const account = await accounts.findOrCreate("someone@visto.test", { name: "Someone" });
  const path = await backedUp({ data: source.dataFolder });
  expect([...(await entriesOf(path)).keys()]).toEqual([
    "visto-backup.json",
    "table.jsonl",
    `bucket/files/p/${mark.sha256}`,
    "manifest.json",
  ]);

  const dataFolder = temporaryFolder();
  await restore(path, { data: dataFolder });
  const moved = connectStore((await servicesForTest(dataFolder)).env);
  expect(bytes.equals(await moved.bucket.read(mark))).toBe(true);
  expect(await moved.accounts.findByEmail("someone@visto.test")).toEqual(account);
});

describe("a backup", () => {
  async function changingBeforeScans(changes) {
    const { env } = await servicesForTest();
    const { accounts, signInLinks } = connectStore(env);
    let scans = 0;
    return withDoor(env, async () => {
      if (scans++ < changes) await accounts.findOrCreate(`${scans}@visto.test`, { name: "Someone" });
      return signInLinks.countRequest("stranger@visto.test", 15);
    });
  }

  it("reads until the table stands still, which requests for sign-in links cannot prevent", async () => {
    const path = await backedUp(asDeployed(await changingBeforeScans(3)));
    expect(
      (await entriesOf(path))
        .get("table.jsonl")
        .toString()
        .match(/\d@visto.test/g),
    ).toHaveLength(3);
  });

  it("refuses a table that never does, and leaves no file", async () => {
    const path = newPath();
    await expect(backup(path, asDeployed(await changingBeforeScans(Infinity)))).rejects.toThrow("kept changing");
    expect(readdirSync(dirname(path))).toEqual([]);
  });

  it("overwrites no file, makes no installation, and takes no half of a name", async () => {
    const [data, taken] = [newPath("data"), newPath()];
    writeFileSync(taken, "mine");
    await expect(backup(taken, { data })).rejects.toThrow("exists. Give the backup another name.");
    await expect(backup(join(data, "b.tar.gz"), { data })).rejects.toThrow("there is no such file or folder");
    await expect(backup(newPath(), { data })).rejects.toThrow(`There is no installation in ${data}`);
    await expect(backup(newPath(), { data, table: "visto" })).rejects.toThrow("needs both --table and --bucket");
    expect([readFileSync(taken, "utf8"), existsSync(data)]).toEqual(["mine", false]);
  });
});

describe("a restore", () => {
  const sealedIn = (entries) => [...entries.keys()].find((name) => name.startsWith("bucket/sealed/"));
  const forgeMemo = (entries) => entries.set(sealedIn(entries), Buffer.from("%PDF"));
  const edit = (name, from, to) => (entries) =>
    entries.set(name, Buffer.from(entries.get(name).toString().replace(from, to)));
  const dropItem = (...texts) =>
    edit("table.jsonl", new RegExp(`^${texts.map((text) => `(?=.*${text})`).join("")}.*\n`, "m"), "");
  const unlisted = { relist: false };
  const picture = '"pictures":{"L":[{"M":{"sha256":{"S":"abc"}}}]}';
  const namePicture = edit("table.jsonl", /^(?=.*state#thread#)(.*?)"text":/m, `$1${picture},"text":`);

  it.each([
    ["a changed object", forgeMemo, unlisted, /sealed.* does not match the manifest/],
    ["a changed object that is listed anew", forgeMemo, {}, /does not match the hash in its name/],
    ["a lost object", (entries) => entries.delete(sealedIn(entries)), {}, /Revision . of design T1-\d+ lacks sealed/],
    ["a comment's lost picture", namePicture, {}, /comment on design T1-\d+ lacks its picture files.*abc/],
    ["a changed item", edit("table.jsonl", "CREA reviewer", "CREA stranger"), unlisted, /table.jsonl does not match/],
    ["a changed event", edit("table.jsonl", /Conferido/g, "Recusado"), {}, /history of design T1-\d+ does not verify/],
    ["a design's lost event", dropItem("design_event", '"accepted"'), {}, /history of design T1-0001 does not/],
    ["a project's lost event", dropItem("project_event"), {}, /history of project T1 does not verify/],
    ["a lost revision", dropItem("state#revision#"), {}, /revisions of design T1-\d+ are not those of its history/],
    ["no manifest", (entries) => entries.delete("manifest.json"), unlisted, /it is incomplete/],
    ["a later format", edit("visto-backup.json", '"format": 1', '"format": 2'), {}, /format 2.*Upgrade Visto/],
    ["an item of a later format", edit("table.jsonl", '"format":{"N":"1"}', '"format":{"N":"3"}'), {}, /Upgrade Visto/],
  ])("writes nothing from an archive with %s", async (_, change, options, message) => {
    const data = newPath("data");
    await expect(restore(await altered(stored.backup, change, options), { data })).rejects.toThrow(message);
    expect(existsSync(data)).toBe(false);
  });

  it("says that a file which is cut short, empty or something else is no backup", async () => {
    const path = newPath();
    for (const content of [readFileSync(stored.backup).subarray(0, 100_000), "", "visto: 1"]) {
      writeFileSync(path, content);
      await expect(restore(path, { data: newPath("data") })).rejects.toThrow(`${path} cannot be read as a backup`);
    }
  });

  it("refuses a folder, a bucket or a table that holds anything", async () => {
    const { env, dataFolder } = await servicesForTest();
    await expect(restore(stored.backup, { data: dataFolder })).rejects.toThrow(`${dataFolder} is not empty`);
    await connectStore(env).bucket.keep("files", "p", new Uint8Array(1));
    await expect(restore(stored.backup, asDeployed(env))).rejects.toThrow("The bucket visto is not empty");
    await connectStore(env).accounts.findOrCreate("someone@visto.test", { name: "Someone" });
    await expect(restore(stored.backup, asDeployed(env))).rejects.toThrow("The table visto is not empty");
  });

  it("is taken up again after a failure in each stage, and by the same backup and bucket alone", async () => {
    const { env } = await servicesForTest();
    const failingAt = (action, count) => withDoor(env, (called) => called !== action || --count > 0);
    const cutShort = async (...when) =>
      expect(restore(stored.backup, asDeployed(await failingAt(...when)))).rejects.toThrow("same command to resume");

    await cutShort("BatchWriteItem", 4);
    await expect(backup(newPath(), asDeployed(env))).rejects.toThrow("A restore into this installation is unfinished");
    const other = await altered(stored.backup, edit("visto-backup.json", '"takenAt": "2', '"takenAt": "1'));
    await expect(restore(other, asDeployed(env))).rejects.toThrow("A restore of another backup is unfinished");
    await cutShort("TransactWriteItems", 2);
    await expect(restore(stored.backup, { ...asDeployed(env), bucket: "other" })).rejects.toThrow(
      "began in the bucket visto",
    );
    await cutShort("TransactWriteItems", 3);
    await cutShort("DeleteItem", 1);
    await restore(stored.backup, asDeployed(env));
    expect(await contentsOf(await backedUp(asDeployed(env)))).toEqual(await contentsOf(stored.backup));
  });

  it("keeps a half-filled folder from being served until it is finished", async () => {
    const dataFolder = temporaryFolder();
    await expect(fillDataFolder(dataFolder, () => Promise.reject(new Error("Cut short")))).rejects.toThrow("Cut short");
    const unfinished = `A restore into ${dataFolder} is unfinished`;
    await expect(startPlatform({ dataFolder, port: 0, portal: false })).rejects.toThrow(unfinished);
    await expect(backedUp({ data: dataFolder })).rejects.toThrow(unfinished);
    await fillDataFolder(dataFolder, async () => {});
    await backedUp({ data: dataFolder });
  });
});
