import { bodyOf, submitFiles, untilChecked } from "@visto/api/client";
import { hook, REASON, SIGNING } from "../desk";

const DAY_MS = 86_400_000;

/** A reviewer who is asked for, stood in for and replaced, and one whose signature lapses as they become an author. */
export async function reviewers({ param, admin, engineer, reviewer, hire, approve, declared, inThread, setPolicy }) {
  const absent = await hire("absentee", "reviewer");
  const partner = await hire("partner", "reviewer", "engineer");
  async function askingFor({ id }, design, target = param) {
    const details = { reviewer: id, note: "As discussed.", responsibilityRecord: "ART 1" };
    const receipt = await submitFiles(engineer.api, target, [design], details);
    return { design: receipt.design, revision: (await untilChecked(engineer.api, receipt)).letter };
  }

  const standIns = absent.api.projects[":project"]["stand-ins"];
  const until = new Date(Date.now() + 7 * DAY_MS).toISOString().slice(0, 10);
  for (const { id } of [partner, reviewer]) await bodyOf(standIns.$post({ param, json: { standIn: id, until } }));
  await reviewer.act("revoke", await approve(await askingFor(absent, hook("revoked"))), REASON);

  const successor = await hire("successor", "reviewer", "engineer");
  await setPolicy({ approvals: 2 });
  const at = await askingFor(successor, hook("Lapsed"));
  await setPolicy({ approvals: 1 });
  await reviewer.act("threads", at, { text: "Which steel?", blocking: true });
  await inThread(partner, "close", at, "1");
  await partner.act("approve", at, SIGNING);
  for (const by of [partner, successor]) {
    await by.act("withdraw", await declared([hook("Never sent")], { design: at.design, by }), REASON);
  }
  await admin.act("reassign", at, { from: successor.id, to: absent.id, ...REASON });
}
