import { CORRECTIONS_FILE, writeCorrections } from "@visto/audit/corrections";
import { prose, resultOf, wrong } from "../../../platform/documents.fixture";
import { workbookOf } from "../../../tables/workbook.fixture";

/** The angle is marked in degrees and used as radians. */
export const workbook = {
  name: "tie.xlsx",
  bytes: workbookOf({
    Tie: [
      ["Force", 4, "kN"],
      ["x", 0.5, "deg"],
      ["Component", { f: "{Force}*SIN({x})", v: 4 * Math.sin(0.5) }, "kN"],
    ],
  }),
};

/** An audited report and an audited workbook, under a policy that allows them only meanwhile. */
export async function documents({ engineer, reviewer, setPolicy, approve, onConcession }) {
  const pin = (at, { name }, spot) =>
    reviewer.act("threads", at, { text: "Here.", anchor: { kind: "file", name }, spot });
  await setPolicy({ mayUseDocuments: true, mustAnswerWarnings: true });

  // The second leaves out the wrong line, so its failure is carried.
  const refuted = await engineer.submit([wrong]);
  await pin(refuted, wrong, { line: 3 });
  const silent = await engineer.submit([prose], refuted.design);
  const { subject } = (await resultOf(engineer, silent)).findings.find(({ severity }) => severity === "warn");
  await engineer.act("answers", silent, { subject, reason: "The sums are in the test record." });
  await engineer.act("concessions", silent, { finding: 0, reason: "The line was a slip of the pen." });

  await setPolicy({ mustAnswerWarnings: false });
  const corrections = { name: CORRECTIONS_FILE, bytes: writeCorrections([{ sheet: "Tie", cell: "B2", unit: "rad" }]) };
  const corrected = await engineer.submit([workbook, corrections]);
  await pin(corrected, workbook, { sheet: "Tie", cell: "B2" });
  await onConcession(reviewer, "grant", corrected, "1");
  await approve(corrected);

  await setPolicy({ mayUseDocuments: false });
}
