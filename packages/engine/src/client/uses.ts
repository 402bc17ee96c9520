import type { Evaluation } from "../evaluation/evaluation";
import { ownerOf } from "../owner-of";
import { cellsOf, filesNamedIn, type Cell, type PlannedBlock } from "../plan/plan";
import type { Report, Use } from "../report";

export function usesOf(evaluation: Evaluation): Pick<Report, "uses"> {
  const { plan } = evaluation;
  const items = [...plan.items.values()];

  function ofCell(cell: Cell): Use {
    const targets = evaluation.formulaOf(cell)?.targets ?? [];
    const names = new Set(targets.flatMap((target) => (target ? ownerOf(target.item.name) : [])));
    names.delete(ownerOf(cell.name));
    return { by: cell.name, as: "formula", names: [...names], files: linkedBy(cell) };
  }

  function ofBlock(block: PlannedBlock): Use[] {
    const names = new Set([...evaluation.referencesOf(block)].flatMap(([, referred]) => referred?.name ?? []));
    const files = filesNamedIn(block).map(([, name]) => name);
    return [...cellsOf(block).map(ofCell), { by: block.name, as: "input", names: [...names], files }];
  }

  const uses = [
    ...items.flatMap((item) => (item.kind === "cell" ? ofCell(item) : ofBlock(item))),
    ...plan.stated.map((stated): Use => ({ by: stated.name, as: "stated", names: [], files: linkedBy(stated) })),
  ].filter(({ names, files }) => names.length + files.length > 0);
  const hasInternal = items.some((item) => item.kind === "block" && item.isInternal);
  return hasInternal || uses.some(({ files }) => files.length > 0) ? { uses } : {};
}

const linkedBy = ({ source }: Pick<Cell, "source">): string[] => (source?.link ? [source.link.file] : []);
