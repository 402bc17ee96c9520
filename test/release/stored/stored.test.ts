import { bodyOf, createClient, mintPortalToken, submitFiles, untilChecked } from "@visto/api/client";
import { ENGINE_VERSION } from "@visto/calc";
import { present } from "@visto/calc/present";
import { readMailbox, startPlatform, startServices } from "@visto/local";
import { figureToSvg } from "@visto/memo/figures";
import { STATES } from "@visto/review";
import { afterEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { restore } from "../../../packages/cli/src/commands/backup";
import { temporaryFolder } from "../../../packages/local/src/services.fixture";
import { eventually, file } from "../../platform/office.fixture";
import { answering } from "./answers";
import { describeNewest } from "./newest.fixture";
import { STORED } from "./stored.fixture";

/** Past a seal's deadline, and short of an upload's and a token's. The tests' clock starts here, whatever the date. */
const STOPPED_FOR_MS = 2 * 3_600_000;

/** What a version answered wrongly. */
const CORRECTIONS = {
  // Its register rounded up where its pages did not. This utilisation is nearer to 39 % than to 40 %.
  "0.1.0": (question, answer) =>
    question.endsWith("/register")
      ? answer.replace("2026-12-19T20:45:41.853Z,The engineer,40,", "2026-12-19T20:45:41.853Z,The engineer,39,")
      : answer,
};

/** More than all that is in flight calls for. */
const MOST_NEW_MAIL = 25;

const addressOf = ({ design, letter }) => ({ design: design.id, revision: letter });

afterEach(() => vi.useRealTimers());

describe.each(STORED)("the installation that $version left", (stored) => {
  const { version, backup, unpack, madeAt, tokens, answers, revisions } = stored;
  const corrected = CORRECTIONS[version] ?? ((_, answer) => answer);

  async function restored() {
    const data = temporaryFolder();
    await restore(backup, { data });
    return data;
  }

  async function answersAsItDid(dataFolder, questions) {
    const { env, stop } = await startServices({ dataFolder, allowedOrigins: [] });
    onTestFinished(stop);
    const answer = answering(env, tokens);
    const [given, unasked] = [{}, questions.values()];
    const askInTurn = async () => {
      for (const question of unasked) given[question] = await answer(question);
    };
    await Promise.all([askInTurn(), askInTurn(), askInTurn(), askInTurn()]);
    expect(given).toMatchObject(Object.fromEntries(questions.map((each) => [each, corrected(each, answers[each])])));

    // The rows of 0.1.0 hold no file names.
    const { designs } = await answer(`engineer /me/designs?q=${encodeURIComponent("Ø31,75.svg")}`);
    expect(designs.map(({ state }) => state).sort()).toEqual(["accepted", "uploading"]);
    await stop();
  }

  async function finishesItsWork(dataFolder, view, lastMail = "") {
    const unchecked = revisions.filter(({ state }) => state === "uploading" || state === "checking");
    const unsealed = revisions.filter(({ memo }) => memo === "sealing");
    const told = [];
    for (const each of unchecked) {
      const { state, title } = await view(each);
      expect(state).toBe("in_review");
      told.push(`reviewer ${title}`);
    }
    for (const each of unsealed) {
      expect(await view(each)).toMatchObject({ memo: "sealed" });
      told.push(`client ${each.title}`, `engineer ${each.title}`);
    }
    const { recomputedBy, outcome } = await view(revisions.find(({ title }) => title === "approved"));
    expect(recomputedBy ?? outcome.engine).toBe(ENGINE_VERSION);

    // A recall's mail comes when its re-computation ends, and has a test of its own.
    const mail = (await readMailbox(dataFolder, MOST_NEW_MAIL))
      .filter(({ id, subject }) => id > lastMail && !/^(Recalled|Em recall)/.test(subject))
      .map(({ to, subject }) => [to.split("@")[0], /Left \w+/.exec(subject) ?? subject])
      .filter(([role]) => role in tokens);
    expect(mail.map((each) => each.join(" ")).sort()).toEqual(told.sort());
  }

  it("holds a revision in every state, threads, a concession and each kind of signature", () => {
    const all = (pick) => new Set(revisions.flatMap(pick));
    const signaturesOf = ({ signatures, concessions }) => [
      ...signatures,
      ...concessions.flatMap((each) => each.signature ?? []),
    ];
    expect(all(({ state }) => state)).toEqual(new Set(STATES));
    expect(all((each) => signaturesOf(each).map(({ meaning }) => meaning))).toEqual(
      new Set(["acceptance", "approval", "concession"]),
    );
    expect(all(({ threads }) => threads.map(({ comments }) => comments.length > 1))).toEqual(new Set([false, true]));
    expect(all(({ memo }) => memo)).toEqual(new Set(["draft", "none", "sealed", "sealing"]));
  });

  // A restore changes no byte (see backup.test.ts), so the longest reading, the engineer's of each design, is made only once.
  // No backup holds a request for another address.
  const questions = Object.keys(answers);
  const fewer = questions.filter((question) => !/^engineer \/designs\/|address-change/.test(question));

  it.each([
    ["its data folder", unpack, questions],
    // The newest backup is held to its folder below, and restored in backup.test.ts.
    ...(stored === STORED.at(-1) ? [] : [["its backup", restored, fewer]]),
  ])("opens from %s, answers all as it did, and finishes what was in flight", async (_, open, asked) => {
    vi.useFakeTimers({ toFake: ["Date"], now: Date.parse(madeAt) + STOPPED_FOR_MS, shouldAdvanceTime: true });
    const dataFolder = await open();
    await answersAsItDid(dataFolder, asked);

    const [lastMail] = await readMailbox(dataFolder, 1);
    // As `visto serve` starts it. A restored folder gets no demo, whose invitations would show in the mail.
    const platform = await startPlatform({ dataFolder, port: 0, portal: false, demo: open === restored });
    onTestFinished(platform.stop);
    const api = createClient(platform.url, tokens.engineer);
    const route = api.designs[":design"].revisions[":revision"];
    const view = (revision) => bodyOf(route.$get({ param: addressOf(revision) }));
    await eventually(() => finishesItsWork(dataFolder, view, lastMail?.id));
    if (open === restored) return;

    // Its policy allows no documents. The new revision is stored beside the old ones.
    const failed = revisions.find(({ state, outcome }) => state === "failed" && outcome.failures > 0);
    const bearer = await mintPortalToken(platform.env.VISTO_PORTAL_SECRET, { personId: answers["engineer /me"].id });
    const report = file("beam.md", "M = 12 x 3.5 = 42 kN.m");
    const receipt = await submitFiles(createClient(platform.url, bearer), { design: failed.design.id }, [report]);
    expect(await untilChecked(api, receipt)).toMatchObject({ state: "invalid" });
    expect(await view(failed)).toMatchObject({ state: "failed" });

    // The portal presents a stored result and draws its figures itself.
    for (const revision of revisions.filter(({ outcome }) => outcome?.worstUtilisation && !outcome.audit)) {
      const result = await bodyOf(route.result.$get({ param: addressOf(revision) }));
      const { report } = present(result, { language: "pt-BR", units: "US" });
      const figures = report.checks.flatMap((check) => check.figures ?? []);
      expect(figures.map((figure) => figureToSvg(figure).svg)).toEqual(
        figures.map(() => expect.stringMatching(/^<svg/)),
      );
    }
  });
});

describeNewest(STORED.at(-1));
