import {
  currentRevision,
  evolve,
  evolveProject,
  filesOf,
  isTurnOf,
  turnOf,
  withholds,
  type Design,
  type Project,
  type Revision,
  type Summary,
} from "@visto/review";
import { canonicalJson } from "../../packages/store/src/digest";
import { isChainIntact } from "../../packages/store/src/history";
import { listWrites } from "../../packages/store/src/list-rows";
import { mentionWrites } from "../../packages/store/src/mentions";
import { differences, LEDGER_INVARIANTS, type Invariant } from "./audit-ledger";
import { countMail } from "./audit-mail";
import type { Evidence } from "./evidence";
import { recordsOf, type Records } from "./records";

const INVARIANTS = {
  ...LEDGER_INVARIANTS,

  *"every chain verifies"(_, { designs, projects }) {
    for (const { state, entries, tip } of [...designs, ...projects]) {
      if (!isChainIntact(state.id, entries, tip)) yield `The chain of ${state.id} is broken.`;
    }
  },

  *"every state is what its history gives"(_, { designs, projects }) {
    const replays = [
      ...designs.map(({ state, entries }) => ({
        state,
        replayed: entries.map(({ event }) => event).reduce(evolve, blank(state)),
      })),
      ...projects.map(({ state, entries }) => ({
        state,
        replayed: entries
          .map(({ event }) => event)
          .reduce(evolveProject, { id: state.id, members: [] } as unknown as Project),
      })),
    ];
    for (const { state, replayed } of replays) {
      if (canonicalJson(state) !== canonicalJson(replayed)) yield `The state of ${state.id} is not its history's.`;
    }
  },

  *"every stored file is there and has its hash"({ objects }, records) {
    for (const [key, sha256] of objects) if (!key.endsWith(`/${sha256}`)) yield `${key} has other bytes.`;
    for (const { design, revision } of revisionsOf(records)) {
      const { outcome, awaitedFiles, recalls = [] } = revision;
      const named = {
        files: filesOf(revision).flatMap(({ name, sha256 }) => (awaitedFiles.includes(name) ? [] : sha256)),
        results: [outcome, outcome?.client, ...recalls].map((each) => each?.resultSha256),
        memos: [outcome?.memoSha256, outcome?.client?.memoSha256],
        sealed: sealsOf(revision),
      };
      for (const [shelf, hashes] of Object.entries(named)) {
        for (const sha256 of hashes) {
          if (sha256 && !objects.has(`${shelf}/${design.projectId}/${sha256}`)) yield `${shelf} lacks ${sha256}.`;
        }
      }
    }
    for (const { subject, event } of records.projects.flatMap(({ entries }) => entries)) {
      const logo = event.type === "logo_set" && event.logo?.sha256;
      if (logo && !objects.has(`files/${subject}/${logo}`)) yield `files lacks the logo ${logo}.`;
    }
  },

  *"lists and inboxes agree with the designs"({ items, projectList, inboxes }, records) {
    const rowOf = ({ pk, sk, data }: { pk: string; sk: string; data: unknown }): string =>
      canonicalJson([pk, sk, data]);
    const due = records.designs.flatMap(({ state, entries }) => [
      ...listWrites(blank(state), state),
      ...mentionWrites(
        state,
        entries.map(({ event }) => event),
      ),
    ]);
    yield* differences(
      "The table's lists",
      items.filter(({ pk }) => pk.startsWith("list#")).map(rowOf),
      due.flatMap((write) => ("put" in write ? rowOf(write.put) : [])),
    );

    const shown = ({ design, revision, state }: Summary): string => `${design} ${revision} ${state}`;
    const line = ({ design, revision }: Placed): string => `${design.id} ${revision.letter} ${revision.state}`;
    const all = revisionsOf(records);
    const current = all.filter(({ design, revision }) => currentRevision(design.revisions) === revision);
    yield* differences("The project's list", projectList.map(shown), current.map(line));
    const members = records.projects.flatMap(({ state }) => (state as Project).members);
    for (const member of new Map(members.map((each) => [each.id, each])).values()) {
      const waiting = all.filter(({ design, revision }) => {
        const turn = turnOf(design, revision);
        return turn && isTurnOf(member, turn);
      });
      yield* differences(`The inbox of ${member.id}`, inboxes.get(member.id)?.map(shown) ?? [], waiting.map(line));
    }
  },

  *"nothing is stuck"(_, records) {
    for (const { design, revision } of revisionsOf(records)) {
      const { letter, state, approvedAt, sealedMemoSha256 } = revision;
      if (state === "uploading" || state === "checking") yield `${design.id} ${letter} is still ${state}.`;
      if (approvedAt && !sealedMemoSha256) yield `${design.id} ${letter} was never sealed.`;
      if (approvedAt && withholds(revision) && !revision.sealedClientMemoSha256)
        yield `${design.id} ${letter} has no seal for its client.`;
    }
    for (const { state } of records.projects) {
      if ((state as Project).absences?.length) yield `A stand-in of ${state.id} has outlasted their date.`;
    }
  },

  *"none is sealed twice"({ items, objects }, records) {
    for (const { state, entries } of records.designs) {
      const letters = entries.flatMap(({ event }) => (event.type === "sealed" ? event.revision : []));
      if (new Set(letters).size < letters.length) yield `A revision of ${state.id} was sealed twice.`;
    }
    const seals = revisionsOf(records).flatMap(({ revision }) => sealsOf(revision));
    const verifiable = items.flatMap(({ pk }) => /^seal#([0-9a-f]{64})$/.exec(pk)?.[1] ?? []);
    yield* differences("The memos that verify", verifiable, seals);

    // A second try gives the same bytes, unless the letterhead has changed. The first one's memo is then never served.
    const steady = records.projects.flatMap(({ state }) => ((state as Project).letterhead ? [] : state.id));
    const known = new Set(seals);
    for (const key of objects.keys()) {
      const [shelf, project = "", sha256 = ""] = key.split("/");
      if (shelf === "sealed" && steady.includes(project) && !known.has(sha256)) yield `${key} is no revision's seal.`;
    }
  },

  *"every due mail was sent, and no other"(evidence, records) {
    for (const { notice, isDue, copies } of countMail(evidence, records)) {
      if (copies === 0 || !isDue) yield `${notice} was ${isDue ? "never sent" : "not due"}.`;
    }
  },

  *"a mail is doubled only when the record of it was in doubt"(evidence, records) {
    for (const { notice, copies, doubts } of countMail(evidence, records)) {
      if (copies > 1 + doubts) yield `${notice} was sent ${copies} times, with ${doubts} in doubt.`;
    }
  },
} satisfies Record<string, Invariant>;

/** What is wrong, by the invariant that it breaks. An invariant that holds has an empty list. */
export function audit(evidence: Evidence): Record<string, string[]> {
  const records = recordsOf(evidence.items);
  return Object.fromEntries(
    Object.entries(INVARIANTS).map(([name, breaches]) => [name, [...breaches(evidence, records)]]),
  );
}

interface Placed {
  design: Design;
  revision: Revision;
}

function revisionsOf({ designs }: Records): Placed[] {
  return designs.flatMap(({ state: design }) => design.revisions.map((revision) => ({ design, revision })));
}

function blank({ id, projectId, number }: Design): Design {
  return { id, projectId, number, revisions: [], threads: [] };
}

function sealsOf({ sealedMemoSha256, sealedClientMemoSha256 }: Revision): string[] {
  return [sealedMemoSha256 ?? [], sealedClientMemoSha256 ?? []].flat();
}
