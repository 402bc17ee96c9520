import { ENGINE_VERSION } from "@visto/calc";
import { hook, SIGNING, until } from "../desk";

const OLDER_ENGINE = "0.1.0";

/** A recall that is open, one that is conceded after release, and one that is lifted. */
export async function recalls({ store, engineer, reviewer, client, declared, takeIn, onConcession, onDesign }) {
  const [lender] = (await engineer.list({ state: "changes_requested" })).designs;
  const { design, revision } = await store.designs.locate(lender.design, lender.revision);
  const result = await store.results.read(design, revision.outcome);

  /** No older engine is at hand, so it gets the result and the draft memo of a hook that passed, under that engine's version. */
  async function passedBefore(title, load) {
    const at = await takeIn(await declared([hook(title, load)]), [hook(title, load)]);
    const resultSha256 = await store.results.keep(design, { ...result, title, engine: OLDER_ENGINE });
    const outcome = { ...revision.outcome, title, engine: OLDER_ENGINE, resultSha256 };
    await store.designs.report(at.design, at.revision, { type: "record_outcome", outcome });
    return at;
  }
  async function recompute(at, isDone) {
    await store.checkQueue.requestRecheck(at.design, at.revision);
    await until(async () => isDone(await engineer.view(at)));
  }

  const open = await passedBefore("Recalled", "9 kN");
  await onDesign(engineer, "archive", open);
  await recompute(open, ({ recall }) => recall);

  const released = await passedBefore("Recalled and conceded", "5.2 kN");
  const by = { id: reviewer.id, name: "The reviewer", registration: "CREA reviewer", roles: ["reviewer"] };
  const approval = { type: "approve", revision: released.revision, by, engine: OLDER_ENGINE, ...SIGNING };
  await store.designs.act(released.design, () => ({ ...approval, at: new Date().toISOString() }));
  await until(async () => (await engineer.view(released)).memo === "sealed");
  await recompute(released, ({ recall }) => recall);
  await engineer.act("concessions", released, { finding: 0, recall: 1, reason: "It is proof-tested." });
  await onConcession(reviewer, "grant", released, "1");
  await client.act("accept", released);

  const sound = await passedBefore("Recall lifted", "4 kN");
  const found = { engine: ENGINE_VERSION, verdict: "errored", newFailures: [] };
  await store.designs.report(sound.design, sound.revision, { type: "record_recall", found });
  await recompute(sound, ({ recall }) => !recall);
}
