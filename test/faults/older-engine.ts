import { findRevision, filesOf, type Revision } from "@visto/review";
import { connectStore, type Environment, type Store } from "@visto/store";
import type { WorkFile } from "./works";

const ENGINE = "0.0.1";

interface Address {
  design: string;
  revision: string;
}

/** Leaves in the store what an earlier release would have. Its calls meet the same faults, and each may be repeated. */
export class OlderEngine {
  readonly #store: Store;

  constructor(env: Environment) {
    this.#store = connectStore(env);
  }

  /** A step towards giving a declared revision the result of the design's first. Tells whether it has it. */
  async passes(at: Address, files: WorkFile[]): Promise<boolean> {
    const { bucket, designs, results } = this.#store;
    const { design, revision } = await this.#locate(at);
    const { letter, state, submittedBy } = revision;
    if (revision.outcome) return true;
    if (state === "errored") {
      const by = { ...submittedBy, roles: ["engineer"] as const };
      await designs.act(design.id, () => ({ type: "recheck", revision: letter, by, at: new Date().toISOString() }));
    }
    for (const { bytes } of files) await bucket.keep("files", design.projectId, bytes);
    for (const { name } of filesOf(revision)) await designs.report(design.id, letter, { type: "receive_file", name });

    const first = findRevision(design, "A")!.outcome!;
    const resultSha256 = await results.keep(design, { ...(await results.read<object>(design, first)), engine: ENGINE });
    const outcome = { ...first, engine: ENGINE, resultSha256 };
    await designs.report(design.id, letter, { type: "record_outcome", outcome });
    return false;
  }

  async revision(at: Address): Promise<Revision> {
    return (await this.#locate(at)).revision;
  }

  /** Makes a survey that has finished without this design the older engine's, so that the sweep finds an upgrade. */
  surveyed(design: string): Promise<void> {
    return this.#store.surveys.resume(async (survey) =>
      survey?.hasSeenAll && survey.engine !== ENGINE && !survey.underWay.some((each) => each.design === design)
        ? { ...survey, engine: ENGINE }
        : undefined,
    );
  }

  async #locate({ design, revision }: Address) {
    return (await this.#store.designs.locate(design, revision))!;
  }
}
