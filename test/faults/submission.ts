import { bodyOf, type Receipt, type RevisionView } from "@visto/api/client";
import type { Result } from "@visto/calc";
import { hash } from "node:crypto";
import { png } from "../../packages/memo/src/writing/exhibits.fixture";
import type { Player } from "./cast";
import type { Expectation } from "./ledger";
import type { Stage } from "./stage";
import { WORKS, type WorkFile, type WorkName } from "./works";

/** Past the patience for a check, and short of that for an upload. */
export const CHECK_OVERDUE_HOURS = 4;

export const routeOf = ({ api }: Player) => api.designs[":design"].revisions[":revision"];
export const sha256 = (bytes: Buffer): string => hash("sha256", bytes);

/** A new design of the cast's main project, unless it says otherwise. */
type Intent = Pick<Expectation, "state" | "befalls" | "signedFor"> & { design?: string; project?: string };

/** A revision that has been declared, with the steps that stories share. Each goes on until it is done. */
export class Submission {
  readonly param: { design: string; revision: string };

  private constructor(
    private readonly stage: Stage,
    private readonly receipt: Receipt,
    readonly files: WorkFile[],
  ) {
    this.param = { design: receipt.design, revision: receipt.revision };
  }

  static async declare(stage: Stage, work: WorkName, { design, project, ...end }: Intent): Promise<Submission> {
    const { cast, dice, ledger } = stage;
    const { api } = cast.engineer;
    const own = `# ${dice.fraction()}\n`;
    const { files: main, verdict, secret } = { secret: undefined, ...WORKS[work](own) };
    const files: WorkFile[] = [...main, { name: "notes.txt", bytes: Buffer.from(own.repeat(dice.between(1, 2000))) }];
    const declared = files.map(({ bytes, ...file }) => ({ ...file, size: bytes.length, sha256: sha256(bytes) }));
    const receipt = await ledger.insist("submission", (note) => {
      const json = { designFile: declared[0]!, attachments: declared.slice(1), note };
      return bodyOf(
        design
          ? api.designs[":design"].revisions.$post({ param: { design }, json })
          : api.projects[":project"].designs.$post({ param: { project: project ?? cast.project }, json }),
      );
    });
    if (!receipt) throw new Error("A submission was refused.");
    const submission = new Submission(stage, receipt, files);
    const hashes = declared.map(({ sha256 }) => sha256);
    ledger.expectations.push({ ...submission.param, ...end, work, files: hashes, verdict, secret });
    return submission;
  }

  /** Declared, uploaded and checked. */
  static async checked(stage: Stage, work: WorkName, intent: Intent): Promise<Submission> {
    const submission = await Submission.declare(stage, work, intent);
    await submission.upload();
    await submission.verdict();
    return submission;
  }

  async upload(): Promise<void> {
    await Promise.all(this.files.map((_, position) => this.put(position)));
  }

  put(position: number, bytes = this.files[position]!.bytes): Promise<void> {
    const request = { method: "PUT", body: new Uint8Array(bytes) };
    return this.stage.ledger.until(async () => (await fetch(this.receipt.uploads[position]!.url, request)).ok);
  }

  view(): Promise<RevisionView> {
    return bodyOf(routeOf(this.stage.cast.engineer).$get({ param: this.param }));
  }

  result(): Promise<Result> {
    const { cast, ledger } = this.stage;
    return ledger.persist(() => bodyOf(routeOf(cast.engineer).result.$get({ param: this.param }))) as Promise<Result>;
  }

  /** An errored check is run again. If that request fails halfway, only the sweep can make it errored once more. */
  verdict(): Promise<void> {
    const { cast, ledger, operator } = this.stage;
    let isInDoubt = false;
    return ledger.until(async () => {
      if (isInDoubt) await operator.sweepIn(CHECK_OVERDUE_HOURS);
      const { state } = await this.view();
      if (state === "errored") {
        isInDoubt = true;
        isInDoubt = !(await routeOf(cast.engineer).recheck.$post({ param: this.param })).ok;
      }
      return !["uploading", "checking", "errored"].includes(state);
    });
  }

  /** A thread with a picture and a mention, an answer to it, both approvals and the acceptance. */
  async review(): Promise<void> {
    const { cast, dice, ledger, strikes } = this.stage;
    const { param } = this;
    const picture = png(dice.between(1, 40), dice.between(1, 40));
    const post = { pictures: [{ name: "weld.png", data: picture.toString("base64") }], mentions: [cast.engineer.id] };
    await ledger.insist("comment", (text) =>
      bodyOf(routeOf(cast.reviewers[0]).threads.$post({ param, json: { text, ...post } })),
    );
    ledger.pictures.push({ design: param.design, sha256: sha256(picture) });
    const { comments } = routeOf(cast.engineer).threads[":thread"];
    await Promise.all([
      ledger.insist("comment", (text) => bodyOf(comments.$post({ param: { ...param, thread: "1" }, json: { text } }))),
      ...cast.reviewers.map((reviewer) => this.approve(reviewer)),
    ]);
    // S3 holds an address to its length, so the other bytes are as many.
    await this.put(0, Buffer.from(this.files[0]!.bytes).reverse());
    strikes.add("file uploaded again after approval");
    await this.accept();
  }

  async approve(reviewer: Player): Promise<void> {
    await this.stage.ledger.insist("signature", (comment) =>
      bodyOf(routeOf(reviewer).approve.$post({ param: this.param, json: { comment, acknowledgeWarnings: true } })),
    );
  }

  async accept(): Promise<void> {
    await this.stage.ledger.insist("signature", (comment) =>
      bodyOf(routeOf(this.stage.cast.client).accept.$post({ param: this.param, json: { comment } })),
    );
  }
}
