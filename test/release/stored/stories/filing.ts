import { attached, pixel } from "../../../platform/pixel.fixture";
import { hook, REASON } from "../desk";

/** A design that is renamed and archived, with a hidden revision. And a thread that is too long for one item. */
export async function filing({ store, admin, engineer, reviewer, declared, inThread, onDesign }) {
  const at = await engineer.submit([hook("Hidden", "4 mm")]);
  await admin.act("hide", at, { reason: "It is another client's." });
  await engineer.act("withdraw", await declared([hook("Never sent")], { design: at.design }), REASON);
  await onDesign(engineer, "rename", at, { name: "Archived – arquivado" });
  for (const verb of ["archive", "restore", "archive"]) await onDesign(admin, verb, at);

  // The API would take fifty comments and hundreds of mentions to fill an item, so these two go past it.
  const long = await engineer.submit([hook("Overflowing", "4 mm")]);
  await reviewer.act("threads", long, { text: "At length:" });
  const by = { id: reviewer.id, name: "The reviewer", roles: ["reviewer"] };
  const comment = { type: "comment", revision: long.revision, thread: 1, by, text: "–".repeat(66_000) };
  for (let count = 0; count < 2; count++) {
    await store.designs.act(long.design, () => ({ ...comment, at: new Date().toISOString() }));
  }
  await inThread(engineer, "comments", long, "1", { text: "In short:", pictures: [attached(pixel)] });
}
