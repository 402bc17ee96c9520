import { isMessage, LANGUAGES, type Language, type Message, type Vocabulary } from "@visto/quantity";
import { ownerOf } from "../owner-of";
import type { Given, Report } from "../report";
import { say } from "./en";
import type { Secrets } from "./secrets";

export const MASK = "[…]";
const NUMERAL = String.raw`[-+−]?\d(?:[\d.,]*\d)?(?:e[-+]?\d+)?`;

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
const asWord = (text: string): string => String.raw`(?<![\p{L}\d_])${escaped(text)}(?![\p{L}\d_])`;

/** A sentence is made of Visto's words, of figures, and of what the author wrote. This takes out the last two. */
export class Mask {
  /** The withheld names, and the titles, notes and other texts of what is withheld. */
  readonly #phrases: string[];

  constructor(
    private readonly words: Vocabulary,
    private readonly secrets: Pick<Secrets, "names" | "files">,
    report: Report | undefined,
  ) {
    const written = (report?.given ?? []).filter(({ meaning }) => meaning === undefined);
    const isWithheld = ({ name }: Given): boolean => secrets.names.has(ownerOf(name));
    // What a visible check says too is no secret, such as the name of a material that both have.
    const shown = new Set(written.filter((given) => !isWithheld(given)).map(({ text }) => text));
    const texts = written.filter(
      (given) => isWithheld(given) && !shown.has(given.text) && !/^[^.]+\.(type|internal|waive\..*)$/.test(given.name),
    );
    const phrases = new Set([...secrets.names, ...secrets.files, ...texts.map(({ text }) => text.trim())]);
    this.#phrases = [...phrases].filter(Boolean).sort((a, b) => b.length - a.length);
  }

  /** With each internal check called by its name, and not its title. */
  untitled({ code, parameters }: Message): Message {
    const [name] = parameters;
    if (code === "checkNamed" && this.secrets.names.has(String(name))) return { code, parameters: [name, null] };
    return { code, parameters: parameters.map((each) => (isMessage(each) ? this.untitled(each) : each)) };
  }

  /** The withheld phrases that were put into a sentence about this subject. Its own words are no secret. */
  quotedIn(message: Message, subject: string): string[] {
    const said = textsIn(message)
      .join("\n")
      .replace(/[^\S\n]+/g, " ")
      .normalize();
    const own = subject.split(".");
    return this.#phrases.filter(
      (phrase) => said.includes(phrase) && !own.includes(phrase) && new RegExp(asWord(phrase), "u").test(said),
    );
  }

  /** The sentence in every language, with no figure and no withheld phrase. */
  over(message: Message, subject: string): Message {
    const untitled = this.untitled(message);
    const quoted = this.quotedIn(untitled, subject).map((phrase) => asWord(phrase).replaceAll(" ", String.raw`\s+`));
    const own = [subject, ownerOf(subject)].map(asWord).join("|");
    const pattern = new RegExp([...quoted, `(${own})`, NUMERAL].join("|"), "giu");
    const masked = (language: Language): [Language, string] => [
      language,
      this.words
        .inWords(untitled, language)
        .normalize()
        .replace(pattern, (_, name?: string) => name ?? MASK),
    ];
    const texts = Object.fromEntries(LANGUAGES.map(masked)) as Record<Language, string>;
    return say("masked", texts, message.code !== "masked" && texts.en.includes(MASK));
  }
}

function textsIn(part: unknown): string[] {
  if (typeof part === "string") return [part];
  if (isMessage(part)) return textsIn(part.parameters);
  return typeof part === "object" && part !== null ? Object.values(part).flatMap(textsIn) : [];
}
