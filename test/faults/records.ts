import type { Design, DesignEvent, ProjectEvent, Revision, Thread } from "@visto/review";
import type { Entry } from "@visto/store";
import type { Tip } from "../../packages/store/src/history";
import { tipOf, type Head } from "../../packages/store/src/journal";
import type { Item } from "../../packages/store/src/table";

/** A design or a project as the table has it. */
export interface Stored<State, Event> {
  state: State & { id: string };
  tip: Tip;
  entries: Entry<Event>[];
}

export interface Records {
  designs: Stored<Design, DesignEvent>[];
  projects: Stored<object, ProjectEvent>[];
}

export function recordsOf(items: readonly Item<unknown>[]): Records {
  const sorted = items.toSorted((a, b) => (a.sk < b.sk ? -1 : 1));
  const partitions = Map.groupBy(sorted, ({ pk }) => pk);
  const under = <Data>({ pk }: Item<unknown>, kind: string): Data[] =>
    (partitions.get(pk) ?? []).flatMap((item) => (item.kind === kind ? [item.data as Data] : []));
  const heads = (kind: string): Item<Head<Design>>[] =>
    sorted.filter((item) => item.kind === kind) as Item<Head<Design>>[];
  return {
    designs: heads("design").map((head) => ({
      state: {
        ...head.data.state,
        revisions: under<Revision>(head, "revision"),
        threads: under<Thread>(head, "thread"),
      },
      tip: tipOf(head),
      entries: under(head, "design_event"),
    })),
    projects: heads("project").map((head) => ({
      state: head.data.state,
      tip: tipOf(head),
      entries: under(head, "project_event"),
    })),
  };
}
