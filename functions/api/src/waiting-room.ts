import type { DesignEvent } from "@visto/review";
import type { Entry } from "@visto/store";

/**
 * Where requests with `Prefer: wait` stay until their design has news. It takes a host that sees every write, as a
 * local server does. A Lambda sees none, and answers at once.
 */
export class WaitingRoom {
  readonly #waiting = new Map<string, Set<() => void>>();

  tell({ subject, event }: Entry<DesignEvent>): void {
    if (event.type === "file_received" || event.type === "check_started") return;
    for (const wake of this.#waiting.get(subject) ?? []) wake();
  }

  enter(design: string, seconds: number): { untilNews: Promise<void> } & Disposable {
    const { promise: untilNews, resolve: wake }: PromiseWithResolvers<void> = Promise.withResolvers();
    const timer = setTimeout(wake, seconds * 1000).unref();
    const waiting = this.#waiting.get(design) ?? new Set();
    this.#waiting.set(design, waiting.add(wake));
    const leave = (): void => {
      clearTimeout(timer);
      waiting.delete(wake);
      if (waiting.size === 0) this.#waiting.delete(design);
    };
    return { untilNews, [Symbol.dispose]: leave };
  }
}
