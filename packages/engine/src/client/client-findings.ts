import { kept, type Message } from "@visto/quantity";
import { ownerOf } from "../owner-of";
import type { DocumentPlace, FailureMode, Finding } from "../result";
import { say } from "./en";
import type { Mask } from "./mask";
import type { Secrets } from "./secrets";

/** These sentences quote only a factor, a policy or the author's reason, which the client is owed. */
const TOLD_WHOLE = ["criterionFails", "modeWaived", "warningUnanswered", "factorBelowPolicy"];

export interface Screen {
  secrets: Secrets;
  mask: Mask;
  isShown: (place: Pick<DocumentPlace, "file">) => boolean;
  /** Of the audit's items that are kept. */
  positions: ReadonlyMap<number, number>;
  /** Whether the revision's own file is a document, and no design. */
  isDocument: boolean;
}

/**
 * Every finding, in its position and with its kind, severity and answer. None has a remedy, which may change a withheld
 * input, or a place in the design file. The messages are left for `reword` to write.
 */
export function findingsForClient(findings: Finding[], screen: Screen): Finding[] {
  const aliases = new Map<string, string>();
  /** An answer is to all the warnings of one subject, so subjects that differ must still differ. */
  function aliasOf(subject: string): string {
    const alias = aliases.get(subject) ?? `(internal ${aliases.size + 1})`;
    aliases.set(subject, alias);
    return alias;
  }

  return findings.map((finding) => {
    const { kind, subject, severity, answer, carriedFrom, carriedIndex, isCorrected } = finding;
    const told = { kind, subject, severity, answer, carriedFrom, carriedIndex, isCorrected, message: "" };
    const place = placeInDocument(finding, screen);
    if (place && screen.isShown(place)) return withItemsMoved(finding, screen.positions);
    if (place) return { ...told, subject: aliasOf(subject), wording: kept(say("inInternalFile", kind)) };

    const wording = wordingFor(finding, screen);
    return wording
      ? { ...told, wording: kept(wording) }
      : { ...told, message: finding.message, wording: finding.wording };
  });
}

function placeInDocument(
  { where, subject, carriedFrom }: Finding,
  { isDocument, secrets }: Screen,
): Pick<DocumentPlace, "file"> | undefined {
  if (carriedFrom) return undefined;
  if (where && "file" in where) return where;
  if (secrets.files.has(subject.normalize())) return { file: subject };
  return isDocument ? {} : undefined;
}

function withItemsMoved({ item, affects, ...finding }: Finding, positions: Screen["positions"]): Finding {
  return {
    ...finding,
    item: positions.get(item ?? -1),
    affects: affects?.flatMap((each) => positions.get(each) ?? []),
  };
}

/** Nothing, for a finding that can be told as it is. */
function wordingFor(
  { kind, subject, wording, cause, carriedFrom }: Finding,
  { secrets, mask }: Screen,
): Message | undefined {
  if (!wording || carriedFrom) return undefined;
  if (TOLD_WHOLE.includes(wording.code)) return mask.untitled(wording);

  const isLinked = secrets.links.some(({ by }) => by === subject);
  // What is wrong with a cell is told in the workbook's own words.
  if (isLinked && kind !== "stated") return say("ofInternalCell", subject);
  const owner = ownerOf(subject);
  const mayQuote =
    isLinked ||
    secrets.names.has(owner) ||
    (cause !== undefined && secrets.downstream.has(owner)) ||
    mask.quotedIn(wording, subject).length > 0;
  return mayQuote ? mask.over(wording, subject) : undefined;
}

/** Of an internal check, only the modes that were waived or left open. */
export function modesForClient(modes: FailureMode[], { secrets, mask }: Screen): FailureMode[] {
  return modes.flatMap((mode) => {
    const { check, subject, state, wording } = mode;
    const isInternal = secrets.names.has(check);
    if (isInternal && state !== "waived" && state !== "open") return [];
    if (!wording || wording.code === "authorsReason") return mode;
    const mayQuote = isInternal || mask.quotedIn(wording, subject).length > 0;
    return mayQuote ? { ...mode, reason: "", wording: kept(mask.over(wording, subject)) } : mode;
  });
}
