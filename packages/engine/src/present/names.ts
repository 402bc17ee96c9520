import type { Dictionary, Language } from "@visto/quantity";
import type { Library } from "../library";
import { ownerOf } from "../owner-of";
import type { Block, Report } from "../report";
import { declarationsIn } from "../sheet/form";
import type { Input, InputSet } from "../sheet/inputs";
import { blocksOf } from "./map-report";

const BASIS: Record<Language, string> = { en: "Design basis", "pt-BR": "Base de cálculo" };

/** `drive_tube` is "drive tube". */
export const spaced = (name: string): string => name.replace(/(?<=[\p{L}\d])_(?=[\p{L}\d])/gu, " ");

/** A name of one letter is a symbol, whose case matters. */
const capitalised = (words: string): string => words.replace(/^\p{Ll}(?=[\p{L}\d])/u, (first) => first.toUpperCase());

/** What the names and the keys of a design file are called in words. */
export class Names {
  private readonly blocks: Map<string, Block>;
  private readonly basis: string;
  private readonly dictionary: Dictionary;
  private readonly labels = new Map<string, string | undefined>();
  private readonly inputs = new Map<string, Map<string, Input>>();

  constructor(
    private readonly library: Library,
    report: Report | undefined,
    language: Language,
  ) {
    const blocks = report ? blocksOf(report) : [];
    this.blocks = new Map(blocks.map((block) => [block.name, block]));
    this.basis = BASIS[language];
    this.dictionary = library.words.dictionary(language);
    for (const { name, label } of report?.basis ?? []) this.labels.set(name, label);
    // A value's label is the author's note, which may be a paragraph.
    for (const { name } of report?.values ?? []) this.labels.set(name, spaced(name));
    for (const { inputs, steps, criteria } of blocks) {
      for (const { name, label } of [...inputs, ...steps]) this.labels.set(name, label);
      for (const { subject, label } of criteria) this.labels.set(subject, label);
    }
  }

  /** Gives a failure mode's subject its label, if no criterion has. */
  learn(subject: string, label: string): void {
    if (!this.labels.get(subject)) this.labels.set(subject, label);
  }

  /** Whether it names a block or a value of this design, or something within a block. */
  has(name: string): boolean {
    return this.labels.has(name) || this.blocks.has(ownerOf(name));
  }

  /** A material, a section or a check: the author's title, or else its name in words. */
  ofBlock(name: string): string {
    if (name === "basis") return this.basis;
    return this.blocks.get(name)?.title?.trim() || capitalised(spaced(name));
  }

  /** `ear_weld.leg` is `{ owner: "Ear weld", part: "Leg" }`. */
  parts(name: string): { owner: string; part?: string } {
    const [owner = "", ...keys] = name.split(".");
    if (name === "(design)") return { owner: "" };
    if (!this.blocks.has(owner) && owner !== "basis") return { owner: spaced(name) };
    if (keys.length === 0) return { owner: this.ofBlock(owner) };
    return { owner: this.ofBlock(owner), part: this.labels.get(name) ?? this.ofPath(owner, keys) };
  }

  /** `ear_weld.leg` is "Leg (Ear weld)". */
  of(name: string): string {
    const { owner, part } = this.parts(name);
    if (part === undefined) return owner;
    return /^\d+$/.test(part) ? `${owner}, ${part}` : `${part} (${owner})`;
  }

  /** The label of an input of this block, or one of its options in words. Failing that, of a material or a section. */
  ofKey(block: string, key: string): string | undefined {
    const { type = "" } = this.blocks.get(ownerOf(block)) ?? {};
    const own = this.inputsOf(type);
    const input = own.get(key) ?? this.inputsOf("material").get(key);
    if (input) return this.dictionary.translate(input.label, type);
    const choice = [...own.values()].find((each) => each.kind === "choice" && each.options.includes(key));
    return choice && (this.dictionary.option(choice.label, key) ?? spaced(key));
  }

  /** What has no line of its own: `yield.factor` of a criterion, or `loads.2.force` in a table. */
  private ofPath(owner: string, keys: string[]): string {
    const words = keys.map((key, index) => {
      const label = this.labels.get([owner, ...keys.slice(0, index + 1)].join(".")) ?? this.ofKey(owner, key);
      return label ?? (key === "factor" ? this.dictionary.translate("Factor") : spaced(key));
    });
    return capitalised(words.join(", ").replace(/, (?=\d+(,|$))/g, " "));
  }

  /** By their keys, at any depth. Of two with one key, the outer wins. */
  private inputsOf(type: string): Map<string, Input> {
    let found = this.inputs.get(type);
    if (found) return found;
    this.inputs.set(type, (found = new Map<string, Input>()));
    const declarations = Object.values(this.library.forms).flatMap(declarationsIn);
    const sets: InputSet["inputs"][] = declarations.filter((each) => each.type === type).map(({ inputs }) => inputs);
    for (const set of sets) {
      for (const [key, input] of Object.entries(set)) {
        if (!found.has(key)) found.set(key, input);
        sets.push(...setsWithin(input));
      }
    }
    return found;
  }
}

function setsWithin(input: Input): InputSet["inputs"][] {
  if (input.kind === "record") return [input.inputs];
  if (input.kind === "either") return [input.short, input.long].flatMap(setsWithin);
  return input.kind === "list" || input.kind === "named" ? setsWithin(input.item) : [];
}
