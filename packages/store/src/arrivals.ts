import { filesOf, findRevision, isAwaited, type Design, type Revision } from "@visto/review";
import type { Designs } from "./designs";
import { ttlOf } from "./expiry";
import { keys, ranges } from "./keys";
import { LostRace, untilWon } from "./retry";
import type { Table } from "./table";

const NOTE_MS = 24 * 60 * 60 * 1000;

/**
 * Records that a revision's files are kept. They come together, and each is a change to the same design. So a delivery
 * that loses its race leaves a note, which races nothing, and whichever wins next records all that are noted.
 */
export class Arrivals {
  /** The record that this process began last. Where deliveries share a process, they follow on and need not race. */
  #last?: { of: string; after: Promise<Design | undefined> };

  constructor(
    private readonly table: Table,
    private readonly designs: Designs,
  ) {}

  /** Gives the design after it, or nothing if another delivery has recorded the file. */
  record(known: Design, revision: Revision, name: string): Promise<Design | undefined> {
    const of = `${known.id} ${revision.letter}`;
    const before = this.#last?.of === of ? this.#last.after : Promise.resolve(undefined);
    const isLater = (design: Design): boolean =>
      (findRevision(design, revision.letter) ?? revision).awaitedFiles.length < revision.awaitedFiles.length;
    const after = before.then((design) => this.#race(design && isLater(design) ? design : known, revision, name));
    this.#last = { of, after: after.catch(() => undefined) };
    return after;
  }

  async #race(known: Design, revision: Revision, name: string): Promise<Design | undefined> {
    const { id } = known;
    const { letter } = revision;
    const atOnce = await this.designs.tryReport(known, letter, { type: "receive_file", name });
    if (atOnce) return atOnce;

    const key = keys.arrival(
      id,
      letter,
      filesOf(revision).findIndex((file) => file.name === name),
    );
    await this.table.put({
      ...key,
      kind: "arrival",
      data: name,
      ttl: ttlOf(new Date(Date.now() + NOTE_MS).toISOString()),
    });
    return untilWon(async () => {
      const [design, notes] = await Promise.all([
        this.designs.find(id),
        this.table.all<string>(ranges.arrivals(id, letter)),
      ]);
      const latest = design && findRevision(design, letter);
      if (!latest || !isAwaited(latest, name)) return undefined;
      const others = notes.map(({ data }) => data);
      const after = await this.designs.tryReport(design, letter, { type: "receive_file", name, others });
      if (!after) throw new LostRace();
      return after;
    });
  }
}
