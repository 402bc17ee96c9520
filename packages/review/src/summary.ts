import { grantedConcessions } from "./concessions";
import { filesOf, isAbandoned, recallOf, releasedRevision, wasRead } from "./design";
import { recallStandingOf, type RecallStanding } from "./recalls";
import type { AuditCount, Design, Revision, State } from "./records";

/** A design's row in a list, as of one of its revisions. */
export interface Summary {
  design: string;
  project: string;
  number: string;
  title: string;
  revision: string;
  state: State;
  since: string;
  submittedBy: string;
  worstUtilisation?: number;
  /** In a client's copy, whose utilisation leaves out the criteria that these meet. */
  withheldChecks?: number;
  /** For a document, whose design was not checked. */
  audit?: AuditCount;
  /** The letter of the released revision. */
  released?: string;
  /** How many of its failures are conceded, if any are. */
  concessions?: number;
  /** Set when a later engine has recalled it. */
  recall?: RecallStanding;
  /** The same of the released revision, which may be another. */
  releasedRecall?: RecallStanding;
  /** Of the design. */
  archived?: true;
  /** Of the revision. */
  hidden?: true;
}

export function summarise(design: Design, revision: Revision): Summary {
  const released = releasedRevision(design);
  return {
    design: design.id,
    project: design.projectId,
    number: design.number,
    title: titleOf(design, revision),
    revision: revision.letter,
    state: revision.state,
    since: revision.since,
    submittedBy: revision.submittedBy.name,
    worstUtilisation: recallOf(revision)?.worstUtilisation ?? revision.outcome?.worstUtilisation,
    withheldChecks: revision.withheld?.checks || undefined,
    audit: revision.outcome?.audit,
    released: released?.letter,
    concessions: grantedConcessions(revision).length || undefined,
    recall: recallStandingOf(revision),
    releasedRecall: released && recallStandingOf(released),
    archived: design.archived && true,
    hidden: revision.hidden && true,
  };
}

/**
 * A design that was renamed goes by that name. Otherwise a revision that has not been read goes by the last title that was, or else by its file's name. One that has been read
 * never borrows a title, as a client may not see the revision that it came from.
 */
export function titleOf(design: Design, revision: Revision): string {
  const titled = wasRead(revision) ? revision : design.revisions.findLast(({ outcome }) => outcome?.title);
  return design.name ?? titled?.outcome?.title ?? (revision.hidden ? design.number : revision.designFile.name);
}

/** What a search also finds a design by, in the revisions that the reader sees: its files, its records and its own titles. */
export function keywordsOf(revisions: readonly Revision[]): string {
  const words = revisions
    .filter(({ hidden }) => !hidden)
    .flatMap((revision) => [
      ...filesOf(revision).map(({ name, internal }) => (internal && revision.withheld ? undefined : name)),
      revision.responsibilityRecord,
      revision.outcome?.title,
    ]);
  return [...new Set(words)].filter(Boolean).join("\n");
}

/** The revision that stands for a design among those given: the latest, passing over any that were abandoned or superseded. */
export function currentRevision(revisions: readonly Revision[]): Revision | undefined {
  return (
    revisions.findLast((revision) => !isAbandoned(revision) && revision.state !== "superseded") ?? revisions.at(-1)
  );
}
