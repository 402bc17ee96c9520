import { bodyOf, declare } from "@visto/api/client";
import { connectStore } from "@visto/store";
import { setTimeout as sleep } from "node:timers/promises";
import { file, openOffice } from "../../platform/office.fixture";

const PATIENCE_MS = 120_000;

export const CHECKLIST = ["Loads are traced"];
export const SIGNING = { checklist: CHECKLIST, acknowledgeWarnings: true, comment: "Conferido." };
export const REASON = { reason: "See the drawing – Ø31,75." };

/** As short as a design can be, to keep the memos small. It passes up to 5 kN. */
export const hook = (title, load = "4 kN") =>
  file(
    "hook.yaml",
    `visto: 1\ntitle: ${title}\nbasis: { factor: 2 }\nchecks:\n  hook: { type: limit, demand: ${load}, capacity: 10 kN }\n`,
  );

export async function until(condition) {
  for (const began = Date.now(); !(await condition()); await sleep(50)) {
    if (Date.now() - began > PATIENCE_MS) throw new Error(`This never came true: ${condition}`);
  }
}

/** An office with someone in each role, its store, and the steps that its stories share. */
export async function openDesk(platform) {
  const office = await openOffice(platform);
  const { projectId, engineer, reviewer } = office;
  const param = { project: projectId };
  return {
    ...office,
    platform,
    store: connectStore(platform.env),
    param,
    inThread: (person, verb, at, thread, json?) =>
      bodyOf(person.route.threads[":thread"][verb].$post({ param: { ...at, thread }, json })),
    onConcession: (person, verb, at, concession, json = {}) =>
      bodyOf(person.route.concessions[":concession"][verb].$post({ param: { ...at, concession }, json })),
    onDesign: (person, verb, { design }, json?) =>
      bodyOf(person.api.designs[":design"][verb].$post({ param: { design }, json })),

    async approve(at, signer = reviewer) {
      await signer.act("approve", at, SIGNING);
      await until(async () => (await engineer.view(at)).memo === "sealed");
      return at;
    },

    /** A revision whose files are never uploaded, so no function hears of it. */
    async declared([first, ...rest], { design = undefined, by = engineer } = {}) {
      const json = { designFile: await declare(first), attachments: await Promise.all(rest.map(declare)) };
      const { api } = by;
      const receipt = await bodyOf(
        design
          ? api.designs[":design"].revisions.$post({ param: { design }, json })
          : api.projects[":project"].designs.$post({ param, json }),
      );
      return { design: receipt.design, revision: receipt.revision };
    },

    /** As `check` does on AWS: each file apart, from one reading. So all but the first lose a race, and leave a note. */
    async takeIn(at, files) {
      const deliveries = files.map(async ({ name, bytes }) => {
        const { bucket, designs, arrivals } = connectStore(platform.env);
        const { design, revision } = await designs.locate(at.design, at.revision);
        await bucket.keep("files", projectId, bytes);
        return () => arrivals.record(design, revision, name);
      });
      for (const record of await Promise.all(deliveries)) await record();
      return at;
    },
  };
}
