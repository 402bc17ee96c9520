import { OfficeStories } from "./office-stories";
import type { Stage } from "./stage";
import { Stories } from "./stories";
import type { WorkName } from "./works";

export type Story = () => Promise<void>;

/** Each of these is read or computed in a process of its own, which costs as much as several other stories. */
const HEAVY: WorkName[] = ["illustrated", "workbook", "illustrated", "simulation", "pdfReport", "wordReport"];
const HEAVY_SHARE = 0.3;

/** Which story is told next. */
export class Repertoire {
  readonly stories: Stories;
  readonly office: OfficeStories;
  /** Between them they make every kind of write, so the shortest run does. The slowest come first. */
  readonly untold: Story[];
  readonly #all: Story[];
  #deck: Story[] = [];
  #heavyWorks = 0;

  constructor(private readonly stage: Stage) {
    const [stories, office] = [new Stories(stage), new OfficeStories(stage)];
    [this.stories, this.office] = [stories, office];
    const hung = async (): Promise<void> => {
      await stories.hung();
      // Another story's sweep can end its revision before the check has begun.
      if (!stage.strikes.of("check past its function's timeout")) this.untold.push(hung);
    };
    const rest = [() => stories.tooLong(), () => office.drafted(), () => stories.abandoned(), () => office.invited()];
    this.untold = [
      hung,
      () => stories.upgraded(),
      () => stories.hidden("illustrated"),
      () => office.stoodIn("report"),
      () => stories.leftWaiting("workbook"),
      ...rest,
    ];
    this.#all = [
      hung,
      () => stories.upgraded(),
      () => stories.hidden(this.#work()),
      () => office.stoodIn(this.#work()),
      () => stories.leftWaiting(this.#work()),
      () => stories.corrected(),
      ...Array.from({ length: 4 }, () => () => stories.accepted(this.#work())),
      ...rest,
    ];
  }

  /** From a shuffled deck, so that none is left out for long. */
  draw(): Story {
    if (this.#deck.length === 0) this.#deck = this.stage.dice.shuffled(this.#all);
    return this.#deck.pop()!;
  }

  #work(): WorkName {
    const { dice } = this.stage;
    if (dice.chance(HEAVY_SHARE)) return HEAVY[this.#heavyWorks++ % HEAVY.length]!;
    return dice.chance(0.3) ? "report" : "passing";
  }
}
