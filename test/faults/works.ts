import type { Outcome } from "@visto/review";
import { readFileSync } from "node:fs";
import { drawing, png } from "../../packages/memo/src/writing/exhibits.fixture";

/** In all that is internal, and in all that is to be hidden. */
export const SECRETS = { internal: "INTERNALCANARY", hidden: "HIDDENCANARY" } as const;

export interface WorkFile {
  name: string;
  bytes: Buffer;
  internal?: true;
}

/** What an engineer submits, and the verdict that it must get. */
export interface Work {
  /** The design file comes first. */
  files: WorkFile[];
  verdict: Outcome["verdict"];
  secret?: keyof typeof SECRETS;
}

const written = (name: string, text: string): WorkFile => ({ name, bytes: Buffer.from(text) });
const example = (name: string): WorkFile => ({
  name,
  bytes: readFileSync(new URL(`../../examples/${name}`, import.meta.url)),
});
const extended = ({ name, bytes }: WorkFile, more: string): WorkFile => written(name, bytes.toString() + more);

/** Its last key is `checks`, so more can follow. */
const rod = example("pin-puller-corrected.yaml");
const membrane = example("nafems-le1.yaml");

const ILLUSTRATED = `  spare: { type: limit, internal: true, title: ${SECRETS.internal}, demand: 1 kN, capacity: 10 kN }
pictures: [rod.png]
drawings: [rod.pdf]
`;
const OVERLOADED = "  hook: { type: limit, demand: 20 kN, capacity: 10 kN }\n";

/** Each is given a comment line of its own, so that its bytes are new to the bucket. */
export const WORKS = {
  passing: (own) => ({ files: [extended(rod, own)], verdict: "pass" }),
  failing: (own) => ({ files: [extended(example("pin-puller.yaml"), own)], verdict: "fail" }),
  illustrated: (own) => ({
    files: [
      extended(rod, ILLUSTRATED + own),
      { name: "rod.png", bytes: png() },
      { name: "rod.pdf", bytes: drawing() },
      { ...written(`${SECRETS.internal}.txt`, SECRETS.internal + own), internal: true },
    ],
    verdict: "pass",
    secret: "internal",
  }),
  /** It has no calculation, and is warned of that. */
  mistaken: (own) => ({
    files: [written(`${SECRETS.hidden}.md`, `# ${SECRETS.hidden}\n\nThe beam is strong enough.\n\n${own}`)],
    verdict: "audited",
    secret: "hidden",
  }),
  report: (own) => ({ files: [written("beam.md", `M = 12 x 3.5 = 42 kN.m\n\n${own}`)], verdict: "audited" }),
  pdfReport: () => ({ files: [example("hoist-bracket-report-corrected.pdf")], verdict: "audited" }),
  wordReport: () => ({ files: [example("hoist-bracket-report-corrected.docx")], verdict: "audited" }),
  workbook: () => ({ files: [example("lifting-beam-corrected.xlsx")], verdict: "audited" }),
  simulation: (own) => ({ files: [extended(membrane, own)], verdict: "pass" }),
  /** The harness gives it no time. */
  tooLong: (own) => ({ files: [extended(membrane, own)], verdict: "invalid" }),
  /** It has one failure, which the older engine missed. */
  wronglyPassed: (own) => ({ files: [extended(rod, OVERLOADED + own)], verdict: "pass" }),
} satisfies Record<string, (own: string) => Work>;

export type WorkName = keyof typeof WORKS;
