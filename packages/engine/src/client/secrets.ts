import { ownerOf } from "../owner-of";
import type { Report, Use } from "../report";
import { WHOLE_DESIGN } from "../write-up/findings";
import { exhibitsIn } from "../writing/exhibits";

/** What a client is not to see of one design. */
export interface Secrets {
  /** Of checks, values, materials and sections. */
  names: ReadonlySet<string>;
  files: ReadonlySet<string>;
  /** The values and inputs that are shown, but are worked out from something that is not. */
  opaque: ReadonlySet<string>;
  /** What is shown, and rests on one of those, however far down. */
  downstream: ReadonlySet<string>;
  /** The values, inputs and stated figures that are taken from a withheld workbook. */
  links: readonly Use[];
}

/** Files and parts of the design are nodes of one graph. No name has a slash. */
const fileNode = (name: string): string => `/${name.normalize()}`;
const targetsOf = ({ names, files }: Use): string[] => [...names, ...files.map(fileNode)];

type Edge = [from: string, to: string];
const edgesOf = (uses: Use[]): Edge[] => uses.flatMap((use) => targetsOf(use).map((to): Edge => [ownerOf(use.by), to]));
const reversed = (edges: Edge[]): Edge[] => edges.map(([from, to]) => [to, from]);

/**
 * A client gets the checks that are not internal, and all that those need. Of the rest, whatever touches an internal
 * check or file is withheld, however indirectly: its rates and materials, the values made from those, and so on.
 */
export function secretsOf(report: Report | undefined, internalFiles: readonly string[]): Secrets {
  const checks = report?.checks ?? [];
  const uses = report ? [...(report.uses ?? []), ...exhibitsUsed(report)] : [];
  const marked = new Set([
    ...internalFiles.map(fileNode),
    ...checks.flatMap((check) => (check.internal ? check.name : [])),
  ]);
  // The figures of a check draw its mesh.
  for (const { by, as, files } of uses)
    if (as === "input" && files.some((file) => marked.has(fileNode(file)))) marked.add(by);

  // Such a formula is not printed, so its other terms are not needed.
  const isOpaque = (use: Use): boolean => use.as === "formula" && targetsOf(use).some((node) => marked.has(node));
  const roots = [WHOLE_DESIGN, "basis", "g", ...checks.map(({ name }) => name)];
  const needed = reach(roots, edgesOf(uses.filter((use) => !isOpaque(use))), marked);

  const edges = edgesOf(uses);
  const seeds = [...marked, ...uses.filter(isOpaque).flatMap(targetsOf)];
  const withheld = reach(seeds, [...edges, ...reversed(edges)], needed);
  const files = new Set([...withheld].flatMap((node) => (node.startsWith("/") ? node.slice(1) : [])));
  return {
    names: new Set([...withheld].filter((node) => !node.startsWith("/"))),
    files,
    opaque: new Set(uses.filter(isOpaque).map(({ by }) => by)),
    downstream: reach([...withheld], reversed(edges), new Set()),
    links: uses.filter(
      (use) => ["formula", "stated"].includes(use.as) && use.files.some((file) => files.has(file.normalize())),
    ),
  };
}

function exhibitsUsed({ pictures, drawings, checks }: Report): Use[] {
  return [{ name: WHOLE_DESIGN, pictures, drawings }, ...checks].map((part) => ({
    by: part.name,
    as: "text",
    names: [],
    files: exhibitsIn(part).map(({ file }) => file),
  }));
}

/** All the nodes that the edges lead to from these, without entering one that is barred. */
function reach(starts: string[], edges: Edge[], barred: ReadonlySet<string>): Set<string> {
  const next = new Map<string, string[]>();
  for (const [from, to] of edges) {
    const known = next.get(from);
    if (known) known.push(to);
    else next.set(from, [to]);
  }
  const reached = new Set(starts.filter((node) => !barred.has(node)));
  // A set's iterator also visits what is added on the way.
  for (const node of reached) for (const to of next.get(node) ?? []) if (!barred.has(to)) reached.add(to);
  return reached;
}
