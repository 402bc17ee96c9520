/** The invariants that hold the platform to what its clients asked for and were told. */
import { filesOf, findRevision, type DesignEvent, type ProjectEvent } from "@visto/review";
import type { Draft } from "../../packages/store/src/drafts";
import type { MemoPreview } from "../../packages/store/src/memo-previews";
import type { Evidence } from "./evidence";
import { BEFALLINGS, MARK, type Deed } from "./ledger";
import type { Records } from "./records";
import { SECRETS } from "./works";

export type Invariant = (evidence: Evidence, records: Records) => Iterable<string>;

/** These have no text to carry a mark, so they are counted by what each leaves: an event, or an item. */
const UNMARKED: Partial<Record<Deed, string>> = {
  archiving: "archived",
  restoring: "restored",
  logo: "logo_set",
  "stand-in": "stand_in_named",
  "early return": "stand_in_ended",
  preview: "memo_preview",
};

const eventsOf = ({ designs, projects }: Records): (DesignEvent | ProjectEvent)[] =>
  [...designs, ...projects].flatMap(({ entries }) => entries.map(({ event }) => event));
const dataOf = <Data>({ items }: Evidence, kind: string): Data[] =>
  items.flatMap((item) => (item.kind === kind ? [item.data as Data] : []));

export const LEDGER_INVARIANTS = {
  *"every acknowledged change is there once, and no refused one"(evidence, records) {
    const accounts = new Map(dataOf<{ id: string }>(evidence, "account").map((account) => [account.id, account]));
    const found = Map.groupBy(
      eventsOf(records)
        // Hiding withdraws a revision too, for the same reason.
        .filter(({ type }) => type !== "withdrawn")
        .map((event) => JSON.stringify("member" in event ? accounts.get(event.member.id) : event) ?? "")
        .flatMap((text) => [...new Set(text.match(MARK))]),
      (mark) => mark,
    );
    for (const { deed, mark, answer } of evidence.attempts.filter(({ deed }) => !UNMARKED[deed])) {
      const times = found.get(mark)?.length ?? 0;
      const allowed = { acknowledged: [1], refused: [0], unknown: [0, 1] }[answer];
      if (!allowed.includes(times)) yield `The ${answer} ${deed} ${mark} is in the history ${times} times.`;
    }
  },

  *"changes that carry no text are as many as were asked for"({ attempts, items }, records) {
    const traces = [
      ...eventsOf(records).flatMap((event) => ("isExpired" in event ? [] : event.type)),
      ...items.map(({ kind }) => kind),
    ];
    for (const [deed, trace] of Object.entries(UNMARKED)) {
      const asked = attempts.filter((attempt) => attempt.deed === deed && attempt.answer !== "refused");
      const least = asked.filter(({ answer }) => answer === "acknowledged").length;
      const times = traces.filter((each) => each === trace).length;
      if (times < least || times > asked.length)
        yield `${trace} is there ${times} times, not ${least} to ${asked.length}.`;
    }
  },

  *"every submission ends as its story does, with the files that were declared"({ expectations }, { designs }) {
    const stored = new Map(designs.map(({ state }) => [state.id, state]));
    for (const { design: id, revision: letter, files, state, verdict, signedFor } of expectations) {
      const design = stored.get(id);
      const revision = design && findRevision(design, letter);
      if (revision?.state !== state) {
        yield `${id} ${letter} is ${revision?.state}, not ${state}.`;
        continue;
      }
      const hashes = filesOf(revision).map(({ sha256 }) => sha256);
      if (hashes.join() !== files.join()) yield `${id} ${letter} has other files.`;
      if (state !== "expired" && revision.outcome?.verdict !== verdict) yield `${id} ${letter} has another verdict.`;
      if (revision.signatures[0]?.onBehalfOf?.id !== signedFor) yield `${id} ${letter} is signed in another's place.`;
    }
  },

  *"a revision is hidden, re-computed or recalled once, and only if its story says so"({ expectations }, { designs }) {
    const due = new Map(expectations.map(({ design, revision, befalls }) => [`${design} ${revision}`, befalls]));
    for (const { state, entries } of designs) {
      for (const { letter } of state.revisions) {
        const name = `${state.id} ${letter}`;
        const types = entries.flatMap(({ event }) => (event.revision === letter ? event.type : []));
        const befallen = types.filter((type) => BEFALLINGS.some((each) => each === type)).join();
        if (befallen !== (due.get(name) ?? "")) yield `${name} was [${befallen}], not [${due.get(name) ?? ""}].`;
      }
    }
  },

  *"every comment has its picture"({ pictures, objects }, { designs }) {
    const posted = new Set(
      designs.flatMap(({ state: { id, projectId, threads } }) =>
        threads
          .flatMap(({ comments }) => comments.flatMap((comment) => comment.pictures ?? []))
          .flatMap(({ sha256 }) => (objects.has(`files/${projectId}/${sha256}`) ? `${id} ${sha256}` : [])),
      ),
    );
    for (const { design, sha256 } of pictures)
      if (!posted.has(`${design} ${sha256}`)) yield `${design} lacks ${sha256}.`;
  },

  *"every draft is as it was last saved, and every preview has ended"(evidence) {
    const line = ({ id, text, version = 2 }: Pick<Draft, "id" | "text"> & Partial<Draft>): string =>
      JSON.stringify([id, version, text]);
    const kept = evidence.drafts.filter(({ isKept }) => isKept);
    yield* differences("The drafts", dataOf<Draft>(evidence, "draft").map(line), kept.map(line));

    const previews = new Map(dataOf<MemoPreview>(evidence, "memo_preview").map((preview) => [preview.id, preview]));
    for (const id of evidence.previews) {
      const preview = previews.get(id);
      const isMade =
        preview?.state === "ready" && evidence.objects.has(`previews/${preview.project}/${preview.sha256}`);
      if (!isMade && preview?.state !== "errored") yield `The preview ${id} is ${preview?.state}, with no memo.`;
    }
  },

  *"what is internal reaches only the office, and what is hidden no one"({ readings }) {
    for (const { reader, what, text, mustHold } of readings) {
      const forbidden = reader === "client" ? Object.values(SECRETS) : [SECRETS.hidden];
      for (const secret of forbidden) if (text.includes(secret)) yield `The ${reader} finds ${secret} in ${what}.`;
      if (mustHold && !text.includes(mustHold)) yield `The ${reader} does not find ${mustHold} in ${what}.`;
    }
  },
} satisfies Record<string, Invariant>;

export function* differences(what: string, found: string[], due: string[]): Generator<string> {
  const unmet = new Set(due);
  for (const row of found) if (!unmet.delete(row)) yield `${what}: ${row} is one too many.`;
  for (const row of unmet) yield `${what}: ${row} is missing.`;
}
