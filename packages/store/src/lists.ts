import {
  absencesAt,
  findRevision,
  isStaff,
  isTurnOf,
  keywordsOf,
  seatingOf,
  turnsIn,
  type Member,
  type Project,
  type Role,
  type Seating,
  type State,
  type Summary,
} from "@visto/review";
import type { Designs } from "./designs";
import { serialText } from "./ids";
import { keys, type Range } from "./keys";
import {
  lists,
  shownTo,
  type AbsenceRow,
  type Audience,
  type DeadlineRow,
  type Listed,
  type TurnRow,
  type Wait,
} from "./list-rows";
import { mentionsOf, type Mention } from "./mentions";
import { overdueRows, type Overdue } from "./overdue";
import { readList, type ReadDesign, type Stretch } from "./read-list";
import { untilWon } from "./retry";
import type { Item, Table } from "./table";

export interface PageRequest {
  limit: number;
  /** The `next` of the page before. */
  cursor?: string;
  matches?: (summary: Summary) => boolean;
  /** Whether a design's number, title, engineer, file names and responsibility records hold the words of a search. */
  hasWords?: (text: string) => boolean;
}

/** What a project has lists for, so that it is found however old it is. `matches` still has the last word. */
export interface DesignRequest extends PageRequest {
  state?: State;
  /** What follows the project's code in a design's number. */
  serial?: number;
}

export interface Page {
  designs: Summary[];
  /** Absent at the end of the list. */
  next?: string;
}

interface Membership {
  project: Project;
  member: Member;
}

const audienceOf = (roles: readonly Role[]): Audience => (isStaff(roles) ? "staff" : "client");
const cursorAt = (place: string | undefined): string | undefined => place && Buffer.from(place).toString("base64url");

export class Lists {
  readonly #source: { table: Table; designs: Designs };

  constructor(
    private readonly table: Table,
    designs: Designs,
  ) {
    this.#source = { table, designs };
  }

  /** A project's designs as these roles may see them, the last changed first. */
  async designs(projectId: string, roles: readonly Role[], request: DesignRequest): Promise<Page> {
    const { state, serial } = request;
    const audience = audienceOf(roles);
    if (serial !== undefined) {
      const { pk, prefix } = lists.byNumber(projectId, audience);
      const list = { pk, prefix: `${prefix}${serialText(serial)}#` };
      const numbered = await this.#page(list, audience, { ...request, cursor: undefined });
      if (numbered.designs.length > 0) return numbered;
    }
    const list = state ? lists.inState(projectId, audience, state) : lists.project(projectId, audience);
    return this.#page(list, audience, request);
  }

  /** The archived ones too. */
  async allDesigns(projectId: string, roles: readonly Role[]): Promise<Summary[]> {
    const rows = await this.table.all<Listed<Summary>>(lists.project(projectId, audienceOf(roles)));
    return rows.map(({ data: { keywords, ...summary } }) => summary);
  }

  /** The designs of which someone submitted a revision, the last submitted first. */
  submittedBy(personId: string, request: PageRequest): Promise<Page> {
    return this.#page(lists.submitted(personId), "staff", request);
  }

  /** The comments that name someone, the newest first. */
  async mentions(
    personId: string,
    request: Omit<PageRequest, "matches">,
    isWanted: (mention: Mention) => boolean,
  ): Promise<{ mentions: Mention[]; next?: string }> {
    const pick = async (mention: Mention) => (isWanted(mention) ? mention : undefined);
    const { found, stoppedAt } = await readList(
      this.#source,
      mentionsOf(personId),
      { ...request, descending: true },
      pick,
    );
    return { mentions: found.map(({ wanted }) => wanted), next: cursorAt(stoppedAt) };
  }

  /** What waits for someone in all their projects and roles, the longest wait first. */
  async waitingFor(memberships: Membership[], request: PageRequest): Promise<{ waiting: Wait[]; next?: string }> {
    const { limit } = request;
    const stretches = await Promise.all(
      memberships.flatMap((membership) => {
        const { roles } = membership.member;
        const read = new Set<Role>(roles.includes("admin") ? [...roles, "reviewer"] : roles);
        return Array.from(read, (role) => this.#waits(membership, role, request));
      }),
    );
    // The merged order is known only as far as every list has been read.
    const [horizon] = stretches.flatMap(({ stoppedAt }) => stoppedAt ?? []).sort();
    const known = stretches
      .flatMap(({ found }) => found)
      .filter(({ place }) => !horizon || place <= horizon)
      .sort((a, b) => (a.place < b.place ? -1 : 1));
    const waiting = known.slice(0, limit).map(({ wanted }) => wanted);
    return { waiting, next: cursorAt(known.length > limit ? known[limit - 1]?.place : horizon) };
  }

  /** The revisions in review that a named reviewer has yet to sign, the longest wait first. */
  async awaiting(projectId: string, reviewerId: string): Promise<{ wait: Wait; seating: Seating }[]> {
    const awaiting = [];
    for await (const { data: row } of this.table.query<TurnRow>(lists.turns(projectId, "reviewer"))) {
      const seating = await seatingIn(row, (id) => this.#source.designs.find(id));
      if (seating?.awaited.includes(reviewerId)) awaiting.push({ wait: row.wait, seating });
    }
    return awaiting;
  }

  overdue(now: string): AsyncGenerator<Overdue<Item<DeadlineRow>>> {
    return overdueRows(this.table, lists.deadlines(), now);
  }

  endedAbsences(now: string): AsyncGenerator<Overdue<Item<AbsenceRow>>> {
    return overdueRows(this.table, lists.absences(), now);
  }

  /** Has a deadline come up again later, with no change to its design. */
  async postpone({ pk, sk, data }: Item<DeadlineRow>, until: string): Promise<void> {
    const key = keys.row(lists.deadlines(), until, data.design, data.revision, "postponed");
    const put = { ...key, kind: "row", data: { ...data, isPostponed: true } } as const;
    await untilWon(() => this.table.transact([{ remove: { pk, sk } }, { put }]));
  }

  async dropPostponed({ pk, sk, data }: Item<DeadlineRow>): Promise<void> {
    if (data.isPostponed) await untilWon(() => this.table.transact([{ remove: { pk, sk } }]));
  }

  async #page(list: Range, audience: Audience, request: PageRequest): Promise<Page> {
    const pick = (row: Listed<Summary>, readDesign: ReadDesign) => ifSought(row, audience, request, readDesign);
    const { found, stoppedAt } = await readList(this.#source, list, { ...request, descending: true }, pick);
    return { designs: found.map(({ wanted }) => wanted), next: cursorAt(stoppedAt) };
  }

  /** A row knows only its design. Who has left the project and who stands in is taken from the project as it now is. */
  #waits({ project, member }: Membership, role: Role, request: PageRequest): Promise<Stretch<Wait>> {
    const now = new Date().toISOString();
    const needsSeating = member.roles.includes("admin") || absencesAt(project, now).length > 0;
    const list = lists.turns(project.id, role === "engineer" ? member.id : role);
    return readList(this.#source, list, { ...request, descending: false }, async (row: TurnRow, readDesign) => {
      const seating = needsSeating ? await seatingIn(row, readDesign) : row.seating;
      const turn = turnsIn(project, { turn: row.turn, seating }, now).findLast((each) => isTurnOf(member, each));
      // A revision that is in two of someone's lists is shown once.
      if (!turn || (turn.role === "engineer") !== (role === "engineer")) return undefined;
      return ifSought({ ...row.wait, task: turn.task }, audienceOf(member.roles), request, readDesign);
    });
  }
}

async function ifSought<Row extends Summary>(
  row: Listed<Row>,
  audience: Audience,
  { matches, hasWords }: PageRequest,
  readDesign: ReadDesign,
): Promise<Omit<Listed<Row>, "keywords"> | undefined> {
  const { keywords, ...summary } = row;
  if (matches && !matches(row)) return undefined;
  const heading = `${row.number} ${row.title} ${row.submittedBy}`;
  if (!hasWords || hasWords(heading)) return summary;
  const design = keywords === undefined ? await readDesign(row.design) : undefined;
  const rest = design ? keywordsOf(shownTo(audience, design).revisions) : (keywords ?? "");
  return hasWords(`${heading} ${rest}`) ? summary : undefined;
}

/** The first release stored none with its rows. */
async function seatingIn({ wait, seating }: TurnRow, readDesign: ReadDesign): Promise<Seating | undefined> {
  if (seating ?? wait.state !== "in_review") return seating;
  const design = await readDesign(wait.design);
  const revision = design && findRevision(design, wait.revision);
  return revision && seatingOf(design, revision);
}
