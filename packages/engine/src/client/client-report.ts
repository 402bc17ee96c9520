import { ownerOf } from "../owner-of";
import type { Block, Given, Line, Report, Term } from "../report";
import { ENGINE_WORDS } from "../words";
import { withoutExhibits } from "../writing/exhibits";
import type { ListItem, Span, Writing } from "../writing/writing";
import { say } from "./en";
import { MASK } from "./mask";
import type { Secrets } from "./secrets";

/** It names each field that it keeps, so one that a report gains later is withheld until it is listed here. */
export function reportForClient(report: Report, secrets: Secrets, withFindings: ReadonlySet<string>): Report {
  const isShown = ({ name }: { name: string }): boolean => !secrets.names.has(ownerOf(name));
  const line = (each: Line): Line => lineForClient(each, secrets);
  const references = (report.uses ?? []).filter(({ as }) => as === "input");
  const referred = new Map(references.map(({ by, names }) => [by, names.filter((name) => secrets.names.has(name))]));
  /** As a weld's input does, when it takes its forces from an internal frame. */
  const namesInternal = (owner: string, text: string): boolean => referred.get(owner)?.includes(ownerOf(text)) ?? false;

  function block(each: Block): Block {
    const places = each.choices.map(({ text }) => text).filter((text) => namesInternal(each.name, text));
    const step = (taken: Line): Line =>
      places.some((place) => taken.remark?.includes(place)) ? withoutWorking(taken) : line(taken);
    return {
      ...each,
      choices: each.choices.map((choice) => (places.includes(choice.text) ? { ...choice, text: MASK } : choice)),
      inputs: each.inputs.map(line),
      steps: each.steps.map(step),
      criteria: each.criteria.map((criterion) => ({
        ...criterion,
        ...(criterion.line && { line: line(criterion.line) }),
      })),
    };
  }
  const isGivenShown = (given: Given): boolean =>
    isShown(given) &&
    !secrets.opaque.has(given.name) &&
    !namesInternal(ownerOf(given.name), given.text) &&
    !given.name.startsWith("(answer ");
  const statedFromWithheld = new Set(secrets.links.flatMap(({ by, as }) => (as === "stated" ? by : [])));

  const shown: Report = {
    title: report.title,
    description: report.description,
    text: report.text,
    pictures: report.pictures,
    references: referencesForClient(report, isShown),
    drawings: report.drawings,
    assumptions: report.assumptions,
    language: report.language,
    basis: report.basis.map(line),
    ...(report.code && { code: block(report.code) }),
    values: report.values.filter(isShown).map(line),
    materials: report.materials.filter(isShown).map(block),
    sections: report.sections.filter(isShown).map(block),
    checks: report.checks.flatMap((check) =>
      isShown(check) ? block(check) : withFindings.has(check.name) ? stubOf(check) : [],
    ),
    stated: report.stated.filter((stated) => isShown(stated) && !statedFromWithheld.has(stated.name)),
    given: report.given.filter(isGivenShown),
  };
  return withoutExhibits(shown, (file) => secrets.files.has(file.normalize()));
}

/** One that only internal checks cite keeps its number, and nothing else. */
function referencesForClient(report: Report, isShown: (check: Block) => boolean): Report["references"] {
  const citedBy = (parts: Writing[]): Set<number> =>
    new Set(
      parts
        .flatMap(({ text = [] }) => text.flatMap(spansIn))
        .flatMap((span) => ("to" in span && span.to === "reference" ? span.number : [])),
    );
  const [byShown, byAnyCheck] = [citedBy([report, ...report.checks.filter(isShown)]), citedBy(report.checks)];
  return report.references?.map((text, index) => (byAnyCheck.has(index + 1) && !byShown.has(index + 1) ? MASK : text));
}

const spansIn = (part: { spans?: Span[]; items?: ListItem[] }): Span[] => [
  ...(part.spans ?? []),
  ...(part.items ?? []).flatMap(spansIn),
];

/** A factor is a ratio, and tells neither the demand nor the capacity. */
function stubOf({ name, type, label, criteria }: Block): Block {
  const failed = criteria.filter(({ passed }) => !passed).map(({ line, ...criterion }) => criterion);
  return { name, type, label, internal: true, choices: [], inputs: [], steps: [], criteria: failed };
}

function lineForClient(line: Line, { names, opaque }: Secrets): Line {
  const { name, formula } = line;
  const isOpaque = opaque.has(name) || (formula && namesIn(formula).some((used) => names.has(ownerOf(used))));
  return isOpaque ? withoutWorking(line) : line;
}

/** The working goes on from this number, so it is shown, with the word that its own working is not. */
function withoutWorking({ name, symbol, label, result }: Line): Line {
  return { name, symbol, label, result, remark: ENGINE_WORDS.inWords(say("fromInternal")) };
}

function namesIn(term: Term): string[] {
  switch (term.kind) {
    case "name":
      return [term.name];
    case "group":
      return namesIn(term.inner);
    case "negate":
      return namesIn(term.operand);
    case "binary":
      return [...namesIn(term.left), ...namesIn(term.right)];
    case "call":
      return term.args.flatMap(namesIn);
    default:
      return [];
  }
}
