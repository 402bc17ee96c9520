import { beforeAll, expect, it } from "vitest";
import { audit } from "./audit";
import { DEEDS } from "./ledger";
import { Strikes } from "./strikes";
import { runTrial } from "./trial";
import { SECRETS } from "./works";

const strikes = new Strikes();
let evidence;
beforeAll(async () => {
  ({ evidence } = await runTrial({ seed: "short", kills: 2, clients: 5 }, strikes));
}, 600_000);

const broken = (found) => Object.entries(audit(found)).filter(([, breaches]) => breaches.length > 0);

it("holds every invariant after every kind of fault has struck", () => {
  expect(strikes.missing).toEqual([]);
  expect(strikes.of("kill -9 under load")).toBe(2);
  expect(broken(evidence)).toEqual([]);
});

it("has made every kind of change", () => {
  expect(DEEDS.filter((deed) => !evidence.attempts.some((attempt) => attempt.deed === deed))).toEqual([]);
});

const entryOf = ({ items }, type) => items.find((item) => item.type === type);
const revisionIn = ({ items }, state) => items.find(({ kind, data }) => kind === "revision" && data.state === state);
const objectOn = ({ objects }, shelf) => [...objects.keys()].find((key) => key.startsWith(`${shelf}/`));
const remove = (list, member) => list.splice(list.indexOf(member), 1);
const acknowledged = ({ attempts }, deed) =>
  attempts.find((each) => each.deed === deed && each.answer === "acknowledged");
const eventOf = (e, deed) =>
  e.items.find(
    ({ kind, data }) => kind === "design_event" && JSON.stringify(data).includes(acknowledged(e, deed).mark),
  );
const revisionWith = ({ items }, has) => items.find(({ kind, data }) => kind === "revision" && has(data)).data;
const withheld = (e) => revisionWith(e, ({ sealedClientMemoSha256 }) => sealedClientMemoSha256);
const mainProject = ({ items }) =>
  items.find(({ kind, data }) => kind === "project" && data.state.code === "F").data.state.id;
const itemOf = ({ items }, kind) => items.find((item) => item.kind === kind);
const projectWith = ({ items }, key) =>
  items.find(({ kind, data }) => kind === "project" && data.state[key]).data.state;
const lose = ({ objects }, sha256) => objects.delete([...objects.keys()].find((key) => key.endsWith(sha256)));
const readingOf = ({ readings }, who) => readings.find(({ reader, mustHold }) => reader === who && mustHold);
const twice = (e, item) => e.items.push({ ...item, sk: "event#99999999" });

it.each([
  ["a lost submission", /^every acknowledged/, (e) => (eventOf(e, "submission").data.event.submission.note = "")],
  ["a lost signature", /^every acknowledged/, (e) => remove(e.items, eventOf(e, "signature"))],
  ["a comment made twice", /^every acknowledged/, (e) => twice(e, eventOf(e, "comment"))],
  ["a refused change that was made", /^every acknowledged/, (e) => (acknowledged(e, "invitation").answer = "refused")],
  ["a whole upload that expired", /^every submission ends/, (e) => (revisionIn(e, "in_review").data.state = "expired")],
  ["a swapped file", /^every submission ends/, (e) => (revisionIn(e, "accepted").data.designFile.sha256 = "0")],
  [
    "a changed entry of a design",
    /^every chain/,
    (e) => (entryOf(e, "approved").data.event.at = "2000-01-01T00:00:00Z"),
  ],
  ["a removed entry of a project", /^every chain/, (e) => remove(e.items, entryOf(e, "invited"))],
  ["a signature written over", /^every state/, (e) => revisionIn(e, "accepted").data.signatures.shift()],
  ["a rotten file", /^every stored file/, (e) => e.objects.set(objectOn(e, "files"), "0")],
  ["a lost memo", /^every stored file/, (e) => e.objects.delete(objectOn(e, "sealed"))],
  ["a row left in the outbox", /^lists/, (e) => e.items.push({ pk: "list#outbox", sk: "row#", kind: "row", data: {} })],
  ["a design missing from the list", /^lists/, (e) => e.projectList.pop()],
  ["an empty inbox", /^lists/, (e) => e.inboxes.set(e.people.reviewers[1], [])],
  ["a check that never ends", /stuck$/, (e) => (revisionIn(e, "in_review").data.state = "checking")],
  ["an approval with no seal", /stuck$/, (e) => delete revisionIn(e, "accepted").data.sealedMemoSha256],
  ["a second seal", /sealed twice$/, (e) => twice(e, entryOf(e, "sealed"))],
  ["a second sealed memo", /sealed twice$/, (e) => e.objects.set(`sealed/${mainProject(e)}/0`, "0")],
  [
    "a memo that does not verify",
    /sealed twice$/,
    (e) =>
      remove(
        e.items,
        e.items.find(({ pk }) => pk === `seal#${withheld(e).sealedClientMemoSha256}`),
      ),
  ],
  ["a client's memo with no seal", /stuck$/, (e) => delete withheld(e).sealedClientMemoSha256],
  ["a lost result of the client's", /^every stored file/, (e) => lose(e, withheld(e).outcome.client.resultSha256)],
  ["a lost result of a recall", /^every stored file/, (e) => lose(e, entryOf(e, "recalled").data.event.resultSha256)],
  ["a lost logo", /^every stored file/, (e) => lose(e, entryOf(e, "logo_set").data.event.logo.sha256)],
  ["a lost picture", /^every comment/, (e) => lose(e, e.pictures[0].sha256)],
  [
    "a lost mention",
    /^lists/,
    (e) =>
      remove(
        e.items,
        e.items.find(({ pk }) => pk.startsWith("list#mentions")),
      ),
  ],
  [
    "a lost letterhead",
    /^every acknowledged/,
    (e) => (e.items = e.items.filter(({ type }) => type !== "letterhead_set")),
  ],
  ["a logo that was never set", /^changes that/, (e) => remove(e.items, entryOf(e, "logo_set"))],
  [
    "an archiving that no one asked for",
    /^changes that/,
    (e) => (e.attempts = e.attempts.filter(({ deed }) => deed !== "archiving")),
  ],
  ["a wrong verdict", /^every submission ends/, (e) => (revisionIn(e, "invalid").data.outcome.verdict = "pass")],
  [
    "a stand-in who signed for no one",
    /^every submission ends/,
    (e) => delete revisionWith(e, ({ signatures }) => signatures[0]?.onBehalfOf).signatures[0].onBehalfOf,
  ],
  ["a stand-in who stays for ever", /stuck$/, (e) => projectWith(e, "absences").absences.push({})],
  ["a second recall", /^a revision is hidden/, (e) => twice(e, entryOf(e, "recalled"))],
  ["a lost re-computation", /^a revision is hidden/, (e) => remove(e.items, entryOf(e, "recomputed"))],
  ["a draft's lost edit", /^every draft/, (e) => (itemOf(e, "draft").data.text = "visto: 1")],
  ["a discarded draft that stays", /^every draft/, (e) => (e.drafts[0].isKept = false)],
  [
    "a preview that never ends",
    /^every draft/,
    (e) => (e.items.find(({ pk }) => pk === `preview#${e.previews[0]}`).data.state = "waiting"),
  ],
  [
    "the office's result with the client",
    /^what is internal/,
    (e) => (readingOf(e, "client").text = readingOf(e, "engineer").text),
  ],
  [
    "the client's result with the office",
    /^what is internal/,
    (e) => (readingOf(e, "engineer").text = readingOf(e, "client").text),
  ],
  ["a hidden file that shows", /^what is internal/, (e) => (readingOf(e, "engineer").text += SECRETS.hidden)],
  ["a lost mail", /^every due mail/, (e) => (e.mails = e.mails.filter((notice) => notice !== e.mails[0]))],
  ["a mail that was not due", /^every due mail/, (e) => e.mails.push("design_a_1_b")],
  ["a needless duplicate", /^a mail is doubled/, (e) => e.mails.push(e.mails.find((notice) => !e.doubts.has(notice)))],
])("has an audit that finds %s", (_, invariant, damage) => {
  const damaged = structuredClone(evidence);
  damage(damaged);
  expect(broken(damaged).map(([name]) => name)).toContainEqual(expect.stringMatching(invariant));
});
