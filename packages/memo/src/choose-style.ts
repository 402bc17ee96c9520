import type { Block, FailureMode, Figure, Line, Report, Term } from "@visto/calc";
import { linesOf, operandsOf } from "./figures/routine-properties";
import { pointsOf } from "./figures/svg/fit-drawing";

/**
 * Typst holds a whole document in memory: about 9 kB for each term that it typesets as mathematics, and a third of
 * that for one written along the line. These counts keep a memo within the 3 GB of the function that sets it.
 */
const MOST_TERMS = { typeset: 80_000, plain: 400_000 };

/** Past this many characters, even the formulas without their numbers would not fit. */
const MOST_CHARACTERS = 3_500_000;

/** What the other parts cost, in terms. */
const COSTS = { line: 4, cell: 2, mode: 2, figure: 60, label: 25, point: 0.1, contour: 1000 };

/** How long the parts usually are, written along the line with no numbers substituted. */
const CHARACTERS = { line: 20, term: 2.5, cell: 9 };

/** Typeset with figures; without them; written along the line; without the substituted numbers; or results alone. */
export type WorkingStyle = "illustrated" | "typeset" | "plain" | "brief" | "bare";

export const isTypeset = (style: WorkingStyle): boolean => style === "illustrated" || style === "typeset";

export function chooseStyle(
  { basis, code, values, materials, sections, checks }: Report,
  modes: FailureMode[] = [],
): WorkingStyle {
  const blocks = [...(code ? [code] : []), ...materials, ...sections, ...checks];
  const terms = sum([...basis, ...values], costOfLine) + sum(blocks, costOfBlock) + modes.length * COSTS.mode;
  if (terms > MOST_TERMS.typeset) {
    const characters = sum([...basis, ...values], charactersOfLine) + sum(blocks, charactersOfBlock);
    if (characters > MOST_CHARACTERS) return "bare";
    return terms <= MOST_TERMS.plain ? "plain" : "brief";
  }
  const figures = blocks.flatMap((block) => block.figures ?? []);
  return terms + sum(figures, costOfFigure) <= MOST_TERMS.typeset ? "illustrated" : "typeset";
}

function costOfBlock(block: Block): number {
  const cells = sum(block.tables ?? [], ({ columns, rows }) => columns.length * rows.length);
  return sum(linesOf(block), costOfLine) + cells * COSTS.cell;
}

function costOfLine({ formula }: Line): number {
  return COSTS.line + (formula ? countTerms(formula) : 0);
}

function charactersOfBlock(block: Block): number {
  const { tables = [] } = block;
  const cells = sum(tables, ({ columns, rows }) => columns.length * rows.length);
  return sum(linesOf(block), charactersOfLine) + cells * CHARACTERS.cell;
}

function charactersOfLine({ label = "", remark = "", formula }: Line): number {
  return CHARACTERS.line + label.length + remark.length + (formula ? countTerms(formula) * CHARACTERS.term : 0);
}

function costOfFigure(figure: Figure): number {
  if (figure.kind === "contour") return (1 + figure.fields.length) * COSTS.contour;
  if (figure.kind === "space") {
    const points = sum(
      [figure.members, ...figure.layers.map((layer) => (layer.kind === "shape" ? layer.moves : figure.members))],
      ({ text }) => text.length / 2,
    );
    return (
      (1 + figure.layers.length) * COSTS.figure +
      (figure.marks.length + figure.loads.length) * COSTS.label +
      points * COSTS.point
    );
  }
  const parts = figure.kind === "chart" ? figure.series.flatMap(({ points }) => points) : figure.shapes;
  const labels = parts.filter((part) => "label" in part).length;
  const points = figure.kind === "chart" ? parts.length : sum(figure.shapes, (shape) => pointsOf(shape).length);
  return COSTS.figure + labels * COSTS.label + points * COSTS.point;
}

/** A call's arguments each bring a comma. */
export function countTerms(term: Term): number {
  return 1 + sum(operandsOf(term), countTerms) + (term.kind === "call" ? term.args.length : 0);
}

function sum<Item>(items: Item[], cost: (item: Item) => number): number {
  return items.reduce((total, item) => total + cost(item), 0);
}
