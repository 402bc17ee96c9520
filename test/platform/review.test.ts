import { bodyOf, declare } from "@visto/api/client";
import { verifyDossier } from "@visto/store/dossier";
import { describe, expect, it } from "vitest";
import { readPdf, squeeze } from "../../packages/memo/src/read-pdf.fixture";
import {
  drawing,
  edited,
  eventually,
  failing,
  file,
  headlines,
  openOffice,
  passing,
  runningPlatform,
  sealed,
  sha256,
  waiting,
} from "./office.fixture";

const platform = await runningPlatform();

describe("the pin puller, from upload to acceptance", async () => {
  const { engineer, reviewer, client } = await openOffice(platform);
  let a, b;

  it("fails revision A, with its memo and files in the bucket", async () => {
    a = await engineer.submit([failing, drawing]);
    expect(await engineer.view(a)).toMatchObject({
      letter: "A",
      state: "failed",
      turn: { yours: true },
      memo: "draft",
    });
    const { values } = await (await engineer.download(a, "result")).json();
    expect(values["rod.yield.factor"].value).toBeCloseTo(2.7436, 3);
    expect(values["rod.buckling.factor"].value).toBeCloseTo(1.1309, 3);
    expect((await readPdf(await (await engineer.download(a, "memo")).bytes())).text).toMatch(/notapproved/i);

    const attachment = await engineer.download(a, "files/1");
    expect(await attachment.bytes()).toEqual(drawing.bytes);
    expect(attachment.headers.get("content-type")).toBe("application/octet-stream");
    expect(attachment.headers.get("content-disposition")).toMatch(
      /^attachment;.*rod%20%E2%80%93%20%C3%9831%2C75\.svg$/,
    );
  });

  it("mails the engineer the failures and a link", async () => {
    await eventually(async () => expect(await headlines(engineer)).toEqual(["Check failed"]));
    const [{ text, html }] = await engineer.mail();
    for (const part of ["2.74", "1.13", "next stock bar 42.86 mm", `${platform.url}/designs/${a.design}/A`]) {
      expect(text).toContain(part);
      expect(html).toContain(part);
    }
    expect(await waiting(engineer)).toEqual(["A failed"]);
  });

  it("passes revision B, which supersedes A, and tells the reviewer", async () => {
    b = await engineer.submit([passing], a.design);
    expect(await engineer.view(a)).toMatchObject({ state: "superseded", supersededBy: "B" });
    await eventually(async () => expect(await headlines(reviewer)).toEqual(["Review requested"]));
    expect([await waiting(engineer), await waiting(reviewer)]).toEqual([[], ["B in_review"]]);
  });

  it("shows the client nothing so far", async () => {
    expect([await client.mail(), await waiting(client), (await client.list()).designs]).toEqual([[], [], []]);
    await expect(client.view(b)).rejects.toMatchObject({ status: 404 });
  });

  it("seals the memo with a signature that binds the stored result", async () => {
    const { signatures } = await reviewer.act("approve", b, { comment: "Loads agree with the data sheet." });
    await sealed(reviewer, b);
    const result = await (await reviewer.download(b, "result")).bytes();
    expect(signatures[0].binds).toMatchObject({
      resultSha256: sha256(result),
      files: [{ sha256: sha256(passing.bytes) }],
    });

    const { text } = await readPdf(await (await client.download(b, "memo")).bytes());
    for (const part of ["The reviewer", "CREA reviewer", sha256(result)]) expect(text).toContain(squeeze(part));
    expect(text).not.toMatch(/notapproved/i);
  });

  it("tells the client, who accepts", async () => {
    await eventually(async () => expect(await headlines(client)).toEqual(["Ready for your acceptance"]));
    expect(await waiting(client)).toEqual(["B approved"]);
    expect((await client.act("accept", b)).state).toBe("accepted");
    await eventually(async () => expect(await headlines(engineer)).toEqual(["Check failed", "Approved", "Accepted"]));
    await eventually(async () => expect(await headlines(reviewer)).toEqual(["Review requested", "Accepted"]));
  });

  it("has everything after a restart", async () => {
    const everything = async () => ({
      view: await engineer.view(b),
      history: await engineer.history(b),
      memo: sha256(await (await engineer.download(b, "memo")).bytes()),
      drawing: sha256(await (await engineer.download(a, "files/1")).bytes()),
      mail: await engineer.mail(),
    });
    const before = await everything();
    await platform.restart();
    expect(await everything()).toEqual(before);
    expect(before.history.intact).toBe(true);
    expect(before.memo).toBe(before.view.sealedMemoSha256);
  });
});

it("ends an unreadable file as invalid, mails its errors, keeps it, and supersedes nothing", async () => {
  const { engineer } = await openOffice(platform);
  const a = await engineer.submit([passing]);
  const broken = file("broken.yaml", "visto: 1\nbasis: { factor: 2 }\nvalues:\n  P: 10 kN + 5 mm\n");
  const b = await engineer.submit([broken], a.design);

  expect([(await engineer.view(a)).state, (await engineer.view(b)).state]).toEqual(["in_review", "invalid"]);
  expect(await (await engineer.download(b, "files/0")).bytes()).toEqual(broken.bytes);
  expect((await engineer.download(b, "memo")).status).toBe(404);
  await eventually(async () => expect((await engineer.mail())[0].text).toMatch(/- Line 4, column \d+: /));
});

it("ends an empty file as invalid", async () => {
  const { engineer } = await openOffice(platform);
  expect((await engineer.view(await engineer.submit([file("empty.yaml", "")]))).state).toBe("invalid");
});

it("checks a revision with 50 attachments once", async () => {
  const { engineer } = await openOffice(platform);
  const sheets = Array.from({ length: 50 }, (_, sheet) => file(`sheet ${sheet}.txt`, `Sheet ${sheet}`));
  const { entries } = await engineer.history(await engineer.submit([passing, ...sheets]));
  expect(entries.slice(51).map(({ event }) => event.type)).toEqual(["file_received", "check_started", "checked"]);
});

it("carries each objection's reason to those who must know", async () => {
  const { engineer, reviewer, client } = await openOffice(platform);
  const a = await engineer.submit([passing]);
  await reviewer.act("request-changes", a, { reason: "Use the cylinder's <b>peak</b> load." });
  const b = await engineer.submit([passing], a.design);
  await reviewer.act("approve", b);
  await client.act("return", b, { reason: "The rod is too long for the truck." });
  const c = await engineer.submit([passing], a.design);
  await reviewer.act("approve", c);
  await reviewer.act("revoke", c, { reason: "Wrong steel." });

  await eventually(async () => expect((await client.mail()).at(-1).text).toContain("> Wrong steel."));
  const [changes, , returned] = await engineer.mail();
  expect(changes.html).toContain("&lt;b&gt;peak&lt;/b&gt;");
  expect(returned.text).toContain("> The rod is too long for the truck.");
  expect((await client.view(c)).design.released).toBeUndefined();
});

it("opens the place of a signer whom a revocation makes an author, and seals the memo without them", async () => {
  const { engineer, reviewer, client, hire, setPolicy } = await openOffice(platform);
  const [both, second] = [await hire("all-rounder", "engineer", "reviewer"), await hire("second", "reviewer")];
  const a = await both.submit([passing]);
  await reviewer.act("approve", a);
  await setPolicy({ approvals: 2 });
  const b = await engineer.submit([passing], a.design);
  await second.act("threads", b, { text: "Are the ends pinned?", blocking: true });
  await both.route.threads[":thread"].close.$post({ param: { ...b, thread: "1" } });
  await both.act("approve", b);
  await reviewer.act("revoke", a, { reason: "Wrong steel." });

  expect(await reviewer.view(b)).toMatchObject({
    signatures: [],
    requirements: [{ met: true }, { open: 1 }, { met: false }, { met: false }, { met: false }],
  });
  for (const person of [engineer, both, reviewer, second]) {
    const expected = expect.arrayContaining(["Signature needed again", "Blocking thread reopened"]);
    await eventually(async () => expect(await headlines(person)).toEqual(expected));
  }
  await second.route.threads[":thread"].close.$post({ param: { ...b, thread: "1" } });
  expect((await reviewer.act("approve", b)).state).toBe("in_review");
  expect([await waiting(second), await waiting(both)]).toEqual([["B in_review"], []]);

  await second.act("approve", b);
  await sealed(engineer, b);
  const { text: memo } = await readPdf(await (await client.download(b, "memo")).bytes());
  expect(memo).toContain(squeeze("CREA second"));
  // The table of revisions names them as the author of A, but a signature would carry their registration.
  expect(memo).not.toContain(squeeze("CREA all-rounder"));
  const { faults, signatures } = verifyDossier(await (await client.download(b, "dossier")).bytes());
  expect([faults, signatures.map(({ by }) => by.id)]).toEqual([[], [reviewer.id, second.id]]);
});

it("makes one transition, one sealed memo and one mail each when the last approvers sign at once", async () => {
  const { engineer, reviewer, client, hire } = await openOffice(platform, { approvals: 2 });
  const approvers = [reviewer, await hire("second", "reviewer"), await hire("third", "reviewer")];
  const a = await engineer.submit([passing]);

  const answers = await Promise.allSettled(approvers.map((approver) => approver.act("approve", a)));
  expect(answers.map(({ status }) => status).sort()).toEqual(["fulfilled", "fulfilled", "rejected"]);
  await sealed(engineer, a);
  await client.act("accept", a);
  await eventually(async () => expect(await headlines(engineer)).toEqual(["Approved", "Accepted"]));

  const types = (await engineer.history(a)).entries.map(({ event }) => event.type);
  expect(types.slice(4)).toEqual(["signed", "signed", "approved", "sealed", "signed", "accepted"]);
  expect(await headlines(client)).toEqual(["Ready for your acceptance"]);
});

it("gives revisions submitted at the same moment a letter each", async () => {
  const { engineer } = await openOffice(platform);
  const { design } = await engineer.submit([failing]);
  const all = await Promise.all(Array.from({ length: 5 }, () => engineer.submit([passing], design)));
  expect(all.map(({ revision }) => revision).sort()).toEqual(["B", "C", "D", "E", "F"]);
  const states = (await engineer.view(all[0])).design.revisions.map(({ state }) => state);
  expect(states).toEqual([...Array(5).fill("superseded"), "in_review"]);
});

it("refuses a signature on a superseded revision, and names the newer one", async () => {
  const { engineer, reviewer } = await openOffice(platform);
  const a = await engineer.submit([passing]);
  await engineer.submit([passing], a.design);
  await expect(reviewer.act("approve", a)).rejects.toMatchObject({ status: 409, problem: { newer: "B" } });
});

it("pages, searches and filters a project's designs, the last changed first", async () => {
  const { engineer, code } = await openOffice(platform);
  const titled = (title, base) => edited(base, /^title:.*/m, `title: ${title}`);
  for (const design of [titled("Pórtico", passing), titled("Press", failing), titled("Lift", passing)]) {
    await engineer.submit([design]);
  }
  const titles = async (query) => (await engineer.list(query)).designs.map(({ title }) => title);

  const first = await engineer.list({ limit: 2 });
  expect(first.designs.map(({ number }) => number)).toEqual([`${code}-0003`, `${code}-0002`]);
  expect(await engineer.list({ limit: 2, cursor: first.next })).toEqual({
    designs: [expect.objectContaining({ title: "Pórtico" })],
  });
  expect(await titles({ q: "PORTICO" })).toEqual(["Pórtico"]);
  expect(await titles({ state: "failed" })).toEqual(["Press"]);
  // Required 3 over the buckling factor of 1.13089.
  expect(first.designs[1].worstUtilisation).toBeCloseTo(2.6528, 3);
});

describe("a request that prefers to wait", async () => {
  const { engineer, client } = await openOffice(platform);
  const ask = (person, { design, revision }, seconds) =>
    person.route.$get({ param: { design, revision } }, { headers: { Prefer: `wait=${seconds}` } });
  async function declared() {
    const json = { designFile: await declare(passing) };
    const { projects } = await bodyOf(engineer.api.me.$get());
    return bodyOf(engineer.api.projects[":project"].designs.$post({ param: { project: projects[0].id }, json }));
  }

  it("is answered with the verdict, and not at a step on the way to it", async () => {
    const at = await declared();
    const answer = ask(engineer, at, 20);
    await fetch(at.uploads[0].url, { method: "PUT", body: passing.bytes });
    expect(await bodyOf(answer)).toMatchObject({ state: "in_review" });
    expect((await ask(engineer, at, 20)).headers.get("preference-applied")).toBeNull();
  });

  it("is answered as things stand when its time is up, and is refused like any other", async () => {
    const at = await declared();
    const answer = await ask(engineer, at, 1);
    expect(answer.headers.get("preference-applied")).toBe("wait=1");
    expect(await answer.json()).toMatchObject({ state: "uploading" });
    expect((await ask(client, at, 20)).status).toBe(404);
  });
});
