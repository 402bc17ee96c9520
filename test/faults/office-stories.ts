import { ApiFailure, bodyOf } from "@visto/api/client";
import { png } from "../../packages/memo/src/writing/exhibits.fixture";
import type { Stage } from "./stage";
import { Submission } from "./submission";
import { WORKS, type WorkName } from "./works";

/** The others are discarded, as a drawer holds only twenty. */
const DRAFTS_KEPT = 5;
const DAY_MS = 86_400_000;

const ignoring =
  (status: number) =>
  (error: unknown): undefined => {
    if (!(error instanceof ApiFailure && error.status === status)) throw error;
  };

/** What people do beside the review of designs. */
export class OfficeStories {
  #isAway = false;
  #logos = 0;

  constructor(private readonly stage: Stage) {}

  /** Changes the project under everyone's transactions. */
  async invited(): Promise<void> {
    const { cast, ledger } = this.stage;
    await ledger.insist("invitation", (mark) =>
      bodyOf(
        cast.admin.api.projects[":project"].members.$post({
          param: { project: cast.project },
          json: { email: `${mark}guest@visto.test`, name: mark, roles: ["engineer"] },
        }),
      ),
    );
  }

  /** A draft is saved twice and previewed. Every other one is then discarded. */
  async drafted(): Promise<void> {
    const { cast, ledger } = this.stage;
    const count = ledger.drafts.length;
    const [id, isKept] = [`draft${count}`, count % 2 === 0 && count < 2 * DRAFTS_KEPT];
    const text = WORKS.passing(`# ${id}\n`).files[0]!.bytes.toString();
    ledger.drafts.push({ id, text, isKept });

    const route = cast.engineer.api.projects[":project"].drafts[":draft"];
    const param = { project: cast.project, draft: id };
    for (const [version, each] of ["visto: 1", text].entries()) {
      const json = { name: "rod.yaml", text: each, version, writer: "tab", sequence: version + 1 };
      await ledger.persist(() => bodyOf(route.$put({ param, json })));
    }
    await this.#preview(text).catch(ignoring(429));
    if (!isKept) await ledger.persist(() => bodyOf(route.$delete({ param, query: { version: "2" } })));
  }

  /** In the annex, under a new letterhead, the second reviewer signs for the first. One such story goes on at a time. */
  async stoodIn(work: WorkName): Promise<void> {
    if (this.#isAway) return;
    this.#isAway = true;
    const { cast, ledger } = this.stage;
    const [away, standIn] = cast.reviewers;
    const param = { project: cast.annex };
    const { settings, logo } = cast.admin.api.projects[":project"];
    const content = png(20 + (this.#logos++ % 100)).toString("base64");
    await Promise.all([
      ledger.insist("letterhead", (office) => bodyOf(settings.$patch({ param, json: { letterhead: { office } } }))),
      ledger.insist("logo", () => bodyOf(logo.$put({ param, json: { content } }))),
      this.leave(30),
    ]);
    const intent = { ...param, state: "accepted", signedFor: away.id } as const;
    const submission = await Submission.checked(this.stage, work, intent);
    await submission.approve(standIn);
    await submission.accept();
    const absence = away.api.projects[":project"]["stand-ins"][":reviewer"];
    await ledger.insist("early return", () =>
      bodyOf(absence.$delete({ param: { ...param, reviewer: away.id } })).catch(ignoring(404)),
    );
    this.#isAway = false;
  }

  /** The first reviewer names the second as their stand-in. */
  async leave(days: number): Promise<void> {
    const { cast, ledger } = this.stage;
    const [away, standIn] = cast.reviewers;
    const json = { standIn: standIn.id, until: new Date(Date.now() + days * DAY_MS).toISOString().slice(0, 10) };
    await ledger.insist("stand-in", () =>
      bodyOf(away.api.projects[":project"]["stand-ins"].$post({ param: { project: cast.annex }, json })),
    );
  }

  /** Visto tries a preview once, so it is asked for until one is made, or the engineer has asked too often. */
  async #preview(text: string): Promise<void> {
    const { cast, ledger } = this.stage;
    const { project } = cast;
    const previews = cast.engineer.api.projects[":project"]["memo-previews"];
    for (let state = "errored"; state === "errored";) {
      const asked = await ledger.insist("preview", () =>
        bodyOf(previews.$post({ param: { project }, json: { name: "rod.yaml", text } })),
      );
      const preview = asked!.id;
      ledger.previews.push(preview);
      await ledger.until(async () => {
        ({ state } = await bodyOf(previews[":preview"].$get({ param: { project, preview } })));
        return state !== "waiting";
      });
    }
  }
}
