import { drawing, png } from "../../../../packages/memo/src/writing/exhibits.fixture";
import { file } from "../../../platform/office.fixture";
import { attached, pixel } from "../../../platform/pixel.fixture";
import { workbook } from "./documents";

const design = file(
  "priced.yaml",
  `visto: 1
title: Partly internal
language: pt-BR
decimal: point
text: |
  The hook hangs as in [site.png], and is made to [H-101.pdf]. Its load is from a **data sheet** [1].
pictures: [{ file: site.png, caption: The site }]
drawings: [{ file: H-101.pdf, caption: General arrangement }]
references: [The hoist's data sheet.]
audit: [quotation.md]
basis: { factor: 2 }
values:
  F: { from: tie.xlsx, cell: "Tie!B1", unit: kN }
checks:
  hook: { type: limit, demand: F, capacity: 10 kN }
  build: { type: cost, internal: true, currency: BRL, items: [{ name: Hook, price: 120 }], stated: { total: 150 } }
`,
);
const quotation = { ...file("quotation.md", "# Quotation\n\nC = 60 × 2 = 120\n"), internal: true };
const site = { name: "site.png", bytes: png() };
const sheets = { name: "H-101.pdf", bytes: drawing() };

/** A design with its author's text, a value from a workbook and parts that its client does not get, and a discussion of it. */
export async function internal({ admin, engineer, reviewer, client, approve, inThread, onConcession }) {
  const at = await engineer.submit([design, quotation, workbook, site, sheets]);
  const open = (anchor, more) => reviewer.act("threads", at, { text: "Is this so?", anchor, ...more });
  await open({ kind: "value", name: "F" }, { text: "@The admin, whose sheet is it?", mentions: [admin.id] });
  await open({ kind: "step", name: "hook.demand" }, { pictures: [attached(pixel)], shared: true });
  await open({ kind: "file", name: site.name }, { spot: { point: [0.25, 0.5] } });
  await open({ kind: "file", name: sheets.name }, { spot: { page: 1, box: [10, 10, 90, 40] }, shared: true });
  await inThread(engineer, "comments", at, "1", { text: "Ours.", pictures: [attached(site.bytes)] });

  await engineer.act("concessions", at, { finding: 0, reason: "It does not bear on safety." });
  await onConcession(reviewer, "grant", at, "1", { comment: "Only the price." });
  await approve(at);
  await client.act("accept", at);
  await engineer.download(at, "files/4/annotated");
}
