import type { DesignEvent, ProjectEvent, Revision } from "@visto/review";
import type { Evidence } from "./evidence";
import type { Records } from "./records";

export interface MailCount {
  notice: string;
  isDue: boolean;
  copies: number;
  /** How many more than one there may be. */
  doubts: number;
}

/** A mail that is late is written for things as they then are, so some have more than one right audience. */
interface Audience {
  all?: string[];
  anyOf?: string[];
  perhaps?: string[];
}

/** Every notice that was due or was sent. */
export function countMail({ people, mails, doubts }: Evidence, { designs, projects }: Records): MailCount[] {
  const sent = Map.groupBy(mails, (notice) => notice);
  function noticesTo({ all = [], anyOf = [], perhaps = [] }: Audience, entry: string): string[] {
    const wasTold = (id: string): boolean => sent.has(`${entry}_${id}`);
    const chosen = anyOf.some(wasTold) ? anyOf.filter(wasTold) : anyOf.slice(0, 1);
    return [...all, ...chosen, ...perhaps.filter(wasTold)].map((id) => `${entry}_${id}`);
  }
  const due = new Set([
    ...designs.flatMap(({ state, entries }) =>
      entries.flatMap(({ subject, sequence, event }) => {
        const revision = state.revisions.find(({ letter }) => letter === event.revision);
        return noticesTo(revision ? audienceOf(event, revision, people) : {}, `design_${subject}_${sequence}`);
      }),
    ),
    ...projects
      .flatMap(({ entries }) => entries)
      .flatMap(({ subject, sequence, event }) => noticesTo({ all: toldOf(event) }, `project_${subject}_${sequence}`)),
  ]);
  return [...new Set([...due, ...mails])].map((notice) => ({
    notice,
    isDue: due.has(notice),
    copies: sent.get(notice)?.length ?? 0,
    doubts: doubts.get(notice) ?? 0,
  }));
}

/** Who hears of what in these stories, written apart from the rules in `notify`. The first reviewer opens every thread. */
function audienceOf(event: DesignEvent, revision: Revision, people: Evidence["people"]): Audience {
  const { admin, engineer, client, reviewers } = people;
  const approvers = revision.signatures.flatMap(({ by, meaning }) => (meaning === "approval" ? by.id : []));
  const isForReview = event.type === "checked" && ["pass", "audited"].includes(event.outcome.verdict);
  const told: Partial<Record<DesignEvent["type"], string[]>> = {
    checked: isForReview ? reviewers : [engineer],
    errored: [engineer, admin],
    expired: [engineer],
    thread_opened: [engineer],
    commented: reviewers.slice(0, 1),
    approved: [engineer, client],
    accepted: [engineer, ...approvers],
    hidden: [engineer],
    recalled: [engineer, admin],
    concession_asked: reviewers,
    concession_granted: [engineer],
    conceded: reviewers,
  };
  const all = told[event.type];
  if (revision.hidden && event.type !== "hidden") return { perhaps: all };
  // The one place is the first reviewer's, or their stand-in's.
  if (isForReview && revision.policy.reviewers.length > 0) return { anyOf: all };
  return { all, perhaps: event.type === "recalled" ? [...approvers, client] : [] };
}

function toldOf(event: ProjectEvent): string[] {
  if (event.type === "invited") return [event.member.id];
  if (event.type === "stand_in_ended" && event.isExpired) return [event.reviewer.id, event.standIn.id];
  return "standIn" in event ? [event.standIn.id] : [];
}
