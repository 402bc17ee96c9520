import { drawing } from "../../../platform/office.fixture";
import { hook, SIGNING } from "../desk";
import { askForPreview } from "./people";
import { errored } from "./states";

const inMinutes = (minutes) => new Date(Date.now() + minutes * 60_000).toISOString();

/** Stops the functions, and leaves every kind of message in the queue and the stream. Each title begins with "Left". */
export async function inFlight(desk, freeze) {
  const { store, engineer, reviewer, takeIn } = desk;
  const unsealed = await engineer.submit([hook("Left unsealed")]);
  const again = await errored(desk, "Left queued");
  await freeze();

  await reviewer.act("approve", unsealed, SIGNING);
  await store.designs.report(unsealed.design, unsealed.revision, { type: "meet_deadline" }, inMinutes(11));
  for await (const { read } of store.outbox.overdue(inMinutes(11))) await store.outbox.askAgain(read(), inMinutes(0));

  await desk.hire("newcomer", "engineer");
  await engineer.act("recheck", again);
  const files = [hook("Left checking"), { ...drawing, name: "rod.svg" }];
  await takeIn(await engineer.upload(files), files);
  const { design, revision } = await engineer.upload([hook("Left uploading"), drawing]);
  await store.checkQueue.requestIntake({ design, revision, position: 0 });
  await askForPreview(desk);
}
