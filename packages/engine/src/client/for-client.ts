import { kept, type Language, type Vocabulary } from "@visto/quantity";
import { ownerOf } from "../owner-of";
import { reword } from "../present/reword";
import type { Calculation } from "../report";
import type { DocumentPlace, Finding } from "../result";
import { auditForClient } from "./client-audit";
import { findingsForClient, modesForClient, type Screen } from "./client-findings";
import { reportForClient } from "./client-report";
import { say } from "./en";
import { Mask } from "./mask";
import { secretsOf, type Secrets } from "./secrets";

/** One of the files that a result was made from, or that came with them. */
export interface Submitted {
  name: string;
  internal?: true;
}

export interface ClientResult {
  calculation: Calculation & Required<Pick<Calculation, "withheld">>;
  /** The positions of the files that are withheld. */
  files: number[];
  /** The checks, values, materials and sections that are withheld, the checks first. */
  names: string[];
}

/**
 * What a client gets of a result, or nothing if they get it all. `files` are the design file or the document, then the
 * attachments. A design file is withheld whole as soon as anything is left out of its result, or it names a withheld file.
 */
export function forClient(words: Vocabulary, full: Calculation, files: readonly Submitted[]): ClientResult | undefined {
  const marked = files.flatMap(({ name, internal }) => (internal ? name : []));
  const secrets = secretsOf(full.report, marked);
  if (secrets.names.size + secrets.files.size === 0) return undefined;

  const isDocument = !full.report && full.verdict !== "invalid";
  const isWithheld = files.map(({ name }) => secrets.files.has(name.normalize()));
  const isWhole = full.report !== undefined && secrets.names.size === 0 && !namesAny(full, secrets.files);
  isWithheld[0] ||= !isWhole && !isDocument;

  const isShown = ({ file }: Pick<DocumentPlace, "file">): boolean =>
    file === undefined ? !isWithheld[0] : !secrets.files.has(file.normalize());
  const calculation = isWhole ? full : screened(words, full, { secrets, isShown, isDocument });
  const positions = isWithheld.flatMap((is, position) => (is ? position : []));
  const checks = full.report?.checks.filter(({ name }) => secrets.names.has(name)).length ?? 0;
  return {
    calculation: { ...calculation, withheld: { checks, files: positions.length } },
    files: positions,
    names: [...secrets.names],
  };
}

/** A finding without its figures and without the name of a result that it quotes, which an earlier revision withholds. */
export function withoutQuote(words: Vocabulary, finding: Finding, result: string, language: Language = "en"): Finding {
  if (!finding.wording) return finding;
  const mask = new Mask(words, { names: new Set([result, ownerOf(result)]), files: new Set() }, undefined);
  const wording = mask.over(finding.wording, finding.subject);
  return { ...finding, message: words.inWords(wording, language), wording: kept(wording) };
}

function namesAny(calculation: Calculation, files: Secrets["files"]): boolean {
  const all = JSON.stringify(calculation).normalize();
  return [...files].some((name) => all.includes(JSON.stringify(name).slice(1, -1)));
}

type Sieve = Pick<Screen, "secrets" | "isShown" | "isDocument">;

/** It names each field that it keeps, so one that a result gains later is withheld until it is listed here. */
function screened(words: Vocabulary, full: Calculation, sieve: Sieve): Calculation {
  const { secrets, isShown, isDocument } = sieve;
  const { audit, positions = new Map<number, number>() } = full.audit ? auditForClient(full.audit, isShown) : {};
  const screen = { ...sieve, positions, mask: new Mask(words, secrets, full.report) };
  const findings = findingsForClient(full.findings, screen);
  const modes = full.failure_modes && modesForClient(full.failure_modes, screen);
  const withFindings = new Set([...findings, ...(modes ?? [])].map(({ subject }) => ownerOf(subject)));
  const error = { message: "", wording: kept(say("errorsWithheld")), where: { line: 1, column: 1 } };
  const calculation: Calculation = {
    verdict: full.verdict,
    values: Object.fromEntries(Object.entries(full.values).filter(([name]) => !secrets.names.has(ownerOf(name)))),
    findings,
    errors: full.errors.length > 0 ? [error] : [],
    engine: full.engine,
    failure_modes: modes,
    audit: isDocument || audit?.items.length ? audit : undefined,
    report: full.report && reportForClient(full.report, secrets, withFindings),
    language: full.language,
  };
  return reword(words, calculation, full.language ?? "en");
}
