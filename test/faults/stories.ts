import { bodyOf } from "@visto/api/client";
import type { Stage } from "./stage";
import { CHECK_OVERDUE_HOURS, routeOf, sha256, Submission } from "./submission";
import type { WorkName } from "./works";

/** What becomes of a revision, each from its beginning to its end, whatever goes wrong on the way. */
export class Stories {
  /** A survey reads every design, so only the first two upgrades get one. A reviewer's signature sets off the others. */
  #surveysLeft = 2;

  constructor(private readonly stage: Stage) {}

  async accepted(work: WorkName = "passing", design?: string): Promise<void> {
    await (await Submission.checked(this.stage, work, { state: "accepted", design })).review();
  }

  async corrected(): Promise<void> {
    const first = await Submission.checked(this.stage, "failing", { state: "superseded" });
    await this.accepted("passing", first.param.design);
  }

  /** It stays in someone's inbox, so that the audit has inboxes to compare. */
  async leftWaiting(work: WorkName): Promise<void> {
    await Submission.checked(this.stage, work, { state: "in_review" });
  }

  async abandoned(): Promise<void> {
    const submission = await Submission.declare(this.stage, "passing", { state: "expired" });
    await submission.put(this.stage.dice.between(0, 1));
    this.stage.strikes.add("upload never finished");
  }

  /** The design is then renamed, archived and brought back. */
  async tooLong(): Promise<void> {
    const { cast, ledger, platform, strikes } = this.stage;
    const submission = await Submission.declare(this.stage, "tooLong", { state: "invalid" });
    const param = { design: submission.param.design };
    platform.hurry(param.design);
    await submission.upload();
    await submission.verdict();
    if (JSON.stringify(await submission.result()).includes("time limit")) strikes.add("long run past its time limit");

    const { rename, archive, restore } = cast.engineer.api.designs[":design"];
    await ledger.insist("new name", (name) => bodyOf(rename.$post({ param, json: { name } })));
    await ledger.insist("archiving", () => bodyOf(archive.$post({ param })));
    await ledger.insist("restoring", () => bodyOf(restore.$post({ param })));
  }

  /** The bucket never gives the design file, until the queue has given up and the revision is errored. */
  async hung(): Promise<void> {
    const { ledger, operator, platform, saboteur } = this.stage;
    const submission = await Submission.declare(this.stage, "passing", { state: "accepted" });
    const { design } = submission.param;
    const timeOut = (): void => void platform.send(`/time-out/${design}`, { method: "POST" }).catch(() => {});
    const stall = saboteur.stall(sha256(submission.files[0]!.bytes), timeOut);
    await submission.upload();
    await ledger.until(async () => {
      if (operator.deadLetters.some((body) => body.includes(design))) await operator.sweepIn(CHECK_OVERDUE_HOURS);
      return (await submission.view()).state === "errored";
    });
    stall[Symbol.dispose]();
    await submission.verdict();
    await submission.review();
  }

  /** The next revision is accepted, so that the client comes to see the design. */
  async hidden(work: WorkName): Promise<void> {
    const { cast, ledger } = this.stage;
    const mistake = await Submission.checked(this.stage, "mistaken", { state: "withdrawn", befalls: "hidden" });
    const { param } = mistake;
    const { subject } = (await mistake.result()).findings[0]!;
    await ledger.insist("answer to a warning", (reason) =>
      bodyOf(routeOf(cast.engineer).answers.$post({ param, json: { subject, reason } })),
    );
    await ledger.insist("hiding", (reason) => bodyOf(routeOf(cast.admin).hide.$post({ param, json: { reason } })));
    await this.accepted(work, param.design);
  }

  /** Of two revisions that an older engine passed, one stands. The other is recalled, conceded and accepted. */
  async upgraded(): Promise<void> {
    const { cast, ledger } = this.stage;
    const { design } = (await Submission.checked(this.stage, "passing", { state: "superseded" })).param;
    await this.#recomputed(
      await Submission.declare(this.stage, "passing", { design, state: "superseded", befalls: "recomputed" }),
      false,
    );
    const wrong = await Submission.declare(this.stage, "wronglyPassed", {
      design,
      state: "accepted",
      befalls: "recalled",
    });
    await this.#recomputed(wrong, this.#surveysLeft-- > 0);

    const { param } = wrong;
    await ledger.insist("concession", (reason) =>
      bodyOf(routeOf(cast.engineer).concessions.$post({ param, json: { finding: 0, recall: 1, reason } })),
    );
    const { grant } = routeOf(cast.reviewers[0]).concessions[":concession"];
    await ledger.insist("signature", (comment) =>
      bodyOf(grant.$post({ param: { ...param, concession: "1" }, json: { comment } })),
    );
    await wrong.review();
  }

  async #recomputed(submission: Submission, isSurveyed: boolean): Promise<void> {
    const { cast, ledger, olderEngine } = this.stage;
    const { param, files } = submission;
    await ledger.until(() => olderEngine.passes(param, files));
    await ledger.until(async () => {
      if ((await olderEngine.revision(param)).recomputedBy) return true;
      await (isSurveyed ? olderEngine.surveyed(param.design) : submission.approve(cast.reviewers[0]));
      return false;
    });
  }
}
