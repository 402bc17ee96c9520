import { NodeCompiler } from "@myriaddreamin/typst-ts-node-compiler";
import { keepWithin } from "./keep-within";
import { templatePath } from "./template-path";

/** What the template reads: `json` as `/memo.json`, and each asset by its path. */
export interface Copy {
  json: string;
  assets: ReadonlyMap<string, Uint8Array>;
  isArchival: boolean;
}

/** A memo of more characters starts with nothing remembered, as `chooseStyle` lets it fill the function's memory. */
const NEEDS_ALL_MEMORY = 2e6;

let compiler: NodeCompiler | undefined;

/** Typst reuses the headings, labels and formulas that it has laid out before, and would keep them all. */
const memosToKeep = keepWithin(100e6);

/** The PDF of the first copy that can be set. Nothing is written to disk. `tidyUp` may put off what need not delay it. */
export function typesetFirst(copies: readonly Copy[], tidyUp = (chore: () => void): void => chore()): Uint8Array {
  let fault: unknown;
  for (const copy of copies) {
    try {
      return typeset(copy);
    } catch (error) {
      fault = error;
    } finally {
      tidyUp(() => compiler?.evictCache(memosToKeep(copy)));
    }
  }
  // Typst's errors have an empty message, and their reason as their code.
  const { code, message } = fault as { code?: string; message: string };
  throw new Error(`The memo could not be set: ${message || code}`);
}

function typeset({ json, assets, isArchival }: Copy): Uint8Array {
  compiler ??= NodeCompiler.create({ workspace: templatePath(""), fontArgs: [{ fontPaths: [templatePath("fonts")] }] });
  if (json.length > NEEDS_ALL_MEMORY) compiler.evictCache(0);
  try {
    for (const [path, bytes] of [["/memo.json", Buffer.from(json)] as const, ...assets]) {
      compiler.mapShadow(templatePath(path.slice(1)), Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
    }
    return compiler.pdf(
      { mainFilePath: templatePath("memo.typ") },
      { pdfStandard: isArchival ? "a-2b" : undefined, pdfTags: true },
    );
  } finally {
    compiler.resetShadow();
  }
}
