import { ownerOf } from "../owner-of";
import type { Calculation, Criterion, Given, Report } from "../report";
import type { Finding } from "../result";
import { writtenGivens } from "../writing/givens";

/** What changed between two designs, and what that did. A side is absent where the thing is. */
export interface Comparison {
  /** Only those that changed. Headings and stated values are named in brackets: `(title)`, `(stated rod.area)`. */
  inputs: { name: string; before?: string; after?: string }[];
  /** All of either design's, those that changed first. */
  criteria: { subject: string; label: string; changed: boolean; before?: Standing; after?: Standing }[];
  /**
   * A finding is the same one if its kind, its subject and its severity are. One that went away because its check,
   * value, criterion or stated figure was taken out is `removed`, and not `fixed`.
   */
  findings: { fixed: Finding[]; removed: Finding[]; new: Finding[]; remaining: Finding[] };
}

export type Standing = Pick<Criterion, "factor" | "required" | "utilisation" | "passed" | "shown">;

type Checked = Pick<Calculation, "findings"> & { report: Report };

export function compare(before: Checked, after: Checked): Comparison {
  const inputs = paired(givens(before.report), givens(after.report), ({ name }) => name)
    .filter(([, was, is]) => (was?.meaning ?? was?.text) !== (is?.meaning ?? is?.text))
    .map(([name, was, is]) => ({ name, before: was?.text, after: is?.text }));

  const criteria = paired(criteriaOf(before.report), criteriaOf(after.report), ({ subject }) => subject)
    .map(([subject, was, is]) => ({
      subject,
      label: is?.label ?? was?.label ?? subject,
      changed: JSON.stringify(was?.shown) !== JSON.stringify(is?.shown),
      before: was && standingOf(was),
      after: is && standingOf(is),
    }))
    .sort((a, b) => Number(b.changed) - Number(a.changed));

  const [had, has] = [new Set(before.findings.map(identityOf)), new Set(after.findings.map(identityOf))];
  const dropped = new Set(criteria.filter(({ after }) => !after).map(({ subject }) => subject));
  const omitted = new Set(inputs.filter(({ after }) => after === undefined).map(({ name }) => name));
  const [were, are] = [namesIn(before.report), namesIn(after.report)];
  const isRemoved = ({ kind, subject }: Finding): boolean =>
    (were.has(ownerOf(subject)) && !are.has(ownerOf(subject))) ||
    (kind === "stated" ? omitted.has(`(stated ${subject})`) : dropped.has(subject) || omitted.has(`${subject}.type`));
  const gone = before.findings.filter((finding) => !has.has(identityOf(finding)));
  const findings = {
    fixed: gone.filter((finding) => !isRemoved(finding)),
    removed: gone.filter(isRemoved),
    new: after.findings.filter((finding) => !had.has(identityOf(finding))),
    remaining: after.findings.filter((finding) => had.has(identityOf(finding))),
  };
  return { inputs, criteria, findings };
}

const identityOf = ({ kind, subject, severity }: Finding): string => `${kind} ${subject} ${severity}`;
const namesIn = ({ values, materials, sections, checks }: Report): Set<string> =>
  new Set([...values, ...materials, ...sections, ...checks].map(({ name }) => name));
const criteriaOf = ({ checks }: Report): Criterion[] => checks.flatMap(({ criteria }) => criteria);

function standingOf({ factor, required, utilisation, passed, shown }: Criterion): Standing {
  return { factor, required, utilisation, passed, shown };
}

/** A stated value's digits are part of its meaning: they set how closely it must agree. */
function givens(report: Report): Given[] {
  return [
    ...report.given,
    ...writtenGivens(report),
    ...report.stated.map(({ name, stated: { number, unit } }) => ({
      name: `(stated ${name})`,
      text: `${number} ${unit}`.trim(),
    })),
  ];
}

/** In the later design's order, then what only the earlier one has. */
function paired<Item>(before: Item[], after: Item[], keyOf: (item: Item) => string): [string, Item?, Item?][] {
  const [was, is] = [before, after].map((items) => new Map(items.map((item) => [keyOf(item), item])));
  return [...new Set([...after, ...before].map(keyOf))].map((key) => [key, was?.get(key), is?.get(key)]);
}
