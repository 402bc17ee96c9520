import { drawing, example, file } from "../../../platform/office.fixture";
import { hook, REASON } from "../desk";

const davit = file(
  "davit.yaml",
  `visto: 1
title: Davit
basis: { factor: 2 }
materials: { steel: { catalog: S355 } }
sections: { tube: { shape: rectangular_tube, width: 100 mm, height: 150 mm, thickness: 6 mm } }
checks:
  davit:
    type: space_frame
    nodes: { A: [0 m, 0 m, 0 m], B: [0 m, 2.5 m, 0 m], C: [1.5 m, 2.5 m, 0.8 m] }
    members:
      AB: { from: A, to: B, section: tube, material: steel }
      BC: { from: B, to: C, section: tube, material: steel }
    supports: { A: fixed }
    loads: [{ node: C, fy: -5 kN }]
`,
);

/** Takes a design to each state in which it can rest, and titles it so. */
export async function states(desk) {
  const { engineer, reviewer, client, store, approve, declared, inThread, onConcession } = desk;

  const first = await engineer.submit([example("pin-puller.yaml")]);
  await reviewer.act("threads", first, { text: "The rod buckles.", blocking: true });
  const second = await engineer.submit([hook("accepted"), drawing], first.design);
  await inThread(engineer, "comments", second, "1", { text: "It hangs from a hook now." });
  await inThread(reviewer, "close", second, "1");
  await approve(second);
  await client.act("threads", second, { text: "Which paint?", anchor: { kind: "file", name: drawing.name } });
  await client.act("accept", second, { comment: "Aceito." });
  await client.download(second, "dossier");

  const conceded = await engineer.submit([hook("approved", "5.2 kN")]);
  await engineer.act("concessions", conceded, { finding: 0, reason: "It is proof-tested." });
  await onConcession(reviewer, "grant", conceded, "1");
  await approve(conceded);

  const failed = await engineer.submit([hook("failed", "8 kN")]);
  await engineer.act("concessions", failed, { finding: 0, reason: "It is seldom used." });
  await onConcession(reviewer, "refuse", failed, "1", REASON);

  await client.act("return", await approve(await engineer.submit([hook("returned")])), REASON);
  await reviewer.act("request-changes", await engineer.submit([hook("changes_requested")]), REASON);
  await engineer.act("withdraw", await declared([hook("withdrawn")]), REASON);
  await engineer.submit([hook("invalid", "4 mm")]);
  // With the pin puller's, their results hold each kind of figure: a drawing, a chart, a contour and a model in space.
  for (const design of [example("nafems-le1.yaml"), davit]) await engineer.submit([design]);

  const meetDeadline = ({ design, revision }, days) =>
    store.designs.report(
      design,
      revision,
      { type: "meet_deadline" },
      new Date(Date.now() + days * 86_400_000).toISOString(),
    );
  await meetDeadline(await declared([hook("expired")]), 2);
  await meetDeadline(failed, 14);
  await errored(desk, "errored");
}

export async function errored({ store, declared, takeIn }, title) {
  const at = await takeIn(await declared([hook(title)]), [hook(title)]);
  await store.designs.report(at.design, at.revision, { type: "give_up_check" });
  return at;
}
