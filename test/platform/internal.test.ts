import { bodyOf } from "@visto/api/client";
import { verifyDossier } from "@visto/store/dossier";
import { unzipSync, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { squeeze } from "../../packages/memo/src/read-pdf.fixture";
import { drawing as sheets, png } from "../../packages/memo/src/writing/exhibits.fixture";
import { everythingRead, textIn } from "./everything-read.fixture";
import { drawing, eventually, file, openOffice, runningPlatform, sealed, sha256 } from "./office.fixture";
import { memoOf, release } from "./release.fixture";

const platform = await runningPlatform();

describe("what is internal", () => {
  const CANARY = /CANARY|7771\.25|7772\.25|85493\.75|91919\.25/;
  const quotation = { ...file("CANARY quotation.md", "# CANARY\n\nC = 7771.25 × 2 = 91919.25\n"), internal: true };
  const priced = (internal = true) =>
    file(
      "CANARY design.yaml",
      `visto: 1
title: Hook
decimal: point
basis: { factor: 2 }
audit: [CANARY quotation.md]
values:
  rate: { value: 7772.25, note: CANARY rate }
checks:
  hook: { type: limit, demand: 1 kN, capacity: 4 kN }
  spare: { type: limit, internal: true, title: CANARY spare, demand: 4.4 kN, capacity: 10 kN }
  build:
    type: cost
    internal: ${internal}
    title: CANARY title
    currency: BRL
    items: [{ name: CANARY item, price: 7771.25 }]
    labour: rate * 10
    stated: { total: 91919.25 }
    waive: { extras: The client collects it }
`,
    );

  it("reaches the office and not the client, who still gets every finding, and a memo and a dossier that verify", async () => {
    const { engineer, reviewer, client, hire, projectId } = await openOffice(platform);
    const both = await hire("partner", "client", "admin");
    const open = (person, at, anchor, text) => person.act("threads", at, { anchor, text, shared: true });

    const a = await engineer.submit([priced(false), { ...quotation, internal: false }]);
    await open(reviewer, a, { kind: "check", name: "build" }, "CANARY on the check");
    await open(reviewer, a, { kind: "file", name: quotation.name }, "CANARY on the file");
    await open(reviewer, a, { kind: "check", name: "hook" }, "On the hook");
    const at = await engineer.submit([priced(), quotation, drawing], a.design);
    await expect(open(reviewer, at, { kind: "check", name: "spare" }, "CANARY")).rejects.toMatchObject({
      problem: { code: "on_internal" },
    });
    const marks = await bodyOf(engineer.route.compare[":before"].$get({ param: { ...a, before: "B" } }));
    expect(marks.internal).toEqual([
      { kind: "check", name: "build", change: "unmarked" },
      { kind: "file", name: quotation.name, change: "unmarked" },
    ]);
    const draft = await textIn(await (await reviewer.download(at, "client/memo")).bytes());
    expect(draft).toContain("Hook");
    expect(draft).not.toMatch(CANARY);

    for (const finding of [0, 1]) {
      await engineer.act("concessions", at, { finding, reason: "It does not bear on safety." });
      await bodyOf(
        reviewer.route.concessions[":concession"].grant.$post({ param: { ...at, concession: finding + 1 }, json: {} }),
      );
    }
    await reviewer.act("approve", at, { acknowledgeWarnings: true });
    await sealed(client, at);
    await eventually(async () => expect(await client.mail()).not.toEqual([]));

    const [theirs, ours] = [await client.view(at), await both.view(at)];
    const hashes = [theirs.sealedMemoSha256, ours.sealedMemoSha256];
    const read = await everythingRead(client, {
      project: [projectId],
      design: [at.design],
      revision: ["A", "B"],
      before: ["A", "B"],
      download: ["memo", "result", "dossier"],
      seal: hashes,
      thread: ours.threads.map(({ number }) => String(number)),
    });
    expect(
      [...read].filter(([, text]) => CANARY.test(text)).map(([path, text]) => `${path}: ${CANARY.exec(text)}`),
    ).toEqual([]);
    expect(
      [...read.keys()].filter((path) => /^200 .*\/(result|memo|dossier|history|register|files\/\d)$/.test(path)).length,
    ).toBeGreaterThanOrEqual(6);
    expect([...read.keys()].filter((path) => path.startsWith("5"))).toEqual([]);
    expect(await textIn(await (await both.download(at, "dossier")).bytes())).toMatch(CANARY);

    expect(theirs).toMatchObject({
      withheld: { checks: 2, files: 2 },
      outcome: { failures: 2, warnings: 1, worstUtilisation: 0.5 },
      files: [{ name: "(internal)" }, { name: drawing.name }],
      concessions: [{ finding: { subject: "build.total" } }, { finding: { subject: "(internal 1)" } }],
      threads: [{ anchor: { name: "hook" } }],
    });
    expect(ours).toMatchObject({
      outcome: { worstUtilisation: 0.88 },
      sealedClientMemoSha256: theirs.sealedMemoSha256,
      signatures: [
        { binds: { resultSha256: ours.outcome.resultSha256, clientResultSha256: theirs.outcome.resultSha256 } },
      ],
    });
    expect((await client.list()).designs).toMatchObject([{ worstUtilisation: 0.5, withheldChecks: 2 }]);

    for (const [position, person] of [client, both].entries()) {
      const memo = await (await person.download(at, "memo")).bytes();
      expect(sha256(memo)).toBe(hashes[position]);
      expect(await (await platform.send(`/api/v1/seals/${sha256(memo)}`)).json()).toMatchObject({
        standing: "current",
      });
      const text = squeeze(await textIn(memo));
      for (const part of ["The client collects it", "It does not bear on safety."])
        expect(text).toContain(squeeze(part));
      expect(verifyDossier(await (await person.download(at, "dossier")).bytes())).toMatchObject({
        faults: [],
        withheld: person === client ? theirs.withheld : undefined,
      });
    }

    const entries = unzipSync(await (await both.download(at, "client/dossier")).bytes());
    const swapped = { ...entries, "memo.pdf": await (await both.download(at, "memo")).bytes() };
    expect(verifyDossier(zipSync(swapped)).faults).toEqual(["memo.pdf is not the file that the history records."]);
  });

  it("keeps a drawing out of the client's sealed memo, which has the other pictures", async () => {
    const office = await openOffice(platform);
    const design = `visto: 1
basis: { factor: 2 }
text: See [site.png] and [CANARY.pdf].
pictures: [{ file: site.png, caption: The wall }]
drawings: [{ file: CANARY.pdf, caption: CANARY caption }]
checks: { hook: { type: limit, demand: 1 kN, capacity: 4 kN } }`;
    const attached = [
      { name: "site.png", bytes: png() },
      { name: "CANARY.pdf", bytes: sheets(), internal: true },
    ];
    const at = await release(office, [file("hook.yaml", design), ...attached]);
    const [ours, theirs] = [
      await textIn(await memoOf(office.reviewer, at)),
      await textIn(await memoOf(office.client, at)),
    ];
    expect(ours).toContain(squeeze("General arrangement"));
    expect(theirs).toContain(squeeze("See Picture 1 and Drawing 1 (withheld). Picture 1 The wall"));
    expect(theirs).not.toMatch(/CANARY|Generalarrangement/);
  });

  it("stays out of the failures that a report carries from it", async () => {
    const { engineer, reviewer, setPolicy } = await openOffice(platform);
    await setPolicy({ mayUseDocuments: true });
    const a = await engineer.submit([priced(), quotation]);
    const b = await engineer.submit([file("report.md", "# Hook\n\nA = 20 mm × 3 mm = 60 mm²\n")], a.design);
    const [full, theirs] = await Promise.all(
      ["result", "client/result"].map(async (what) => (await reviewer.download(b, what)).json()),
    );
    expect(JSON.stringify(full)).toMatch(CANARY);
    expect(JSON.stringify(theirs)).not.toMatch(CANARY);
    expect(theirs.findings).toMatchObject([{ carriedFrom: "A" }, { carriedFrom: "A" }]);
  });

  it("stays out of the warning that a later revision repeats its refuted figure", async () => {
    const { engineer } = await openOffice(platform);
    const design = (checks: string) => file("hook.yaml", `visto: 1\nbasis: { factor: 2 }\nchecks:\n${checks}`);
    const hook = "  hook: { type: limit, demand: 1234 N, capacity: 10 kN }\n";
    const internal =
      "  canary: { type: limit, internal: true, demand: 7771 N, capacity: 20 kN, stated: { demand: 1234 N } }";
    const a = await engineer.submit([design(hook + internal)]);
    const b = await engineer.submit([design(hook)], a.design);
    const [full, theirs] = await Promise.all(
      ["result", "client/result"].map(async (what) => (await engineer.download(b, what)).json()),
    );
    expect(full.findings).toMatchObject([{ message: expect.stringMatching(/canary.* 7771 N.* would fail/) }]);
    expect(theirs.findings).toMatchObject([{ subject: "hook.demand", message: expect.stringContaining("would fail") }]);
    expect(JSON.stringify(theirs)).not.toMatch(/canary|7771|1\.29/);
  });
});
