import { NodeCompiler } from "@myriaddreamin/typst-ts-node-compiler";
import type { Message } from "@visto/calc";
import { isPdf, LIMITS } from "@visto/calc/limits";
import { say } from "@visto/calc/writing";
import type { MemoExhibit } from "../memo-input";
import { templatePath } from "../template-path";
import { pictureHeaderOf } from "./picture-header";

const TRIAL = `
  #let (format, pages) = json(bytes(sys.inputs.exhibit))
  #for number in range(1, pages + 1) {
    page(width: auto, height: auto, margin: 0pt, image("/exhibit", format: format, page: number))
  }`;

let compiler: NodeCompiler | undefined;

/** Makes the pictures and drawings of one memo ready to print, and holds them together to the limits. */
export class ExhibitPress {
  private megapixels = 0;
  private pages = 0;
  private hasPrinted = false;

  /** A `proof` is printed in full, to find every fault before anyone signs. A `glance` only opens the file. */
  constructor(private readonly trial: "proof" | "glance") {}

  /** Or else why it cannot be printed. */
  async prepare(name: string, bytes: Uint8Array): Promise<MemoExhibit | Message> {
    const exhibit = isPdf(name) ? await this.drawing(name, bytes) : this.picture(name, bytes);
    if ("code" in exhibit || this.prints(exhibit)) return exhibit;
    return say("exhibitUnusable", name, isPdf(name) ? "pdf" : "picture");
  }

  private picture(name: string, bytes: Uint8Array): MemoExhibit | Message {
    const header = pictureHeaderOf(bytes);
    if (!header || header.isCmyk) return say("exhibitUnusable", name, header ? "cmyk" : "picture");
    const { format, width, height } = header;
    const own = (width * height) / 1e6;
    if (own > LIMITS.pictureMegapixels || this.megapixels + own > LIMITS.exhibitMegapixels)
      return say("tooManyPixels", name, LIMITS.pictureMegapixels, LIMITS.exhibitMegapixels);
    this.megapixels += own;
    return { bytes, format, pages: 1, longestSide: Math.max(width, height) };
  }

  private async drawing(name: string, bytes: Uint8Array): Promise<MemoExhibit | Message> {
    // Only a design with drawings pays for loading the PDF library.
    const flat = await (await import("./flatten-drawing")).flattenDrawing(bytes);
    if (typeof flat === "string") return say("exhibitUnusable", name, flat);
    if (this.pages + flat.pages > LIMITS.exhibitPages) return say("tooManySheets", name, LIMITS.exhibitPages);
    this.pages += flat.pages;
    return { ...flat, format: "pdf" };
  }

  private prints({ bytes, format, pages }: MemoExhibit): boolean {
    compiler ??= NodeCompiler.create({ workspace: templatePath("") });
    // Typst keeps what it decodes here, for the memo. What an earlier press left may never have reached one.
    if (!this.hasPrinted) compiler.evictCache(0);
    this.hasPrinted = true;
    compiler.mapShadow(templatePath("exhibit"), Buffer.from(bytes));
    try {
      const { result } = compiler.compile({
        mainFileContent: TRIAL,
        inputs: { exhibit: JSON.stringify([format, pages]) },
      });
      if (result && this.trial === "proof")
        compiler.pdf(result, { pdfStandard: format === "pdf" ? undefined : "a-2b", pdfTags: true });
      return result !== null;
    } catch {
      return false;
    } finally {
      compiler.resetShadow();
    }
  }
}
